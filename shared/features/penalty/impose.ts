import { Day, dayInWords, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { checkOrder, common, onward, type Period } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { getMember } from '../members';
import { daysHandedOver } from './length';
import { nextNumber, type Penalty, penaltyKind, Share } from './penalty';
import { printedText } from './printed-text';
import { coveredCare, type Start, startOf } from './start';
import { isOnlyForTheHome } from './transfer';
import { countedTransfers, TransferFacts, type Valuation, valueTransfers } from './valuation';

/** Patient pay that the member has been told of shows this too, so it matters only for a member who has none. */
const NewPenalty = z.strictObject({ memberId: Id, isPaidAlready: z.boolean().default(false) });

export const TransfersInput = NewPenalty.extend({
  ...TransferFacts.shape,
  /** POL-55: for the periods that had rules of their own. */
  start: z
    .strictObject({ day: Day, reason: printedText('which rule sets this day', 200) })
    .nullable()
    .default(null),
});
export type TransfersInput = z.infer<typeof TransfersInput>;

export const TakeOverInput = NewPenalty.extend(Share.shape);
export type TakeOverInput = z.infer<typeof TakeOverInput>;

export const livePenalties = (records: RecordReader): Penalty[] =>
  records.all(penaltyKind).filter(({ isVoid }) => !isVoid);

export const valuationsOf = (records: RecordReader): Valuation[] =>
  livePenalties(records).flatMap(({ cause }) => (cause.type === 'transfers' ? [cause] : []));

function putPenalty(cause: Penalty['cause'], start: Start | null, draft: Draft, context: Context): Penalty {
  const number = nextNumber(draft.all(penaltyKind));
  return draft.put(penaltyKind, {
    id: context.newId(),
    number,
    day: context.today,
    cause,
    start,
    isVoid: false,
  });
}

function checkFacts({ applied, firstApplied, transfers }: TransferFacts, draft: Draft, today: Day): void {
  const rule = 'POL-50';
  refuseIf(applied > today, { rule, field: 'applied', message: 'The application cannot be in the future.' });
  refuseIf(firstApplied !== null && firstApplied > applied, {
    rule,
    field: 'firstApplied',
    message: 'The first application cannot come after this one.',
  });
  const onFile = valuationsOf(draft).flatMap((valuation) => valuation.transfers);
  for (const [place, { day, kind, value, received, lien, exemption }] of transfers.entries()) {
    const field = (name: string): string => `transfers.${place}.${name}`;
    refuseIf(day > today, { rule, field: field('day'), message: 'A transfer cannot be in the future.' });
    refuseIf(kind !== 'property' && isOnlyForTheHome(exemption), {
      rule: 'POL-51',
      field: field('exemption'),
      message: 'This ground is only for the home. Choose "Real property", or another ground.',
    });
    refuseIf(kind === 'gift' && received > 0, {
      rule: 'POL-53',
      field: field('received'),
      message: 'Nothing is received for a gift. Enter it as a sale.',
    });
    refuseIf(kind !== 'property' && lien > 0, {
      rule: 'POL-53',
      field: field('lien'),
      message: 'A lien comes off real property only.',
    });
    if (onFile.some((each) => each.day === day && each.value === value)) {
      const message = `A transfer of the same value on ${dayInWords(day)} is already on file. This one would count again.`;
      draft.warn({ rule: 'POL-53', field: field('day'), message });
    }
  }
}

/** POL-50 to POL-55. Transfers that make no penalty are kept too, since later gifts add to their year. */
export function putTransfers(
  { memberId: _, isPaidAlready: __, start: chosen, ...facts }: TransfersInput,
  draft: Draft,
  context: Context,
  paid: readonly Period[],
): Penalty {
  checkFacts(facts, draft, context.today);
  const valuation = valueTransfers(facts, valuationsOf(draft), draft, context.standards);
  const cause = { ...valuation, type: 'transfers' } as const;
  const [first] = countedTransfers(valuation);
  if (!first || valuation.total < valuation.rates.daily) return putPenalty(cause, null, draft, context);
  if (!chosen) return putPenalty(cause, startOf(facts.applied, first.day, paid, draft), draft, context);
  refuseIf(chosen.day < firstDayOf(monthOf(first.day)), {
    rule: 'POL-55',
    field: 'start.day',
    message: `A penalty cannot start before the month of the first transfer that counts, made on ${dayInWords(first.day)}.`,
  });
  return putPenalty(cause, { ...chosen, why: 'set' }, draft, context);
}

export function checkSpouse({ number }: Share['spouse'], draft: Draft): void {
  refuseIf(number === getMember(draft).number, {
    rule: 'POL-58',
    field: 'spouse.number',
    message: "This is the member's own ID. Enter the spouse's.",
  });
}

/** POL-58. The same share entered again, as after a return of assets, takes the place of the one on file. */
export function putTakenOver(
  { spouse, begin, end, part }: TakeOverInput,
  draft: Draft,
  context: Context,
): Penalty {
  const rule = 'POL-58';
  const cause = { type: 'spouse', spouse, begin, end, part } as const;
  checkSpouse(spouse, draft);
  checkOrder(cause, rule);
  refuseIf(daysHandedOver(cause, part) === 0, {
    rule,
    field: 'part',
    message: 'A single day is not divided. It stays with the spouse who was penalized first.',
  });
  const care =
    common(coveredCare(draft), [onward(begin)])[0] ??
    refuse({
      rule,
      field: 'begin',
      message: `Only a spouse in care can take part of a penalty. This member has no care that Medicaid would pay for from ${dayInWords(begin)} on.`,
    });
  const start: Start = { day: care.begin, why: 'spouse', reason: '' };
  const former = livePenalties(draft).find(
    ({ cause: was }) => was.type === 'spouse' && was.spouse.number === spouse.number && was.begin === begin,
  );
  return former
    ? draft.put(penaltyKind, { ...former, cause, start })
    : putPenalty(cause, start, draft, context);
}
