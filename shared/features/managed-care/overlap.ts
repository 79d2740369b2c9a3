import { intersect, overlaps, type Period, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Care, careOf } from '../level-of-care';
import { type Enrollment, managedCareOf } from './enrollment';
import { priorAuthorizationsOf, Waiver } from './prior-authorization';

/** The days on which a member is in one MCO and one waiver, without a break in either. */
export type Overlap = Period & {
  enrollment: Enrollment;
  code: Waiver;
  /** The waiver's own dates, and the levels of care that make up the overlap. */
  waiver: Period;
  care: Care[];
};

/** A waiver that is still pending has not begun. */
export function overlapsOf(records: RecordReader): Overlap[] {
  const plans = managedCareOf(records).filter(({ type }) => type === 'MCO');
  if (plans.length === 0) return [];
  const approved = careOf(records).filter(({ status }) => status === 'approved');
  return plans.flatMap((enrollment) =>
    Waiver.options.flatMap((code) => {
      const own = approved.filter((care) => care.code === code);
      return union(own).flatMap((waiver) => {
        const both = intersect(waiver, enrollment);
        return both
          ? [{ ...both, enrollment, code, waiver, care: own.filter((each) => overlaps(each, both)) }]
          : [];
      });
    }),
  );
}

/** `care` is the level of care's own provider, who stands in where there is no prior authorization. */
export type Recipient = { providerId: string; role: 'servicing' | 'referring' | 'care' };

/** LOC-32: each provider once, in the first of its roles. */
export function recipientsOf(overlap: Overlap, records: RecordReader): Recipient[] {
  const authorizations = priorAuthorizationsOf(records).filter(
    (each) => each.code === overlap.code && overlaps(each, overlap),
  );
  const unauthorized = overlap.care.filter((care) => !authorizations.some((each) => overlaps(each, care)));
  const as = (role: Recipient['role'], providerId: string | null): Recipient[] =>
    providerId ? [{ providerId, role }] : [];
  return [
    ...authorizations.flatMap(({ servicingProviderId }) => as('servicing', servicingProviderId)),
    ...authorizations.flatMap(({ referringProviderId }) => as('referring', referringProviderId)),
    ...unauthorized.flatMap(({ providerId }) => as('care', providerId)),
  ].filter(({ providerId }, place, all) => all.findIndex((each) => each.providerId === providerId) === place);
}
