import type { Day } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import type { Entry } from '../actions/entry';
import { monthsOf } from '../schedule/schedule';
import { type Bill, type BillFacts, billKind, findDenial, isStoppable } from './bill';
import { putBill } from './record-bills';
import { reachingBack, ruleOn } from './ruling';

/** What notices have promised of a bill in the months that it is too late to raise. */
export function keptOf({ id }: Bill, { schedule, told, firstMonthOfIncrease }: Entry): Cents {
  const promised = monthsOf(schedule)
    .filter((month) => month < firstMonthOfIncrease)
    .flatMap((month) => told.findPromised(month)?.bills ?? []);
  return sum(promised.map((each) => (each.id === id ? each.amount : 0)));
}

/** New words change no ruling. With any other change the bill is ruled on again, and keeps its first month and turn. */
export function correct(
  bill: Bill,
  { isDocumented: _, ...facts }: BillFacts,
  reported: Day,
  entry: Entry,
): Bill {
  const mended = { ...bill, ...facts, reported };
  if (isStoppable(bill) && isEqual(mended, { ...bill, description: facts.description }))
    return entry.draft.put(billKind, mended);
  const ruled = ruleOn(mended, entry, {
    ...(bill.allowed > 0 && bill.from && { from: bill.from }),
    reason: findDenial(bill)?.reason ?? '',
  });
  const kept = keptOf(bill, entry);
  refuseIf(ruled.allowed < kept, {
    rule: 'POL-28',
    field: ruled.status === 'allowed' ? 'facts.amount' : 'facts.kind',
    message: `${formatMoney(kept)} of this bill has been notified and cannot be taken back, but as corrected it would allow ${formatMoney(ruled.allowed)}. Stop it instead, so that no more comes off.`,
  });
  if (bill.allowed === 0) return putBill(ruled, entry);
  const inTurn = { ...ruled, from: bill.from, place: bill.place };
  return putBill(ruled.reachesBack ? reachingBack(inTurn, entry) : inTurn, entry);
}
