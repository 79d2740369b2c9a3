import { addMonths, type Day, type Month, monthOf } from '@shared/kernel/calendar';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { isOverdue, lastMonthsFacility, type PacketCard, packetCard } from './card';

export type ListedPacket = PacketCard & { packetId: string };

export const lastMonthOf = (today: Day): Month => addMonths(monthOf(today), -1);

export function packetsOf(summary: Summary): ListedPacket[] {
  const card = digestOf(summary, packetCard);
  return card ? [{ ...card, packetId: summary.subject }] : [];
}

export const newestFirst = (a: PacketCard, b: PacketCard): number => b.month.localeCompare(a.month);

/** Where a member lived at the end of last month. */
type Residence = { providerId: string };

export function residencesOf(summary: Summary): Residence[] {
  const providerId = digestOf(summary, lastMonthsFacility);
  return providerId ? [{ providerId }] : [];
}

export const isIssued = ({ stage, mailed }: PacketCard): boolean =>
  mailed !== null || (stage !== 'unprepared' && stage !== 'due');

/** The facilities that had residents at the end of last month, and whose packet for it has not been issued. */
export function facilitiesOwed(
  residences: readonly Residence[],
  packets: readonly PacketCard[],
  today: Day,
): string[] {
  const owed = new Set(residences.map(({ providerId }) => providerId));
  for (const packet of packets) {
    if (packet.month === lastMonthOf(today) && isIssued(packet)) owed.delete(packet.providerId);
  }
  return [...owed];
}

/** Those that are worth chasing. Once a later list has come back, an earlier one has nothing more to tell. */
export function packetsToChase(packets: readonly ListedPacket[], today: Day): ListedPacket[] {
  const answered = new Set<string>();
  return packets.toSorted(newestFirst).filter((packet) => {
    if (packet.returned) answered.add(packet.providerId);
    return !answered.has(packet.providerId) && isOverdue(packet, today);
  });
}
