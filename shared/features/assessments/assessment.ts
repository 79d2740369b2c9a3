import { Day, formatDay } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';

export const FORMS = { short: 'Short form', full: 'Full form', reassessment: 'Reassessment' } as const;
export type Form = keyof typeof FORMS;
export const Form = z.enum(['short', 'full', 'reassessment'], 'Choose a form.');

export const ASSESSMENT_STATUSES = { approved: 'Approved', denied: 'Denied', pended: 'Pended' } as const;

/** LOC-20: what is wrong with one item. */
export const Fault = z.strictObject({ item: z.string().max(40), message: z.string().max(300) });
export type Fault = z.infer<typeof Fault>;

export const Assessment = z.strictObject({
  id: Id,
  /** What letters and screeners know it by. Unlike `id`, it outlasts a merge. */
  controlNumber: z.string().max(20),
  date: Day,
  source: z.string().max(10),
  form: Form,
  /** The provider that gives, or will give, the care. */
  providerId: Id.nullable(),
  /** The Level I screeners. A pended assessment goes back to the first. */
  screenerId: Id.nullable(),
  secondScreenerId: Id.nullable(),
  levelTwoScreenerId: Id.nullable(),
  /** By item, as entered, whether valid or not. */
  answers: z.record(z.string().max(40), z.string().max(40)),
  status: z.enum(['approved', 'denied', 'pended']),
  faults: z.array(Fault).max(200),
  /** The day on which it was last keyed or corrected. */
  enteredOn: Day,
  isActive: z.boolean(),
  /** The day from which `isActive` holds. */
  statusDate: Day,
  /** LOC-22 */
  isDeleted: z.boolean(),
});
export type Assessment = z.infer<typeof Assessment>;

export const assessmentKind = defineKind({
  name: 'assessment',
  format: 1,
  shelf: 'subject',
  schema: Assessment,
  describe: ({ controlNumber, date }) => `Assessment ${controlNumber} of ${formatDay(date)}`,
});

/** Every assessment that is not deleted, in date order. */
export function assessmentsOf(records: RecordReader): Assessment[] {
  return records
    .all(assessmentKind)
    .filter(({ isDeleted }) => !isDeleted)
    .sort((a, b) => a.date.localeCompare(b.date));
}

/** The ones that care can rest on: approved and active, in date order. */
export const standingAssessments = (records: RecordReader): Assessment[] =>
  assessmentsOf(records).filter(({ status, isActive }) => status === 'approved' && isActive);
