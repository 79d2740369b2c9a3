import { type Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { applicationKind } from '../applications';
import {
  actionsOf,
  type CaseAction,
  type Coverage,
  coverageKind,
  coveragesOf,
  isTold,
  noticeGrounds,
  untoldEvents,
} from '../cases';
import { awaitsMailing, type Letter, standingLetters, statusOf, withdrawLetter } from '../letters';
import { getMember } from '../members';
import { closuresOf } from './closure';

export const Correcting = z.strictObject({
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

export function toCorrect(coverageId: string, records: RecordReader): Coverage {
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

export function noticesOf(coverage: Coverage, records: RecordReader): Letter[] {
  const ids = decisionsOn(coverage, records).map(({ id }) => id);
  return standingLetters(records, noticeGrounds.name).filter(({ covers }) =>
    covers.some(({ id, coverageId = coverage.id }) => ids.includes(id) && coverageId === coverage.id),
  );
}

/** Only new coverage of which nothing has been told is not. An import has no approval, and was relied on too. */
export function isPromised(coverage: Coverage, records: RecordReader): boolean {
  const event = untoldEvents(records).find((each) => each.coverage.id === coverage.id);
  return (
    event?.meaning !== 'created' ||
    decisionsOn(coverage, records).some((action) => action.what !== 'approval' && isTold(action, records))
  );
}

/** AN-36: a notice of today that is still in the office goes whole, and the rest of it falls due again. */
export function withdrawTodays(coverage: Coverage, draft: Draft, context: Context): void {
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

export function warnOfNotice(coverage: Coverage, draft: Draft): void {
  const letter = noticesOf(coverage, draft).findLast((each) => statusOf(draft, each) !== 'issued');
  if (letter)
    draft.warn({
      rule: 'AN-36',
      message: `Letter ${letter.number} tells of this coverage, and is ${statusOf(draft, letter)} already. It stays on record, and a new notice will follow it.`,
    });
}

export function warnOfPastDays({ begin }: Coverage, draft: Draft, today: Day): void {
  if (begin <= today)
    draft.warn({
      rule: 'AN-7',
      message: `No notice has promised this coverage, but it is on file from ${dayInWords(begin)}. Make sure that no provider has relied on it.`,
    });
}
