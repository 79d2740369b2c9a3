import { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { intersect, overlaps, type Period, periodInWords, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Finding, refuse } from '@shared/kernel/refusal';
import { may } from '@shared/kernel/roles';
import { z } from 'zod';
import { approveCare, isNeedyCategory, levelLabel, longTermCareOf } from '../level-of-care';
import {
  aidCategoryLabel,
  type Eligibility,
  EligibilityTerms,
  eligibilityKind,
  eligibilityOf,
  getMember,
  isBarredFromCare,
  putEligibility,
} from '../members';

/** What a decision did to the member's eligibility, so that it can be undone. */
export const CoverageChange = z.strictObject({
  added: z.array(z.strictObject({ begin: Day, end: Day.nullable() })),
  displaced: z.array(EligibilityTerms),
});
export type CoverageChange = z.infer<typeof CoverageChange>;

const isNeedy = ({ aidCategory }: Eligibility): boolean => isNeedyCategory(aidCategory);
const isLimited = ({ aidCategory }: Eligibility): boolean => isBarredFromCare(aidCategory);

/** The eligibility that covers long-term care. */
export const careCoverageOf = (records: RecordReader): Eligibility[] =>
  eligibilityOf(records).filter((period) => !isLimited(period));

/** The eligibility that covers long-term care with no spenddown. */
export const otherCoverageOf = (records: RecordReader): Eligibility[] =>
  careCoverageOf(records).filter((period) => !isNeedy(period));

/** POL-33 */
export function checkNoOtherCoverage(days: Period, records: RecordReader, field: string): void {
  const other = otherCoverageOf(records).find((period) => overlaps(period, days));
  if (!other) return;
  refuse({
    rule: 'POL-33',
    field,
    message: `The member is covered ${periodInWords(other)} under ${aidCategoryLabel(other.aidCategory)}, which has no spenddown. If that is wrong, correct the eligibility first.`,
  });
}

/** Takes `days` out of the chosen periods, and gives back what it took. */
function cutOut(
  days: Period,
  isChosen: (period: Eligibility) => boolean,
  draft: Draft,
  { newId }: Context,
): EligibilityTerms[] {
  return eligibilityOf(draft)
    .filter(isChosen)
    .flatMap((period) => {
      const taken = intersect(period, days);
      if (!taken) return [];
      const [first, second] = uncovered(period, [days]);
      draft.put(eligibilityKind, { ...period, ...(first ?? { isVoid: true }) });
      if (second) draft.put(eligibilityKind, { ...period, ...second, id: newId() });
      return [{ aidCategory: period.aidCategory, benefitPlan: period.benefitPlan, ...taken }];
    });
}

function fillGaps(terms: EligibilityTerms, draft: Draft, { newId }: Context): Period[] {
  const { deathDate } = getMember(draft);
  const gaps = uncovered(terms, eligibilityOf(draft)).filter(({ begin }) => begin <= (deathDate ?? begin));
  for (const gap of gaps) putEligibility({ ...terms, ...gap, id: newId() }, draft);
  return gaps;
}

/** POL-35: limited coverage, such as for Medicare costs only, gives way for these days. */
export function cover(days: Period, aidCategory: string, draft: Draft, context: Context): CoverageChange {
  const displaced = cutOut(days, isLimited, draft, context);
  return { displaced, added: fillGaps({ ...days, aidCategory, benefitPlan: '' }, draft, context) };
}

/** POL-35: medically needy eligibility that is on file cannot stand where the spenddown is not met. */
export function uncover(days: Period, draft: Draft, context: Context): CoverageChange {
  const displaced = cutOut(days, isNeedy, draft, context);
  for (const period of displaced) {
    const message = `The eligibility on file ${periodInWords(period)} will be removed, since the spenddown is not met.`;
    draft.warn({ rule: 'POL-35', message });
  }
  return { displaced, added: [] };
}

export function undoCoverage({ added, displaced }: CoverageChange, draft: Draft, context: Context): void {
  for (const days of added) cutOut(days, isNeedy, draft, context);
  for (const terms of displaced) fillGaps(terms, draft, context);
}

/** LOC-11: only a supervisor releases a pend, so a worker's decision leaves a task for one. */
export function releaseCare(days: Period, draft: Draft, context: Context): Finding[] {
  const memberId = getMember(draft).id;
  const mayApprove = may(context.worker, approveCare.permission);
  return longTermCareOf(draft)
    .filter((care) => care.status === 'pending' && overlaps(care, days))
    .map(({ id, code }) => {
      if (mayApprove) approveCare.decide({ memberId, id }, draft, context);
      const state = mayApprove ? 'is no longer pending: it is approved' : 'goes to a supervisor to approve';
      return { rule: 'LOC-11', message: `${levelLabel(code)} ${state}.` };
    });
}
