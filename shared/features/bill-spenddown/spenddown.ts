import {
  addMonths,
  Day,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
  Month,
  monthOf,
} from '@shared/kernel/calendar';
import { Clock, startClock } from '@shared/kernel/deadlines';
import { Amount } from '@shared/kernel/money';
import { GroupId, ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { type Application, applicationKind } from '../applications';
import { type Coverage, coveragesOf } from '../cases';
import { medicalBillsOf } from './bill';
import { applyBills, type Ledger } from './ledger';

const Met = z.strictObject({ on: Day, share: Amount });

/** What the household was last told, which the ledger is compared with. */
export const MetDecision = Met.extend({
  used: z.array(z.strictObject({ billId: Id, amount: Amount })),
  /** The day of the approval, and of its latest correction. */
  decided: Day,
  corrected: Day.nullable(),
  /** CW-18: a period that was approved sooner has first call on a bill. */
  turn: z.int(),
  /** CW-20: a worse result that a worker has looked at, and the notice of it, if it is to be carried out. */
  review: z.strictObject({ found: Met.nullable(), actionId: Id.nullable() }).nullable(),
});
export type MetDecision = z.infer<typeof MetDecision>;

/** One period of consideration, in which medical bills must reach the income that is over the limit. */
export const BillSpenddown = z.strictObject({
  id: Id,
  applicationId: Id,
  program: ProgramId,
  group: GroupId,
  /** Those who are covered once it is met. */
  personIds: z.array(Id).min(1),
  firstMonth: Month,
  months: z.int().min(1),
  amount: Amount,
  budgetId: Id.nullable(),
  /** Null in a pack that has no limit of its own for entering a spenddown. */
  clock: Clock.nullable(),
  met: MetDecision.nullable(),
  deniedOn: Day.nullable(),
  isVoid: z.boolean(),
});
export type BillSpenddown = z.infer<typeof BillSpenddown>;
export type MetSpenddown = BillSpenddown & { met: MetDecision };

type Months = Pick<BillSpenddown, 'firstMonth' | 'months'>;

export const lastMonthOf = ({ firstMonth, months }: Months): Month => addMonths(firstMonth, months - 1);

export const periodOf = (months: Months): { begin: Day; end: Day } => ({
  begin: firstDayOf(months.firstMonth),
  end: lastDayOf(lastMonthOf(months)),
});

export const monthsInWords = (months: Months): string =>
  formatMonth(months.firstMonth) + (months.months > 1 ? ` to ${formatMonth(lastMonthOf(months))}` : '');

export const billSpenddownKind = defineKind({
  name: 'bill-spenddown',
  format: 1,
  shelf: 'subject',
  schema: BillSpenddown,
  describe: (spenddown) => `Spenddown of medical bills, ${monthsInWords(spenddown)}`,
});

/** In date order. */
export const billSpenddownsOf = (records: RecordReader): BillSpenddown[] =>
  records
    .all(billSpenddownKind)
    .filter(({ isVoid }) => !isVoid)
    .sort((a, b) => a.firstMonth.localeCompare(b.firstMonth));

export function namedSpenddown(records: RecordReader, id: string): BillSpenddown {
  const spenddown = named(records, billSpenddownKind, id);
  refuseIf(spenddown.isVoid, { rule: INPUT_RULE, message: 'This spenddown was entered by mistake.' });
  return spenddown;
}

export const isMet = (spenddown: BillSpenddown): spenddown is MetSpenddown => spenddown.met !== null;

/** In the order in which they were approved. */
export const metSpenddownsOf = (records: RecordReader): MetSpenddown[] =>
  billSpenddownsOf(records)
    .filter(isMet)
    .sort((a, b) => a.met.turn - b.met.turn);

export const applicationOf = ({ applicationId }: BillSpenddown, records: RecordReader): Application =>
  records.get(applicationKind, applicationId);

export const coverageFrom = ({ id }: BillSpenddown, records: RecordReader): Coverage[] =>
  coveragesOf(records).filter(({ sourceId }) => sourceId === id);

/** It lies wholly in the months before the application. */
export const isPrior = (spenddown: BillSpenddown, records: RecordReader): boolean =>
  lastMonthOf(spenddown) < monthOf(applicationOf(spenddown, records).applied ?? '');

/** Its application came to nothing for some other reason than the bills, so no bill can revive it. */
export function hasLapsed(spenddown: BillSpenddown, records: RecordReader): boolean {
  const { status, results } = applicationOf(spenddown, records);
  if (status !== 'denied') return status === 'withdrawn' || status === 'void';
  return !isPrior(spenddown, records) && !results.some(({ result }) => result === 'spenddown');
}

export const SPENDDOWN_STATUSES = { open: 'Open', met: 'Met', denied: 'Denied', ended: 'Ended' } as const;
type SpenddownStatus = keyof typeof SPENDDOWN_STATUSES;

/** CW-21: a met one ends with its period. An unmet one stays open until a worker has told the household. */
export function spenddownStatus(
  spenddown: BillSpenddown,
  records: RecordReader,
  today: Day,
): SpenddownStatus {
  if (spenddown.met) return today > periodOf(spenddown).end ? 'ended' : 'met';
  const isDenied = applicationOf(spenddown, records).status === 'denied' && !isPrior(spenddown, records);
  if (spenddown.deniedOn || isDenied) return 'denied';
  return hasLapsed(spenddown, records) ? 'ended' : 'open';
}

/** The last day to decide it. CW-2: the clock follows an application date that was corrected. */
export function findEntryDue(
  spenddown: BillSpenddown,
  records: RecordReader,
  standards: Standards,
): Day | null {
  const [{ clock }, { applied, limits }] = [spenddown, applicationOf(spenddown, records)];
  if (!clock || !applied) return limits[0]?.due ?? null;
  return clock.trigger === applied ? clock.due : startClock(clock.rule, applied, standards).due;
}

/** No balance is stored. Each period takes what the periods that were approved before it have left of the case's bills. */
export function ledgerOf(
  spenddown: BillSpenddown,
  records: RecordReader,
  bills = medicalBillsOf(records),
): Ledger {
  const earlier: Ledger[] = [];
  const work = (each: BillSpenddown): Ledger =>
    applyBills({ ...periodOf(each), amount: each.amount, personIds: each.personIds }, bills, earlier);
  for (const each of metSpenddownsOf(records)) {
    if (each.id === spenddown.id) break;
    const ledger = work(each);
    // What Medicaid pays follows the coverage as it stands, whatever the bills now come to.
    const end = latest('', ...coverageFrom(each, records).flatMap((coverage) => coverage.end ?? []));
    earlier.push({ ...ledger, met: each.met, terms: { ...ledger.terms, end } });
  }
  return work(spenddown);
}
