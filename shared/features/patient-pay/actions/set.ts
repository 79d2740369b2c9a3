import {
  addDays,
  Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import {
  checkOrder,
  contains,
  includes,
  intersect,
  overlaps,
  type Period,
  periodInWords,
  touchesMonth,
} from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { providerName, type Stay } from '../../level-of-care';
import { defineMemberCommand } from '../../members';
import { NewBills, recordBills } from '../bills/record-bills';
import { Budget } from '../calculation/budget';
import { isHospiceAlone, payableStays } from '../schedule/coverage';
import { Reason } from '../schedule/reasons';
import { cutAround, findGoverning, overlay, type Schedule, within } from '../schedule/schedule';
import { adjustmentsOf, decidedAmount, type Piece, type Terms, UNADJUSTED } from '../schedule/segment';
import { BudgetChoices, Determination } from './determination';
import {
  canBeginOn,
  checkCoverage,
  checkProvider,
  checkReason,
  checkWindow,
  dateOffer,
  doubtSetting,
} from './edits';
import { Entry } from './entry';
import { allowPastAllowance, hasMovedToWaiver } from './past-allowance';

const SetInput = BudgetChoices.extend({
  memberId: Id,
  reason: Reason,
  begin: Day,
  end: Day.nullable().default(null),
  /** Null to follow the level of care. */
  providerId: Id.nullable().default(null),
  budget: Budget,
  newBills: NewBills,
  override: Amount.nullable().default(null),
  /** Where the first month already has an amount: leave that month's total as it is. */
  shareFirstMonth: z.boolean().default(false),
});
type SetInput = z.infer<typeof SetInput>;

/** PP-9, for the new segment and for whatever is left of an old one after it. */
function checkBeginnings({ begin, end }: Period, { draft, schedule }: Entry): void {
  refuseIf(!canBeginOn(begin, draft), {
    rule: 'PP-9',
    field: 'begin',
    message:
      'Patient pay begins on the first of a month, unless eligibility, care or the provider begins that day.',
    offer: dateOffer('begin', firstDayOf(monthAfter(begin))),
  });
  if (end === null) return;
  const next = addDays(end, 1);
  refuseIf(
    schedule.some((piece) => piece.begin < next && includes(piece, next)) && !canBeginOn(next, draft),
    {
      rule: 'PP-9',
      field: 'end',
      message: 'The earlier amount would resume in the middle of a month. End on the last day of one.',
      offer: dateOffer('end', lastDayOf(monthOf(end))),
    },
  );
}

/** PP-12: the provider of each stay, or the worker's choice in place of the first. */
function payeesOf(
  { providerId: chosen, budget, ...period }: SetInput,
  { draft }: Entry,
): (Stay & { payee: string })[] {
  const stays = payableStays(draft).flatMap((stay) => {
    const days = intersect(stay, period);
    return days ? [{ ...stay, ...days }] : [];
  });
  return stays.map((stay) => {
    const isOpenToChoice = stay.providerId === null || stay.providerId === stays[0]?.providerId;
    const payee = checkProvider((isOpenToChoice && chosen) || stay.providerId, draft);
    refuseIf(isHospiceAlone(stay, draft) && budget.setting !== 'NF', {
      rule: 'POL-6',
      field: 'budget.setting',
      message: 'Hospice care outside a facility has no patient pay.',
    });
    if (stay.providerId !== null && payee !== stay.providerId) {
      const at = { rule: 'PP-12', field: 'providerId' };
      const name = providerName(draft, stay.providerId);
      refuseIf(stay.isHospice, { ...at, message: `While hospice is in force, ${name} is the provider.` });
      draft.warn({ ...at, message: `The level of care names another provider, ${name}.` });
    }
    return { ...stay, payee };
  });
}

/** New pieces for the stays, each keeping what the old schedule knew about its days. */
function piecesFor(stays: (Stay & { payee: string })[], terms: Terms, old: Schedule): Piece[] {
  const blank = { terms, ...UNADJUSTED, charges: null, ending: null };
  const fresh = stays.map(
    ({ begin, end, payee, providerId, setting }): Piece => ({
      ...blank,
      begin,
      end,
      providerId: payee,
      care: { providerId, setting },
    }),
  );
  return old.reduce<Schedule>(cutAround, fresh).map((piece) => {
    const was = old.find((each) => contains(each, piece));
    if (!was) return piece;
    const isSameEnd = was.end === piece.end && was.providerId === piece.providerId;
    const { charges, ending } = was;
    return { ...piece, ...adjustmentsOf(was), ...(isSameEnd && { charges, ending }) };
  });
}

/** PP-1: a month is charged once, however many segments touch it. */
function checkFirstMonth({ begin, shareFirstMonth }: SetInput, terms: Terms, entry: Entry): void {
  const month = monthOf(begin);
  const earlier = findGoverning(entry.schedule, month);
  if (!earlier || latest(earlier.begin, firstDayOf(month)) >= begin) return;
  const settled = `${formatMonth(month)} already has its patient pay`;
  refuseIf(!shareFirstMonth && decidedAmount(terms) > 0, {
    rule: entry.told.findCharge(month) ? 'PP-14' : 'PP-1',
    field: 'begin',
    message: `${settled}, and a month is charged only once.`,
    offer: {
      label: `Keep that month's total, and start this amount on ${dayInWords(firstDayOf(monthAfter(month)))}`,
      values: { shareFirstMonth: true },
    },
  });
  entry.note('PP-1', `${settled}, so its total stays as it is.`);
}

/** PP-15 */
function allowPastMonths(input: SetInput, entry: Entry): void {
  if (input.reason === 'RAL') allowPastAllowance(input, input.budget, entry);
  for (const month of entry.pastMonthsOf(input)) {
    const terms = findGoverning(entry.told.segments, month)?.terms;
    const care = payableStays(entry.draft).find((stay) => touchesMonth(stay, month));
    const hasMoved = terms && care && hasMovedToWaiver({ terms, care }, input.budget);
    if (input.reason === 'ROT' || hasMoved) entry.mayLower.add(month);
  }
}

/** PP-21 */
export const setPatientPay = defineMemberCommand({
  name: 'patientPay.set',
  title: 'Patient pay set',
  permission: 'patientPay.write',
  input: SetInput,
  decide(input, draft, context) {
    const period = { begin: input.begin, end: input.end };
    const entry = new Entry(draft, context);
    checkReason(input.reason, input.comment, context);
    refuseIf(input.override !== null && !input.comment, {
      rule: 'PP-4',
      field: 'comment',
      message: 'Explain why the calculated amount does not apply.',
    });
    checkOrder(period, 'PP-21');
    checkWindow(period.begin, 'begin', context);
    checkCoverage(period, draft);
    checkBeginnings(period, entry);
    const stays = payeesOf(input, entry);
    const existing = entry.schedule.find((piece) => overlaps(piece, period));
    if (existing && input.reason === 'IA') {
      const message = `Patient pay is already set ${periodInWords(existing)}, so this is no first determination. Choose what changed.`;
      refuse({ rule: 'PP-7', field: 'reason', message });
    }
    doubtSetting(input.budget.setting, stays.at(-1)?.setting, draft);

    const determination = new Determination(entry, input);
    const terms = determination.termsFor(monthOf(period.begin));
    checkFirstMonth(input, terms, entry);
    allowPastMonths(input, entry);
    entry.schedule = overlay(entry.schedule, piecesFor(stays, terms, within(entry.schedule, period)));
    determination.write(period);
    const first = input.reason === 'IA' ? monthOf(period.begin) : undefined;
    recordBills(entry, input.newBills, context.today, first);
    return entry.save((firstDay) => (includes(period, firstDay) ? dateOffer('begin', firstDay) : undefined));
  },
});
