import { type Day, dayOf, Month, monthOf, yearOf } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { fold, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineCaseCommand } from '../cases';
import { putComment } from '../members';
import { paymentsOf, putIssuance, Warrant } from './issuance';
import { standingOf } from './limits';
import { CASH, coveragesIn, SomeAmount } from './program';
import { findNamed, type SupportLimit, supportLimitsOn } from './tables';
import { basisOf, tell } from './tell';

const RULE = 'CW-63';
const Expense = requiredText('the expense', 80);

function fiscalYearStart(day: Day, standards: Standards): Day {
  const month = standards.value('support_year_month', day);
  const start = dayOf(yearOf(day), month, 1);
  return start <= day ? start : dayOf(yearOf(day) - 1, month, 1);
}

/** CW-63: what is left of an expense's limit, which all activities share. */
export function supportLeft(
  limit: SupportLimit,
  records: RecordReader,
  day: Day,
  standards: Standards,
): Cents {
  const since = fiscalYearStart(day, standards);
  const paid = paymentsOf(records, CASH).filter(
    (each) => fold(each.expense) === fold(limit.name) && each.day >= since,
  );
  return Math.max(0, limit.amount - sum(paid.map(({ amount }) => amount)));
}

export const paySupport = defineCaseCommand({
  name: 'cash.paySupport',
  title: 'Support payment recorded',
  permission: 'cash.write',
  input: z.strictObject({
    memberId: Id,
    expense: Expense,
    activity: requiredText('the work activity', 80),
    amount: SomeAmount,
    method: z.enum(['check', 'ebt'], 'A support payment goes by check or EBT, and is never deposited.'),
    warrant: Warrant,
  }),
  decide({ expense, activity, amount, method, warrant }, draft, context) {
    const { today, standards } = context;
    refuseIf(coveragesIn(draft, CASH).length === 0, {
      rule: RULE,
      message: 'Support payments are for those who get WV WORKS, or once did.',
    });
    const last = standards.value('support_sanctions', today);
    refuseIf(standingOf(draft).sanctions >= last, {
      rule: RULE,
      message: `Support payments stop at ${last} sanctions. Record the refusal instead.`,
    });
    const limit =
      findNamed(supportLimitsOn(draft, today), expense) ??
      refuse({
        rule: RULE,
        field: 'expense',
        message: 'Only the expenses that headquarters lists are paid.',
      });
    const left = supportLeft(limit, draft, today, standards);
    refuseIf(amount > left, {
      rule: RULE,
      field: 'amount',
      message: `${formatMoney(left)} is left of this year's ${formatMoney(limit.amount)}, across all activities.`,
      ...(left > 0 && { offer: { label: `Pay ${formatMoney(left)}`, values: { amount: left } } }),
    });
    const payment = {
      amount,
      method,
      warrant: method === 'check' ? warrant : '',
      expense: limit.name,
      note: activity,
    };
    return putIssuance({ ...payment, program: CASH, kind: 'support', month: monthOf(today) }, draft, context);
  },
});

/** CW-25: a refusal needs its comment. */
export const refuseSupport = defineCaseCommand({
  name: 'cash.refuseSupport',
  title: 'Support payment refused',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, expense: Expense, detail: requiredText('the reason', 300) }),
  decide({ expense, detail }, draft, context) {
    const { id: linkedId } = tell(
      {
        program: CASH,
        what: 'denial',
        about: `A support payment was refused: ${expense}.`,
        headline: { key: 'support.refused', blanks: { expense } },
        sentences: [{ key: 'detail', blanks: { detail } }],
        basis: basisOf('payment of support services'),
      },
      draft,
      context,
    );
    putComment(`Refused a support payment (${expense}): ${detail}`, draft, context, { linkedId });
  },
});

/** CW-56: besides the monthly benefit, these alone may be deposited. */
export const payChildSupport = defineCaseCommand({
  name: 'cash.payChildSupport',
  title: 'Child support payment recorded',
  permission: 'cash.write',
  input: z.strictObject({
    memberId: Id,
    kind: z.enum(['incentive', 'pass-through'], 'Choose one.'),
    month: Month,
    amount: SomeAmount,
  }),
  decide({ memberId: _, ...payment }, draft, context) {
    const { kind, month } = payment;
    const refuseMonth = (isWrong: boolean, message: string): void =>
      refuseIf(isWrong, { rule: 'CW-56', field: 'month', message });
    refuseMonth(month > monthOf(context.today), 'This month has not begun.');
    refuseMonth(
      !coveragesIn(draft, CASH).some((each) => touchesMonth(each, month)),
      'The household had no WV WORKS in that month.',
    );
    refuseMonth(
      paymentsOf(draft, CASH).some((each) => each.kind === kind && each.month === month),
      "That month's payment is on record.",
    );
    return putIssuance({ ...payment, program: CASH }, draft, context);
  },
});
