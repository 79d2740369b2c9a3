import { Paper } from '@mantine/core';
import {
  enteredDay,
  enteredLevel,
  enteredName,
  type OwnershipRequest,
  ownershipChanges,
  ownershipFaults,
  REQUEST_STATUSES,
  requestsIn,
} from '@shared/features/ownership';
import { formatDay } from '@shared/kernel/calendar';
import { IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { useIsHeadquarters, useMay, useSnapshot } from '../../components/session';
import { Tag } from '../../components/tone';
import { reportPath } from '../reports';
import { PATH, requestPath } from './paths';

const TONES = { waiting: 'caution', begun: 'problem', done: 'good', rejected: 'plain' } as const;

export const StatusTag = ({ status }: Pick<OwnershipRequest, 'status'>): ReactElement => (
  <Tag tone={TONES[status]}>{REQUEST_STATUSES[status]}</Tag>
);

export function RequestsPage(): ReactElement {
  const { summaries, reference } = useSnapshot();
  const mayEnter = useMay('care.bulkChange');
  const whose = useIsHeadquarters() ? 'its members in every office' : "this office's members";
  const requests = requestsIn(summaries.values());
  const actions = (
    <>
      {[ownershipChanges, ownershipFaults].map(({ code, name }) => (
        <LinkButton key={code} to={reportPath(code)} variant="default">
          {name}
        </LinkButton>
      ))}
      {mayEnter && (
        <LinkButton to={`${PATH}/new`} leftSection={<IconPlus size={16} />}>
          Enter a request
        </LinkButton>
      )}
    </>
  );
  return (
    <Page
      title="Changes of ownership"
      lead={`When a facility changes hands, move ${whose} to the new provider.`}
      actions={actions}
    >
      <Paper p="md">
        {requests.length === 0 ? (
          <Empty>
            No request is on file. Once the new owner is under Providers, a supervisor or headquarters enters
            one.
          </Empty>
        ) : (
          <DataTable
            label="Requests"
            rows={requests}
            keyOf={({ id }) => id}
            columns={[
              {
                heading: 'Old provider',
                cell: ({ id, entered }) => (
                  <TextLink to={requestPath(id)}>{enteredName(entered.oldNumber, reference)}</TextLink>
                ),
              },
              { heading: 'New provider', cell: ({ entered }) => enteredName(entered.newNumber, reference) },
              { heading: 'From', kind: 'tight', cell: ({ entered }) => enteredDay(entered.date) },
              { heading: 'Level of care', cell: ({ entered }) => enteredLevel(entered.code) },
              { heading: 'Status', kind: 'tight', cell: ({ status }) => <StatusTag status={status} /> },
              { heading: 'Since', kind: 'tight', cell: ({ day }) => formatDay(day) },
              { heading: 'Members', kind: 'figure', cell: ({ changed }) => changed || '' },
            ]}
          />
        )}
      </Paper>
    </Page>
  );
}
