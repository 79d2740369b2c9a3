import { addMonths, lastDayOf } from '@shared/kernel/calendar';
import { includes } from '@shared/kernel/period';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeBudget } from '../budgets/budgets.fixture';
import { actionsOf, coveragesOf, putCoverage, voidPerson } from '../cases';
import { hire, refused, warned } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import {
  advanceRedetermination,
  approveApplication,
  completeRedetermination,
  coveredPeriods,
  denyApplication,
  redeterminationsOf,
  reopenApplication,
  takeApplication,
} from '.';
import { TrialApplication } from './applications.fixture';
import { redeterminationReport } from './reports';

const judged = (results: Record<string, string>) =>
  Object.entries(results).map(([month, result]) => ({ month, result }));
const cycleOf = (trial) => redeterminationsOf(trial.records).map(({ month }) => month);

function approved(): TrialApplication {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05');
  trial.approve('wv-pickle');
  return trial;
}

test('example 3, CW-13, CW-14, CW-16: December, February and on from March, redetermined in a year', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05', { retroactiveMonths: 3 }).on('2026-04-10');
  const months = judged({ '2025-12': 'covered', '2026-01': 'unmet', '2026-02': 'covered' });
  expect(
    refused(trial.approve('wv-pickle', { months: [...judged({ '2025-11': 'covered' }), ...months] })),
  ).toEqual(['CW-14']);
  expect(refused(trial.approve('wv-pickle', { months: months.slice(1) }))).toEqual(['INPUT']);
  trial.approve('wv-pickle', { months });
  expect(trial.eligibility).toEqual([
    ['805', '2025-12-01', '2025-12-31'],
    ['805', '2026-02-01', null],
  ]);
  expect([trial.on('2027-01-31').tasks, trial.on('2027-02-01').tasks]).toEqual([
    [],
    [['Redeterminations', '2027-03-31']],
  ]);
  const overdueOn = (day) =>
    cellsUnder(
      runReport(redeterminationReport, trial.office, { from: day, through: day }),
      'Due month',
      'Overdue',
    );
  expect(['2027-02-28', '2027-03-31', '2027-04-01'].map(overdueOn)).toEqual([
    [],
    [['March 2027', null]],
    [['March 2027', 'Overdue']],
  ]);
});

test('CW-13: coverage begins with the month in which all conditions were met, and never before a birth', () => {
  const trial = new TrialApplication('2026-03-25');
  const child = trial.add('Bo', 'child', '2026-02-14').id;
  trial.apply('wv-medicaid', { personIds: [trial.headId, child] }).on('2026-05-02');
  const people = [
    { personId: trial.headId, group: 'wv-pickle', notBefore: '2026-04' },
    { personId: child, group: 'wv-child' },
  ];
  expect(refused(trial.try(approveApplication, { people, firstMonth: '2026-02' }))).toEqual([
    'CW-13 firstMonth',
  ]);
  expect(refused(trial.try(approveApplication, { people: people.slice(1) }))).toEqual(['INPUT']);
  expect(
    trial.do(approveApplication, { people, months: judged({ '2026-01': 'covered', '2026-02': 'covered' }) }),
  ).toMatchObject([
    { personId: trial.headId, begin: '2026-04-01', redetermineIn: '2027-03' },
    { personId: child, begin: '2026-02-14', redetermineIn: '2027-03' },
  ]);
});

test('CW-13: general assistance begins on the application date', () => {
  const trial = TrialApplication.of('wv-ga', '2026-03-05');
  trial.proofs({ disability: 'received' });
  expect(trial.approve('wv-ga').result).toMatchObject([{ begin: '2026-03-05', redetermineIn: null }]);
});

test('nobody is approved who was taken off the household as a mistake', () => {
  const trial = new TrialApplication('2026-03-05');
  const personId = trial.add('Bo', 'child', '2020-02-02').id;
  trial.apply('wv-medicaid', { personIds: [personId] }).must(voidPerson, { id: personId });
  expect(refused(trial.try(approveApplication, { people: [{ personId, group: 'wv-child' }] }))).toEqual([
    'CW-5',
  ]);
});

