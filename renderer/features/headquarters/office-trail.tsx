import { Text } from '@mantine/core';
import { workerKind } from '@shared/kernel/office';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import { type AuditRow, listReference, readAudit } from '@shared/sync/administration';
import { type ReactElement, useState } from 'react';
import { useSearchParams } from 'react-router';
import { DataTable } from '../../components/data-table';
import {
  CheckField,
  ChoiceField,
  DateField,
  PlainForm,
  Row,
  refusalsOf,
  textOf,
  useFormState,
  type Values,
} from '../../components/form';
import { ChangeLines, titleOf, whenOf } from '../../components/history-list';
import { formatInstant } from '../../components/instants';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useSnapshot } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import { Asked } from './asked';
import { trailPath, workersIn } from './offices';
import { TwoLines } from './two-lines';
import { usePaging } from './use-paging';

function What({ entry, objection, lines }: AuditRow): ReactElement {
  return (
    <>
      <Text size="sm" fw={lines.length > 0 ? 700 : 400}>
        {titleOf(entry)} {objection && <Tag tone="caution">Set aside</Tag>}{' '}
        {entry.resolves && <Tag>Settles a conflict</Tag>}
      </Text>
      <ChangeLines lines={lines} />
    </>
  );
}

type Filter = ReturnType<typeof readAudit.input.parse>;

function Trail({ filter }: { filter: Filter }): ReactElement {
  const { before, buttons } = usePaging();
  return (
    <Asked endpoint={readAudit} input={{ ...filter, before }}>
      {({ rows, hasMore }) =>
        rows.length === 0 ? (
          <Empty>Nothing on record fits this.</Empty>
        ) : (
          <>
            <DataTable
              key={before}
              label="Audit trail"
              rows={rows}
              keyOf={({ version }) => String(version)}
              columns={[
                { heading: 'Done', kind: 'tight', cell: ({ entry }) => whenOf(entry) },
                {
                  heading: 'Who',
                  kind: 'tight',
                  cell: ({ entry, workstation }) => (
                    <TwoLines first={entry.workerName} second={workstation ?? ''} />
                  ),
                },
                {
                  heading: 'About',
                  cell: ({ about, entry }) =>
                    about && <TextLink to={trailPath(filter.scope, entry.subject)}>{about}</TextLink>,
                },
                { heading: 'What', cell: (row) => <What {...row} /> },
                { heading: 'Received', kind: 'tight', cell: ({ receivedAt }) => formatInstant(receivedAt) },
              ]}
            />
            {buttons(rows.at(-1)?.version, hasMore)}
          </>
        )
      }
    </Asked>
  );
}

function ScopeAndWorker(): ReactElement {
  const { values, change } = useFormState();
  const scope = textOf(values.scope);
  const scopes = [
    { id: STATEWIDE, name: 'Statewide lists' },
    { id: HEADQUARTERS, name: "Headquarters' accounts" },
    ...useSnapshot().offices,
  ];
  return (
    <>
      <ChoiceField
        name="scope"
        label="Office"
        share={2}
        choices={scopes.map(({ id, name }) => ({ value: id, label: name }))}
        onChoose={() => change({ workerId: null, subject: null })}
      />
      <Asked
        endpoint={listReference}
        input={{ kind: workerKind.name, officeId: scope === STATEWIDE ? HEADQUARTERS : scope }}
      >
        {({ records }) => (
          <ChoiceField
            name="workerId"
            label="Worker"
            none="Anyone"
            choices={workersIn(records).map(({ id, name }) => ({ value: id, label: name }))}
          />
        )}
      </Asked>
    </>
  );
}

const filled = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value));

function FilteredTrail({ scope, subject }: { scope: string; subject: string | null }): ReactElement {
  const [filter, setFilter] = useState(() => readAudit.input.safeParse(filled({ scope, subject })).data);
  return (
    <Panel title="Work in the offices">
      <PlainForm
        label="Choose what to show"
        submitLabel="Show"
        initial={{ scope, subject }}
        check={(values) => refusalsOf(readAudit.input, filled(values))}
        onSubmit={(values) => setFilter(readAudit.input.parse(filled(values)))}
      >
        <Row>
          <ScopeAndWorker />
          <DateField name="from" label="From (optional)" />
          <DateField name="through" label="Through (optional)" />
        </Row>
        <CheckField name="onlySetAside" label="Only changes that were set aside" />
      </PlainForm>
      {filter?.subject && (
        <Callout tone="plain">
          This is the trail of one record. <TextLink to={trailPath(scope)}>Show the whole office</TextLink>
        </Callout>
      )}
      {filter && <Trail key={JSON.stringify(filter)} filter={filter} />}
    </Panel>
  );
}

export function OfficeTrail(): ReactElement {
  const [link] = useSearchParams();
  const { offices } = useSnapshot();
  return (
    <FilteredTrail
      key={link.toString()}
      scope={link.get('office') ?? offices[0]?.id ?? STATEWIDE}
      subject={link.get('subject')}
    />
  );
}
