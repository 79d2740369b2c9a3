import { addDays } from '@shared/kernel/calendar';
import { decide } from '@shared/kernel/command';
import { workerKind } from '@shared/kernel/office';
import { latestEdition } from '@shared/kernel/standards';
import { expect, test } from 'vitest';
import { actionsOf } from '../cases';
import { publishTo } from '../headquarters.fixture';
import { refusalsOf, refused } from '../office.fixture';
import {
  decideFoodLoss,
  lossRulesOn,
  paySupport,
  publishLossRule,
  publishSupportLimit,
  refuseSupport,
  reportFoodLoss,
  setStanding,
} from '.';
import { TrialCash } from './cash.fixture';

const UNDELIVERED = 'Not delivered, or stolen from the mailbox';
const DESTROYED = 'Destroyed in a fire, flood or other misfortune';
const FOOD_LOST = 'Food destroyed in a disaster or misfortune';

function report(trial: TrialCash, loss: string, more: object = {}) {
  const { today } = trial.office;
  const facts = { month: today.slice(0, 7), amount: 5000, occurred: today, reported: today, signed: today };
  return trial.run(reportFoodLoss, { loss, ...facts, ...more });
}

/** The last sentence of the notice, which is the ground of a denial. */
const groundOf = (trial: TrialCash) => actionsOf(trial.records).at(-1).sentences.at(-1).key;

test.each([
  ['Stolen after receipt', {}, 'loss.kind'],
  ['Lost after receipt', {}, 'loss.kind'],
  [FOOD_LOST, { hasDisasterBenefits: true }, 'loss.disaster'],
  [FOOD_LOST, { occurred: '2026-03-09' }, 'loss.late'],
  [FOOD_LOST, { occurred: '2026-03-09', reported: '2026-03-09' }, 'loss.unsigned'],
  [UNDELIVERED, { month: '2026-02', occurred: '2026-02-27' }, 'loss.late'],
])('CW-61: "%s" with %j is denied', (loss, more, ground) => {
  const trial = TrialCash.withFood('2026-02-01').on('2026-03-20');
  expect([report(trial, loss, more).result.status, groundOf(trial), trial.last.kind]).toEqual([
    'denied',
    ground,
    'monthly',
  ]);
});

test("CW-61: food lost in a disaster is replaced without limit, up to a month's allotment each time", () => {
  const trial = TrialCash.withFood('2026-03-01').on('2026-03-20');
  expect(refused(report(trial, FOOD_LOST, { amount: 20_001 }))).toEqual(['CW-61 amount']);
  const statuses = [1, 2, 3].map(
    () => report(trial, FOOD_LOST, { amount: 20_000, occurred: '2026-03-10' }).result.status,
  );
  expect([statuses, trial.last]).toMatchObject([
    ['replaced', 'replaced', 'replaced'],
    { reasonCode: '902', method: 'ebt' },
  ]);
});

test('CW-61: two undelivered and, apart from them, two destroyed are replaced in six months', () => {
  const trial = TrialCash.withFood('2026-03-01');
  const statusOn = (day: string, loss: string) =>
    report(trial.on(addDays(day, 6)), loss, { occurred: day, reported: day }).result.status;
  const all = ['2026-03-02', '2026-04-02', '2026-08-02', '2026-09-02'].map((day) => [
    statusOn(day, UNDELIVERED),
    statusOn(day, DESTROYED),
  ]);
  expect(all.map(String)).toEqual([
    'replaced,replaced',
    'replaced,replaced',
    'denied,denied',
    'replaced,replaced',
  ]);
});

