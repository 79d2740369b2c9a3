import { Group } from '@mantine/core';
import { MS_PER_DAY } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import { type DeviceRow, setDeviceStatus } from '@shared/sync/administration';
import type { ReactElement } from 'react';
import { ConfirmButton } from '../../components/confirm-button';
import { type Column, DataTable } from '../../components/data-table';
import { formatInstant } from '../../components/instants';
import { useMay, useSession, useStanding } from '../../components/session';
import { Tag } from '../../components/tone';

const QUIET_DAYS = 7;

const daysSince = (at: string): number => Math.floor((Date.now() - Date.parse(at)) / MS_PER_DAY);

/** What headquarters should look into. */
export function concernsOf({
  status,
  purpose,
  lastSyncAt,
  enrolledAt,
  daysOff,
  waiting,
}: DeviceRow): string[] {
  if (status === 'suspended') return ['To be confirmed'];
  if (status === 'revoked' || purpose === 'system') return [];
  const quiet = daysSince(lastSyncAt ?? enrolledAt);
  return [
    quiet >= QUIET_DAYS && `Silent for ${plural(quiet, 'day')}`,
    Math.abs(daysOff) > 1 && `Clock ${plural(Math.abs(daysOff), 'day')} ${daysOff > 0 ? 'ahead' : 'behind'}`,
    waiting > 0 && `${plural(waiting, 'entry', 'entries')} still to send`,
  ].filter((concern) => concern !== false);
}

function Actions({ device, onChange }: { device: DeviceRow; onChange(): void }): ReactElement | null {
  const { client } = useSession();
  const { id: deviceId, name, status, purpose } = device;
  const [mayManage, isThisOne] = [useMay('statewide.manage'), useStanding().link.deviceId === deviceId];
  if (isThisOne) return <Tag>This workstation</Tag>;
  if (!mayManage || status === 'revoked') return null;
  const set = (next: 'active' | 'revoked'): Promise<void> =>
    client.ask(setDeviceStatus, { deviceId, status: next }).then(onChange);
  return (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      {status === 'suspended' && (
        <ConfirmButton label="Confirm" question={`Is ${name} still trusted?`} onConfirm={() => set('active')}>
          The backup cannot know of a revocation made after it. Confirm only if nobody has reported this lost,
          stolen or retired.
        </ConfirmButton>
      )}
      <ConfirmButton label="Revoke" question={`Shut out ${name}?`} onConfirm={() => set('revoked')}>
        {purpose === 'system'
          ? 'The key stops working at once, and for good.'
          : 'It and any copies of it can no longer sync. Nothing on it is erased. If it is connected again with a new code, its unsent work waits for a supervisor.'}
      </ConfirmButton>
    </Group>
  );
}

function Standing({ device }: { device: DeviceRow }): ReactElement {
  const { status, copyOf } = device;
  return (
    <Group gap={4}>
      {status === 'active' && <Tag tone="good">Active</Tag>}
      {status === 'revoked' && <Tag>Revoked</Tag>}
      {copyOf && status !== 'revoked' && <Tag tone="caution">A copied or restored profile</Tag>}
      {concernsOf(device).map((concern) => (
        <Tag key={concern} tone="caution">
          {concern}
        </Tag>
      ))}
    </Group>
  );
}

type Props = { label: string; devices: DeviceRow[]; onChange(): void; officeOf?(device: DeviceRow): string };

export function DevicesTable({ label, devices, onChange, officeOf }: Props): ReactElement {
  const lastSync: Column<DeviceRow> = {
    heading: 'Last sync',
    kind: 'tight',
    cell: ({ lastSyncAt }) => (lastSyncAt ? formatInstant(lastSyncAt) : 'Never'),
  };
  return (
    <DataTable
      label={label}
      rows={devices}
      keyOf={({ id }) => id}
      isFaded={({ status }) => status === 'revoked'}
      columns={[
        { heading: 'Name', cell: ({ name }) => name },
        ...(officeOf ? [{ heading: 'Office', cell: officeOf }] : []),
        { heading: 'Since', kind: 'tight', cell: ({ enrolledAt }) => formatInstant(enrolledAt) },
        ...(devices.some(({ purpose }) => purpose === 'workstation') ? [lastSync] : []),
        { heading: 'Standing', cell: (device) => <Standing device={device} /> },
        {
          heading: 'Actions',
          kind: 'actions',
          cell: (device) => <Actions device={device} onChange={onChange} />,
        },
      ]}
    />
  );
}
