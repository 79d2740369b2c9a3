import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { type Cover, type Grounds, type Letter, reviewLetters } from '../letters';
import { actionKind, actionsOf, type CaseAction } from './action';
import { coverageKind } from './coverage';
import { type CoverageEvent, eventsAfter, makesEvents } from './events';

export const coverOf = ({ id, what, adverse }: CaseAction): Cover => ({
  id,
  what,
  effective: adverse?.effective ?? null,
});

/** These are made void only while untold, or else by a decision that takes them back. */
const DROPPED_UNTOLD: readonly CaseAction['catalogue'][] = ['application-notice', 'changes'];

/** AN-35: false too for what one workstation undid in silence, while another was telling of it. */
function stands({ id, coverageId }: Cover, records: RecordReader): boolean {
  const action = records.find(actionKind, id);
  if (!action) return false;
  if (!DROPPED_UNTOLD.includes(action.catalogue)) return true;
  if (action.isVoid) return records.all(actionKind).some(({ takesBack }) => takesBack === id);
  const coverage = records.find(coverageKind, String(coverageId));
  return !coverage || coverage.replacedBy !== coverage.id || coverage.closureReason !== '';
}

export const noticeGrounds: Grounds = {
  name: 'case-notice',
  holds: ({ covers }, records) => covers.every((cover) => stands(cover, records)),
};

const findTelling = (letters: Letter[], action: CaseAction): Day | undefined =>
  action.toldByHand ??
  letters.find(({ covers }) =>
    covers.some(({ id, effective }) => id === action.id && effective === coverOf(action).effective),
  )?.date;

/** The date of the letter that stands and has told of it, with the date that it now has. */
export const findToldOn = (action: CaseAction, records: RecordReader): Day | undefined =>
  findTelling(reviewLetters(records, noticeGrounds).told, action);

/** AN-8: for a closure that has been undone. An approval can have given its last day before its own letter did. */
export function findHeardOn(closure: CaseAction, records: RecordReader): Day | undefined {
  const { told } = reviewLetters(records, noticeGrounds);
  const givesWrongEnd = ({ coverageId, end }: Cover): boolean =>
    closure.coverageIds.some(
      (id) => id === coverageId && end !== null && end !== records.find(coverageKind, id)?.end,
    );
  return findTelling(told, closure) ?? told.find(({ covers }) => covers.some(givesWrongEnd))?.date;
}

/** One that needs no letter counts as told, so that nothing waits for it. */
export const isTold = (action: CaseAction, records: RecordReader): boolean =>
  action.needsNoLetter || findToldOn(action, records) !== undefined;

/** AN-4: at most one for each coverage. */
export const untoldEvents = (records: RecordReader): CoverageEvent[] =>
  eventsAfter(reviewLetters(records, noticeGrounds).told, records);

const ANSWERS: readonly CaseAction['what'][] = ['approval', 'denial', 'withdrawal'];

/** AN-36: withdrawing a letter makes its decisions untold again, but they may no longer be true. */
function isOvertaken(action: CaseAction, later: CaseAction[], records: RecordReader): boolean {
  const { takesBack, coverageIds, catalogue, sourceId, what } = action;
  if (takesBack) {
    const closedAgain = later.flatMap((each) => (each.what === 'closure' ? each.coverageIds : []));
    const undone = records.find(actionKind, takesBack);
    return !undone || !findHeardOn(undone, records) || coverageIds.every((id) => closedAgain.includes(id));
  }
  return (
    catalogue === 'application-notice' &&
    ['request', 'delay', 'denial', 'withdrawal'].includes(what) &&
    later.some(
      (each) => each.catalogue === catalogue && each.sourceId === sourceId && ANSWERS.includes(each.what),
    )
  );
}

/** The actions that the household has yet to hear of, in whole or in part, and the letters that it must set aside. */
export function newsOf(records: RecordReader): { actions: CaseAction[]; toCorrect: Letter[] } {
  const { told, toCorrect } = reviewLetters(records, noticeGrounds);
  const inEvents = new Set(
    eventsAfter(told, records).flatMap(({ decisions }) => decisions.map(({ id }) => id)),
  );
  const actions = actionsOf(records).filter((action, place, all) => {
    if (makesEvents(action)) return inEvents.has(action.id);
    if (action.needsNoLetter || findTelling(told, action)) return false;
    return !isOvertaken(action, all.slice(place + 1), records);
  });
  return { actions, toCorrect };
}

export const untoldActions = (records: RecordReader): CaseAction[] => newsOf(records).actions;
