import { formatMonth } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { useGathered } from '../../components/gathering';
import { Panel } from '../../components/page';
import { allPackets } from './gathered';
import { PacketTable } from './packet-table';

export function ProviderPackets({ providerId }: { providerId: string }): ReactElement | null {
  const packets = useGathered(allPackets).filter((packet) => packet.providerId === providerId);
  if (packets.length === 0) return null;
  return (
    <Panel title="Month-end packets">
      <PacketTable packets={packets} heading="Month" nameOf={({ month }) => formatMonth(month)} />
    </Panel>
  );
}
