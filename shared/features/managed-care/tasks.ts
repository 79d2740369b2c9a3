import { overlaps, periodInWords } from '@shared/kernel/period';
import type { TaskSource } from '@shared/kernel/task';
import { levelLabel } from '../level-of-care';
import { outdatedDualLetters } from './dual-letter';
import { overlapsOf, recipientsOf } from './overlap';
import { DUAL_RULE } from './prior-authorization';

/** A waiver can be entered before its provider is known, and then no letter can fall due. */
const nobodyToTell: TaskSource = (records, { month }) =>
  overlapsOf(records)
    .filter((overlap) => overlaps(overlap, { begin: `${month}-01`, end: null }))
    .filter((overlap) => recipientsOf(overlap, records).length === 0)
    .map((overlap) => ({
      group: 'Managed care and waiver',
      text: `The member is with ${overlap.enrollment.name} and in the ${levelLabel(overlap.code)} ${periodInWords(overlap)}, but no provider is on file to tell. Add the prior authorization.`,
      rule: DUAL_RULE,
      due: null,
      place: 'managed-care',
    }));

const outdatedLetters: TaskSource = (records) =>
  outdatedDualLetters(records).map(({ number }) => ({
    group: 'Letters that are out of date',
    text: `The managed care or the waiver changed after letter ${number} was issued. Withdraw it, unless it was mailed.`,
    rule: 'LOC-27',
    due: null,
    place: 'letters',
  }));

export const managedCareTasks: TaskSource = (records, outlook) =>
  [nobodyToTell, outdatedLetters].flatMap((source) => source(records, outlook));
