import type { Month } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { byBegin } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { letterKind } from '../letters';
import {
  afterBills,
  type Continuation,
  findGoverning,
  monthsOf,
  type Segment,
  segmentsOf,
  type Terms,
} from '../patient-pay';
import { type Contested, isAboutPatientPay } from './contested';

/** One month, as the appealed notice and the notice before it gave it. */
type Comparison = { month: Month; now: Segment | undefined; was: Segment | undefined };

/** The last month stands for all later ones. */
function compare(notice: Contested, records: RecordReader): Comparison[] {
  const letter = isAboutPatientPay(notice) ? records.find(letterKind, notice.letterId) : undefined;
  if (!letter) return [];
  const before = records.all(letterKind).find(({ issueId }) => issueId === letter.buildsOn);
  const [now = [], was = []] = [letter, before].map(
    (each) => each && segmentsOf(each, records).sort(byBegin),
  );
  return monthsOf([...now, ...was]).map((month) => ({
    month,
    now: findGoverning(now, month),
    was: findGoverning(was, month),
  }));
}

const askedBy = (segment: Segment): Cents => afterBills(segment) - segment.appealed;

type Raise = Pick<Continuation, 'earlier' | 'through'> & { from: Month };

/** POL-66: the months from the first that the notice raised to the last, with their earlier amounts. */
export function findRaise(notice: Contested, records: RecordReader): Raise | undefined {
  const months = compare(notice, records);
  const raised = months.filter(({ now, was }) => now && was && askedBy(now) > askedBy(was));
  const [first, last] = [raised[0], raised.at(-1)];
  if (!first || !last) return undefined;
  const earlier = months
    .filter(({ month }) => month >= first.month && month <= last.month)
    .flatMap(({ month, now, was = now }) => (was ? [{ from: month, amount: askedBy(was) }] : []))
    .filter(({ amount }, place, all) => amount !== all[place - 1]?.amount);
  return { from: first.month, earlier, through: last === months.at(-1) ? null : last.month };
}

/** What a Notice of Obligation decided, from which month, and in place of what. */
export type Dispute = { from: Month; appealed: Terms; earlier: Terms | undefined };

export function findDispute(notice: Contested, records: RecordReader): Dispute | undefined {
  const months = compare(notice, records).filter(({ now }) => now);
  const first =
    months.find(({ now, was }) => now?.terms.entry !== was?.terms.entry) ??
    months.find(({ now, was }) => now?.amount !== was?.amount) ??
    months.at(-1);
  return first?.now && { from: first.month, appealed: first.now.terms, earlier: first.was?.terms };
}