test('CW-14: someone who was eligible only in the past gets a closed span, and no redetermination', () => {
  const trial = new TrialApplication('2026-03-05');
  expect(refused(trial.run(takeApplication, { program: 'va-medicaid', retroactiveMonths: 4 }))).toEqual([
    'CW-14 retroactiveMonths',
  ]);
  const terms = { months: judged({ '2026-01': 'covered', '2026-02': 'no-bills' }), endReason: 'resources' };
  trial.apply('va-medicaid', { retroactiveMonths: 2 });
  expect(refused(trial.approve('va-aged-facility', { ...terms, lastMonth: '2025-12' }))).toEqual(['CW-13']);
  trial.approve('va-aged-facility', { ...terms, lastMonth: '2026-02' });
  expect([trial.eligibility, cycleOf(trial)]).toEqual([[['020', '2026-01-01', '2026-01-31']], []]);
  expect(JSON.stringify(trial.mail())).toMatch(
    /no unpaid medical bills.*no coverage after February 2026: the money/,
  );
});

test('CW-14: each earlier month is covered by its own result alone, and unpaid bills count only where the group says', () => {
  const result = fc.constantFrom('covered', 'unmet', 'no-bills');
  fc.assert(
    fc.property(
      fc.tuple(result, result, result),
      fc.boolean(),
      fc.nat(1),
      (results, needsUnpaidBills, wait) => {
        const months = results.map((each, place) => ({ month: addMonths('2025-12', place), result: each }));
        const eligible = { months, firstMonth: addMonths('2026-03', wait), lastMonth: null };
        const periods = coveredPeriods(eligible, { needsUnpaidBills }, '1936-05-04');
        const covered = [-1, 0, 1, 2, 3, 4].map((place) =>
          periods.some((each) => includes(each, lastDayOf(addMonths('2025-12', place)))),
        );
        const earlier = results.map(
          (each) => each === 'covered' || (each === 'no-bills' && !needsUnpaidBills),
        );
        expect(covered).toEqual([false, ...earlier, wait === 0, true]);
      },
    ),
    { seed: 14 },
  );
});

test('CW-10: no denial until every group is ruled out, and the result of each is kept', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05');
  const deny = (others, more = {}) =>
    trial.try(denyApplication, { people: [trial.ruledOut('resources', trial.headId, others)], ...more });
  expect(deny({ 'wv-qmb': null }).refusals).toMatchObject([
    { rule: 'CW-10', message: expect.stringContaining('(QMB)') },
  ]);
  expect(refused(deny({ 'wv-qmb': 'other' }))).toEqual(['CW-38 detail']);
  expect(warned(deny({ 'wv-qmb': 'medicare', 'wv-ssi-needy': 'income' }))).toEqual(['CW-17']);
  expect(trial.application).toMatchObject({ status: 'denied', decided: '2026-03-05' });
  expect(trial.application.results).toHaveLength(15);
  expect(trial.application.results).toContainEqual({
    personId: trial.headId,
    group: 'wv-qmb',
    result: 'medicare',
  });
  expect(trial.eligibility).toEqual([]);
});

test('CW-10: a group that gives less is approved only once those that give more are ruled out', () => {
  const trial = new TrialApplication('2026-03-05');
  const spouse = trial.add('Cy', 'spouse', '1970-01-01').id;
  trial.apply('va-medicaid', { personIds: [trial.headId, spouse] });
  const approve = (ada) =>
    trial.try(approveApplication, { people: [ada, trial.ruledOut('category', spouse)] });
  expect(refused(approve({ personId: trial.headId, group: 'va-qmb' }))).toEqual(['CW-10 people.0.groups']);
  expect(refused(approve({ personId: trial.headId, group: 'wv-ssi' }))).toEqual(['CW-10']);
  approve({ ...trial.ruledOut('resources'), group: 'va-qmb' });
  expect(trial.application.results.filter(({ result }) => result === 'eligible')).toMatchObject([
    { group: 'va-qmb' },
  ]);
  expect(JSON.stringify(trial.mail())).toMatch(
    /It pays only for Medicare premiums, deductibles.*Cy Example is not eligible/,
  );
});

