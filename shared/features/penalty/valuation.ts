import { Day, dayInWords, latest, yearOf } from '@shared/kernel/calendar';
import { findLocality } from '@shared/kernel/localities';
import { Amount, type Cents, divide, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { STANDARDS } from '@shared/kernel/standard-names';
import { StandardRow, type Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { staysOf } from '../level-of-care';
import { getMember } from '../members';
import { monthsAway, Rates } from './length';
import { AssetTransfer, uncompensatedValue } from './transfer';

const MOST_TRANSFERS = 100;

/** What a worker enters about the transfers. */
export const TransferFacts = z.strictObject({
  applied: Day,
  /** POL-50: an earlier application fixes the look-back for every later one. */
  firstApplied: Day.nullable().default(null),
  transfers: z
    .array(AssetTransfer)
    .min(1, 'Add a transfer.')
    .max(MOST_TRANSFERS, `Keep to ${MOST_TRANSFERS} transfers. Enter a year's small gifts as one.`),
  /** POL-52 */
  hasPattern: z.boolean().default(false),
});
export type TransferFacts = z.infer<typeof TransferFacts>;

const Sum = z.int().min(0);

const GiftYear = z.strictObject({
  year: z.int(),
  given: Sum,
  /** The same year's gifts in the member's earlier penalties. */
  givenBefore: Sum,
  verdict: z.enum(['small', 'pattern', 'counts']),
  /** The limit that the verdict rests on. */
  limit: Amount,
  counted: Sum,
});
export type GiftYear = z.infer<typeof GiftYear>;

/** The facts with the figures of their day, so that a penalty never moves when a standard does (POL-3). */
export const Valuation = TransferFacts.extend({
  lookBackMonths: z.int().min(0),
  /** The first day on which the member was both in care and an applicant. */
  baseline: Day,
  giftYears: z.array(GiftYear),
  total: Sum,
  locality: z.string(),
  divisor: StandardRow,
  daysInMonth: z.int().min(1),
  rates: Rates,
});
export type Valuation = z.infer<typeof Valuation>;

type LookBack = Pick<Valuation, 'baseline' | 'lookBackMonths'>;

/** POL-50 */
export const lookBackDay = ({ baseline, lookBackMonths }: LookBack): Day =>
  monthsAway(baseline, -lookBackMonths);

type Treatment = 'tooOld' | 'exempt' | 'gift' | 'counts';

/** POL-50 to POL-52. A gift is judged with the others of its year. */
export function treatmentOf({ day, exemption, kind }: AssetTransfer, lookBack: LookBack): Treatment {
  if (day < lookBackDay(lookBack)) return 'tooOld';
  if (exemption) return 'exempt';
  return kind === 'gift' ? 'gift' : 'counts';
}

/** The transfers that the penalty is for, oldest first. */
export function countedTransfers(valuation: Valuation): AssetTransfer[] {
  const years = valuation.giftYears.filter(({ counted }) => counted > 0).map(({ year }) => year);
  return valuation.transfers
    .filter((transfer) => {
      const treatment = treatmentOf(transfer, valuation);
      const counts = treatment === 'gift' ? years.includes(yearOf(transfer.day)) : treatment === 'counts';
      return counts && uncompensatedValue(transfer) > 0;
    })
    .sort((a, b) => a.day.localeCompare(b.day));
}

const valueOfAll = (transfers: AssetTransfer[]): Cents => sum(transfers.map(uncompensatedValue));

/** POL-52. Gifts that an earlier penalty ignored count after all, once later ones take their year over the limit. */
function giftYearsOf(
  gifts: AssetTransfer[],
  { applied, hasPattern }: TransferFacts,
  earlier: GiftYear[],
  standards: Standards,
): GiftYear[] {
  const small = standards.value('small_gift_limit', applied);
  const excusable = hasPattern ? standards.value('gift_pattern_limit', applied) : small;
  return [...new Set(gifts.map(({ day }) => yearOf(day)))].sort().map((year) => {
    const before = earlier.filter((each) => each.year === year);
    const given = valueOfAll(gifts.filter(({ day }) => yearOf(day) === year));
    const known = { year, given, givenBefore: sum(before.map((each) => each.given)) };
    const whole = given + known.givenBefore;
    if (whole <= small) return { ...known, verdict: 'small', limit: small, counted: 0 };
    if (whole <= excusable) return { ...known, verdict: 'pattern', limit: excusable, counted: 0 };
    const counted = Math.max(0, whole - sum(before.map((each) => each.counted)));
    return { ...known, verdict: 'counts', limit: excusable, counted };
  });
}

/** POL-54 and POL-4 */
function getDivisor(applied: Day, locality: string, standards: Standards): StandardRow {
  const { region } = findLocality(locality) ?? {};
  if (!region)
    refuse({
      rule: 'POL-54',
      message: "A penalty goes by the member's Virginia county or city. Enter that in the particulars.",
    });
  const row = standards.find('penalty_divisor', applied, region);
  if (row && row.value >= standards.value('penalty_days', applied)) return row;
  return refuse({
    rule: 'POL-4',
    field: 'applied',
    message: `The standard "${STANDARDS.penalty_divisor.label}" is not on file for ${dayInWords(applied)}. A supervisor can enter it under Settings, Standards.`,
  });
}

/** POL-50 to POL-54. `earlier` are the member's other penalties. */
export function valueTransfers(
  facts: TransferFacts,
  earlier: Valuation[],
  records: RecordReader,
  standards: Standards,
): Valuation {
  const { applied, firstApplied, transfers } = facts;
  const { locality } = getMember(records);
  const divisor = getDivisor(applied, locality, standards);
  const daysInMonth = standards.value('penalty_days', applied);
  const first = firstApplied ?? applied;
  const stay = staysOf(records).find(({ end }) => end === null || end >= first);
  const lookBack = {
    baseline: latest(first, stay?.begin ?? first),
    lookBackMonths: standards.value('look_back_months', applied),
  };
  const treated = (as: Treatment): AssetTransfer[] =>
    transfers.filter((each) => treatmentOf(each, lookBack) === as);
  const yearsBefore = earlier.flatMap((each) => each.giftYears);
  const giftYears = giftYearsOf(treated('gift'), facts, yearsBefore, standards);
  return {
    ...facts,
    ...lookBack,
    giftYears,
    total: valueOfAll(treated('counts')) + sum(giftYears.map(({ counted }) => counted)),
    locality,
    divisor,
    daysInMonth,
    rates: { monthly: divisor.value, daily: divide(divisor.value, daysInMonth) },
  };
}
