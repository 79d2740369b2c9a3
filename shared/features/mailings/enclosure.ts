import { NAME_LIMIT } from '@shared/kernel/address';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { Addressee } from '@shared/letters/document';
import { z } from 'zod';
import { idFor } from './mailing';
import type { Piece } from './piece';

/**
 * One recipient's share of a mailing, kept with their own records. It makes their letter due. It has no day and no
 * worker, so that two workstations write the very same record.
 */
export const Enclosure = z.strictObject({
  id: Id,
  mailing: z.strictObject({ id: Id, name: requiredText("the mailing's name", NAME_LIMIT) }),
  letterId: Id,
  versionId: Id,
  addressee: Addressee,
  /** Null for a member. */
  provider: z.strictObject({ id: Id, site: z.int().min(1).nullable(), showsId: z.boolean() }).nullable(),
});
export type Enclosure = z.infer<typeof Enclosure>;

export const enclosureKind = defineKind({
  name: 'mailing-enclosure',
  format: 1,
  shelf: 'subject',
  schema: Enclosure,
  isToldWhole: true,
  describe: ({ mailing, addressee }) => `${mailing.name}, to ${addressee.name}`,
});

export const takenBackKind = defineKind({
  name: 'mailing-taken-back',
  format: 1,
  shelf: 'subject',
  schema: z.strictObject({ id: Id, enclosureId: Id }),
  isToldWhole: true,
  describe: ({ enclosureId }, records) =>
    records.find(enclosureKind, enclosureId)?.mailing.name ?? 'A mailing',
});

export const isTakenBack = (records: RecordReader, id: string): boolean =>
  records.all(takenBackKind).some(({ enclosureId }) => enclosureId === id);

export const enclosureIdFor = (
  mailingId: string,
  { recipientId, site }: Pick<Piece, 'recipientId' | 'site'>,
): string => idFor(mailingId, recipientId, site);

/** A provider may be on the statewide list, so what one office sends it is a subject of its own, in that office's scope. */
export const providerMailId = (officeId: string, providerId: string): string =>
  idFor(officeId, providerId, 'mail');
