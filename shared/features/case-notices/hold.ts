import { Day, dayInWords, formatDay } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { type CaseAction, defineCaseCommand, untoldActions } from '../cases';
import { checkUntold, Decisions, shareCoverage } from './decisions';

const REASON_LIMIT = 200;

/** AN-32: keeps decisions out of every notice. */
export const NoticeHold = z.strictObject({
  id: Id,
  actionIds: z.array(Id),
  reason: requiredText('why it must wait', REASON_LIMIT),
  day: Day,
  workerId: Id,
  lifted: Day.nullable(),
});
export type NoticeHold = z.infer<typeof NoticeHold>;

export const noticeHoldKind = defineKind({
  name: 'notice-hold',
  format: 1,
  shelf: 'subject',
  schema: NoticeHold,
  describe: ({ reason, day }) => `Notice held on ${formatDay(day)}: ${reason}`,
});

type Held = { hold: NoticeHold; decisions: CaseAction[] };

/** With all that share a coverage with them, however indirectly: told apart, the first would mislead. */
function withFellows(actionIds: string[], untold: CaseAction[]): CaseAction[] {
  const fellows = new Set(untold.filter(({ id }) => actionIds.includes(id)));
  for (const known of fellows)
    for (const other of untold) if (shareCoverage(known, other)) fellows.add(other);
  return untold.filter((each) => fellows.has(each));
}

/** AN-28: it has no date that could move, so holding it would end coverage untold. */
const cannotWait = ({ what, adverse }: CaseAction): boolean => what === 'closure' && !adverse;

/** The holds that keep something back. One gives way to a later closure that cannot wait. */
export function holdsOf(records: RecordReader): Held[] {
  const holds = records.all(noticeHoldKind).filter(({ lifted }) => !lifted);
  const untold = holds.length > 0 ? untoldActions(records) : [];
  return holds
    .map((hold) => ({ hold, decisions: withFellows(hold.actionIds, untold) }))
    .filter(({ decisions }) => decisions.length > 0 && !decisions.some(cannotWait));
}

export const heldDecisions = (records: RecordReader): CaseAction[] => [
  ...new Set(holdsOf(records).flatMap(({ decisions }) => decisions)),
];

export const holdNotice = defineCaseCommand({
  name: 'caseNotices.hold',
  title: 'Notice put on hold',
  permission: 'letters.issue',
  input: Decisions.extend({ reason: NoticeHold.shape.reason }),
  decide({ actionIds, reason }, draft, { newId, today, worker }): Held {
    const at = { rule: 'AN-32', field: 'actionIds' };
    checkUntold(actionIds, draft);
    refuseIf(
      heldDecisions(draft).some(({ id }) => actionIds.includes(id)),
      { ...at, message: 'This decision is on hold already.' },
    );
    const decisions = withFellows(actionIds, untoldActions(draft));
    const urgent = decisions.find(cannotWait);
    refuseIf(urgent !== undefined, {
      ...at,
      message: `A closure with no advance notice must be told at once: ${urgent?.about} If it is in doubt, take it back.`,
    });
    for (const { adverse, about } of decisions) {
      if (!adverse) continue;
      draft.warn({
        rule: 'CW-37',
        message: `If it is still held after ${dayInWords(adverse.mailBy)}, this moves to a later month, and benefits go on until then: ${about}`,
      });
    }
    const hold = { id: newId(), actionIds, reason, day: today, workerId: worker.id, lifted: null };
    return { hold: draft.put(noticeHoldKind, hold), decisions };
  },
});

export const liftHold = defineCaseCommand({
  name: 'caseNotices.liftHold',
  title: 'Hold on a notice lifted',
  permission: 'letters.issue',
  input: z.strictObject({ memberId: Id, holdId: Id }),
  isDoneIn: ({ holdId }, records) => Boolean(records.find(noticeHoldKind, holdId)?.lifted),
  decide({ holdId }, draft, { today }) {
    const hold = named(draft, noticeHoldKind, holdId);
    refuseIf(hold.lifted !== null, { rule: 'AN-32', message: 'This hold has been lifted already.' });
    draft.put(noticeHoldKind, { ...hold, lifted: today });
  },
});

/** CW-37: the held decisions that must move once `mailBy` has passed. */
export const heldAdverse = defineDigest<{ actionId: string; mailBy: Day }[]>({
  name: 'held-adverse',
  compute(records) {
    const held = heldDecisions(records).flatMap(({ id, adverse }) =>
      adverse ? { actionId: id, mailBy: adverse.mailBy } : [],
    );
    return held.length > 0 ? held : undefined;
  },
});
