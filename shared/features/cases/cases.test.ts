import { addDays } from '@shared/kernel/calendar';
import { getProgram } from '@shared/kernel/packs';
import { Standards } from '@shared/kernel/standards';
import { expect, test } from 'vitest';
import { caseNotice } from '../case-notices';
import { addEligibility, correctEligibility, eligibilityOf } from '../members';
import { refusalsOf } from '../office.fixture';
import { adverseDates, carryCoverage, noticeEnds, postponeAction, putAction, putCoverage, spansFor } from '.';
import { TrialCase } from './cases.fixture';

const periodsOf = (records) =>
  eligibilityOf(records).map(({ aidCategory, begin, end }) => [aidCategory, begin, end]);

test('CW-13, CW-42: coverage writes eligibility, where full coverage outweighs QMB and what was typed', () => {
  const trial = new TrialCase('2026-03-10');
  trial.must(addEligibility, { aidCategory: '080', begin: '2025-01-01' });
  trial.cover('va-qmb', '2026-01-01');
  trial.cover('va-aged-facility', '2026-03-01', { end: '2026-05-31' });
  expect(periodsOf(trial.records)).toEqual([
    ['080', '2025-01-01', '2025-12-31'],
    ['023', '2026-01-01', '2026-02-28'],
    ['020', '2026-03-01', '2026-05-31'],
    ['023', '2026-06-01', null],
  ]);
  const { id, aidCategory, begin } = eligibilityOf(trial.records)[2];
  expect(refusalsOf(trial.run(correctEligibility, { id, aidCategory, begin }))).toMatchObject([
    { rule: 'CW-41' },
  ]);
});

test("a child's coverage is carried to the child's own record, and a second time changes nothing", () => {
  const trial = new TrialCase('2026-03-10');
  const { id: personId, memberId } = trial.add('Bo', 'child', '2020-02-02');
  trial.cover('wv-child', '2026-03-01', { personId });
  const carry = () =>
    trial.office.run(carryCoverage, {
      memberId,
      caseId: trial.memberId,
      spans: spansFor(memberId, trial.records),
    });
  carry();
  expect([periodsOf(trial.records), periodsOf(trial.office.recordsOf(memberId)), carry().changes]).toEqual([
    [],
    [['804', '2026-03-01', null]],
    [],
  ]);
});

test.each([
  ['wv-medicaid', '2026-03-18', '2026-03-31', '2026-04-01', '2026-03-18'],
  ['wv-medicaid', '2026-03-19', '2026-04-01', '2026-05-01', '2026-04-17'],
  ['ca-medi-cal', '2026-03-19', '2026-03-29', '2026-04-01', '2026-03-21'],
])('CW-37, example 6: %s, mailed on %s', (id, day, ends, effective, mailBy) => {
  const program = getProgram(id);
  expect([
    noticeEnds(program, day, Standards.shipped),
    adverseDates(program, day, Standards.shipped),
  ]).toEqual([ends, { effective, mailBy }]);
});

test('CW-37: a notice that is too late cannot be issued until the closure has moved, coverage and all', () => {
  const trial = new TrialCase('2026-03-18');
  const coverage = trial.cover('wv-afdc', '2025-01-01');
  trial.arrange((draft, context) => {
    const dates = adverseDates(getProgram('wv-medicaid'), context.today, context.standards);
    putCoverage({ ...coverage, end: addDays(dates.effective, -1) }, draft, context);
    const words = {
      catalogue: 'case-notice',
      headline: { key: 'title' },
      sentences: [{ key: 'continue' }],
    };
    putAction(
      {
        ...words,
        program: 'wv-medicaid',
        what: 'closure',
        about: 'Closed.',
        basis: 'A rule',
        adverse: { ...dates, ends: [coverage.id] },
      },
      draft,
      context,
    );
  });
  const [{ key }] = caseNotice.due(trial.records, Standards.shipped);
  const [{ rule, offer }] = refusalsOf(trial.on('2026-03-19').run(caseNotice.issue, { key }));
  expect([rule, offer.command]).toEqual(['CW-37', postponeAction.name]);
  trial.office.must(postponeAction, offer.input);
  expect(periodsOf(trial.records)).toEqual([['802', '2025-01-01', '2026-04-30']]);
  const text = JSON.stringify(trial.mail());
  expect(text).toMatch(/A rule.*appeal by June 17, 2026.*Appeal by April 30, 2026 to keep/);
  expect([text.includes('Virginia 23219'), trial.mail()]).toEqual([false, []]);
});
