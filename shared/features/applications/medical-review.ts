import { dayInWords } from '@shared/kernel/calendar';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { defineCaseCommand } from '../cases';
import {
  AboutApplication,
  applicationKind,
  checkNotAhead,
  keysOf,
  MEDICAL_STEPS,
  MedicalReview,
  type MedicalStep,
  pendingApplication,
} from './application';
import { putChecklist } from './checklist';
import { putNote } from './register';

export const MEDICAL_FINDINGS = { disabled: 'Disabled', 'not-disabled': 'Not disabled' } as const;

const FOLLOWS: Partial<Record<MedicalStep, MedicalStep>> = {
  chased: 'requested',
  received: 'requested',
  moreChased: 'moreRequested',
  moreReceived: 'moreRequested',
  decided: 'referred',
};

function checkOrder(step: MedicalStep, review: MedicalReview): void {
  const [day, before] = [review[step], FOLLOWS[step]];
  if (!day || !before) return;
  const earlier = review[before];
  refuseIf(!earlier || day < earlier, {
    rule: 'CW-24',
    field: step,
    message: `This follows "${MEDICAL_STEPS[before]}", which needs a date no later than this.`,
  });
}

/** CW-24: each date that is new becomes a comment. A finding of disability is the proof that CW-9 asks for. */
export const recordMedicalReview = defineCaseCommand({
  name: 'applications.recordMedicalReview',
  title: 'Medical review dates recorded',
  permission: 'cases.write',
  input: AboutApplication.extend({ ...MedicalReview.shape, personId: Id }),
  decide({ memberId: _, applicationId, personId, ...review }, draft, context) {
    const application = pendingApplication(draft, applicationId);
    const { program, personIds, medicalReview: was } = application;
    refuseIf(!personIds.includes(personId), {
      rule: INPUT_RULE,
      field: 'personId',
      message: 'Choose someone who applied.',
    });
    refuseIf((review.decided === null) !== (review.finding === null), {
      rule: INPUT_RULE,
      field: review.decided ? 'finding' : 'decided',
      message: 'A decision needs both its date and its finding.',
    });
    for (const step of keysOf(MEDICAL_STEPS)) {
      const [day, old] = [review[step], was?.[step] ?? null];
      checkNotAhead(day, context.today, step);
      checkOrder(step, review);
      const finding = step === 'decided' ? review.finding : null;
      if (day === old && (!finding || finding === was?.finding)) continue;
      const when = day ? `on ${dayInWords(day)}` : 'has no date';
      const found = finding ? `: ${MEDICAL_FINDINGS[finding].toLowerCase()}` : '';
      const corrects = old ? ` This corrects the entry of ${dayInWords(old)}.` : '';
      putNote(
        `${MEDICAL_STEPS[step]} ${when}${found}.${corrects}`,
        applicationId,
        draft,
        context,
        day ?? context.today,
      );
    }
    if (review.finding === 'disabled') {
      const proof = "Disability reviewers' decision";
      const items = [{ item: 'disability', personId, status: 'received', proof } as const];
      putChecklist({ ownerId: applicationId, program, items, day: review.decided }, draft, context);
    }
    return draft.put(applicationKind, { ...application, medicalReview: review });
  },
});
