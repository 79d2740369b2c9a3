import { expect, test } from 'vitest';
import { actionsOf, postponeAction, untoldActions } from '../cases';
import { close, reportChange } from '../changes';
import { refusalsOf, refused, warned } from '../office.fixture';
import {
  addToGrant,
  CASH,
  changeGrant,
  correctMonths,
  entriesOf,
  recordRepayment,
  voidLine,
  workOutShare,
} from '.';
import { TrialCash } from './cash.fixture';

const change = (trial: TrialCash, dollars: number, occurred = trial.office.today) =>
  trial.cash(changeGrant, { amount: dollars * 100, occurred, reason: 'income' });

const correct = (trial: TrialCash, dues: Record<string, number>, kind = 'corrective') =>
  trial.cash(correctMonths, {
    kind,
    detail: 'Wages were counted twice.',
    dues: Object.entries(dues).map(([month, due]) => ({ month, due: due * 100 })),
  });

test.each([
  ['2026-03-24', ['2026-04 monthly 340 ebt', '2026-05 monthly 340 ebt']],
  ['2026-03-25', ['2026-04 monthly 300 ebt', '2026-05 monthly 340 ebt', '2026-04 corrective 40 ebt']],
])('CW-27, CW-30: an increase on %s reaches April, by the cutoff or by restoration', (day, paid) => {
  const trial = TrialCash.approved('2026-03-01').on(day);
  change(trial, 340);
  expect(trial.paidThrough('2026-05-01').paid.slice(1)).toEqual(paid);
});

test('CW-27, CW-29, CW-37: a decrease waits for its notice, and the months that it reached late are claimed', () => {
  const trial = TrialCash.approved('2026-01-01').on('2026-04-20');
  change(trial, 220, '2026-02-10');
  trial.mail();
  expect(trial.paidThrough('2026-06-01').paid.slice(-2)).toEqual([
    '2026-05 monthly 300 ebt',
    '2026-06 monthly 220 ebt',
  ]);
  expect([trial.entries, trial.owed]).toEqual([
    ['2026-04-20 claim 80 2026-03', '2026-04-20 claim 80 2026-04', '2026-06-01 claim 80 2026-05'],
    240,
  ]);
});

test('CW-37: a decrease whose notice did not go out moves, and the lost month is not claimed', () => {
  const trial = TrialCash.approved('2026-03-01').on('2026-03-10');
  change(trial, 200);
  trial.paidThrough('2026-04-02').must(postponeAction, { actionId: actionsOf(trial.records).at(-1).id });
  trial.mail();
  expect(trial.paidThrough('2026-05-01').paid.slice(1)).toEqual([
    '2026-04 monthly 300 ebt',
    '2026-05 monthly 200 ebt',
  ]);
  expect(trial.owed).toBe(0);
});

test('CW-37: a mistyped decrease that nobody was told of gives way to the right amount', () => {
  const trial = TrialCash.approved('2026-03-01').on('2026-03-10');
  change(trial, 25);
  change(trial, 250);
  const newborn = { personId: trial.add('Bo', 'child', '2026-03-09').id, met: '2026-03-09', amount: 28_000 };
  expect(refused(trial.cash(addToGrant, newborn))).toEqual(['CW-37']);
  expect(untoldActions(trial.records).map(({ about }) => about)).toEqual([
    'WV WORKS becomes $250.00 a month.',
  ]);
  trial.mail();
  expect(trial.paidThrough('2026-04-01').paid.at(-1)).toBe('2026-04 monthly 250 ebt');
});

test('CW-27: a late change reaches no month before the last change, and says so', () => {
  const trial = TrialCash.approved('2026-01-01').on('2026-03-10');
  change(trial, 320);
  expect(warned(change(trial.on('2026-04-10'), 350, '2026-01-15'))).toEqual(['CW-27']);
  expect(trial.paid.filter((each) => each.includes('corrective'))).toEqual(['2026-04 corrective 30 ebt']);
});

test('CW-27: a reported change is a task until the benefit is worked out again, even to the same amount', () => {
  const trial = TrialCash.approved('2026-03-01').on('2026-03-10');
  expect(refused(change(trial, 300))).toEqual(['INPUT amount']);
  trial.must(reportChange, {
    type: 'income',
    occurred: '2026-03-09',
    learned: '2026-03-10',
    bearing: 'worse',
  });
  expect(trial.cashTasks('CW-27')).toHaveLength(1);
  change(trial, 300);
  expect([trial.cashTasks('CW-27'), untoldActions(trial.records)]).toEqual([[], []]);
});

