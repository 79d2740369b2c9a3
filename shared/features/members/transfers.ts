import { NAME_LIMIT } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader, type Records } from '@shared/kernel/records';
import { z } from 'zod';
import { findMember } from './member';

/** The name is kept because an office does not hold other offices' records. */
export const NamedOffice = z.strictObject({ id: Id, name: z.string().max(NAME_LIMIT) });

export const Transfer = z.strictObject({
  id: Id,
  /** Counts the member's transfers from 1, since offices' clocks cannot order them. */
  number: z.int().min(1),
  from: NamedOffice,
  to: NamedOffice,
  day: Day,
  workerId: Id,
  /** Who had the case in the old office. */
  caseWorkerId: Id,
});
export type Transfer = z.infer<typeof Transfer>;

export const transferKind = defineKind({
  name: 'transfer',
  format: 1,
  shelf: 'subject',
  schema: Transfer,
  describe: ({ from, to }) => `From ${from.name} to ${to.name}`,
});

export const findLastTransfer = (records: RecordReader): Transfer | undefined =>
  records
    .all(transferKind)
    .toSorted((a, b) => a.number - b.number)
    .at(-1);

/** A transfer that headquarters has yet to carry out. */
export function findWaitingTransfer(records: Records): Transfer | undefined {
  const [member, transfer] = [findMember(records), findLastTransfer(records)];
  return member && transfer?.to.id !== records.findStored(member.id)?.scope ? transfer : undefined;
}
