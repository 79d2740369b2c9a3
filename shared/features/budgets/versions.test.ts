import { Standards } from '@shared/kernel/standards';
import { renderHandout } from '@shared/letters/handout';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { moveVersion } from '..';
import {
  addSection,
  addTemplate,
  EXAMPLES,
  getVersion,
  markSection,
  releaseVersions,
  saveLine,
  setReleaseDate,
} from '../budget-templates';
import { TrialCase } from '../cases/cases.fixture';
import { publishTo } from '../headquarters.fixture';
import { answerQuestion } from './answers';
import { budgetOfHead } from './budgets.fixture';
import { findBudgetValue } from './case-budget';
import { completeBudget, hasNewFacts, saveBudget, sheetOn } from './commands';
import { Entries } from './entries';
import { person } from './evaluator/evaluator.fixture';
import { budgetHandout } from './handout';
import { addItem } from './items';
import { removeExample, saveExample } from './saved-examples';

/** A case with $135 a month, in an office that has had a Pending copy of GADA from headquarters. */
function withCopy() {
  const trial = new TrialCase('2026-03-10', { ssn: '728010002' });
  trial.must(addItem, { personId: trial.headId, type: 'pension', amount: 13_500, from: '2026-01' });
  trial.must(answerQuestion, {
    question: 1,
    words: 'Is the client or the spouse on strike?',
    reply: 'no',
    from: '2026-01',
  });
  const sourceId = EXAMPLES.find(({ template }) => template.code === 'GADA').id;
  const versionId = publishTo(trial.office, addTemplate, { code: 'OWN', name: 'Own', period: 'M', sourceId });
  const publish = (command, given = {}) => publishTo(trial.office, command, { versionId, ...given });
  const version = () => getVersion(trial.records, versionId);
  function changeLimit(more: object) {
    const { key: lineKey, ...line } = version().sections.at(-1).lines[1];
    publish(saveLine, { sectionCode: 'ELIG', lineKey, line: { ...line, ...more } });
    publish(markSection, { sectionCode: 'ELIG', isComplete: true });
    return lineKey;
  }
  function release() {
    publish(moveVersion, { status: 'T' });
    publish(setReleaseDate, { releaseDate: '2026-04-01' });
    publishTo(trial.office, releaseVersions, {});
  }
  const save = (month: string, entries = {}) =>
    trial.must(saveBudget, budgetOfHead(trial, 'wv-ga', month, entries)).id;
  return { trial, publish, version, changeLimit, release, save };
}

describe('BT-34', () => {
  const example = {
    name: 'At the limit',
    trial: {
      month: '2026-03',
      household: [person({ pension: 150 })],
      answers: { 1: 0 },
      entries: { months: 1 },
    },
  };

  it('saves an example only in Test and whole, and runs it on the way back to Test', () => {
    const { trial, publish, changeLimit } = withCopy();
    expect(() => publish(saveExample, example)).toThrow(/in Test/);
    publish(moveVersion, { status: 'T' });
    expect(() => publish(saveExample, { ...example, trial: { ...example.trial, answers: {} } })).toThrow(
      /every line/,
    );
    const { id, outcome } = publish(saveExample, example);
    expect([outcome, publish(saveExample, example).id]).toEqual(['eligible', id]);
    for (const status of ['P', 'T', 'P']) publish(moveVersion, { status });

    changeLimit({ fixedValue: 14_999 });
    expect(() => publish(moveVersion, { status: 'T' })).toThrow(
      /At the limit.* fails. Eligibility, line 200 gives 149.99 and not 150.00/,
    );
    publishTo(trial.office, removeExample, { id });
    expect(() => publish(moveVersion, { status: 'T' })).not.toThrow();
  });

  it('tries a Test version on a real case, while BT-7 keeps it from deciding', () => {
    const { trial, publish, version, changeLimit, save } = withCopy();
    changeLimit({ fixedValue: 10_000 });
    publish(moveVersion, { status: 'T' });
    const { month, entries } = budgetOfHead(trial, 'wv-ga', '2026-03');
    const sheet = sheetOn(
      version(),
      { month, entries: Entries.parse(entries) },
      trial.records,
      Standards.shipped,
    );
    expect([sheet.outcome, trial.must(completeBudget, { id: save('2026-03') }).outcome]).toEqual([
      'ineligible',
      'eligible',
    ]);
  });
});

it('BT-25 refuses the earned income exemption for a group that has none', () => {
  const { changeLimit, release, save } = withCopy();
  changeLimit({ dependsOnExemption: true });
  release();
  expect(() => save('2026-04', { includesExemption: true })).toThrow(/has no earned income exemption/);
});

it('BT-7 completes a budget by the version that serves its month by then', () => {
  const { trial, changeLimit, release, save } = withCopy();
  const ids = [save('2026-03'), save('2026-04')];
  changeLimit({ fixedValue: 10_000 });
  release();
  expect(ids.map((id) => trial.must(completeBudget, { id }).outcome)).toEqual(['eligible', 'ineligible']);
});

it('BT-32 needs the confirmation of post-eligibility, and BT-36 prints what was frozen', async () => {
  const { trial, publish, changeLimit, release, save } = withCopy();
  const slot = changeLimit({ allowsOverride: true });
  publish(addSection, { section: { code: 'PAY', name: 'Liability', type: 'PE' } });
  const { key } = publish(saveLine, {
    sectionCode: 'PAY',
    line: { number: 100, description: 'Owed', type: 'U', calculation: 'P' },
  });
  publish(markSection, { sectionCode: 'PAY', isComplete: true });
  release();
  const id = save('2026-04', {
    typed: { [key]: 9_500 },
    overrides: { [slot]: { value: 14_000, reason: 'By order' } },
  });
  expect(trial.run(completeBudget, { id }).refusals).toMatchObject([{ rule: 'BT-32', field: 'isConfirmed' }]);
  const budget = trial.must(completeBudget, { id, isConfirmed: true });
  expect([findBudgetValue(budget, 'fullLiability'), hasNewFacts(budget, trial.records)]).toEqual([
    9_500,
    false,
  ]);

  trial.cover('wv-ga', '2026-04-01', { budgetId: id, end: '2026-09-30' });
  trial.must(addItem, { personId: trial.headId, type: 'wages', amount: 77_700, from: '2026-04' });
  expect(hasNewFacts(budget, trial.records)).toBe(true);
  const text = (await readPdf(await renderHandout(budgetHandout(budget, trial.records))))
    .map((page) => page.text)
    .join(' ');
  for (const wanted of [
    /Eligible/,
    /Template: Own \(OWN, version 0326\)/,
    /Certified: 04\/01\/2026 – 09\/30\/2026/,
    /100 Own income 135.00 Pension or annuity 135.00/,
    /140.00 Fixed by the template Overridden. It came to 150.00. Reason: By order/,
    /135.00 \(line 100\) − 140.00 \(line 200\), held at 0/,
    /Liability: Ada.* Owed 95.00/,
  ])
    expect(text.replace(/\s+/g, ' ')).toMatch(wanted);
  expect(text).not.toMatch(/777|728-?01/);
});
