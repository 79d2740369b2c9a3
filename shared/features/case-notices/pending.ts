import { officeKind } from '@shared/kernel/office';
import { getProgram, type PackId, packsOf } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { actionKind, type CaseAction, newsOf } from '../cases';
import type { Letter } from '../letters';
import { holdsOf, type NoticeHold } from './hold';
import { type PlannedNotice, planNotices } from './plan';

/** A notice that is due. One with no plan only sets earlier letters aside, or is `unmapped`. */
export type PendingNotice = {
  key: string;
  pack: PackId;
  decisions: CaseAction[];
  planned?: PlannedNotice;
  /** AN-13: why no notice is set up for it. */
  unmapped?: string;
  holds: NoticeHold[];
  toCorrect: Letter[];
};

export const decisionsIn = ({ covers }: Letter, records: RecordReader): CaseAction[] =>
  covers.flatMap(({ id }) => records.find(actionKind, id) ?? []);

function noticesFor(decisions: CaseAction[], records: RecordReader): PendingNotice[] {
  const { notices, unmapped } = planNotices(decisions, records);
  return [
    ...notices.map((planned) => ({
      key: planned.key,
      pack: planned.pack,
      decisions: planned.decisions,
      planned,
    })),
    ...unmapped.map(({ decision, why }) => ({
      key: `unmapped ${decision.id}`,
      pack: getProgram(decision.program).pack,
      decisions: [decision],
      unmapped: why,
    })),
  ].map((notice) => ({ ...notice, holds: [], toCorrect: [] }));
}

/** The decisions of a superseded letter may be gone, and then only the office can tell whose rules apply. */
function packOf(letter: Letter, records: RecordReader): PackId {
  const [decision] = decisionsIn(letter, records);
  return decision ? getProgram(decision.program).pack : (records.all(officeKind).flatMap(packsOf)[0] ?? 'VA');
}

/** AN-30, AN-32: made anew from all that is untold. What is held is planned apart, so that the rest goes ahead. */
export function pendingNotices(records: RecordReader): PendingNotice[] {
  const { actions, toCorrect } = newsOf(records);
  if (actions.length + toCorrect.length === 0) return [];
  const holds = holdsOf(records);
  const holdsOn = (decisions: CaseAction[]): NoticeHold[] =>
    holds.flatMap((held) =>
      held.decisions.some(({ id }) => decisions.some((each) => each.id === id)) ? held.hold : [],
    );
  const isHeld = (decision: CaseAction): boolean => holdsOn([decision]).length > 0;
  const free = noticesFor(
    actions.filter((each) => !isHeld(each)),
    records,
  );
  for (const letter of toCorrect) {
    const tellsAgain = ({ planned, decisions }: PendingNotice): boolean =>
      planned !== undefined && letter.covers.some(({ id }) => decisions.some((each) => each.id === id));
    const notice = free.find(tellsAgain) ?? free.find(({ key }) => key === letter.dueKey);
    if (notice) notice.toCorrect.push(letter);
    else
      free.push({
        key: letter.dueKey,
        pack: packOf(letter, records),
        decisions: [],
        holds: [],
        toCorrect: [letter],
      });
  }
  const held = noticesFor(actions.filter(isHeld), records).map((notice) => ({
    ...notice,
    key: `held ${notice.key}`,
    holds: holdsOn(notice.decisions),
  }));
  return [...free, ...held];
}

export const findPending = (key: string, records: RecordReader): PendingNotice | undefined =>
  pendingNotices(records).find((notice) => notice.key === key);
