import { type Day, latest } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { householdPartOf, type MedicalBill } from './bill';

/** What the arithmetic needs to know of a spenddown. */
type Terms = { begin: Day; end: Day; amount: Cents; personIds: readonly string[] };

/** CW-19: coverage begins `on`, and the household owes `share` of that day's bills. */
export type Met = { on: Day; share: Cents };

/** Why a bill, or a part of it, is not used. */
export const LEFT_OUT = {
  unverified: { all: 'Not verified', part: '' },
  afterPeriod: { all: 'After the period', part: '' },
  covered: { all: 'Covered in another period', part: '' },
  thirdParty: { all: 'Others pay some or all', part: 'Others pay part' },
  paidEarlier: { all: 'Paid, and from before the period', part: 'From before the period, and partly paid' },
  usedBefore: { all: 'Used for another period', part: 'Partly used for another period' },
  notNeeded: { all: 'Not needed', part: 'The rest is not needed' },
} as const;
type LeftOut = keyof typeof LEFT_OUT;

export type LedgerLine = {
  bill: MedicalBill;
  /** The most that it could give. */
  counts: Cents;
  used: Cents;
  /** After this bill. */
  balance: Cents;
  /** Every reason why `used` is less than the bill. */
  leftOut: LeftOut[];
};

export type Ledger = { terms: Terms; lines: LedgerLine[]; applied: Cents; balance: Cents; met: Met | null };

const byService = (a: MedicalBill, b: MedicalBill): number =>
  a.serviceDate === b.serviceDate ? a.place - b.place : a.serviceDate < b.serviceDate ? -1 : 1;

/** What the met period's bills came to beyond its spenddown is Medicaid's to pay, and so is nobody's debt. */
const isCoveredBy = ({ terms, met }: Ledger, bill: MedicalBill): boolean =>
  met !== null &&
  !bill.isNoncovered &&
  terms.personIds.includes(bill.patientId) &&
  met.on <= bill.serviceDate &&
  bill.serviceDate <= terms.end;

const usedOf = ({ lines }: Ledger, { id }: MedicalBill): Cents =>
  lines.find(({ bill }) => bill.id === id)?.used ?? 0;

/** CW-18 */
function weigh(
  bill: MedicalBill,
  { begin, end }: Terms,
  earlier: readonly Ledger[],
): Pick<LedgerLine, 'counts' | 'leftOut'> {
  const none = (why: LeftOut): ReturnType<typeof weigh> => ({ counts: 0, leftOut: [why] });
  if (bill.serviceDate > end) return none('afterPeriod');
  if (!bill.isVerified) return none('unverified');
  const [own, used] = [householdPartOf(bill), sum(earlier.map((ledger) => usedOf(ledger, bill)))];
  if (earlier.some((ledger) => isCoveredBy(ledger, bill))) return none(used > 0 ? 'usedBefore' : 'covered');
  const unpaid = bill.paidOn !== null && bill.paidOn < begin ? 0 : bill.unpaid;
  const owed = bill.serviceDate < begin ? unpaid : own;
  const leftOut: LeftOut[] = [];
  if (bill.thirdParty > 0) leftOut.push('thirdParty');
  if (owed < own) leftOut.push('paidEarlier');
  if (used > 0) leftOut.push('usedBefore');
  return { counts: Math.max(0, owed - used), leftOut };
}

/** CW-18 and CW-19. `earlier` are the ledgers that had first call on the same bills. */
export function applyBills(
  terms: Terms,
  bills: readonly MedicalBill[],
  earlier: readonly Ledger[] = [],
): Ledger {
  let balance = terms.amount;
  const lines = bills.toSorted(byService).map((bill): LedgerLine => {
    const { counts, leftOut } = weigh(bill, terms, earlier);
    const used = Math.min(counts, balance);
    balance -= used;
    return { bill, counts, used, balance, leftOut: used < counts ? [...leftOut, 'notNeeded'] : leftOut };
  });
  const on = latest(terms.begin, lines.findLast(({ used }) => used > 0)?.bill.serviceDate ?? terms.begin);
  const share = sum(lines.map(({ bill, used }) => (bill.serviceDate === on ? used : 0)));
  return {
    terms,
    lines,
    applied: terms.amount - balance,
    balance,
    met: balance === 0 ? { on, share } : null,
  };
}

/** Whether the household is worse off under `found` than under `decided`. */
export const isWorse = (found: Met | null, decided: Met): boolean =>
  found === null || found.on > decided.on || (found.on === decided.on && found.share > decided.share);
