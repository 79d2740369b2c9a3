import { addMonths, type Month, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { onward, wholeMonth } from '@shared/kernel/period';
import { edit, findGoverning, type Schedule } from '../schedule/schedule';
import { billRoomOf, type Piece } from '../schedule/segment';
import { MONTHS_AHEAD, type Standing } from '../schedule/standing';
import { type Bill, billsOf } from './bill';

const takenOf = (piece: Piece | undefined, { id }: Bill): Cents =>
  piece?.bills.find((each) => each.id === id)?.amount ?? 0;

/**
 * POL-28: works out anew what each month takes of each bill. Since no balance is stored, none can go wrong when
 * an income changes or care ends: what no month takes is still owed.
 */
export function withBillsLaid({
  draft,
  schedule,
  told,
  thisMonth,
  firstMonthOfIncrease,
}: Standing): Schedule {
  const bills = billsOf(draft);
  const [first] = schedule;
  if (bills.length === 0 || !first) return schedule;
  const owed = new Map(bills.map((bill) => [bill, bill.allowed]));
  const months = monthsFrom(monthOf(first.begin), addMonths(thisMonth, MONTHS_AHEAD)).flatMap((month) => {
    const piece = findGoverning(schedule, month);
    return piece ? [{ month, piece, promised: told.findPromised(month), taken: new Map<Bill, Cents>() }] : [];
  });
  const lay = ({ piece, taken }: (typeof months)[number], bill: Bill, most: Cents, spared = 0): void => {
    const more = Math.min(
      most,
      owed.get(bill) ?? 0,
      billRoomOf(piece.terms) - spared - sum([...taken.values()]),
    );
    if (more <= 0) return;
    taken.set(bill, (taken.get(bill) ?? 0) + more);
    owed.set(bill, (owed.get(bill) ?? 0) - more);
  };

  // What a notice has promised comes first, where there is no time left to take it back.
  const notified = months.filter(({ month, promised }) => promised && month < firstMonthOfIncrease);
  for (const each of notified) for (const bill of bills) lay(each, bill, takenOf(each.promised, bill));
  // A month that is over keeps what it took, though its notice has yet to go out.
  for (const each of notified.filter(({ month }) => month < thisMonth)) {
    for (const bill of bills.filter(({ status }) => status !== 'void')) {
      lay(each, bill, takenOf(each.piece, bill) - (each.taken.get(bill) ?? 0), each.piece.held);
    }
  }
  const isOpenTo = (bill: Bill, month: Month, isTold: boolean): boolean =>
    bill.status === 'allowed' &&
    month >= (bill.from ?? month) &&
    (month >= thisMonth || !isTold || bill.reachesBack);
  // A rise that is held back is not collected, so it must not use up a bill either.
  for (const each of months) {
    for (const bill of bills)
      if (isOpenTo(bill, each.month, each.promised !== undefined))
        lay(each, bill, bill.allowed, each.piece.held);
  }

  let laid = edit(schedule, onward(first.begin), () => ({ bills: [] }));
  for (const { month, taken } of months.filter((each) => each.taken.size > 0)) {
    const ofMonth = bills.flatMap((bill) =>
      taken.has(bill) ? [{ id: bill.id, amount: taken.get(bill) ?? 0 }] : [],
    );
    laid = edit(laid, wholeMonth(month), () => ({ bills: ofMonth }));
  }
  return laid;
}
