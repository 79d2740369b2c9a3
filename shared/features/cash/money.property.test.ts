import { addDays, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { daysFrom, holds } from '@shared/kernel/property.fixture';
import { tryMailing } from '@shared/sample/trial-office';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  accountOf,
  actOnIdleAccount,
  CASH,
  cancelDeposit,
  changeGrant,
  correctMonths,
  daysLeftFrom,
  enrollInDeposit,
  entriesOf,
  issuancesOf,
  owedIn,
  payDiversion,
  prorate,
  receivedFor,
  recordRepayment,
  recordUse,
  reissue,
  replaceDeposit,
  returnDeposit,
  voidLine,
} from '.';
import { TrialCash } from './cash.fixture';

const cents = fc.integer({ min: 1, max: 60_000 });

test('CW-54: a prorated amount is within a dollar below the exact share, and never grows with a later day', () => {
  holds(
    fc.property(cents, daysFrom('2024-01-01', 800), (amount, day) => {
      const [{ left, days }, share] = [daysLeftFrom(day), prorate(amount, day)];
      expect(share * days).toBeLessThanOrEqual(amount * left);
      expect((share + 100) * days).toBeGreaterThan(amount * left);
      if (left > 1) expect(prorate(amount, addDays(day, 1))).toBeLessThanOrEqual(share);
    }),
  );
});

test('CW-55, CW-59: a diversion payment is the lesser of the need and three benefits, and is never offset', () => {
  holds(
    fc.property(cents, cents, (need, maximum) => {
      const trial = TrialCash.applied('2026-03-05');
      for (const due of [9000, 1000])
        trial.cash(correctMonths, {
          kind: 'corrective',
          detail: 'A slip.',
          dues: [{ month: '2025-01', due }],
        });
      const paid = trial.do(payDiversion, {
        need: need * 3,
        maximum,
        incomeFrom: '2026-04-01',
        isEligible: true,
        acceptsLess: true,
      });
      expect([paid.amount, paid.offset, trial.owed]).toEqual([3 * Math.min(need, maximum), 0, 80]);
    }),
    10,
  );
});

type Step = (trial: TrialCash, amount: number, pick: <Each>(all: Each[]) => Each) => unknown;

const anyLine = (trial: TrialCash, pick) =>
  pick([...issuancesOf(trial.records), ...entriesOf(trial.records)]).id;
const withStatus = (trial: TrialCash, status: string) =>
  issuancesOf(trial.records).findLast((each) => each.method === 'deposit' && each.status === status)?.id;

const STEPS: Step[] = [
  (trial, amount) => trial.paidThrough(addDays(trial.office.today, amount % 70)),
  (trial, amount) =>
    trial.cash(changeGrant, {
      amount,
      reason: 'income',
      occurred: addDays(trial.office.today, -(amount % 90)),
    }),
  (trial, due, pick) => {
    const month = pick(monthsFrom('2026-01', monthOf(trial.office.today)));
    if (trial.cash(correctMonths, { kind: 'corrective', detail: 'A slip.', dues: [{ month, due }] }).ok)
      expect(receivedFor(trial.records, CASH, month)).toBe(due);
  },
  (trial, amount) => trial.cash(recordRepayment, { amount: amount % 9000, day: trial.office.today }),
  (trial, amount) => trial.cash(recordUse, { amount, day: addDays(trial.office.today, -(amount % 40)) }),
  (trial, amount, pick) =>
    trial
      .on(addDays(trial.office.today, amount % 2 ? 170 : 15))
      .cash(actOnIdleAccount, { step: pick(['warn', 'apply', 'expunge']) }),
  (trial) => trial.run(enrollInDeposit, { from: monthOf(trial.office.today), isOwnAccount: true }),
  (trial, _, pick) => trial.run(pick([returnDeposit, replaceDeposit]), { id: withStatus(trial, 'issued') }),
  (trial) => trial.run(reissue, { id: withStatus(trial, 'returned'), contact: 'Reached.' }),
  (trial) => trial.run(cancelDeposit, { id: withStatus(trial, 'returned'), attempts: 'Called.' }),
  (trial, _, pick) => trial.run(voidLine, { id: anyLine(trial, pick), reason: 'A slip.' }),
  ({ office, memberId }) => tryMailing(office, memberId),
];

test('CW-56 to CW-59: whatever is done, every cent is accounted for and no month is issued twice', () => {
  const steps = fc.array(fc.tuple(fc.nat(STEPS.length - 1), cents, fc.nat()), {
    minLength: 10,
    maxLength: 25,
  });
  holds(
    fc.property(steps, (all) => {
      const trial = TrialCash.approved('2026-01-12');
      for (const [step, amount, choice] of all) {
        STEPS[step](trial, amount, (among) => among[choice % among.length]);
        const { records } = trial;
        const [issuances, account, owed] = [
          issuancesOf(records),
          accountOf(records, CASH),
          owedIn(records, CASH),
        ];
        const entered = (...kinds: string[]) =>
          sum(
            entriesOf(records)
              .filter(({ kind }) => kinds.includes(kind))
              .map((each) => each.amount),
          );
        const sent = issuances.filter(({ status }) => status !== 'cancelled' && status !== 'replaced');
        const months = [...new Set(issuances.map(({ month }) => month))].map((month) =>
          receivedFor(records, CASH, month),
        );
        expect(sum(sent.map((each) => each.amount)) - entered('repayment', 'applied') - owed).toBe(
          sum(months),
        );
        expect(
          Math.min(owed, ...months, ...account.postings.map(({ balance }) => balance)),
        ).toBeGreaterThanOrEqual(0);
        const posted = sum(issuances.filter(({ method }) => method === 'ebt').map((each) => each.amount));
        expect(account.balance).toBe(posted - entered('debit', 'applied', 'expunged'));
        const regular = issuances
          .filter(({ kind }) => kind === 'monthly' || kind === 'initial')
          .map(({ month }) => month);
        expect(new Set(regular).size).toBe(regular.length);
        expect(issuances.filter(({ kind, method }) => method === 'deposit' && kind !== 'monthly')).toEqual(
          [],
        );
      }
    }),
    40,
  );
});

test('CW-27: after an increase, each month from the next comes to the new amount, however late it was entered', () => {
  holds(
    fc.property(cents, daysFrom('2026-01-01', 60), fc.nat(90), (more, occurred, delay) => {
      const trial = TrialCash.approved('2026-01-01').on(addDays(occurred, delay));
      trial.cash(changeGrant, { amount: 30_000 + more, occurred, reason: 'income' });
      const { records } = trial.paidThrough('2026-08-01');
      for (const month of monthsFrom('2026-01', '2026-08'))
        expect(receivedFor(records, CASH, month)).toBe(month > monthOf(occurred) ? 30_000 + more : 30_000);
    }),
    25,
  );
});
