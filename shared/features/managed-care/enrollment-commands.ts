import { addDays, dayInWords } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { overlaps, periodInWords } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineMemberCommand } from '../members';
import { checkDates } from './check-dates';
import {
  type Enrollment,
  EnrollmentTerms,
  enrollmentKind,
  findManagedCareOn,
  managedCareOf,
} from './enrollment';

function putEnrollment(enrollment: Omit<Enrollment, 'isVoid'>, draft: Draft): Enrollment {
  checkDates(enrollment, draft);
  const clash = managedCareOf(draft).find(
    (other) => other.id !== enrollment.id && overlaps(other, enrollment),
  );
  if (clash) {
    refuse({
      rule: INPUT_RULE,
      field: 'begin',
      message: `The member is already with ${clash.name} ${periodInWords(clash)}. Correct that enrollment, or choose other dates.`,
    });
  }
  return draft.put(enrollmentKind, { ...enrollment, isVoid: false });
}

function editable(id: string, draft: Draft): Enrollment {
  const enrollment = named(draft, enrollmentKind, id);
  refuseIf(enrollment.isVoid, { rule: INPUT_RULE, message: 'This enrollment was removed. Add a new one.' });
  return enrollment;
}

/** A member is with one plan at a time, so joining one ends the last on the day before. */
export const enrollInPlan = defineMemberCommand({
  name: 'managedCare.enroll',
  title: 'Enrolled in managed care',
  permission: 'care.write',
  input: EnrollmentTerms.extend({ memberId: Id }),
  decide({ memberId: _, ...terms }, draft, { newId }) {
    const current = findManagedCareOn(draft, terms.begin);
    if (current && current.begin < terms.begin) {
      const end = addDays(terms.begin, -1);
      draft.put(enrollmentKind, { ...current, end });
      draft.warn({
        rule: INPUT_RULE,
        field: 'begin',
        message: `The enrollment with ${current.name} will end on ${dayInWords(end)}.`,
      });
    }
    return putEnrollment({ ...terms, id: newId() }, draft);
  },
});

export const correctEnrollment = defineMemberCommand({
  name: 'managedCare.correctEnrollment',
  title: 'Managed care changed',
  permission: 'care.write',
  input: EnrollmentTerms.extend({ memberId: Id, id: Id }),
  decide({ memberId: _, ...enrollment }, draft) {
    editable(enrollment.id, draft);
    return putEnrollment(enrollment, draft);
  },
});

export const voidEnrollment = defineMemberCommand({
  name: 'managedCare.voidEnrollment',
  title: 'Managed care entered by mistake',
  permission: 'care.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft) {
    draft.put(enrollmentKind, { ...editable(id, draft), isVoid: true });
  },
});
