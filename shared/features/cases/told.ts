import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { type Cover, type Grounds, type Letter, reviewLetters } from '../letters';
import { actionKind, actionsOf, type CaseAction } from './action';
import { type CoverageEvent, eventsAfter, makesEvents } from './events';

export const coverOf = ({ id, what, adverse }: CaseAction): Cover => ({
  id,
  what,
  effective: adverse?.effective ?? null,
});

export const noticeGrounds: Grounds = {
  name: 'case-notice',
  holds: ({ covers }, records) => covers.every(({ id }) => records.find(actionKind, id)),
};

const findTelling = (letters: Letter[], action: CaseAction): Day | undefined =>
  action.toldByHand ??
  letters.find(({ covers }) =>
    covers.some(({ id, effective }) => id === action.id && effective === coverOf(action).effective),
  )?.date;

/** The date of the letter that stands and has told of it, with the date that it now has. */
export const findToldOn = (action: CaseAction, records: RecordReader): Day | undefined =>
  findTelling(reviewLetters(records, noticeGrounds).told, action);

/** One that needs no letter counts as told, so that nothing waits for it. */
export const isTold = (action: CaseAction, records: RecordReader): boolean =>
  action.needsNoLetter || findToldOn(action, records) !== undefined;

/** AN-4: at most one for each coverage. */
export const untoldEvents = (records: RecordReader): CoverageEvent[] =>
  eventsAfter(reviewLetters(records, noticeGrounds).told, records);

/** The actions that the household has yet to hear of, in whole or in part, and the letters that it must set aside. */
export function newsOf(records: RecordReader): { actions: CaseAction[]; toCorrect: Letter[] } {
  const { told, toCorrect } = reviewLetters(records, noticeGrounds);
  const inEvents = new Set(
    eventsAfter(told, records).flatMap(({ decisions }) => decisions.map(({ id }) => id)),
  );
  const actions = actionsOf(records).filter((action) =>
    makesEvents(action) ? inEvents.has(action.id) : !action.needsNoLetter && !findTelling(told, action),
  );
  return { actions, toCorrect };
}

export const untoldActions = (records: RecordReader): CaseAction[] => newsOf(records).actions;
