import { Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount, formatMoney, sum } from '@shared/kernel/money';
import { includes, periodInWords } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { putComment } from '../members';
import { checkSpouse } from './impose';
import { daysHandedOver, monthsAway, type Span } from './length';
import { findLastEntered, penaltyEventKind, penaltyKind, putEvent, Share } from './penalty';
import { findStanding, happeningsOf, type Standing } from './standing';
import { coveredCare } from './start';
import { uncompensatedValue } from './transfer';
import { countedTransfers } from './valuation';

const OnePenalty = z.strictObject({ memberId: Id, penaltyId: Id });

/** A null `amount` is everything that was still out. */
export const ReturnInput = OnePenalty.extend({ returned: Day, amount: Amount.nullable() });
export const HardshipInput = OnePenalty.extend({ requested: Day, granted: Day });
export const ShareInput = OnePenalty.extend(Share.omit({ end: true }).shape);
export const VoidInput = OnePenalty.extend({
  what: z.enum(['penalty', 'lastEvent'], 'Choose what was a mistake.').default('penalty'),
  comment: Remarks,
});

function getLive(id: string, draft: Draft): Standing {
  const standing = findStanding(draft, id);
  if (standing && !standing.penalty.isVoid) return standing;
  return refuse({ rule: INPUT_RULE, message: 'This penalty is not on file, or was entered by mistake.' });
}

function getPeriod({ period, happenings }: Standing, rule: string): Span {
  refuseIf(happeningsOf(happenings, 'hardship').length > 0, {
    rule,
    message: 'Hardship has already cancelled the rest of this penalty.',
  });
  return period ?? refuse({ rule, message: 'This penalty has no days.' });
}

/** POL-57 */
export function putReturn(input: z.infer<typeof ReturnInput>, draft: Draft, context: Context): void {
  const rule = 'POL-57';
  const { penalty, uncompensated } = getLive(input.penaltyId, draft);
  const { cause } = penalty;
  if (cause.type === 'spouse') {
    refuse({
      rule,
      message: `Record the return on the record of ${cause.spouse.name}, whose penalty this was.`,
    });
  }
  const { returned } = input;
  const amount = input.amount ?? uncompensated;
  const [first] = countedTransfers(cause);
  if (!first || uncompensated === 0) refuse({ rule, message: 'Nothing is left to return.' });
  refuseIf(returned < first.day || returned > context.today, {
    rule,
    field: 'returned',
    message: `Enter a day from the first transfer, ${dayInWords(first.day)}, to today.`,
  });
  refuseIf(amount === 0, { rule, field: 'amount', message: 'Enter the value that came back.' });
  refuseIf(amount > uncompensated, {
    rule,
    field: 'amount',
    message: `Only ${formatMoney(uncompensated)} is still uncompensated.`,
    offer: { label: 'All of it came back', values: { amount: null } },
  });
  putEvent(penalty, { type: 'return', returned, amount }, draft, context);
}

/** POL-60: whether enough was transferred, late enough, for the state to claim it from whoever received it. */
function isRecoverable(
  { penalty, uncompensated }: Standing,
  period: Span,
  draft: Draft,
  context: Context,
): boolean {
  const { cause } = penalty;
  if (cause.type === 'spouse') return false;
  const { standards, today } = context;
  const eligible = coveredCare(draft).findLast(({ begin }) => begin <= period.end)?.begin ?? period.begin;
  const since = monthsAway(eligible, -standards.value('hardship_recovery_months', today));
  const recent = countedTransfers(cause).filter(({ day }) => day >= since);
  const amount = Math.min(uncompensated, sum(recent.map(uncompensatedValue)));
  return amount >= standards.value('hardship_recovery_amount', today);
}

/** POL-59 */
export function putHardship(input: z.infer<typeof HardshipInput>, draft: Draft, context: Context): void {
  const rule = 'POL-59';
  const { requested, granted } = input;
  const standing = getLive(input.penaltyId, draft);
  const period = getPeriod(standing, rule);
  refuseIf(requested > period.end, {
    rule,
    field: 'requested',
    message: `Hardship cannot be claimed after the penalty's last day, ${dayInWords(period.end)}.`,
  });
  refuseIf(granted < requested || granted > context.today, {
    rule,
    field: 'granted',
    message: 'Enter a day from the claim to today.',
  });
  const recovery = { isRecoverable: isRecoverable(standing, period, draft, context) };
  putEvent(standing.penalty, { type: 'hardship', requested, granted, ...recovery }, draft, context);
}

/** POL-58 */
export function putShare(input: z.infer<typeof ShareInput>, draft: Draft, context: Context): void {
  const rule = 'POL-58';
  const { spouse, begin, part } = input;
  const standing = getLive(input.penaltyId, draft);
  const period = getPeriod(standing, rule);
  checkSpouse(spouse, draft);
  refuseIf(!includes(period, begin), {
    rule,
    field: 'begin',
    message: `Enter a day of the penalty, which runs ${periodInWords(period)}.`,
  });
  // The spouse's record knows a share by this day.
  refuseIf(
    standing.shares.some((share) => share.begin >= begin),
    {
      rule,
      field: 'begin',
      message: 'Enter a later day than that of the last share, or take that one back first.',
    },
  );
  refuseIf(daysHandedOver({ begin, end: period.end }, part) === 0, {
    rule,
    field: 'part',
    message: 'A single day is not divided. It stays with this member.',
  });
  putEvent(standing.penalty, { type: 'share', spouse, begin, part }, draft, context);
}

export function putVoid(
  { penaltyId, what, comment }: z.infer<typeof VoidInput>,
  draft: Draft,
  context: Context,
): void {
  const { penalty } = getLive(penaltyId, draft);
  if (what === 'penalty') draft.put(penaltyKind, { ...penalty, isVoid: true });
  else {
    const event =
      findLastEntered(draft, penalty) ??
      refuse({
        rule: INPUT_RULE,
        field: 'what',
        message: 'Nothing has been recorded since the penalty itself.',
      });
    draft.put(penaltyEventKind, { ...event, isVoid: true });
  }
  refuseIf(!comment, { rule: INPUT_RULE, field: 'comment', message: 'Say what was wrong.' });
  putComment(comment, draft, context);
}
