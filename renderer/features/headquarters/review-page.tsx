import { Text } from '@mantine/core';
import { approveCare, type PendingCareRow, pendingCareInquiry } from '@shared/features/level-of-care';
import { PROVIDER_TYPES, Provider, providerKind, shownNumber } from '@shared/features/providers';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { formatPeriod } from '@shared/kernel/period';
import { actInOffice, endpointOf, listReference } from '@shared/sync/administration';
import type { ReactElement } from 'react';
import { v7 as newId } from 'uuid';
import { ConfirmButton } from '../../components/confirm-button';
import { DataTable } from '../../components/data-table';
import { Empty, Panel } from '../../components/page';
import { useMay, useSession, useSnapshot } from '../../components/session';
import { TabbedPage } from '../../components/tabbed-page';
import { Callout } from '../../components/tone';
import { ConfirmProviderButton } from '../providers';
import { Asked } from './asked';
import { officeName } from './offices';
import { TwoLines } from './two-lines';

const pendingCare = endpointOf(pendingCareInquiry);

function Approve({
  row,
  onDone,
}: {
  row: PendingCareRow & { officeId: string };
  onDone(): void;
}): ReactElement | null {
  const { client } = useSession();
  const { officeId, memberId, careId, memberName, canBeApproved } = row;
  if (!useMay('care.approve')) return null;
  if (!canBeApproved)
    return (
      <Text size="sm" c="dimmed">
        Waits for eligibility
      </Text>
    );
  const approve = (): Promise<void> =>
    client
      .ask(actInOffice, { id: newId(), officeId, name: approveCare.name, input: { memberId, id: careId } })
      .then(onDone);
  return (
    <ConfirmButton label="Approve" question={`Approve the care of ${memberName}?`} onConfirm={approve}>
      The office gets this at its next sync, and the billing authorization then falls due there.
    </ConfirmButton>
  );
}

const eligibilityIn = ({ eligibility }: PendingCareRow): string =>
  eligibility
    .map((each) => `${each.aidCategory} ${each.aidCategoryName ?? ''}, ${formatPeriod(each)}`)
    .join('; ') || 'none';

function PendingCare(): ReactElement {
  return (
    <Asked endpoint={pendingCare} input={{}}>
      {({ rows, isComplete, matched }, askAgain) => (
        <Panel title="Pending levels of care">
          {!isComplete && (
            <Callout tone="caution">
              {matched.toLocaleString('en-US')} members have one. Only the first of them are listed.
            </Callout>
          )}
          {rows.length === 0 ? (
            <Empty>No level of care is pending in any office, as of each office's last sync.</Empty>
          ) : (
            <DataTable
              label="Pending levels of care"
              rows={rows.toSorted((a, b) => a.begin.localeCompare(b.begin))}
              keyOf={({ officeId, careId }) => officeId + careId}
              columns={[
                {
                  heading: 'Member',
                  kind: 'tight',
                  cell: (row) => (
                    <TwoLines first={row.memberName} second={formatMemberNumber(row.memberNumber)} />
                  ),
                },
                {
                  heading: 'Office',
                  cell: (row) => <TwoLines first={row.officeName} second={row.workerName ?? ''} />,
                },
                {
                  heading: 'Care',
                  cell: (row) => (
                    <TwoLines
                      first={`${row.levelName} (${row.level})`}
                      second={`${row.providerName ?? 'No provider'}, ${formatPeriod(row)}`}
                    />
                  ),
                },
                {
                  heading: 'Why it is pending',
                  cell: (row) => (
                    <TwoLines first={row.reason} second={`Eligibility now: ${eligibilityIn(row)}`} />
                  ),
                },
                {
                  heading: 'Actions',
                  kind: 'actions',
                  cell: (row) => <Approve row={row} onDone={askAgain} />,
                },
              ]}
            />
          )}
        </Panel>
      )}
    </Asked>
  );
}

function UnconfirmedProviders(): ReactElement {
  const { reference, offices } = useSnapshot();
  return (
    <Asked endpoint={listReference} input={{ kind: providerKind.name }}>
      {({ records }) => {
        const rows = records
          .filter(({ data }) => !reference.find(providerKind, data.id))
          .map(({ officeId, data }) => ({ officeId, provider: Provider.parse(data) }))
          .sort((a, b) => a.provider.name.localeCompare(b.provider.name, 'en'));
        return (
          <Panel title="Providers in use that are not on the statewide list">
            {rows.length === 0 ? (
              <Empty>Every provider that an office uses is on the statewide list.</Empty>
            ) : (
              <DataTable
                label="Providers in use that are not on the statewide list"
                rows={rows}
                keyOf={({ officeId, provider }) => officeId + provider.id}
                columns={[
                  {
                    heading: 'Provider',
                    cell: ({ provider }) => (
                      <TwoLines
                        first={provider.name}
                        second={`${PROVIDER_TYPES[provider.type]}, ${provider.address.city}`}
                      />
                    ),
                  },
                  {
                    heading: 'ID',
                    kind: 'tight',
                    cell: ({ provider }) => Object.values(shownNumber(provider)).join(' '),
                  },
                  { heading: 'Office', cell: ({ officeId }) => officeName(offices, officeId) },
                  {
                    heading: 'Actions',
                    kind: 'actions',
                    cell: ({ provider }) => <ConfirmProviderButton provider={provider} />,
                  },
                ]}
              />
            )}
          </Panel>
        );
      }}
    </Asked>
  );
}

const TABS = [
  { path: 'care', label: 'Levels of care', View: PendingCare },
  { path: 'providers', label: 'Providers', View: UnconfirmedProviders },
];

export const ReviewPage = (): ReactElement => <TabbedPage title="To review" path="/review" tabs={TABS} />;
