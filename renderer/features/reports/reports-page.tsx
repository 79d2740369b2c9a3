import { formatMonth, monthOf } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { Empty, Page, Panel } from '../../components/page';
import { useSnapshot } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { MassChangeButton } from '../mass-change';
import { MemberLink, useMembers } from '../members';
import { providersByName } from '../providers';
import { type Resident, residentsByProvider, totalOf } from './caseload';

function Residents({ name, residents }: { name: string; residents: Resident[] }): ReactElement {
  return (
    <Panel title={name}>
      <DataTable
        label="Members"
        rows={residents}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Member', cell: (member) => <MemberLink {...member} /> },
          { heading: 'Member ID', kind: 'tight', cell: ({ card }) => formatMemberNumber(card.number) },
          {
            heading: 'Patient pay',
            kind: 'figure',
            cell: (resident) => totalOf([resident]),
          },
        ]}
      />
    </Panel>
  );
}

export function ReportsPage(): ReactElement {
  const { reference, today } = useSnapshot();
  const byProvider = residentsByProvider(useMembers().all());
  const rows = providersByName(reference)
    .map(({ id, name }) => ({ id, name, residents: byProvider.get(id) ?? [] }))
    .filter(({ residents }) => residents.length > 0);
  const everyone = rows.flatMap(({ residents }) => residents);
  const [chosenId, setChosenId] = useState<string>();
  const chosen = rows.find(({ id }) => id === chosenId) ?? rows[0];
  return (
    <Page title="Reports" actions={<MassChangeButton />}>
      <SideBySide detail={chosen && <Residents key={chosen.id} {...chosen} />}>
        <Panel title={`Patient pay by provider, ${formatMonth(monthOf(today))}`}>
          {rows.length === 0 ? (
            <Empty>No member is in care this month. Record an admission, and it will show here.</Empty>
          ) : (
            <DataTable
              label="Providers"
              rows={rows}
              keyOf={({ id }) => id}
              isChosen={(row) => row === chosen}
              columns={[
                {
                  heading: 'Provider',
                  footer: 'All, counting each member once',
                  cell: (row) => (
                    <ChoiceButton isChosen={row === chosen} onChoose={() => setChosenId(row.id)}>
                      {row.name}
                    </ChoiceButton>
                  ),
                },
                {
                  heading: 'Members',
                  kind: 'figure',
                  cell: ({ residents }) => residents.length,
                  footer: new Set(everyone.map(({ id }) => id)).size,
                },
                {
                  heading: 'Patient pay',
                  kind: 'figure',
                  cell: ({ residents }) => totalOf(residents),
                  footer: totalOf(everyone),
                },
              ]}
            />
          )}
        </Panel>
      </SideBySide>
    </Page>
  );
}
