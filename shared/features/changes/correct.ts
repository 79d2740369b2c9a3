import { addDays, Day, dayInWords, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { lastTriggerBefore } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { overlaps, periodInWords } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { applicationKind, monthsInReach } from '../applications';
import {
  actionsOf,
  type CaseAction,
  type Coverage,
  coverageKind,
  coveragesOf,
  defineCaseCommand,
  deniesSomeone,
  isTold,
  noticeGrounds,
  OPENED_IN_ERROR,
  personKind,
  personName,
  putAction,
  putCoverage,
  untoldEvents,
} from '../cases';
import { awaitsMailing, type Letter, standingLetters, statusOf, withdrawLetter } from '../letters';
import { getMember, putComment } from '../members';
import { checkNotHeld } from './close';
import { closuresOf, findClosureOf } from './closure';
import { coverageLabel } from './in-force';
import { basisOf } from './pack-rules';

const Correcting = z.strictObject({
  memberId: Id,
  coverageId: z.uuid('Choose the coverage.'),
  comment: requiredText('what was wrong', 400),
});

/** Payments, a spenddown and a move each set dates of their own, and are put right where they were made. */
function findWhyFixed({ id, program, group, sourceId }: Coverage, records: RecordReader): string | undefined {
  if (getProgram(program).modules.includes('cash'))
    return 'Its dates go with the payments. Close it instead.';
  if (getGroup(group).isMedicallyNeedy && !records.find(applicationKind, sourceId ?? ''))
    return 'Its dates follow from the spenddown. Correct that instead.';
  if (closuresOf(records).some(({ openedId }) => openedId === id))
    return 'It came of a move from another group. Take the move back instead.';
  return undefined;
}

export const correctable = (records: RecordReader): Coverage[] =>
  coveragesOf(records).filter((each) => !findWhyFixed(each, records));

function toCorrect(coverageId: string, records: RecordReader): Coverage {
  const coverage = named(records, coverageKind, coverageId);
  const message = coverage.replacedBy ? 'This coverage no longer counts.' : findWhyFixed(coverage, records);
  if (message) refuse({ rule: INPUT_RULE, field: 'coverageId', message });
  return coverage;
}

const decisionsOn = ({ id, sourceId }: Coverage, records: RecordReader): CaseAction[] =>
  actionsOf(records).filter(
    (action) =>
      action.coverageIds.includes(id) ||
      (action.what === 'approval' && sourceId !== null && action.sourceId === sourceId),
  );

function noticesOf(coverage: Coverage, records: RecordReader): Letter[] {
  const ids = decisionsOn(coverage, records).map(({ id }) => id);
  return standingLetters(records, noticeGrounds.name).filter(({ covers }) =>
    covers.some(({ id, coverageId = coverage.id }) => ids.includes(id) && coverageId === coverage.id),
  );
}

/** Only new coverage of which nothing has been told is not. An import has no approval, and was relied on too. */
function isPromised(coverage: Coverage, records: RecordReader): boolean {
  const event = untoldEvents(records).find((each) => each.coverage.id === coverage.id);
  return (
    event?.meaning !== 'created' ||
    decisionsOn(coverage, records).some((action) => action.what !== 'approval' && isTold(action, records))
  );
}

/** A cancellation must not leave untold what was told, or was to be, only along with this coverage. */
function checkNothingGoesUntold(was: Coverage, records: RecordReader): void {
  const field = 'coverageId';
  refuseIf(
    noticesOf(was, records).some(({ covers }) => covers.some(({ followedBy }) => followedBy === was.id)),
    {
      rule: 'AN-9',
      field,
      message:
        'The household was told that this follows earlier coverage with no gap, and not that the earlier coverage ends. Close this coverage instead.',
    },
  );
  const others = coveragesOf(records).filter(({ id }) => id !== was.id);
  const hasNoOther = ({ coverageIds }: CaseAction): boolean =>
    coverageIds.includes(was.id) && !others.some(({ id }) => coverageIds.includes(id));
  refuseIf(
    actionsOf(records).some(
      (each) => deniesSomeone(each, records) && hasNoOther(each) && !isTold(each, records),
    ),
    {
      rule: 'CW-38',
      field,
      message:
        'Its notice also tells why someone else is not covered. Take the decision back instead, and decide again.',
    },
  );
}

/** AN-36: a notice of today that is still in the office goes whole, and the rest of it falls due again. */
function withdrawTodays(coverage: Coverage, draft: Draft, context: Context): void {
  const notices = noticesOf(coverage, draft);
  if (!notices.every((each) => each.date >= context.today && awaitsMailing(draft, each))) return;
  for (const letter of notices.toReversed()) {
    if (!awaitsMailing(draft, letter)) continue;
    const paper =
      statusOf(draft, letter) === 'printed' ? ' It is printed already: take it out of the mail.' : '';
    draft.warn({
      rule: 'AN-36',
      message: `This withdraws letter ${letter.number}, which tells of this coverage.${paper}`,
    });
    withdrawLetter.decide({ subject: getMember(draft).id, letterId: letter.id }, draft, context);
  }
}

function warnOfNotice(coverage: Coverage, draft: Draft): void {
  const letter = noticesOf(coverage, draft).findLast((each) => statusOf(draft, each) !== 'issued');
  if (letter)
    draft.warn({
      rule: 'AN-36',
      message: `Letter ${letter.number} tells of this coverage, and is ${statusOf(draft, letter)} already. It stays on record, and a new notice will follow it.`,
    });
}

function warnOfPastDays({ begin }: Coverage, draft: Draft, today: Day): void {
  if (begin <= today)
    draft.warn({
      rule: 'AN-7',
      message: `No notice has promised this coverage, but it is on file from ${dayInWords(begin)}. Make sure that no provider has relied on it.`,
    });
}

function checkStart(was: Coverage, begin: Day, draft: Draft, { standards }: Context): void {
  const at = { rule: 'CW-13', field: 'begin' };
  const { name, birthDate } = draft.get(personKind, was.personId);
  refuseIf(begin === was.begin, { ...at, rule: INPUT_RULE, message: 'It starts on this day already.' });
  refuseIf(begin < birthDate, { ...at, message: `${name} was born on ${dayInWords(birthDate)}.` });
  refuseIf(begin > (was.end ?? begin), { ...at, message: `This coverage runs ${periodInWords(was)}.` });
  refuseIf(getGroup(was.group).isPresumptive && monthOf(begin) !== monthOf(was.begin), {
    ...at,
    rule: 'AN-17',
    message:
      'The end of presumptive eligibility follows from its first month, so the start stays in that month.',
  });
  const twin = coveragesOf(draft).find(
    ({ id, personId, group, ...days }) =>
      id !== was.id &&
      personId === was.personId &&
      group === was.group &&
      begin < was.begin &&
      overlaps(days, { begin, end: addDays(was.begin, -1) }),
  );
  if (twin) refuse({ ...at, message: `${name} is in this group already, ${periodInWords(twin)}.` });
  const application = draft.find(applicationKind, was.sourceId ?? '');
  if (!application?.applied) return;
  const { applied } = application;
  const [first = monthOf(applied)] = monthsInReach({ ...application, applied }, standards);
  if (begin < firstDayOf(first))
    draft.warn({
      ...at,
      rule: 'CW-14',
      message: `The application reaches back only to ${dayInWords(firstDayOf(first))}.`,
    });
}

export const correctStart = defineCaseCommand({
  name: 'changes.correctStart',
  title: "Coverage's start date corrected",
  permission: 'cases.write',
  input: Correcting.extend({ begin: Day }),
  decide({ coverageId, begin, comment }, draft, context) {
    const was = toCorrect(coverageId, draft);
    const { program } = was;
    checkStart(was, begin, draft, context);
    // AN-4: an earlier start that nobody has heard of promises nothing.
    const known =
      untoldEvents(draft).find((each) => each.coverage.id === coverageId)?.formerBegin ?? was.begin;
    if (begin > known) {
      withdrawTodays(was, draft, context);
      refuseIf(isPromised(was, draft), {
        rule: 'CW-37',
        field: 'begin',
        message: `The household was told of coverage from ${dayInWords(known)}, and keeps those days. If that notice has not been mailed, withdraw it first.`,
      });
      warnOfPastDays(was, draft, context.today);
    }
    warnOfNotice(was, draft);
    const coverage = putCoverage({ ...was, begin }, draft, context);
    const about = `${coverageLabel(was, draft)} starts on ${dayInWords(begin)}, not ${dayInWords(was.begin)}.`;
    putAction(
      {
        program,
        what: 'correction',
        about,
        sourceId: was.sourceId,
        coverageIds: [coverageId],
        catalogue: 'changes',
        formerBegin: was.begin,
        headline: null,
        sentences: [],
        basis: basisOf(program, context.today),
      },
      draft,
      context,
    );
    putComment(`${about} ${comment}`, draft, context, { linkedId: coverageId });
    return coverage;
  },
});

/** AN-7: once it is promised, only coverage that is far enough ahead for an advance notice can be taken away whole. */
export const markOpenedInError = defineCaseCommand({
  name: 'changes.markOpenedInError',
  title: 'Coverage marked as opened in error',
  permission: 'cases.write',
  input: Correcting,
  decide({ coverageId, comment }, draft, context) {
    const { today, standards } = context;
    const was = toCorrect(coverageId, draft);
    const { program, begin, personId, sourceId } = was;
    const name = personName(draft, personId);
    refuseIf(findClosureOf(was, draft) !== undefined, {
      rule: INPUT_RULE,
      field: 'coverageId',
      message: 'This coverage has been closed or moved. Take that back first.',
    });
    checkNotHeld(was, draft, today);
    withdrawTodays(was, draft, context);
    checkNothingGoesUntold(was, draft);
    const mailBy = isPromised(was, draft)
      ? lastTriggerBefore(begin, getProgram(program).notice, standards)
      : null;
    refuseIf(mailBy !== null && mailBy < today, {
      rule: 'AN-7',
      field: 'coverageId',
      message: `The household was told of coverage from ${dayInWords(begin)}, and advance notice cannot be given before then. Close the coverage instead. If that notice has not been mailed, withdraw it first.`,
    });
    warnOfNotice(was, draft);
    warnOfPastDays(was, draft, today);
    const coverage = putCoverage(
      { ...was, replacedBy: was.id, closureReason: OPENED_IN_ERROR },
      draft,
      context,
    );
    const isLeftOut = !coveragesOf(draft).some(
      (each) => each.personId === personId && each.sourceId === sourceId,
    );
    if (!mailBy && isLeftOut && draft.find(applicationKind, sourceId ?? ''))
      draft.warn({
        rule: 'CW-38',
        message: `No notice will say why ${name} is not covered. If ${name} did apply, take the decision back instead, and decide again.`,
      });
    const about = `${coverageLabel(was, draft)} was opened in error.`;
    putAction(
      {
        program,
        what: 'correction',
        about,
        sourceId,
        coverageIds: [coverageId],
        catalogue: 'changes',
        formerBegin: begin,
        headline: null,
        sentences: [{ key: 'details', blanks: { details: comment } }],
        basis: basisOf(program, today),
        adverse: mailBy ? { effective: begin, mailBy, ends: [coverageId] } : null,
      },
      draft,
      context,
    );
    putComment(`${about} ${comment}`, draft, context, { linkedId: coverageId });
    return coverage;
  },
});
