import { addMonths, type Day, type Month } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import type { RecordReader } from '@shared/kernel/records';
import { eventsOf, type Letter, standingLetters } from '../letters';
import { findUnsentList } from './letter';
import { findLatestList, findListOf, PACKET_LETTER, trackingOf } from './packet';
import { findFacilityCare } from './resident';

/** Where a packet stands. */
export type PacketCard = {
  providerId: string;
  month: Month;
  /** `unprepared` where its list was discarded or is empty, and nothing has been issued. */
  stage: 'unprepared' | 'due' | 'issued' | 'mailed' | 'returned';
  /** Of the list that is waiting or, if none is, of the last one issued. */
  residents: number;
  sites: string[];
  /** These two are of the last letter that went out. */
  mailed: Day | null;
  returnBy: Day | null;
  returned: Day | null;
  comment: string;
};

const findMailing = (letter: Letter, records: RecordReader): Day | undefined =>
  eventsOf(records, letter).find(({ what }) => what === 'mailed')?.day;

export function findPacketCard(records: RecordReader): PacketCard | undefined {
  const latest = findLatestList(records);
  if (!latest) return undefined;
  const [unsent, letters] = [findUnsentList(records), standingLetters(records, PACKET_LETTER)];
  const [last, sent] = [letters.at(-1), letters.findLast((letter) => findMailing(letter, records))];
  const { returned, comment } = trackingOf(records);
  const { residents } = unsent ?? (last && findListOf(last, records)) ?? latest;
  const ofLetter = !last ? 'unprepared' : last === sent ? 'mailed' : 'issued';
  return {
    providerId: latest.providerId,
    month: latest.month,
    stage: returned ? 'returned' : unsent ? 'due' : ofLetter,
    residents: residents.length,
    sites: [...new Set(residents.map(({ site }) => site))].sort(),
    mailed: (sent && findMailing(sent, records)) ?? null,
    returnBy: sent ? String(sent.covers[0]?.returnBy) : null,
    returned,
    comment,
  };
}

export const packetCard = defineDigest<PacketCard>({ name: 'packet', compute: findPacketCard });

/** Of a member: the provider whose packet for last month should list them. */
export const lastMonthsFacility = defineDigest<string>({
  name: 'last-months-facility',
  compute: (records, { month }) => findFacilityCare(records, addMonths(month, -1))?.providerId,
});

export const isOverdue = ({ returnBy, returned }: PacketCard, today: Day): boolean =>
  returned === null && returnBy !== null && returnBy < today;
