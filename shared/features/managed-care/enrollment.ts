import { NAME_LIMIT } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { byBegin, formatPeriod, includes } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';

export const PLAN_TYPES = {
  MCO: 'Managed care organization (MCO)',
  PCP: 'Primary care provider (PCP)',
} as const;
const PlanType = z.enum(['MCO', 'PCP'], 'Choose the kind of plan.');

/** What a worker enters about a member's time with one managed care plan. */
export const EnrollmentTerms = z.strictObject({
  type: PlanType,
  name: requiredText("the plan's name", NAME_LIMIT),
  begin: Day,
  end: Day.nullable().default(null),
});
export type EnrollmentTerms = z.infer<typeof EnrollmentTerms>;

export const Enrollment = EnrollmentTerms.extend({ id: Id, isVoid: z.boolean() });
export type Enrollment = z.infer<typeof Enrollment>;

export const enrollmentKind = defineKind({
  name: 'managed-care',
  format: 1,
  shelf: 'subject',
  schema: Enrollment,
  describe: (enrollment) =>
    `Managed care with ${enrollment.name} (${enrollment.type}), ${formatPeriod(enrollment)}`,
});

/** In date order. No two share a day. */
export function managedCareOf(records: RecordReader): Enrollment[] {
  return records
    .all(enrollmentKind)
    .filter(({ isVoid }) => !isVoid)
    .sort(byBegin);
}

/** None means that the member's care is paid fee for service that day. */
export const findManagedCareOn = (records: RecordReader, day: Day): Enrollment | undefined =>
  managedCareOf(records).find((enrollment) => includes(enrollment, day));
