import { addMonths } from '@shared/kernel/calendar';
import { clockStatus } from '@shared/kernel/deadlines';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getCase, personKind } from '../cases';
import { commentKind, getMember } from '../members';
import { ADDRESS, refused, warned } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import {
  addToBenefits,
  askAboutBirth,
  birthsDue,
  close,
  closuresOf,
  correctTrigger,
  dropExpected,
  expectChange,
  finishStep,
  reportChange,
  retest,
  spreadLumpSum,
  takeBack,
  turning65,
  voidChange,
} from '.';
import { ChangingCase } from './changes.fixture';

const ALL = ['wv-afdc', 'wv-works', 'wv-snap'];
const address = { ...ADDRESS, line1: '9 Moved Street' };
const datesOf = ({ effects }) => effects.map(({ effective }) => effective);

test.each([
  ['2026-03-24', '2026-04-01', 'March 24, 2026'],
  ['2026-03-25', '2026-05-01', 'March 24, 2026'],
  ['2026-11-19', '2026-12-01', 'November 19, 2026'],
])(
  'CW-30, example 7: an address changed on %s is saved at once and reaches the check of %s',
  (today, effective, cutoff) => {
    const trial = new ChangingCase(today, ['wv-afdc', 'wv-works']);
    const change = trial.report('address', { address });
    expect([datesOf(change), getMember(trial.records).address.line1]).toEqual([
      [today, effective],
      address.line1,
    ]);
    expect(change.effects[1].reasons[1].text).toContain(cutoff);
  },
);

test('CW-30: a move on cash and SNAP asks for the shelter costs, and again only once they are late', async () => {
  const trial = new ChangingCase('2026-03-10', ALL);
  const { id: changeId } = trial.report('address', { address });
  expect(await trial.read()).toMatch(
    /9 Moved Street.*within 10 days of the date of this letter.*rent or a mortgage/i,
  );
  expect(trial.tasks('CW-30')).toMatchObject([{ due: '2026-03-20' }]);
  const again = { changeId, step: 'shelter-form', outcome: 'ask-again', day: '2026-03-20' };
  expect(refused(trial.on('2026-03-20').run(finishStep, again))).toEqual(['CW-30 outcome']);
  trial.on('2026-03-23').must(finishStep, again);
  expect(JSON.stringify(trial.mail())).toContain('have not received them');
  trial.must(finishStep, { ...again, outcome: 'done' });
  expect(trial.tasks('CW-30')).toEqual([]);
});

test('CW-32, example 8: a birth learned on November 23 is added by December 2, to every program together', async () => {
  const trial = new ChangingCase('2026-09-15', ALL);
  const personId = trial.headId;
  trial.report('pregnancy', { personId, dueMonth: '2026-11' });
  expect([trial.tasks('CW-32'), refused(trial.run(askAboutBirth, { personId }))]).toEqual([[], ['CW-32']]);
  expect(trial.on('2026-10-01').tasks('CW-32')).toMatchObject([{ group: 'Births due', due: '2026-10-31' }]);
  trial.must(askAboutBirth, { personId });
  expect(JSON.stringify(trial.mail())).toContain('expects a baby in November 2026');
  expect(cellsUnder(runReport(birthsDue, trial.office), 'Due in', 'Family asked')).toEqual([
    ['November 2026', '2026-10-01'],
  ]);

  const { id: changeId } = trial.on('2026-11-23').report('birth', { personId, occurred: '2026-11-18' });
  expect(trial.tasks('CW-32')).toMatchObject([{ group: 'Newborns to add', due: '2026-12-02' }]);
  const person = trial.stranger('Bo', '2026-11-18');
  expect(
    refused(trial.run(addToBenefits, { changeId, person: { ...person, birthDate: '2026-11-17' } })),
  ).toEqual(['CW-32 person.memberId']);
  const [{ clock, done }] = trial.on('2026-12-02').must(addToBenefits, { changeId, person }).steps;
  expect([clockStatus(clock, done), trial.tasks('CW-32'), runReport(birthsDue, trial.office).rows]).toEqual([
    'met',
    [],
    [],
  ]);
  expect(trial.spans.slice(3)).toEqual(
    ['wv-child', 'wv-works', 'wv-snap'].map((group) => `Bo ${group} 2026-11-18 null`),
  );
  expect(await trial.read()).toMatch(
    /added Bo Example to your WV WORKS.*SNAP.*Bo Example is covered from November 18, 2026 on/,
  );
});

