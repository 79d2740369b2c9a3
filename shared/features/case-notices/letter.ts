import { latest } from '@shared/kernel/calendar';
import { officeKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { attempt, inOneText } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { type CaseAction, noticeGrounds } from '../cases';
import { type DueLetter, defineLetterType, reviewLetters } from '../letters';
import { wordingKind } from '../wording';
import { checkInTime } from './checks';
import { composeCaseNotice, formatOfNotice, namesOf, writeWhole } from './compose';
import { mailByOf, shareCoverage } from './decisions';
import { decisionsIn, findPending, type PendingNotice, pendingNotices } from './pending';
import { editsOf } from './review';
import { findSender } from './sender';

/**
 * AN-35: writes the notice on trial. A list knows no day, so the trial is dated for the newest wording on file,
 * and the preview has the last word.
 */
function trialOf(
  notice: PendingNotice,
  records: RecordReader,
  standards: Standards,
): Pick<DueLetter, 'workerId' | 'format' | 'problem'> {
  const { decisions } = notice;
  const worker = findSender(decisions, editsOf(decisions, records).senderId, records)?.worker;
  const [[office], [first]] = [records.all(officeKind), decisions];
  if (!worker || !office || !first) return { workerId: worker?.id };
  const days = [
    ...decisions.map(({ day }) => day),
    ...records.all(wordingKind).map(({ effective }) => effective),
  ];
  const context = {
    worker,
    officeId: office.id,
    today: latest(first.day, ...days),
    standards,
    newId: () => first.id,
  };
  const trial = attempt(() => {
    const format = formatOfNotice(notice, records, context);
    writeWhole(notice, format.language, records, context);
    return { format };
  });
  return trial.ok
    ? { workerId: worker.id, format: trial.format }
    : { workerId: worker.id, problem: { kind: 'failed', why: inOneText(trial.refusals) } };
}

function dueLetterOf(notice: PendingNotice, records: RecordReader, standards: Standards): DueLetter {
  const { key, decisions, holds } = notice;
  const why = holds.map(({ reason }) => reason).join(' ');
  return {
    ...namesOf(notice, records),
    key,
    providerId: null,
    mailBy: mailByOf(decisions),
    ...trialOf(notice, records, standards),
    ...(why && { problem: { kind: 'held', why } }),
  };
}

/** A second word on one coverage, application or closure makes sense only to someone who had the first. */
const followsOn = (later: CaseAction, earlier: CaseAction): boolean =>
  shareCoverage(later, earlier) || (later.sourceId !== null && later.sourceId === earlier.sourceId);

/** CW-38, AN-20, AN-21: one letter for each notice that the untold decisions call for. */
export const caseNotice = defineLetterType({
  ...noticeGrounds,
  hasDeadlines: true,
  due: (records, standards) =>
    pendingNotices(records).map((notice) => dueLetterOf(notice, records, standards)),
  earlier(key, records) {
    const { decisions = [], toCorrect = [] } = findPending(key, records) ?? {};
    const told = reviewLetters(records, noticeGrounds).told.filter((letter) =>
      decisionsIn(letter, records).some((earlier) =>
        decisions.some((later) => later.id !== earlier.id && followsOn(later, earlier)),
      ),
    );
    return { told, toCorrect };
  },
  compose(key, records, context) {
    const notice = findPending(key, records);
    if (!notice) return [];
    checkInTime(notice.decisions, records, context.today);
    return [composeCaseNotice(notice, records, context)];
  },
});
