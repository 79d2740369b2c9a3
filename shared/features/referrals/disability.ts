import { Day, dayInWords } from '@shared/kernel/calendar';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { applicationKind, MedicalReview, putNote } from '../applications';
import { defineCaseCommand } from '../cases';
import { putComment } from '../members';
import { findApplication, type Referral, referralKind } from './referral';
import { registeredReferral } from './register';

export type DisabilityReferral = {
  due: Day | null;
  referredOn: Day | null;
  /** CW-52: the limit had run out before the county knew of the application. */
  isInherited: boolean;
  needsComment: boolean;
};

export function findDisabilityReferral(
  referral: Referral,
  records: RecordReader,
): DisabilityReferral | undefined {
  const application = findApplication(referral, records);
  if (!application?.restsOnDisability) return undefined;
  const [due, referredOn] = [
    referral.disabilityClock?.due ?? null,
    application.medicalReview?.referred ?? null,
  ];
  const isInherited = due === null || due < referral.receivedOn;
  const isAfterLimit = isInherited || (referredOn !== null && referredOn > due);
  return { due, referredOn, isInherited, needsComment: isAfterLimit && !referral.isGapExplained };
}

export const STANDINGS = {
  inherited: 'Inherited',
  late: 'Late',
  timely: 'In time',
  running: 'Not due yet',
} as const;

/** CW-52: a limit that was inherited is never the county's lateness. */
export function standingOf(
  { due, referredOn, isInherited }: DisabilityReferral,
  today: Day,
): keyof typeof STANDINGS {
  if (isInherited || due === null) return 'inherited';
  if ((referredOn ?? today) > due) return 'late';
  return referredOn ? 'timely' : 'running';
}

/** CW-52. The day is kept with the application's other dates of the medical review. */
export const referForDisability = defineCaseCommand({
  name: 'referrals.referDisability',
  title: 'Referred for a disability decision',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id, day: Day, comment: optionalText(1000) }),
  decide({ id, day, comment }, draft, context) {
    const [referral, application] = registeredReferral(draft, id);
    refuseIf(!application.restsOnDisability, {
      rule: 'CW-52',
      message: 'This application does not rest on disability.',
    });
    refuseIf(day > context.today || day < application.applied, {
      rule: INPUT_RULE,
      field: 'day',
      message: `This must lie between the application date, ${dayInWords(application.applied)}, and today.`,
    });
    const medicalReview = MedicalReview.parse({ ...application.medicalReview, referred: day });
    draft.put(applicationKind, { ...application, medicalReview });
    refuseIf(Boolean(findDisabilityReferral(referral, draft)?.needsComment) && !comment, {
      rule: 'CW-52',
      field: 'comment',
      message: `Explain the time between the application, ${dayInWords(application.applied)}, and this referral.`,
    });
    if (day !== application.medicalReview?.referred)
      putNote('Referred for a disability decision.', application.id, draft, context, day);
    putComment(comment, draft, context, { linkedId: application.id });
    if (comment) draft.put(referralKind, { ...referral, isGapExplained: true });
  },
});