test.each([
  ['2001-06-04', '2001-06-08'],
  ['2026-06-04', '2026-06-09'],
])(
  "CW-2, example 9: a child's long absence that became clear on %s is to be reported by %s",
  (today, due) => {
    const trial = new ChangingCase(today, ['wv-works']);
    trial.report('child-absent', {
      personId: trial.add('Bo', 'child', '2000-01-01').id,
      source: 'third-party',
    });
    expect(trial.tasks('CW-27')).toMatchObject([{ due }]);
  },
);

test('CW-2: a corrected trigger takes the version of its own day, and writes a comment', () => {
  const trial = new ChangingCase('2009-01-05', ['wv-works']);
  const { id: changeId } = trial.report('child-absent', { personId: trial.headId, occurred: '2009-01-02' });
  const { steps, occurred } = trial.must(correctTrigger, {
    changeId,
    step: 'report-absence',
    trigger: '2008-12-30',
  });
  expect([occurred, steps[0].clock, clockStatus(steps[0].clock, steps[0].done)]).toMatchObject([
    '2008-12-30',
    { version: '2000-04-01', due: '2009-01-03' },
    'met-late',
  ]);
  expect(trial.records.all(commentKind).at(-1).text).toContain(
    'moves from January 7, 2009 to January 3, 2009',
  );
});

test('CW-27: a new job has ten days to be reported, and lateness names the months to claim or restore', () => {
  const trial = new ChangingCase('2026-03-10', ['wv-works']);
  const late = trial.report('new-job', { occurred: '2026-01-05', bearing: 'worse' });
  expect([late.steps[0].clock.due, late.effects[0]]).toMatchObject([
    '2026-01-15',
    {
      effective: '2026-04-01',
      isAdverse: true,
      late: { owes: 'claim', from: '2026-02', through: '2026-03' },
    },
  ]);
  expect(trial.report('income', { occurred: '2026-02-20', bearing: 'better' }).effects[0].late).toEqual({
    owes: 'restoration',
    from: '2026-03',
    through: '2026-03',
  });
  expect(trial.on('2026-03-19').report('income', { bearing: 'worse' }).effects[0]).toMatchObject({
    effective: '2026-05-01',
    late: null,
  });
});

test('CW-27: each person is tested again, and a failed test leads to a closure and not to a loss by itself', () => {
  const trial = new ChangingCase('2026-03-10', ['wv-afdc']);
  const child = trial.cover('wv-afdc', '2025-01-01', {
    personId: trial.add('Bo', 'child', '2020-02-02').id,
    redetermineIn: '2026-09',
  });
  trial.report('income');
  trial.report('assets');
  expect(trial.tasks('CW-27').map(({ text }) => text)).toEqual([
    expect.stringMatching(/^Income changed\. Assets changed\. Test Medicaid again for Ada.* and Bo/),
  ]);
  const findings = [
    { coverageId: trial.coverageIds[0], finding: 'ends' },
    { coverageId: child.id, finding: 'moves', group: 'wv-child' },
  ];
  trial.must(retest, { findings });
  expect(trial.spans).toEqual([
    'Ada wv-afdc 2025-01-01 null',
    'Bo wv-afdc 2025-01-01 2026-03-31',
    'Bo wv-child 2026-04-01 null',
  ]);
  expect(trial.tasks('CW-27', 'CW-40')).toMatchObject([{ rule: 'CW-40' }]);
  trial.close({ coverageIds: trial.coverageIds });
  expect(trial.tasks('CW-27', 'CW-40')).toEqual([]);
});

test('CW-27: an expected change is a dated task until it happens or is dropped, and returns if that was a mistake', () => {
  const trial = new ChangingCase('2026-03-10', ['wv-snap']);
  expect(refused(trial.run(reportChange, trial.facts('income', { occurred: '2026-05-15' })))).toEqual([
    'CW-27 occurred',
  ]);
  const { id } = trial.must(expectChange, {
    type: 'income',
    on: '2026-05-15',
    text: 'Unemployment pay runs out.',
  });
  expect([trial.tasks('CW-27'), trial.on('2026-05-15').tasks('CW-27')]).toMatchObject([
    [],
    [{ due: '2026-05-15' }],
  ]);
  const change = trial.report('income', { expectedId: id });
  expect(trial.tasks('CW-27')).toEqual([]);
  trial.must(voidChange, { changeId: change.id, comment: 'Wrong case.' });
  expect(trial.tasks('CW-27')).toHaveLength(1);
  trial.must(dropExpected, { id });
  expect(trial.tasks('CW-27')).toEqual([]);
});

