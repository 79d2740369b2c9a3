import { isIssued, type ListedPacket, packetPath } from '@shared/features/packets';
import { formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { LinkButton, ROW_BUTTON, TextLink } from '../../components/links';
import { useMay } from '../../components/session';
import { PacketStatus } from './packet-status';

export const trackingPath = (packetId: string): string => `${packetPath(packetId)}/track`;

type Props = {
  packets: readonly ListedPacket[];
  /** The first column, which tells these packets apart. */
  heading: string;
  nameOf(packet: ListedPacket): string;
};

export function PacketTable({ packets, heading, nameOf }: Props): ReactElement {
  const mayTrack = useMay('letters.issue');
  const trackButton = (packet: ListedPacket): ReactElement => {
    const label = packet.returned ? 'Correct' : 'Record the return';
    return (
      <LinkButton
        {...ROW_BUTTON}
        to={trackingPath(packet.packetId)}
        aria-label={`${label}: ${nameOf(packet)}`}
      >
        {label}
      </LinkButton>
    );
  };
  return (
    <DataTable
      label="Packets"
      rows={packets}
      keyOf={({ packetId }) => packetId}
      columns={[
        { heading, cell: (packet) => <TextLink to={packetPath(packet.packetId)}>{nameOf(packet)}</TextLink> },
        { heading: 'Residents', kind: 'figure', cell: ({ residents }) => residents },
        { heading: 'Mailed', kind: 'tight', cell: ({ mailed }) => mailed && formatDay(mailed) },
        { heading: 'Status', kind: 'tight', cell: (packet) => <PacketStatus card={packet} /> },
        { heading: 'Comment', cell: ({ comment }) => comment },
        {
          heading: 'Actions',
          kind: 'actions',
          cell: (packet) => mayTrack && isIssued(packet) && trackButton(packet),
        },
      ]}
    />
  );
}
