import { addMonths, type Day, firstDayOf, monthOf } from '@shared/kernel/calendar';
import { formToIssue } from '@shared/kernel/forms';
import { uncovered } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { putNote } from '../applications';
import { coveragesOf, defineCaseCommand, putAction, type Sentence } from '../cases';
import { findApplication, type Referral, referralKind } from './referral';
import { registeredReferral } from './register';

export const CATALOGUE = 'referral';
export type Words = Sentence<typeof CATALOGUE>;

/** CW-51: Social Security took so long that the first yearly review is at hand. */
export const isRenewalNear = ({ ssiAppliedOn }: Referral, day: Day, standards: Standards): boolean =>
  addMonths(monthOf(ssiAppliedOn), standards.value('referral_renewal_months', day)) <= monthOf(day);

/** CW-51: providers need a letter from the county to claim for its first months. */
export const isOldCase = (applied: Day, day: Day, standards: Standards): boolean =>
  addMonths(monthOf(applied), standards.value('referral_old_case_months', day)) + applied.slice(7) < day;

/** CW-51: it was approved for the month of the application and every month since. */
export function owesRenewal(referral: Referral, records: RecordReader, standards: Standards): boolean {
  const application = findApplication(referral, records);
  if (referral.renewalSentOn || application?.status !== 'approved' || !application.decided) return false;
  const { applied, decided, program, personIds } = application;
  const since = { begin: firstDayOf(monthOf(applied)), end: decided };
  const own = coveragesOf(records).filter((each) => each.program === program);
  const isCoveredSince = (id: string): boolean =>
    uncovered(
      since,
      own.filter(({ personId }) => personId === id),
    ).length === 0;
  return isRenewalNear(referral, decided, standards) && personIds.some(isCoveredSince);
}

export const oldCaseWords = (applied: Day, today: Day, standards: Standards): Words[] =>
  isOldCase(applied, today, standards)
    ? [{ key: 'oldCase', blanks: { form: formToIssue('late-claims-letter', today, standards) } }]
    : [];

export const sendRenewalForm = defineCaseCommand({
  name: 'referrals.sendRenewal',
  title: 'Renewal form sent',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft, context) {
    const { today, standards } = context;
    const [referral, { program, applied }] = registeredReferral(draft, id);
    refuseIf(!owesRenewal(referral, draft, standards), {
      rule: 'CW-51',
      message: 'This referral needs no renewal form.',
    });
    const form = formToIssue('medi-cal-renewal', today, standards);
    draft.put(referralKind, { ...referral, renewalSentOn: today });
    const about = `Renewal form ${form}, to be enclosed.`;
    putNote(about, id, draft, context);
    const blanks = { form, applied: { day: referral.ssiAppliedOn } };
    putAction(
      {
        program,
        what: 'request',
        about,
        sourceId: id,
        catalogue: CATALOGUE,
        headline: { key: 'renewal' },
        sentences: [{ key: 'renewal.text', blanks }, ...oldCaseWords(applied, today, standards)],
      },
      draft,
      context,
    );
  },
});