test.each([
  ['2026-03-09', '2026-03-09'],
  ['2026-02-20', '2026-03-03'],
])(
  'CW-28: someone who arrived on March 3 and met every condition on %s is added from %s',
  (conditionsMet, begin) => {
    const trial = new ChangingCase('2026-03-10', ALL);
    const change = trial.report('joined', {
      occurred: '2026-03-03',
      person: trial.stranger('Cy', '1980-01-01', 'spouse'),
    });
    expect([datesOf(change), trial.spans.length, trial.tasks('CW-28').length]).toEqual([
      ['2026-03-01', null, null],
      3,
      1,
    ]);
    const added = trial.must(addToBenefits, {
      changeId: change.id,
      conditionsMet,
      programs: ['wv-works'],
      group: 'wv-afdc',
    });
    expect([datesOf(added), trial.spans.slice(3)]).toEqual([
      ['2026-03-01', begin, null],
      ['Cy wv-afdc 2026-03-01 null', `Cy wv-works ${begin} null`],
    ]);
  },
);

test('CW-29: a parent who leaves loses cash after the wait, and is referred to child support', () => {
  const trial = new ChangingCase('2026-03-19', ALL);
  trial.add('Bo', 'child', '2020-02-02');
  const { id: personId } = trial.add('Cy', 'spouse', '1980-01-01');
  for (const group of ['wv-afdc', 'wv-works']) trial.cover(group, '2025-02-01', { personId });
  const outcome = trial.run(reportChange, trial.facts('left', { personId, occurred: '2026-02-02' }));
  expect([warned(outcome), outcome.result.effects[1].late]).toEqual([
    ['CW-27'],
    { owes: 'claim', from: '2026-03', through: '2026-04' },
  ]);
  expect(trial.spans.slice(3)).toEqual(['Cy wv-afdc 2025-02-01 null', 'Cy wv-works 2025-02-01 2026-04-30']);
  expect([trial.records.get(personKind, personId).end, trial.tasks('CW-29').length]).toEqual([
    '2026-02-02',
    1,
  ]);
  const mistake = { changeId: outcome.result.id, comment: 'He did not leave.' };
  expect(refused(trial.run(voidChange, mistake))).toEqual(['CW-37']);
  trial.must(takeBack, { closureId: closuresOf(trial.records)[0].id, comment: mistake.comment });
  trial.must(voidChange, mistake);
  expect(trial.tasks('CW-27', 'CW-29')).toEqual([]);
});

test('CW-31: a new payee must sign, the card is warned of, and nothing is adverse', () => {
  const trial = new ChangingCase('2026-03-10', ALL);
  const { id: personId } = trial.add('Cy', 'spouse', '1980-01-01');
  const renamed = trial.run(
    reportChange,
    trial.facts('payee', { personId: trial.headId, payeeGrounds: 'name-change' }),
  );
  expect([warned(renamed), trial.tasks('CW-31')]).toEqual([[], []]);
  const outcome = trial.run(reportChange, trial.facts('payee', { personId }));
  expect([warned(outcome), getCase(trial.records).payeeId, trial.tasks('CW-27', 'CW-31').length]).toEqual([
    ['CW-31'],
    personId,
    1,
  ]);
  expect(outcome.result.effects.map(({ isAdverse }) => isAdverse)).toEqual([false, false, false]);
});

test('CW-33: income leaves a pregnant woman alone, and QMB ignores the yearly rise through March', () => {
  const pregnant = new ChangingCase('2026-01-06', ['wv-pregnant']);
  expect([pregnant.report('income').retests, refused(pregnant.run(close, pregnant.closing()))]).toEqual([
    [],
    ['CW-33 reason'],
  ]);
  const trial = new ChangingCase('2026-01-06', ['wv-qmb']);
  trial.report('cola', { occurred: '2026-01-01' });
  expect([
    trial.on('2026-03-31').tasks('CW-27').length,
    trial.on('2026-04-01').tasks('CW-27').length,
  ]).toEqual([0, 1]);
  expect(trial.on('2026-01-06').close({ reason: 'cola' }).lastDay).toBe('2026-03-31');
});

