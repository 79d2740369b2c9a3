import { findLocality } from '@shared/kernel/localities';
import { type Cents, formatMoney } from '@shared/kernel/money';
import type { NoticeWords } from '../notices';
import { daysHandedOver, daysIn, lastDayOfLength, lengthOf } from './length';
import type { Share } from './penalty';
import { happeningsOf, type Standing } from './standing';
import { type AssetTransfer, uncompensatedValue } from './transfer';
import { type GiftYear, lookBackDay, treatmentOf, type Valuation } from './valuation';

export type Words = NoticeWords<'penalty-notice'>;

/** A line of the working, which the screen and the notice both show. */
export type Step = {
  label: string;
  how: string;
  figure: string;
  rule: string;
  style: 'plain' | 'subtotal' | 'total';
};

const step = (
  rule: string,
  label: string,
  figure: string,
  how = '',
  style: Step['style'] = 'plain',
): Step => ({
  rule,
  label,
  figure,
  how,
  style,
});

function transferStep(transfer: AssetTransfer, valuation: Valuation, say: Words): Step {
  const { day, kind, what, value, received, lien, exemption } = transfer;
  const label = say('step.transfer', { day: say.tableDay(day), what });
  const amounts = { value: formatMoney(value), received: formatMoney(received), lien: formatMoney(lien) };
  if (treatmentOf(transfer, valuation) === 'tooOld')
    return step('POL-50', label, formatMoney(0), say('how.tooOld'));
  if (exemption)
    return step('POL-51', label, formatMoney(0), say('how.exempt', { ground: say(`ground.${exemption}`) }));
  const how = say(lien > 0 ? 'how.lien' : `how.${kind}`, amounts);
  return step('POL-53', label, formatMoney(uncompensatedValue(transfer)), how);
}

const less = (amount: Cents): string => `− ${formatMoney(amount)}`;

/** A line only for a year whose gifts do not count at face value, so that the column adds up. */
function giftSteps({ year, given, givenBefore, verdict, limit, counted }: GiftYear, say: Words): Step[] {
  if (counted === given) return [];
  const blanks = { year: String(year), amount: formatMoney(given + givenBefore), limit: formatMoney(limit) };
  const how = say(`how.gifts.${verdict}`, blanks);
  return counted < given
    ? [step('POL-52', say('step.giftsIgnored', blanks), less(given - counted), how)]
    : [step('POL-52', say('step.giftsBefore', blanks), formatMoney(counted - given), how)];
}

/** POL-50 to POL-53: from the transfers to the value that counts. */
export function valueSteps(valuation: Valuation, say: Words): Step[] {
  const { baseline, lookBackMonths, transfers, giftYears, total } = valuation;
  const lookBack = say('how.lookBack', { months: String(lookBackMonths), day: say.day(baseline) });
  return [
    step('POL-50', say('step.lookBack'), say.tableDay(lookBackDay(valuation)), lookBack),
    ...transfers
      .toSorted((a, b) => a.day.localeCompare(b.day))
      .map((transfer) => transferStep(transfer, valuation, say)),
    ...giftYears.flatMap((year) => giftSteps(year, say)),
    step('POL-53', say('step.total'), formatMoney(total), '', 'subtotal'),
  ];
}

/** POL-54 */
export function lengthSteps(value: Cents, valuation: Valuation, say: Words): Step[] {
  const { rates, locality, applied, daysInMonth } = valuation;
  const { months, rest, days } = lengthOf(value, rates);
  const blanks = {
    amount: formatMoney(value),
    rest: formatMoney(rest),
    monthly: formatMoney(rates.monthly),
    daily: formatMoney(rates.daily),
    days: String(daysInMonth),
    locality: findLocality(locality)?.name ?? locality,
    day: say.day(applied),
  };
  return [
    step('POL-54', say('step.monthly'), blanks.monthly, say('how.monthly', blanks)),
    step('POL-54', say('step.months'), String(months), say('how.months', blanks)),
    step('POL-54', say('step.days'), String(days), say('how.days', blanks)),
  ];
}

function shareStep(share: Share, side: 'given' | 'taken', say: Words): Step {
  const blanks = { spouse: share.spouse.name, period: say.period(share), days: String(daysIn(share)) };
  const how = daysIn(share) > 0 ? say(`how.share.${share.part}`, blanks) : '';
  return step('POL-58', say(`step.${side}`, blanks), String(daysHandedOver(share, share.part)), how);
}

function causeSteps({ penalty: { cause }, happenings, uncompensated }: Standing, say: Words): Step[] {
  if (cause.type === 'spouse') return [shareStep(cause, 'taken', say)];
  const returns = happeningsOf(happenings, 'return').map(({ returned, amount }) =>
    step('POL-57', say('step.returned', { day: say.tableDay(returned) }), less(amount)),
  );
  const left = step('POL-57', say('step.stillOut'), formatMoney(uncompensated), '', 'subtotal');
  return [
    ...valueSteps(cause, say),
    ...(returns.length > 0 ? [...returns, left] : []),
    ...(uncompensated > 0 ? lengthSteps(uncompensated, cause, say) : []),
  ];
}

function dateSteps(standing: Standing, say: Words): Step[] {
  const { penalty, whole, shares, happenings, period, uncompensated } = standing;
  const { start, cause } = penalty;
  const none = step('POL-56', say('step.result'), say('step.none'), '', 'total');
  if (!start || !whole) return [none];
  const why = say(whole.begin > start.day ? 'how.start.follows' : `how.start.${start.why}`, {
    reason: start.reason,
  });
  const cuts = [
    ...shares.map((share) => shareStep(share, 'given', say)),
    ...happeningsOf(happenings, 'hardship').map(({ requested }) =>
      step('POL-59', say('step.hardship'), say.tableDay(requested), say('how.hardship')),
    ),
  ];
  const isCapped =
    cause.type === 'transfers' &&
    whole.end < lastDayOfLength(whole.begin, lengthOf(uncompensated, cause.rates));
  const howEnd = cuts.length === 0 && isCapped ? say('how.end.capped') : '';
  return [
    step('POL-55', say('step.begin'), say.tableDay(whole.begin), why, 'subtotal'),
    ...cuts,
    period ? step('POL-56', say('step.end'), say.tableDay(period.end), howEnd, 'total') : none,
  ];
}

/** The whole working of a penalty that is not void. */
export const stepsOf = (standing: Standing, say: Words): Step[] => [
  ...causeSteps(standing, say),
  ...dateSteps(standing, say),
];
