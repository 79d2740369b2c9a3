import { Day, formatDay, formatMonth, Month } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { optionalText, plural } from '@shared/kernel/text';
import { v5 } from 'uuid';
import { z } from 'zod';
import { type Letter, standingLetters } from '../letters';
import { Resident } from './resident';

export const PACKET_RULE = 'LOC-33';
export const PACKET_LETTER = 'resident-packet';
export const PACKETS_PATH = '/letters/packets';
export const packetPath = (packetId: string): string => `${PACKETS_PATH}/${packetId}`;

/** A packet is what one office sends to one facility for one month. */
export const PacketKey = z.strictObject({ officeId: Id, providerId: Id, month: Month });
export type PacketKey = z.infer<typeof PacketKey>;

const PACKET_NAMESPACE = '3b1d9c74-52a8-4e0f-8d63-7f4a2c9e51b0';

/**
 * A packet is a subject of its own, in its office's scope, whoever keeps the provider. Two workstations arrive at the
 * same one, and two offices never do.
 */
export const packetIdFor = ({ officeId, providerId, month }: PacketKey): string =>
  v5(`${officeId}/${providerId}/${month}`, PACKET_NAMESPACE);

const MOST_RESIDENTS = 2000;
export const Residents = z
  .array(Resident)
  .max(MOST_RESIDENTS, `A packet lists at most ${plural(MOST_RESIDENTS, 'resident')}.`);

/** A packet's residents as they were once gathered. It never changes: a later list takes its place. */
export const ResidentList = PacketKey.extend({
  id: Id,
  /** Counts the packet's lists. Two workstations can give out the same number. */
  number: z.int().min(1),
  day: Day,
  /** In the order of their names. With none, there is nothing to send. */
  residents: Residents,
});
export type ResidentList = z.infer<typeof ResidentList>;

export const residentListKind = defineKind({
  name: 'resident-list',
  format: 1,
  shelf: 'subject',
  schema: ResidentList,
  describe: ({ month, residents }) =>
    `${formatMonth(month)}: ${residents.length > 0 ? plural(residents.length, 'resident') : 'no list to send'}`,
});

export const findLatestList = (records: RecordReader): ResidentList | undefined =>
  records
    .all(residentListKind)
    .toSorted((a, b) => a.number - b.number)
    .at(-1);

/** What became of a packet after it went out. */
export const TrackingTerms = z.strictObject({
  returned: Day.nullable().default(null),
  comment: optionalText(200),
});

/** Its id is the packet's own. */
const Tracking = TrackingTerms.extend({ id: Id });
type Tracking = z.infer<typeof Tracking>;

export const trackingKind = defineKind({
  name: 'packet-tracking',
  format: 1,
  shelf: 'subject',
  schema: Tracking,
  describe: ({ returned, comment }) =>
    `Packet ${returned ? `returned on ${formatDay(returned)}` : 'not returned'}${comment && `: ${comment}`}`,
});

export const trackingOf = (records: RecordReader): Omit<Tracking, 'id'> =>
  records.all(trackingKind)[0] ?? { returned: null, comment: '' };

/** The last one issued that has not been withdrawn. */
export const findPacketLetter = (records: RecordReader): Letter | undefined =>
  standingLetters(records, PACKET_LETTER).at(-1);

export const findListOf = ({ covers: [cover] }: Letter, records: RecordReader): ResidentList | undefined =>
  records.find(residentListKind, cover?.id ?? '');
