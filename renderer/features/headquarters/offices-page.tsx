import { Group, Text } from '@mantine/core';
import { MS_PER_DAY } from '@shared/kernel/calendar';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { plural } from '@shared/kernel/text';
import { type DeviceRow, listOffices, type OfficeRow } from '@shared/sync/administration';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { formatInstant } from '../../components/instants';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { TabbedPage } from '../../components/tabbed-page';
import { Callout, Tag } from '../../components/tone';
import { Asked } from './asked';
import { CodesTab } from './codes-tab';
import { concernsOf, DevicesTable } from './devices-table';
import { KeysTab } from './keys-tab';
import { officeName, officePath } from './offices';
import { SyncFilesTab } from './sync-files-tab';

const NOTICE_MS = 30 * MS_PER_DAY;

function OfficeList({ offices, devices }: { offices: OfficeRow[]; devices: DeviceRow[] }): ReactElement {
  const rows = offices
    .toSorted((a, b) => Number(a.id === HEADQUARTERS) - Number(b.id === HEADQUARTERS))
    .map((office) => {
      const own = devices.filter(
        ({ officeId, purpose, status }) =>
          officeId === office.id && purpose === 'workstation' && status !== 'revoked',
      );
      const missing =
        office.missingFiles > 0 ? [`${plural(office.missingFiles, 'letter file')} to come`] : [];
      const lastSyncAt = own
        .flatMap((device) => device.lastSyncAt ?? [])
        .sort()
        .at(-1);
      return {
        id: office.id,
        count: own.length,
        lastSyncAt,
        concerns: [...new Set([...own.flatMap(concernsOf), ...missing])],
      };
    });
  return (
    <Panel title="Offices">
      <DataTable
        label="Offices"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          {
            heading: 'Office',
            cell: ({ id }) => <TextLink to={officePath(id)}>{officeName(offices, id)}</TextLink>,
          },
          { heading: 'Workstations', kind: 'figure', cell: ({ count }) => count },
          {
            heading: 'Last sync',
            kind: 'tight',
            cell: ({ lastSyncAt }) => (lastSyncAt ? formatInstant(lastSyncAt) : 'Never'),
          },
          {
            heading: 'To look into',
            cell: ({ concerns }) => (
              <Group gap={4}>
                {concerns.map((text) => (
                  <Tag key={text} tone="caution">
                    {text}
                  </Tag>
                ))}
              </Group>
            ),
          },
        ]}
      />
      {rows.length === 1 && (
        <Empty action={<LinkButton to="/offices/codes">Make an enrollment code</LinkButton>}>
          No county office has connected yet. Each begins with an enrollment code.
        </Empty>
      )}
    </Panel>
  );
}

function AllOffices(): ReactElement {
  return (
    <Asked endpoint={listOffices} input={{}}>
      {({ offices, devices, restoreNoticedAt }, askAgain) => {
        const suspended = devices.filter(({ status }) => status === 'suspended');
        return (
          <>
            {restoreNoticedAt && Date.now() - Date.parse(restoreNoticedAt) < NOTICE_MS && (
              <Callout tone="problem">
                On {formatInstant(restoreNoticedAt)} a workstation showed that headquarters' database had been
                set back without the restore command. Workstations send the lost work again by themselves. A
                workstation or key that was revoked in the lost time works again, so check every one.
              </Callout>
            )}
            {suspended.length > 0 && (
              <Panel title="To be confirmed after a restore">
                <Text size="sm">
                  Once confirmed, each workstation sends again whatever the backup lacked.
                </Text>
                <DevicesTable
                  label="To be confirmed"
                  devices={suspended}
                  onChange={askAgain}
                  officeOf={({ officeId }) => officeName(offices, officeId)}
                />
              </Panel>
            )}
            <OfficeList offices={offices} devices={devices} />
          </>
        );
      }}
    </Asked>
  );
}

const TABS = [
  { path: 'all', label: 'All offices', View: AllOffices },
  { path: 'codes', label: 'Enrollment codes', View: CodesTab },
  { path: 'files', label: 'Sync files', View: SyncFilesTab },
  { path: 'keys', label: 'Keys for other systems', View: KeysTab },
];

export const OfficesPage = (): ReactElement => <TabbedPage title="Offices" path="/offices" tabs={TABS} />;
