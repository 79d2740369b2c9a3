import { Day, dayInWords, formatDay } from '@shared/kernel/calendar';
import { Amount, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { Contested, keptBy, meanwhileInWords, noticeInWords } from './contested';

/** POL-63 */
export const APPELLANTS = {
  member: 'The member',
  representative: 'The representative',
  spouse: 'The spouse',
} as const;
export const Appellant = z.enum(['member', 'representative', 'spouse'], 'Choose who appeals.');

export const RESULTS = {
  upheld: 'Upheld',
  reversed: 'Reversed',
  changed: 'Changed',
  withdrawn: 'Withdrawn',
  dismissed: 'Dismissed',
} as const;
export type Result = keyof typeof RESULTS;
export const Result = z.enum(Object.keys(RESULTS) as Result[], 'Choose the outcome.');

export const overturns = (result: unknown): boolean => result === 'reversed' || result === 'changed';

export const Appeal = z.strictObject({
  id: Id,
  notice: Contested,
  appellant: Appellant,
  /** Or postmarked. */
  filed: Day,
  /** Why the Appeals Division accepts it late. Empty for none. */
  goodCause: z.string(),
  /** POL-66: the last day to file and keep the earlier patient pay, or payment for care. Null where neither is at stake. */
  continueBy: Day.nullable(),
  /** When the state's time to decide runs out. */
  decideBy: Day,
  /** A penalty keeps its own record of this, and has no `continuationId`. */
  continued: z.strictObject({ ordered: Day, continuationId: Id.nullable() }).nullable(),
  outcome: z.strictObject({ result: Result, day: Day }).nullable(),
  /** The worker has dealt with what the outcome left to do, when `heldOff` was what could be recovered. */
  followedUp: z.strictObject({ day: Day, heldOff: Amount }).nullable(),
  isVoid: z.boolean(),
});
export type Appeal = z.infer<typeof Appeal>;

export const statusInWords = ({ isVoid, outcome }: Appeal): string =>
  isVoid ? 'Entered by mistake' : outcome ? RESULTS[outcome.result] : 'Pending';

export const appealKind = defineKind({
  name: 'appeal',
  format: 1,
  shelf: 'subject',
  schema: Appeal,
  describe: (appeal) =>
    [
      `Appeal of ${noticeInWords(appeal.notice)}, filed on ${formatDay(appeal.filed)}`,
      ...(appeal.continued ? [`with ${keptBy(appeal.notice)} continued`] : []),
      statusInWords(appeal).toLowerCase(),
      ...(appeal.followedUp?.heldOff ? [`${formatMoney(appeal.followedUp.heldOff)} held off`] : []),
    ].join(', '),
});

/** Oldest first, with those entered by mistake. */
export const appealsOf = (records: RecordReader): Appeal[] =>
  records.all(appealKind).toSorted((a, b) => a.filed.localeCompare(b.filed));

export const isPending = ({ isVoid, outcome }: Appeal): boolean => !isVoid && outcome === null;

export const canContinue = (appeal: Appeal): boolean =>
  isPending(appeal) && appeal.continueBy !== null && appeal.continued === null;

export function getPending(records: RecordReader, appealId: string): Appeal {
  const appeal = named(records, appealKind, appealId);
  refuseIf(!isPending(appeal), { rule: 'POL-61', message: 'This appeal is no longer pending.' });
  return appeal;
}

/** POL-64 */
export function timelinessInWords({ filed, goodCause, notice }: Appeal): string {
  const deadline = `The last day to appeal is ${dayInWords(notice.deadline)}.`;
  if (filed <= notice.deadline) return `Filed in time. ${deadline}`;
  return goodCause
    ? `Filed late, with good cause. ${deadline}`
    : `Filed late. ${deadline} The Appeals Division can accept it for good cause.`;
}

/** POL-66 */
export function continuationInWords({ notice, filed, continueBy, continued }: Appeal): string {
  const kept = keptBy(notice);
  if (continued)
    return `On ${dayInWords(continued.ordered)} the Appeals Division ordered ${kept} to continue.`;
  if (!continueBy) return meanwhileInWords(notice);
  return filed <= continueBy
    ? `Filed by ${dayInWords(continueBy)}, so ${kept} can continue. Apply it when the Appeals Division tells you to.`
    : `Filed after ${dayInWords(continueBy)}, so ${kept} does not continue.`;
}
