import { Day, dayInWords, formatDay } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineMemberCommand } from '../members';
import type { Effects } from '../patient-pay';
import { Contested, checkDay, contest, NoticeId, noticeInWords } from './contested';

const rule = 'POL-67';

/** POL-67: a meeting with the office about a notice, with or without an appeal. */
export const Conference = z.strictObject({
  id: Id,
  notice: Contested,
  requested: Day,
  scheduleBy: Day,
  scheduled: Day.nullable(),
  isCancelled: z.boolean(),
});
export type Conference = z.infer<typeof Conference>;

export function conferenceInWords({ isCancelled, scheduled, scheduleBy }: Conference): string {
  if (isCancelled) return 'Cancelled';
  return scheduled ? `Set for ${formatDay(scheduled)}` : `To be scheduled by ${formatDay(scheduleBy)}`;
}

export const conferenceKind = defineKind({
  name: 'conference',
  format: 1,
  shelf: 'subject',
  schema: Conference,
  describe: (conference) =>
    `Conference about ${noticeInWords(conference.notice)}: ${conferenceInWords(conference).toLowerCase()}`,
});

/** Oldest first. */
export const conferencesOf = (records: RecordReader): Conference[] =>
  records.all(conferenceKind).toSorted((a, b) => a.requested.localeCompare(b.requested));

export const awaitsScheduling = ({ scheduled, isCancelled }: Conference): boolean =>
  !scheduled && !isCancelled;

export const saveConference = defineMemberCommand({
  name: 'appeals.saveConference',
  title: 'Conference recorded',
  permission: 'patientPay.write',
  input: z.strictObject({
    memberId: Id,
    /** Null for a new request. */
    conferenceId: Id.nullable().default(null),
    letterId: NoticeId,
    requested: Day,
    scheduled: Day.nullable().default(null),
    isCancelled: z.boolean().default(false),
  }),
  decide({ memberId: _, conferenceId, letterId, ...facts }, draft, { today, standards, newId }): Effects {
    const { requested, scheduled } = facts;
    const was = conferenceId ? named(draft, conferenceKind, conferenceId) : undefined;
    const notice = was?.notice.letterId === letterId ? was.notice : contest(letterId, draft, standards);
    checkDay(requested, today, { rule, field: 'requested', since: notice.date, event: "the notice's date" });
    refuseIf(scheduled !== null && scheduled < requested, {
      rule,
      field: 'scheduled',
      message: 'The conference cannot be before it was asked for.',
    });
    const scheduleBy = dueDate('conference_days', requested, standards);
    const limit = `The conference is due by ${dayInWords(scheduleBy)}.`;
    if (scheduled && scheduled > scheduleBy && !facts.isCancelled) {
      draft.warn({ rule, field: 'scheduled', message: `${limit} This day is later.` });
    }
    draft.put(conferenceKind, { ...facts, id: was?.id ?? newId(), notice, scheduleBy });
    const deadline = `A conference gives no more time to appeal. The last day is still ${dayInWords(notice.deadline)}.`;
    return {
      notes: [
        { rule, message: facts.isCancelled ? 'The conference is cancelled.' : limit },
        { rule: 'POL-64', message: deadline },
      ],
    };
  },
});
