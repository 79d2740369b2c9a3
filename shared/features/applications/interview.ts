import { type Day, dayInWords } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { z } from 'zod';
import {
  caseKind,
  coveragesOf,
  defineCaseCommand,
  getCase,
  householdOn,
  type Person,
  personName,
} from '../cases';
import {
  AboutApplication,
  applicationKind,
  checkNotAhead,
  Interview,
  pendingApplication,
} from './application';
import { applicationRules } from './pack-rules';
import { putNote } from './register';

const RULE = 'CW-8';

/** CW-8: the head, who is the relative that the children live with, and whoever at home may be their other parent. */
export function caretakersOn(records: RecordReader, day: Day): Person[] {
  const home = householdOn(records, day);
  const hasChildren = home.some(({ relationship }) => relationship === 'child');
  const who = hasChildren ? ['self', 'spouse', 'other-parent'] : ['self'];
  return home.filter(({ relationship }) => who.includes(relationship));
}

const seenAt = ({ attendance }: Interview): string[] =>
  attendance.flatMap(({ personId, how }) => (how === 'seen' ? personId : []));

export const interviewedAt = (interview: Interview, records: RecordReader): string =>
  listInWords([
    ...seenAt(interview).map((id) => personName(records, id)),
    ...(interview.committee ? [`${interview.committee} (legal committee)`] : []),
    ...(interview.representative ? [`${interview.representative} (representative)`] : []),
  ]);

/** It gives the interview with only those who had to attend. */
function checked(given: Interview, hasAuthority: boolean, records: RecordReader): Interview {
  const attendance = caretakersOn(records, given.day).map(
    ({ id, name }) =>
      given.attendance.find(({ personId }) => personId === id) ??
      refuse({ rule: RULE, message: `${name} must be interviewed or excused.` }),
  );
  const interview = { ...given, attendance };
  const relatives = attendance.filter(({ how }) => how !== 'not-parent');
  const isRepresented = relatives.some(({ how }) => how === 'represented');
  refuseIf(isRepresented ? relatives.length > 1 : given.representative !== '', {
    rule: RULE,
    message: 'A representative may stand in only for a sole relative who cannot attend.',
  });
  refuseIf(isRepresented && !given.representative, {
    rule: INPUT_RULE,
    field: 'representative',
    message: "Enter the representative's name.",
  });
  refuseIf(isRepresented && !hasAuthority, {
    rule: RULE,
    field: 'hasAuthority',
    message: "A representative needs the relative's signed authority.",
  });
  refuseIf(seenAt(interview).length === 0 && !isRepresented && !given.committee, {
    rule: RULE,
    message: 'Somebody must be interviewed. Only one of two parents can be excused.',
  });
  return interview;
}

function putPayee(payeeId: string, { attendance }: Interview, draft: Draft): void {
  const was = getCase(draft);
  if (payeeId === was.payeeId) return;
  const at = { rule: RULE, field: 'payeeId' };
  refuseIf(!attendance.some(({ personId, how }) => personId === payeeId && how !== 'not-parent'), {
    ...at,
    message: 'The payee is a parent, or the relative that the children live with.',
  });
  refuseIf(
    coveragesOf(draft).some(({ end }) => end === null),
    {
      ...at,
      message: 'This case has benefits already, so another payee is a change to report.',
    },
  );
  draft.put(caseKind, { ...was, payeeId });
}

/** CW-5: it never moves the application date. A second one corrects the first. */
export const recordInterview = defineCaseCommand({
  name: 'applications.recordInterview',
  title: 'Interview recorded',
  permission: 'cases.write',
  input: AboutApplication.extend({
    ...Interview.shape,
    hasAuthority: z.boolean().default(false),
    payeeId: Id.nullable().default(null),
  }),
  decide({ memberId: _, applicationId, hasAuthority, payeeId, ...given }, draft, context) {
    const application = pendingApplication(draft, applicationId);
    checkNotAhead(given.day, context.today, 'day');
    const { topics } = applicationRules(application.program, application.applied);
    const covered = topics.flatMap(({ id }) => (given.topics.includes(id) ? id : []));
    const interview = checked({ ...given, topics: covered }, hasAuthority, draft);
    const missed = topics.filter(({ id }) => !covered.includes(id)).map(({ label }) => label);
    if (missed.length > 0) draft.warn({ rule: RULE, message: `Not explained: ${missed.join('; ')}.` });
    if (payeeId) putPayee(payeeId, interview, draft);
    const text = `Interviewed on ${dayInWords(interview.day)}: ${interviewedAt(interview, draft)}.`;
    putNote(text, applicationId, draft, context, interview.day);
    return draft.put(applicationKind, {
      ...application,
      interview,
      signerIds: [...new Set([...application.signerIds, ...seenAt(interview)])],
      otherSigner: application.otherSigner || interview.committee || interview.representative,
    });
  },
});
