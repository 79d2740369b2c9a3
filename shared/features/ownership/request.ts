import { Day, formatDay, isDay } from '@shared/kernel/calendar';
import { defineDigest, digestOf, type Summary } from '@shared/kernel/digest';
import { bare, formatProviderNumber } from '@shared/kernel/identifiers';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { LevelCode, levelLabel } from '../level-of-care';
import { findProviderWith } from '../providers';
import { Order } from './order';

/** As on the provider's form, right or wrong, since a rejected request is kept. */
export const Entered = z.strictObject({
  oldNumber: requiredText("the old provider's ID", 60),
  oldSite: requiredText("the old provider's site", 10),
  newNumber: requiredText("the new provider's ID", 60),
  newSite: requiredText("the new provider's site", 10),
  date: requiredText('the new admission date', 30),
  code: requiredText('the level of care', 60),
});
export type Entered = z.infer<typeof Entered>;

/** What is wrong with a request, or with one of its members. */
export const Fault = z.strictObject({
  member: z
    .strictObject({ name: z.string().max(200), number: z.string().max(40), officeName: z.string().max(200) })
    .nullable(),
  message: z.string().min(1).max(4000),
});
export type Fault = z.infer<typeof Fault>;

export const REQUEST_STATUSES = {
  waiting: 'Not run yet',
  begun: 'Not finished',
  done: 'Done',
  rejected: 'Rejected',
} as const;

export const OwnershipRequest = z.strictObject({
  id: Id,
  entered: Entered,
  /** Null where the values themselves are wrong. */
  order: Order.nullable(),
  status: z.enum(['waiting', 'begun', 'done', 'rejected']),
  /** The day on which it came to its status. */
  day: Day,
  faults: z.array(Fault),
  /** How many members it had changed when its last run ended. */
  changed: z.int().min(0),
});
export type OwnershipRequest = z.infer<typeof OwnershipRequest>;

/** The provider's name, or else what was entered for it. */
export const enteredName = (number: string, records: RecordReader): string =>
  findProviderWith(bare(number), records)?.name ?? formatProviderNumber(number);

export const enteredDay = (date: string): string => (isDay(date) ? formatDay(date) : date);

export function enteredLevel(code: string): string {
  const found = LevelCode.safeParse(code).data;
  return found ? levelLabel(found) : code;
}

export const requestKind = defineKind({
  name: 'ownership-request',
  format: 1,
  shelf: 'subject',
  schema: OwnershipRequest,
  describe: ({ entered: { oldNumber, newNumber, date } }, records) =>
    `Change of ownership from ${enteredName(oldNumber, records)} to ${enteredName(newNumber, records)} on ${enteredDay(date)}`,
});

/** Each request is a subject of its own, in the office that entered it. */
export const requestDigest = defineDigest<OwnershipRequest>({
  name: 'ownership-request',
  compute: (records) => records.all(requestKind)[0],
});

/** Newest first. */
export const requestsIn = (summaries: Iterable<Summary>): OwnershipRequest[] =>
  [...summaries]
    .flatMap((summary) => digestOf(summary, requestDigest) ?? [])
    .sort((a, b) => b.id.localeCompare(a.id));