test('CW-28: an adult is prorated from the contract and orientation, and never before arriving', () => {
  const trial = TrialCash.approved('2026-01-01').on('2026-04-06');
  const { id: personId } = trial.add('Cy', 'spouse', '1990-01-01', { begin: '2026-03-10' });
  const add = (amount = 36_200) => trial.cash(addToGrant, { personId, met: '2026-03-01', amount });
  expect(refused(add())).toEqual(['CW-54']);
  trial.sign('2026-03-20', personId);
  expect(refused(add(29_000))).toEqual(['CW-37 amount']);
  add();
  expect(trial.paidThrough('2026-05-01').paid.slice(-3)).toEqual([
    '2026-03 corrective 24 ebt',
    '2026-04 corrective 62 ebt',
    '2026-05 monthly 362 ebt',
  ]);
  expect(refused(add(40_000))).toEqual(['CW-28 personId']);
});

test('CW-28: a child who was covered first is a task, and is prorated from that day', () => {
  const trial = TrialCash.approved('2026-03-01').on('2026-03-23');
  const { id: personId } = trial.add('Bo', 'child', '2026-03-17');
  trial.cover('wv-works', '2026-03-17', { personId });
  expect(trial.cashTasks('CW-28')).toHaveLength(1);
  trial.cash(addToGrant, { personId, met: '2026-03-01', amount: 35_000 });
  expect([trial.paid.at(-1), trial.cashTasks('CW-28')]).toEqual(['2026-03 corrective 24 ebt', []]);
});

test('CW-41: no month after the closure is issued', () => {
  const trial = TrialCash.approved('2026-03-01').on('2026-04-10');
  trial.must(close, { program: CASH, reason: 'request' });
  expect(trial.paidThrough('2026-07-01').paid).toEqual([
    '2026-03 initial 300 ebt',
    '2026-04 monthly 300 ebt',
  ]);
});

test('CW-59: a corrective payment is due less received, less what is owed, and is paid only once', () => {
  const trial = TrialCash.approved('2026-01-01').on('2026-03-10');
  correct(trial, { '2026-01': 400, '2026-02': 270, '2026-03': 320 });
  expect([trial.paid.slice(3), trial.owed]).toEqual([
    ['2026-01 corrective 70 +30 kept ebt', '2026-03 corrective 20 ebt'],
    0,
  ]);
  expect(refused(correct(trial, { '2026-01': 400, '2026-02': 270 }))).toEqual(['CW-59']);
  expect(refused(correct(trial, { '2026-04': 400 }))).toEqual(['CW-59 dues.0.month']);
  correct(trial, { '2026-02': 300 }, 'retroactive');
  expect(trial.paid.at(-1)).toBe('2026-02 retroactive 30 ebt');
});

test('CW-59: a closed case is put right back to June 1988, and an open one without limit', () => {
  const closed = new TrialCash('2026-03-10');
  expect([refused(correct(closed, { '1988-05': 50 })), correct(closed, { '1988-06': 50 }).ok]).toEqual([
    ['CW-59 dues.0.month'],
    true,
  ]);
  expect(warned(correct(TrialCash.approved('2026-03-01'), { '1988-05': 50 }))).toEqual([
    'CW-59 dues.0.month',
  ]);
});

test('CW-59: a claim is repaid up to what is owed, and is voided only once nothing rests on it', () => {
  const trial = TrialCash.approved('2026-03-01');
  correct(trial, { '2026-03': 250 });
  const repay = (amount: number) => trial.cash(recordRepayment, { amount, day: '2026-03-01' });
  expect([refused(repay(5001)), repay(2000).ok, trial.owed]).toEqual([['CW-59 amount'], true, 30]);
  const [claim, repayment] = entriesOf(trial.records);
  const undo = ({ id }) => trial.run(voidLine, { id, reason: 'Wrong case.' });
  expect(refusalsOf(undo(claim))[0].message).toMatch(/^A repayment or an offset rests on this/);
  expect([undo(repayment).ok, undo(claim).ok, undo(claim).ok, undo(trial.last).ok]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([trial.owed, untoldActions(trial.records)]).toEqual([0, []]);
});

test("CW-63: a person's share is the grant with them less the grant without, month by month", () => {
  const trial = TrialCash.approved('2026-03-01').on('2026-04-10');
  correct(trial, { '2026-04': 280 });
  const share = (...months: [string, number][]) =>
    trial.run(workOutShare, {
      personId: trial.headId,
      months: months.map(([month, without]) => ({ month, without })),
    });
  expect(share(['2026-03', 24_000], ['2026-04', 24_000]).result.map((each) => each.share)).toEqual([
    6000, 4000,
  ]);
  expect(trial.comments.at(-1)).toContain('April 2026: $280.00 less $240.00 is $40.00.');
  expect([refused(share(['2026-02', 0])), refused(share(['2026-04', 28_100]))]).toEqual([
    ['CW-63 months.0.month'],
    ['CW-63 months.0.without'],
  ]);
});