test('a budget is kept with the decision, and one that contradicts it is a warning', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05');
  const over = arrangeBudget(trial, { group: 'va-aged-facility', month: '2026-03', excess: 5000 });
  const within = arrangeBudget(trial, { group: 'va-aged-facility', month: '2026-03' });
  const again = () => trial.do(reopenApplication, { comment: 'A slip.' });
  expect(refused(trial.approve('va-aged-facility', { budgetId: trial.id }))).toEqual(['INPUT budgetId']);
  expect(warned(trial.approve('va-aged-facility', { budgetId: over.id }))).toEqual(['CW-10 budgetId']);
  again();
  expect(
    warned(trial.try(denyApplication, { people: [trial.ruledOut('resources')], budgetId: within.id })),
  ).toEqual(['CW-10 budgetId']);
  again();
  expect([trial.eligibility, actionsOf(trial.records)]).toEqual([[], []]);
  expect(warned(trial.approve('va-aged-facility', { budgetId: within.id }))).toEqual([]);
  expect([trial.application, ...coveragesOf(trial.records)].map(({ budgetId }) => budgetId)).toEqual([
    within.id,
    within.id,
  ]);
  trial.mail();
  expect(refused(trial.try(reopenApplication, { comment: 'Too late.' }))).toEqual(['INPUT']);
});

test('CW-17, CW-54: an excess and a cash program are sent on to their own approvals', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05');
  const { id: budgetId } = arrangeBudget(trial, {
    group: 'va-aged-needy',
    month: '2026-03',
    months: 6,
    excess: 90_000,
  });
  const people = [{ ...trial.ruledOut('income'), group: 'va-aged-needy' }];
  expect(trial.try(approveApplication, { people, budgetId }).refusals).toMatchObject([
    { rule: 'CW-17', message: expect.stringContaining('$900.00') },
  ]);
  expect(warned(trial.try(approveApplication, { people }))).toEqual(['CW-17']);
  // CW-21
  expect(trial.eligibility).toEqual([['018', '2026-03-01', '2026-08-31']]);
  expect(refused(trial.apply('wv-works').approve('wv-works'))).toEqual(['CW-54']);
  expect(refused(trial.apply('wv-snap').approve('wv-snap'))).toEqual(['CW-54']);
});

test('CW-16: the next redetermination counts from the month that was due, however late it is done', () => {
  const trial = approved();
  const complete = () => trial.run(completeRedetermination, { program: 'wv-medicaid' });
  trial.mail();
  trial.on('2027-01-31');
  expect(refused(complete())).toEqual(['CW-16']);
  trial.on('2027-05-10');
  const [{ ownerId }] = redeterminationsOf(trial.records);
  trial.proofs({ income: 'requested' }, { ownerId, due: '2027-05-20' });
  expect(refused(complete())).toEqual(['CW-9']);
  trial.proofs({ income: 'received' }, { ownerId });
  expect([complete().result, trial.tasks]).toEqual(['2028-03', []]);
  expect(trial.comments.at(-1)).toContain('It was due in March 2027, and was overdue.');
  expect(JSON.stringify(trial.mail())).toMatch(/Your Medicaid continues.*again in March 2028/);
});

test('CW-16: only a supervisor, with the worker, brings it forward', () => {
  const trial = approved();
  const workerId = hire(trial.office, 'worker');
  const advance = (month) =>
    trial.run(advanceRedetermination, { program: 'wv-medicaid', month, workerId, comment: 'Seasonal work.' });
  expect(refused(advance('2027-04'))).toEqual(['CW-16 month']);
  advance('2026-09');
  trial.office.workerId = workerId;
  expect([refused(advance('2026-08')), cycleOf(trial)]).toEqual([['PERMISSION'], ['2026-09']]);
});

test.each([
  ['reopening', '2027-03'],
  ['in-person', '2027-08'],
])('CW-16: after a closure, a %s application is redetermined in %s', (source, month) => {
  const trial = approved().on('2026-08-10');
  trial.arrange((draft, context) =>
    putCoverage({ ...coveragesOf(draft)[0], end: '2026-07-31' }, draft, context),
  );
  trial.apply('wv-medicaid', { source }).approve('wv-facility');
  expect(cycleOf(trial)).toEqual([month]);
});

test('CW-16: someone who applies later joins the cycle of the case', () => {
  const trial = approved().on('2026-08-10');
  const personId = trial.add('Bo', 'child', '2020-02-02').id;
  trial.apply('wv-medicaid', { personIds: [personId] });
  expect(trial.do(approveApplication, { people: [{ personId, group: 'wv-child' }] })).toMatchObject([
    { redetermineIn: '2027-03' },
  ]);
});
