import { NAME_LIMIT } from '@shared/kernel/address';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { Addressee } from '@shared/letters/document';
import { z } from 'zod';
import { idFor } from './mailing';

/**
 * One recipient's share of a mailing, kept with their own records. It makes their letter due. It has no day and no
 * worker, so that two workstations write the very same record.
 */
export const Enclosure = z.strictObject({
  id: Id,
  mailing: z.strictObject({ id: Id, name: requiredText("the mailing's name", NAME_LIMIT) }),
  /** AM-17: in the order that was chosen. */
  place: z.int().min(0),
  letterId: Id,
  versionId: Id,
  /** AM-16: it stands for a whole case, and goes to the case address. */
  isForCase: z.boolean(),
  /** Null for a member, whose letter is addressed when it is issued. */
  provider: z
    .strictObject({ id: Id, site: z.int().min(1).nullable(), showsId: z.boolean(), addressee: Addressee })
    .nullable(),
});
export type Enclosure = z.infer<typeof Enclosure>;

export const enclosureKind = defineKind({
  name: 'mailing-enclosure',
  format: 1,
  shelf: 'subject',
  schema: Enclosure,
  isToldWhole: true,
  describe: ({ mailing, provider }) => `${mailing.name}${provider?.site ? `, site ${provider.site}` : ''}`,
});

/** What its letter is due under. It names no member, so that two records that are merged have one letter between them. */
export const dueKeyOf = ({ mailing, provider }: Omit<Enclosure, 'id'>): string =>
  `${mailing.id}/${provider?.site ?? ''}`;

export const DueKey = z.string().max(100);

export const takenBackKind = defineKind({
  name: 'mailing-taken-back',
  format: 1,
  shelf: 'subject',
  schema: z.strictObject({ id: Id, key: DueKey }),
  isToldWhole: true,
  describe: ({ key }, records) => enclosuresOf(records).get(key)?.mailing.name ?? 'A mailing',
});

/** One for each letter, by its key. */
export const enclosuresOf = (records: RecordReader): Map<string, Enclosure> =>
  new Map(records.all(enclosureKind).map((each) => [dueKeyOf(each), each]));

export const isTakenBack = (records: RecordReader, key: string): boolean =>
  records.all(takenBackKind).some((each) => each.key === key);

/** A provider may be on the statewide list, so what one office sends it is a subject of its own, in that office's scope. */
export const providerMailId = (officeId: string, providerId: string): string =>
  idFor(officeId, providerId, 'mail');