test('CW-61: undelivered benefits wait five days and for the statement, which has ten', () => {
  const trial = TrialCash.withFood('2026-03-01').on('2026-03-02');
  const { id } = report(trial, UNDELIVERED, { signed: null }).result;
  const decideOn = (day: string, signed: string | null) => trial.on(day).run(decideFoodLoss, { id, signed });
  expect(trial.cashTasks('CW-61')).toMatchObject([{ due: '2026-03-12' }]);
  expect(refusalsOf(decideOn('2026-03-07', '2026-03-03'))[0].message).toMatch(
    /Decide on March 8, 2026 or later/,
  );
  expect(refusalsOf(decideOn('2026-03-12', null))[0].message).toMatch(/until March 12, 2026 to sign/);
  expect([decideOn('2026-03-12', '2026-03-12').result.status, trial.cashTasks('CW-61')]).toEqual([
    'replaced',
    [],
  ]);
  expect(decideOn('2026-03-12', '2026-03-12').ok).toBe(false);
});

test('CW-61: a supervisor decides a part that is missing from an intact envelope', () => {
  const trial = TrialCash.withFood('2026-03-01');
  const { office, records, memberId } = trial;
  const given = { id: report(trial, 'Part missing, envelope intact').result.id, signed: '2026-03-01' };
  const { workerId, officeId, today: day } = office;
  const occasion = { id: office.newId(), workerId, officeId, day, edition: latestEdition(records) };
  const worker = { ...records.get(workerKind, workerId), role: 'worker' } as const;
  expect(refused(decide(decideFoodLoss, { ...given, memberId }, trial.records, occasion, worker))).toEqual([
    'CW-61',
  ]);
  expect(trial.must(decideFoodLoss, { ...given, denial: 'The count was right.' }).status).toBe('denied');
});

test("CW-61: headquarters' row holds for losses from its day, and never for earlier ones", () => {
  const trial = TrialCash.withFood('2026-03-01');
  const row = { name: 'stolen after receipt', isReplaced: true, effective: '2026-03-10' };
  expect(() => publishTo(trial.office, publishLossRule, { ...row, effective: '2026-02-28' })).toThrow();
  publishTo(trial.office, publishLossRule, row);
  trial.on('2026-03-11');
  const statuses = ['2026-03-09', '2026-03-10'].map(
    (occurred) => report(trial, 'Stolen after receipt', { occurred }).result.status,
  );
  expect([statuses, lossRulesOn(trial.records, '2026-03-10').length]).toEqual([['denied', 'replaced'], 11]);
});

const pay = (trial: TrialCash, dollars: number, activity = 'Job search', expense = 'Clothing') =>
  trial.run(paySupport, { expense, activity, amount: dollars * 100, method: 'check' });

test('CW-63: all activities share one limit for an expense, each fiscal year', () => {
  const trial = TrialCash.approved('2026-03-01');
  pay(trial, 75);
  pay(trial, 150, 'Work experience');
  expect(refusalsOf(pay(trial.on('2026-09-30'), 76, 'A job'))).toMatchObject([
    { rule: 'CW-63', offer: { values: { amount: 7500 } } },
  ]);
  expect(refused(pay(trial, 100, 'A job', 'Tools'))).toEqual(['CW-63 expense']);
  publishTo(trial.office, publishSupportLimit, { name: 'Tools', amount: 10_000, effective: '2026-09-30' });
  expect([pay(trial, 100, 'A job', 'Tools').ok, pay(trial.on('2026-10-01'), 300).ok]).toEqual([true, true]);
});

test('CW-63, CW-25: support stops at the third sanction, and a refusal needs its comment', () => {
  const trial = TrialCash.approved('2026-03-01');
  const isPaidAt = (sanctions: number) => trial.run(setStanding, { sanctions }).ok && pay(trial, 10).ok;
  expect([isPaidAt(2), isPaidAt(3)]).toEqual([true, false]);
  expect(refused(trial.run(refuseSupport, { expense: 'Clothing', detail: ' ' }))).toEqual(['INPUT detail']);
  trial.must(refuseSupport, { expense: 'Clothing', detail: 'A third sanction.' });
  expect(trial.comments.at(-1)).toBe('Refused a support payment (Clothing): A third sanction.');
});
