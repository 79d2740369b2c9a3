import { Group, Stack } from '@mantine/core';
import { statusOf } from '@shared/features/letters';
import { levelLabel, providerName } from '@shared/features/level-of-care';
import {
  findTelling,
  managedCareOf,
  overlapsOf,
  PLAN_TYPES,
  priorAuthorizationsOf,
  recipientsOf,
} from '@shared/features/managed-care';
import { formatDay } from '@shared/kernel/calendar';
import { formatPeriod } from '@shared/kernel/period';
import type { Identified } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { Tag } from '../../components/tone';

const ROLES = { servicing: 'Servicing', referring: 'Referring', care: 'On the level of care' };

const actionsOf = (memberId: string, what: string): Column<Identified> => ({
  heading: 'Actions',
  kind: 'actions',
  cell: ({ id }) => (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      <FormButton memberId={memberId} form={`correct-${what}`} recordId={id} {...ROW_BUTTON} />
      <FormButton memberId={memberId} form={`void-${what}`} recordId={id} {...ROW_BUTTON} />
    </Group>
  ),
});

function Enrollments({ memberId, records }: MemberProps): ReactElement {
  const rows = managedCareOf(records).reverse();
  return (
    <Panel title="Managed care" actions={<FormButton memberId={memberId} form="join-plan" />}>
      {rows.length === 0 ? (
        <Empty>No plan is on file, so the member's care is paid fee for service.</Empty>
      ) : (
        <DataTable
          label="Managed care plans"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Dates', kind: 'tight', cell: formatPeriod },
            { heading: 'Plan', cell: ({ name }) => name },
            { heading: 'Kind', cell: ({ type }) => PLAN_TYPES[type] },
            actionsOf(memberId, 'plan'),
          ]}
        />
      )}
    </Panel>
  );
}

function Authorizations({ memberId, records }: MemberProps): ReactElement {
  const rows = priorAuthorizationsOf(records).reverse();
  const nameOf = (id: string | null): string | null => id && providerName(records, id);
  return (
    <Panel title="Prior authorizations" actions={<FormButton memberId={memberId} form="add-authorization" />}>
      {rows.length === 0 ? (
        <Empty>None is on file. Without one, only the provider on the waiver's level of care is told.</Empty>
      ) : (
        <DataTable
          label="Prior authorizations of waivers"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Dates', kind: 'tight', cell: formatPeriod },
            { heading: 'Waiver', cell: ({ code }) => levelLabel(code) },
            { heading: 'Number', kind: 'tight', cell: ({ number }) => number },
            { heading: 'Servicing provider', cell: (each) => nameOf(each.servicingProviderId) },
            { heading: 'Referring provider', cell: (each) => nameOf(each.referringProviderId) },
            actionsOf(memberId, 'authorization'),
          ]}
        />
      )}
    </Panel>
  );
}

function Overlaps({ records }: MemberProps): ReactElement | null {
  const rows = overlapsOf(records).flatMap((overlap) =>
    recipientsOf(overlap, records).map((recipient) => ({
      ...recipient,
      overlap,
      letter: findTelling(overlap, recipient.providerId, records),
    })),
  );
  if (rows.length === 0) return null;
  return (
    <Panel title="In a plan and a waiver at once">
      <DataTable
        label="Providers to tell"
        rows={rows.reverse()}
        keyOf={({ overlap, providerId }) => overlap.begin + overlap.code + providerId}
        columns={[
          { heading: 'Dates', kind: 'tight', cell: ({ overlap }) => formatPeriod(overlap) },
          { heading: 'Provider', cell: ({ providerId }) => providerName(records, providerId) },
          { heading: 'Role', cell: ({ role }) => ROLES[role] },
          {
            heading: 'Letter',
            kind: 'tight',
            cell: ({ letter }) =>
              letter && statusOf(records, letter) === 'mailed' ? (
                <Tag tone="good">Told by letter of {formatDay(letter.date)}</Tag>
              ) : (
                <Tag tone="caution">Waiting to go out</Tag>
              ),
          },
        ]}
      />
    </Panel>
  );
}

export const ManagedCareTab = (props: MemberProps): ReactElement => (
  <Stack gap="sm">
    <Enrollments {...props} />
    <Authorizations {...props} />
    <Overlaps {...props} />
  </Stack>
);
