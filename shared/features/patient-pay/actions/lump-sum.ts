import { Day, formatMonth, type Month } from '@shared/kernel/calendar';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { wholeMonth } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText, Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../../members';
import { Monthly, Rate } from '../calculation/facts';
import { hasRate, RATE_FIELDS } from '../calculation/rate';
import { amountOn, findLine, rateOn } from '../calculation/worksheet';
import { type LumpSum, lumpSumKind } from '../schedule/lump-sum';
import { findGoverning, type Schedule } from '../schedule/schedule';
import { activeSegments, sheetOf } from '../schedule/segment';
import { BudgetChoices } from './determination';
import { Entry } from './entry';
import { findDetermination, restoreAsTold } from './lump-sum-month';
import { rebudget, timingFrom } from './rebudget';

const rule = 'POL-46';

/** Null where its month has since lost its patient pay, or been overridden. */
export function findCountedMonth({ month }: LumpSum, schedule: Schedule): Month | null {
  const { terms } = (month && findGoverning(schedule, month)) || {};
  return terms?.override === null && findLine(terms.worksheet.lines, 'lumpSum') ? month : null;
}

/** What the Medicaid rate leaves of the lump sums of that month. It may count as a resource. */
export function excessOf({ month }: LumpSum, schedule: Schedule): Cents {
  const piece = month && findGoverning(schedule, month);
  if (!piece) return 0;
  const sheet = sheetOf(piece);
  const available = amountOn(sheet, findLine(sheet.lines, 'contributable') ? 'contributable' : 'left');
  return Math.max(0, Math.min(amountOn(sheet, 'lumpSum'), available - rateOn(sheet)));
}

function count(lumpSum: LumpSum, given: Rate, provisional: boolean, entry: Entry): void {
  const month = entry.firstMonthOfIncrease;
  const determination =
    findDetermination(entry, month, provisional) ??
    refuse({
      rule,
      message: `A lump sum would count in ${formatMonth(month)}, which has no calculated patient pay.`,
      offer: { label: 'Record it without counting it', values: { isGone: true } },
    });
  const { budget } = determination.decided;
  const rate =
    [budget, given].find(hasRate) ??
    refuse({
      rule,
      field: `rate.${RATE_FIELDS[budget.setting]}`,
      message: 'Enter the Medicaid rate, which is the most that the month can cost.',
    });
  const cap = { setting: budget.setting, rate: z.object(Rate.shape).parse(rate) };
  const counted = entry.draft.put(lumpSumKind, { ...lumpSum, month, cap });
  determination.write(wholeMonth(month));
  entry.note(
    rule,
    `The lump sum is income for ${formatMonth(month)}, the first month that 10 days' notice allows.`,
  );
  entry.holdIncreases();
  const excess = excessOf(counted, entry.schedule);
  if (excess > 0) entry.note(rule, `${formatMoney(excess)} of it is left over, and may count as a resource.`);
}

export const receiveLumpSum = defineMemberCommand({
  name: 'patientPay.lumpSum',
  title: 'Lump sum received',
  permission: 'patientPay.write',
  input: z.strictObject({
    memberId: Id,
    received: Day,
    source: optionalText(80),
    amount: Amount.min(1, 'Enter the amount.'),
    alreadyCounted: Monthly,
    isGone: z.boolean().default(false),
    /** Needed only where the budget has none. */
    rate: Rate.prefault({}),
    provisional: BudgetChoices.shape.provisional,
  }),
  decide({ memberId: _, isGone, provisional, rate, ...facts }, draft, context) {
    const { today, newId } = context;
    refuseIf(facts.received > today, {
      rule,
      field: 'received',
      message: 'Enter a lump sum once it has been received.',
    });
    refuseIf(facts.alreadyCounted >= facts.amount, {
      rule,
      field: 'alreadyCounted',
      message: 'All of it has been counted already, so there is nothing to enter.',
    });
    refuseIf(!isGone && rate.hourlyRate !== null && rate.hoursOfCare === null, {
      rule: 'POL-31',
      field: 'rate.hoursOfCare',
      message: 'Enter the hours of care in the month.',
    });
    if (
      draft
        .all(lumpSumKind)
        .some((each) => !each.isVoid && each.amount === facts.amount && each.received === facts.received)
    ) {
      draft.warn({
        rule,
        field: 'amount',
        message: 'The same sum is already on file for this day. Go on only if this is another.',
      });
    }
    const entry = new Entry(draft, context);
    const lumpSum = {
      ...facts,
      id: newId(),
      entry: entry.number,
      day: today,
      month: null,
      cap: null,
      isFollowedUp: false,
      isVoid: false,
    };
    if (isGone) {
      draft.put(lumpSumKind, lumpSum);
      entry.note(rule, 'Patient pay does not change. Refer the lump sum to the Recipient Audit Unit.');
    } else count(lumpSum, rate, provisional, entry);
    return entry.save();
  },
});

const OneLumpSum = z.strictObject({ memberId: Id, lumpSumId: Id, comment: Remarks });

/** A month that has been charged stays as it is, and the member is repaid by a credit. */
export const voidLumpSum = defineMemberCommand({
  name: 'patientPay.voidLumpSum',
  title: 'Lump sum entered by mistake',
  permission: 'patientPay.write',
  input: OneLumpSum,
  decide({ lumpSumId, comment }, draft, context) {
    const lumpSum = named(draft, lumpSumKind, lumpSumId);
    refuseIf(lumpSum.isVoid, { rule, message: 'This lump sum is void already.' });
    const entry = new Entry(draft, context);
    const { month } = draft.put(lumpSumKind, { ...lumpSum, isVoid: true });
    const determination = month && findDetermination(entry, month, true);
    if (month && determination) {
      if (lumpSum.entry > entry.told.entry) {
        entry.mayLower.add(month);
        determination.write(wholeMonth(month));
        restoreAsTold(entry, month);
      } else rebudget(entry, determination, timingFrom(entry, month, month));
    }
    putComment(comment, draft, context);
    entry.holdIncreases();
    return entry.save();
  },
});

/** Closes the task to refer a lump sum, or to look at what is left of it. */
export const followUpLumpSum = defineMemberCommand({
  name: 'patientPay.followUpLumpSum',
  title: 'Lump sum followed up',
  permission: 'patientPay.write',
  input: OneLumpSum,
  decide({ lumpSumId, comment }, draft, context) {
    const lumpSum = named(draft, lumpSumKind, lumpSumId);
    refuseIf(lumpSum.isVoid || lumpSum.isFollowedUp, { rule, message: 'Nothing is outstanding.' });
    refuseIf(!comment, { rule, field: 'comment', message: 'Say what was done, and when.' });
    // One that is referred must not be charged as well, should its month come to have patient pay again.
    const month = findCountedMonth(lumpSum, activeSegments(draft));
    draft.put(lumpSumKind, { ...lumpSum, month, isFollowedUp: true });
    putComment(comment, draft, context);
  },
});
