import type { RecordReader } from '@shared/kernel/records';
import { type Cover, type Grounds, type Letter, reviewLetters } from '../letters';
import { actionKind, actionsOf, type CaseAction } from './action';

export const coverOf = ({ id, what, adverse }: CaseAction): Cover => ({
  id,
  what,
  effective: adverse?.effective ?? null,
});

export const noticeGrounds: Grounds = {
  name: 'case-notice',
  holds: ({ covers }, records) => covers.every(({ id }) => records.find(actionKind, id)),
};

const tellsOf = (letters: Letter[], action: CaseAction): boolean =>
  action.toldByHand !== null ||
  letters.some(({ covers }) =>
    covers.some(({ id, effective }) => id === action.id && effective === coverOf(action).effective),
  );

/** Whether a letter that stands has told of it, with the date that it now has. */
export const isTold = (action: CaseAction, records: RecordReader): boolean =>
  tellsOf(reviewLetters(records, noticeGrounds).told, action);

/** The actions that the household has not heard of, and the letters that it must set aside. */
export function newsOf(records: RecordReader): { actions: CaseAction[]; toCorrect: Letter[] } {
  const { told, toCorrect } = reviewLetters(records, noticeGrounds);
  return { actions: actionsOf(records).filter((action) => !tellsOf(told, action)), toCorrect };
}

export const untoldActions = (records: RecordReader): CaseAction[] => newsOf(records).actions;
