import {
  addDays,
  addMonths,
  type Day,
  dateOf,
  dayInWords,
  firstDayOf,
  lastDayOf,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import {
  adjoins,
  includes,
  onward,
  overlaps,
  type Period,
  periodInWords,
  uncovered,
} from '@shared/kernel/period';
import { type Offer, refuse, refuseIf } from '@shared/kernel/refusal';
import { may } from '@shared/kernel/roles';
import { longTermCareOf, SETTINGS, type Setting, staysOf } from '../../level-of-care';
import { aidCategoryLabel, coverageOf, eligibilityOf, getMember, isBarredFromCare } from '../../members';
import { barredPeriods } from '../../penalty';
import { providerKind } from '../../providers';
import { fullCoverageOf, payableStays } from '../schedule/coverage';
import type { Reason } from '../schedule/reasons';

export const dateOffer = (field: string, day: Day): Offer => ({
  label: `Use ${dayInWords(day)}`,
  values: { [field]: day },
});

/** PP-17 to PP-19 */
export function checkReason(reason: Reason, comment: string, { worker }: Context): void {
  const field = 'reason';
  refuseIf(reason === 'RCD', {
    rule: 'PP-18',
    field,
    message: 'This reason is no longer used. Record a death with "Died".',
  });
  refuseIf(reason === 'ROT' && !may(worker, 'patientPay.adjustPast'), {
    rule: 'PP-18',
    field,
    message: 'Only headquarters can use this reason.',
  });
  refuseIf(reason === 'VO', {
    rule: 'PP-19',
    field,
    message: 'To void a segment, use "Entered by mistake".',
  });
  refuseIf(['OT', 'RV'].includes(reason) && !comment, {
    rule: 'PP-17',
    field: 'comment',
    message: 'This reason needs an explanation.',
  });
}

/** PP-8 */
export function entryWindow({ today, standards }: Pick<Context, 'today' | 'standards'>): {
  begin: Day;
  end: Day;
} {
  const months = standards.value('entry_window_months', today);
  return {
    begin: firstDayOf(addMonths(monthOf(today), -months)),
    end: lastDayOf(addMonths(monthOf(today), months)),
  };
}

export function checkWindow(begin: Day, field: string, context: Context): void {
  const window = entryWindow(context);
  refuseIf(!includes(window, begin), {
    rule: 'PP-8',
    field,
    message: `Patient pay entered today can begin ${periodInWords(window)}.`,
    ...(begin < window.begin && field === 'begin' ? { offer: dateOffer(field, window.begin) } : {}),
  });
}

/** PP-9. Medicaid's payment for care also begins on the day after a penalty. */
export function canBeginOn(day: Day, draft: Draft): boolean {
  const beginnings = [...eligibilityOf(draft), ...longTermCareOf(draft), ...staysOf(draft)];
  const followsPenalty = barredPeriods(draft).some((barred) => adjoins(barred, onward(day)));
  return dateOf(day) === 1 || followsPenalty || beginnings.some(({ begin }) => begin === day);
}

function causeOf(gap: Period, draft: Draft): { rule: string; message: string } {
  const { deathDate } = getMember(draft);
  const day = dayInWords(gap.begin);
  if (deathDate && gap.begin >= deathDate) {
    return {
      rule: 'PP-10',
      message: `Patient pay must end before the day of death, ${dayInWords(deathDate)}.`,
    };
  }
  const barred = barredPeriods(draft).find((period) => includes(period, gap.begin));
  if (barred) {
    return {
      rule: 'POL-56',
      message: `A transfer penalty bars payment for care ${periodInWords(barred)}, so those days have no patient pay.`,
    };
  }
  // The whole gap is searched, since a barred category anywhere in it is the more useful thing to name.
  const { aidCategory } =
    eligibilityOf(draft).find((each) => overlaps(each, gap) && coverageOf(each.aidCategory) !== 'full') ?? {};
  if (aidCategory) {
    const rule = isBarredFromCare(aidCategory) ? 'PP-11' : 'POL-6';
    return { rule, message: `Aid category ${aidCategoryLabel(aidCategory)} has no patient pay.` };
  }
  return fullCoverageOf(draft).some((period) => includes(period, gap.begin))
    ? {
        rule: 'PP-10',
        message: `No long-term level of care covers ${day}. Record the admission first, or change the dates.`,
      }
    : {
        rule: 'PP-10',
        message: `The member has no eligibility on ${day}. Add it first, or change the dates.`,
      };
}

/** PP-10, PP-11, POL-6 and POL-56 */
export function checkCoverage(period: Period, draft: Draft): void {
  const [gap] = uncovered(period, payableStays(draft));
  if (!gap) return;
  const cause = causeOf(gap, draft);
  if (gap.begin > period.begin)
    refuse({ ...cause, field: 'end', offer: dateOffer('end', addDays(gap.begin, -1)) });
  const offer = gap.end && gap.end !== period.end ? dateOffer('begin', addDays(gap.end, 1)) : undefined;
  refuse({ ...cause, field: 'begin', ...(offer && { offer }) });
}

/** PP-12 */
export function checkProvider(providerId: string | null, draft: Draft): string {
  const at = { rule: 'PP-12', field: 'providerId' };
  if (providerId === null)
    refuse({ ...at, message: 'The level of care names no provider. Choose who collects.' });
  const provider =
    draft.find(providerKind, providerId) ?? refuse({ ...at, message: 'This provider is not on file.' });
  refuseIf(!provider.active, { ...at, message: `${provider.name} is not an active provider.` });
  return providerId;
}

/** PP-3 */
export function doubtSetting(entered: Setting, actual: Setting | undefined, draft: Draft): void {
  if (actual === undefined || entered === actual) return;
  draft.warn({
    rule: 'PP-3',
    field: 'budget.setting',
    message: `The level of care says "${SETTINGS[actual]}", which has a different personal allowance.`,
  });
}