test('CW-34: an inpatient child stays covered past the age limit until discharge', () => {
  const trial = new ChangingCase('2026-03-10', []);
  const { id: personId } = trial.add('Bo', 'child', '2007-03-05');
  trial.cover('wv-child', '2025-01-01', { personId });
  expect(trial.tasks('CW-34')).toMatchObject([{ due: '2026-03-18' }]);
  trial.report('age-limit', { personId, isInpatient: true });
  expect([
    trial.tasks('CW-27', 'CW-34'),
    refused(trial.run(close, trial.closing({ reason: 'age' }))),
  ]).toEqual([[], ['CW-34 reason']]);
  trial.on('2026-05-04').report('discharged', { personId });
  expect([trial.tasks('CW-27').length, trial.close({ reason: 'age' }).lastDay]).toEqual([1, '2026-05-31']);
});

test('CW-35: new deprivation needs an application in AFDC Medicaid, and nothing in WV WORKS', () => {
  expect(new ChangingCase('2026-03-10', ['wv-works']).report('deprivation')).toMatchObject({
    steps: [],
    effects: [{ effective: null }],
  });
  const trial = new ChangingCase('2026-03-10', ['wv-afdc']);
  const { id: changeId } = trial.report('parent-returned', { occurred: '2026-03-02' });
  expect(trial.tasks('CW-35').map(({ due }) => due)).toEqual(['2026-04-01', null]);
  expect(
    refused(trial.run(finishStep, { changeId, step: 'incapacity', outcome: 'done', day: '2026-03-10' })),
  ).toEqual(['INPUT comment']);
});

test('CW-36, example 17: $700 in March at $150 a month is four months without assistance, and $100 of July income', async () => {
  const trial = new ChangingCase('2026-03-10', ['wv-ga']);
  const [effect] = trial.report('lump-sum', { lumpSum: { amount: 70_000, level: 15_000 } }).effects;
  expect(effect.reasons[0].text).toBe(
    'Ineligible from March 1, 2026 through June 30, 2026. $100.00 is income for July 2026.',
  );
  expect([effect.late, trial.spans]).toEqual([
    { owes: 'claim', from: '2026-03', through: '2026-03' },
    ['Ada wv-ga 2025-01-01 2026-03-31'],
  ]);
  expect(await trial.read()).toMatch(
    /\$700\.00\. At \$150\.00 a month.*June 30, 2026\. The \$100\.00 that is left counts as income for July 2026/,
  );
  expect(trial.on('2026-07-01').tasks('CW-27')).toMatchObject([
    { due: '2026-07-01', text: expect.stringContaining('can begin again') },
  ]);
});

test('CW-36: months that are over before a notice could work close nothing, and no cent is lost', () => {
  const trial = new ChangingCase('2026-03-25', ['wv-ga']);
  const [effect] = trial.report('lump-sum', { lumpSum: { amount: 30_000, level: 15_000 } }).effects;
  expect([effect.effective, effect.late.through, closuresOf(trial.records)]).toEqual([null, '2026-04', []]);
  holds(
    fc.property(fc.integer({ min: 1, max: 1e7 }), fc.integer({ min: 1e4, max: 1e5 }), (amount, level) => {
      const { months, remainder, remainderIn } = spreadLumpSum({ amount, level }, '2026-03-31');
      expect([months * level + remainder, remainder < level, remainderIn]).toEqual([
        amount,
        true,
        addMonths('2026-03', months),
      ]);
    }),
  );
});

test('"Turning 65" lists covered people from the month after they turn 64', () => {
  const trial = new ChangingCase('2026-03-10', ['wv-afdc'], { birthDate: '1964-02-29' });
  const birthdays = (through) => cellsUnder(runReport(turning65, trial.office, { through }), 'Birthday');
  expect(['2028-02-29', '2028-03-01', '2029-03-01'].map(birthdays)).toEqual([[], [['2029-02-28']], []]);
});
