import {
  addMonths,
  earliest,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { onward, overlaps } from '@shared/kernel/period';
import { type Setting, staysOf } from '../../level-of-care';
import { getMember } from '../../members';
import type { Entry } from '../actions/entry';
import { roomForBills } from '../calculation/work-down';
import type { Worksheet } from '../calculation/worksheet';
import { type Bill, billsOf, type Denial } from './bill';
import { BILL_KINDS } from './bill-kinds';

type Unruled = Omit<Bill, 'status' | 'denial' | 'allowed' | 'place' | 'from' | 'reachesBack' | 'decided'>;

/** The setting of the last budget, which is the one that a bill comes off. */
export const settingOf = ({ schedule, draft }: Entry): Setting =>
  schedule.at(-1)?.terms.budget.setting ?? staysOf(draft).at(-1)?.setting ?? 'NF';

/** POL-26 */
function findBar(bill: Unruled, entry: Entry): Denial | undefined {
  const { settings } = BILL_KINDS[bill.kind];
  if (!settings.includes(settingOf(entry))) return settings.length > 0 ? 'setting' : 'kind';
  if (bill.kind !== 'batteries') return undefined;
  const monthOfBill = ({ invoiced, reported }: Unruled): Month => monthOf(invoiced ?? reported);
  const others = billsOf(entry.draft).filter(
    (each) =>
      each.kind === 'batteries' &&
      each.id !== bill.id &&
      ['allowed', 'stopped', 'awaiting'].includes(each.status),
  );
  const all = [...others, bill];
  const countFrom = (first: Month): number =>
    sum(
      all.map((each) =>
        monthOfBill(each) >= first && monthOfBill(each) < addMonths(first, 12) ? each.batteries : 0,
      ),
    );
  const years = all
    .map(monthOfBill)
    .filter((first) => first <= monthOfBill(bill) && monthOfBill(bill) < addMonths(first, 12));
  const most = entry.context.standards.value('batteries_a_year', entry.context.today);
  return years.some((first) => countFrom(first) > most) ? 'batteries' : undefined;
}

/** POL-27 */
function needsApproval({ kind, amount, cost }: Unruled, entry: Entry): boolean {
  const { standards, today } = entry.context;
  if (kind === 'old') return false;
  if (kind === 'penaltyCare') return standards.isOn('penalty_care_refused', today);
  const isCostly = Math.max(amount, cost ?? 0) > standards.value('bill_approval_limit', today);
  return settingOf(entry) === 'NF' ? isCostly || kind === 'other' : isCostly && kind === 'dental';
}

/** POL-28, and POL-43 for a member who has died. */
function firstMonth({ reported }: Unruled, entry: Entry, hasDied: boolean): Month | null {
  if (entry.told.segments.length === 0) return null;
  const isFacility = settingOf(entry) === 'NF';
  if (hasDied) return isFacility ? monthAfter(reported) : monthOf(reported);
  return isFacility ? latest(monthAfter(reported), entry.nextMonth) : entry.thisMonth;
}

/** POL-43: a bill that was allowed in the member's life, with the reach of one allowed after the death. */
export function reachingBack(bill: Bill, entry: Entry): Bill {
  const from = bill.from && earliest(bill.from, firstMonth(bill, entry, true) ?? bill.from);
  return { ...bill, from, reachesBack: true };
}

/** The first of the sums ahead, if none of them leaves any income. With no patient pay ahead, the bill waits for some. */
function findSumWithNoIncome({ schedule }: Entry, from: Month | null): Worksheet | undefined {
  const ahead = schedule
    .filter((piece) => from === null || overlaps(piece, onward(firstDayOf(from))))
    .map(({ terms }) => terms.worksheet);
  return ahead.every((worksheet) => roomForBills(worksheet) === 0) ? ahead[0] : undefined;
}

type Occasion = {
  /** The first month of a first determination. */
  from?: Month;
  /** Why the state approved less than is owed. */
  reason?: string;
};

/** POL-26 to POL-28: allows a bill, denies it, or leaves it for the state. */
export function ruleOn(bill: Unruled, entry: Entry, { from, reason = '' }: Occasion): Bill {
  const reachesBack = getMember(entry.draft).deathDate !== null;
  const place = Math.max(0, ...billsOf(entry.draft).map((each) => each.place)) + 1;
  const day = entry.context.today;
  const timing = { from: from ?? firstMonth(bill, entry, reachesBack), reachesBack, place, decided: day };
  const ruled = (status: Bill['status'], allowed: Cents = 0): Bill => ({
    ...bill,
    ...timing,
    status,
    allowed,
    denial: null,
  });
  const denied = (ground: Denial, allowed: Cents = 0, worksheet: Worksheet | null = null): Bill => ({
    ...(allowed > 0 ? ruled('allowed', allowed) : { ...ruled('denied'), denial: ground }),
    denials: [...bill.denials, { day, ground, allowed, setting: settingOf(entry), reason, worksheet }],
  });
  const { amount, approvedAmount } = bill;
  if (approvedAmount === 0) return denied('state');
  // The state's approval, or a hearing officer's, stands above the list.
  const bar = approvedAmount === null && findBar(bill, entry);
  if (bar) return denied(bar);
  const worksheet = findSumWithNoIncome(entry, timing.from);
  if (worksheet) return denied('noIncome', 0, worksheet);
  if (approvedAmount === null)
    return needsApproval(bill, entry) ? ruled('awaiting') : ruled('allowed', amount);
  return approvedAmount < amount ? denied('state', approvedAmount) : ruled('allowed', amount);
}

/** POL-27: more is allowed of a bill that is being deducted. It keeps its first month and its turn. */
export function allowMore(bill: Bill, allowed: Cents, reason: string, entry: Entry): Bill {
  const day = entry.context.today;
  const rest = { day, ground: 'state', allowed, setting: settingOf(entry), reason, worksheet: null } as const;
  const denials = allowed < bill.amount ? [...bill.denials, rest] : bill.denials;
  return { ...bill, approvedAmount: allowed, allowed, decided: day, denials };
}
