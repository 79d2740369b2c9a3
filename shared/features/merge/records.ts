import { Day } from '@shared/kernel/calendar';
import { formatMemberNumber, MemberKey } from '@shared/kernel/identifiers';
import { defineKind, Id } from '@shared/kernel/records';
import { z } from 'zod';

/** On the kept member: what it took from a duplicate. Finishing an interrupted merge can add a second. */
export const Merge = z.strictObject({
  id: Id,
  otherId: Id,
  otherNumber: MemberKey,
  day: Day,
  workerId: Id,
  /** `origin` is the id under which a record was first written, however often it has been copied since. */
  copies: z.array(z.strictObject({ id: Id, origin: Id })),
  /** The keys of the other record's casework, and the lines of it that this member lacked. */
  compared: z.array(z.string()),
  leftBehind: z.array(z.string()),
});
export type Merge = z.infer<typeof Merge>;

export const mergeKind = defineKind({
  name: 'merge',
  format: 1,
  shelf: 'subject',
  schema: Merge,
  describe: ({ otherNumber }) => `Took in the record with the ID ${formatMemberNumber(otherNumber)}`,
});

/** A worker's word that another member is someone else, in spite of these likenesses. */
export const Distinction = z.strictObject({
  id: Id,
  otherId: Id,
  otherNumber: MemberKey,
  despite: z.array(z.enum(['ID-4', 'ID-8'])),
});
export type Distinction = z.infer<typeof Distinction>;

export const distinctionKind = defineKind({
  name: 'distinction',
  format: 1,
  shelf: 'subject',
  schema: Distinction,
  describe: ({ otherNumber }) => `Not the member with the ID ${formatMemberNumber(otherNumber)}`,
});
