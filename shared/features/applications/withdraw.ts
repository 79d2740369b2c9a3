import { getProgram } from '@shared/kernel/packs';
import { named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { optionalText, requiredText } from '@shared/kernel/text';
import { actionsOf, coveragesOf, defineCaseCommand, isTold, putAction, putCoverage } from '../cases';
import { putComment } from '../members';
import { AboutApplication, type Application, applicationKind, undecidedApplication } from './application';
import { closingWords } from './denial';
import { applicationRules } from './pack-rules';
import { findUndecided } from './register';
import { CATALOGUE, dropUntold } from './words';

/** CW-7: declining to sign a draft is a withdrawal too. It takes effect on its day, whatever the cutoff. */
export const withdrawApplication = defineCaseCommand({
  name: 'applications.withdraw',
  title: 'Application withdrawn',
  permission: 'cases.write',
  input: AboutApplication.extend({ comment: optionalText(500) }),
  decide({ applicationId, comment }, draft, context) {
    const was = undecidedApplication(draft, applicationId);
    const { program, applied } = was;
    refuseIf(!comment, { rule: 'CW-7', field: 'comment', message: "Give the client's reason." });
    const reason = applied ? 'The client asked to withdraw' : 'The client declined to sign';
    const application = draft.put(applicationKind, {
      ...was,
      status: 'withdrawn',
      decided: context.today,
      reason,
    });
    const about = `Application for ${getProgram(program).label} withdrawn.`;
    putComment(`${about} ${reason}. Their reason: ${comment}`, draft, context, { linkedId: applicationId });
    dropUntold(applicationId, ['request', 'delay'], draft);
    putAction(
      {
        program,
        what: 'withdrawal',
        about,
        sourceId: applicationId,
        catalogue: CATALOGUE,
        headline: { key: 'withdrawn' },
        sentences: [
          applied
            ? { key: 'withdrawn.asked', blanks: { applied: { day: applied } } }
            : { key: 'withdrawn.unsigned' },
          ...closingWords(application, draft),
        ],
        basis: applicationRules(program, context.today).basis,
      },
      draft,
      context,
    );
    return application;
  },
});

const Explained = AboutApplication.extend({ comment: requiredText('the reason', 500) });

export const voidApplication = defineCaseCommand({
  name: 'applications.void',
  title: 'Application entered by mistake',
  permission: 'cases.write',
  input: Explained,
  decide({ applicationId, comment }, draft, context) {
    const application = undecidedApplication(draft, applicationId);
    putComment(`Application entered by mistake. ${comment}`, draft, context, { linkedId: applicationId });
    dropUntold(applicationId, ['request', 'delay'], draft);
    return draft.put(applicationKind, { ...application, status: 'void' });
  },
});

/** An approval can be taken back only while nobody has been told of it, and only if it was made here. */
export function findWhyFinal(
  { id, program, source, status }: Application,
  records: RecordReader,
): string | undefined {
  if (!['approved', 'denied', 'withdrawn'].includes(status))
    return 'This application has no decision to take back.';
  if (findUndecided(program, records, source)) return 'Another application for this program is under way.';
  if (status !== 'approved') return undefined;
  const notice = actionsOf(records).findLast(
    ({ sourceId, what, catalogue }) => sourceId === id && what === 'approval' && catalogue === CATALOGUE,
  );
  const isOwn = coveragesOf(records).some(({ sourceId }) => sourceId === id);
  return notice && isOwn && !isTold(notice, records)
    ? undefined
    : 'This approval has been acted on. To end the coverage, close it with notice.';
}

/** For a slip, or a denial that a hearing overturned. The application keeps its date and its limits. */
export const reopenApplication = defineCaseCommand({
  name: 'applications.reopen',
  title: 'Decision taken back',
  permission: 'cases.write',
  input: Explained,
  decide({ applicationId, comment }, draft, context) {
    const was = named(draft, applicationKind, applicationId);
    const message = findWhyFinal(was, draft) ?? '';
    refuseIf(message !== '', { rule: INPUT_RULE, message });
    // First, since an approval whose coverage is gone no longer counts as untold.
    dropUntold(applicationId, ['approval', 'denial', 'withdrawal'], draft);
    for (const coverage of coveragesOf(draft).filter(({ sourceId }) => sourceId === applicationId))
      putCoverage({ ...coverage, replacedBy: coverage.id }, draft, context);
    putComment(`The decision on the application was taken back. ${comment}`, draft, context, {
      linkedId: applicationId,
    });
    const undecided = { decided: null, reason: '', results: [], months: [], budgetId: null, forNotice: null };
    return draft.put(applicationKind, { ...was, ...undecided, status: was.applied ? 'pending' : 'draft' });
  },
});
