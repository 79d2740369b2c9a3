import { workerKind } from '@shared/kernel/office';
import { ROLES } from '@shared/kernel/roles';
import {
  addCode,
  type CodeRow,
  CodeTerms,
  cancelCode,
  listCodes,
  listOffices,
  listReference,
  type OfficeRow,
} from '@shared/sync/administration';
import { type ReactElement, useState } from 'react';
import { useSearchParams } from 'react-router';
import { ConfirmButton } from '../../components/confirm-button';
import { DataTable } from '../../components/data-table';
import {
  ChoiceField,
  NumberField,
  PlainForm,
  refusalsOf,
  TextField,
  textOf,
  useFormState,
} from '../../components/form';
import { formatInstant } from '../../components/instants';
import { Empty, Panel } from '../../components/page';
import { useMay, useSession } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Tag } from '../../components/tone';
import { Asked } from './asked';
import { officeName, workersIn } from './offices';
import { ShownOnce } from './shown-once';

const STATUSES = { open: <Tag tone="good">Open</Tag>, used: <Tag>Used</Tag>, expired: <Tag>Expired</Tag> };

function OfficeAndWorker({ offices }: { offices: OfficeRow[] }): ReactElement {
  const { values, change } = useFormState();
  const officeId = textOf(values.officeId);
  const choices = offices.map(({ id }) => ({ value: id, label: officeName(offices, id) }));
  return (
    <>
      <ChoiceField
        name="officeId"
        label="Office"
        none="An office that is not listed yet"
        choices={choices}
        onChoose={() => change({ workerId: null })}
      />
      {officeId && (
        <Asked endpoint={listReference} input={{ kind: workerKind.name, officeId }}>
          {({ records }) => (
            <ChoiceField
              name="workerId"
              label="Who opens the workstation first"
              hint="Choose a supervisor if you can. Nobody with a higher role than this person's can be let in later."
              none="Nobody: it already holds the office, and is connected again"
              choices={workersIn(records)
                .filter(({ active }) => active)
                .map(({ id, name, role }) => ({ value: id, label: `${name} (${ROLES[role].label})` }))}
            />
          )}
        </Asked>
      )}
    </>
  );
}

function NewCode({ offices, onMade }: { offices: OfficeRow[]; onMade(): void }): ReactElement {
  const { client } = useSession();
  const [link] = useSearchParams();
  const [made, setMade] = useState<{ code: string; expiresAt: string }>();
  return (
    <Panel title="Make a code">
      {made ? (
        <ShownOnce label="The enrollment code" secret={made.code} onDone={() => setMade(undefined)}>
          Give it to the office by phone or on paper. Whoever has it can enroll one workstation until{' '}
          {formatInstant(made.expiresAt)}.
        </ShownOnce>
      ) : (
        <PlainForm
          label="Make a code"
          submitLabel="Make the code"
          initial={{ officeId: link.get('office'), days: 7 }}
          check={(values) => refusalsOf(CodeTerms, values)}
          onSubmit={async (values) => {
            setMade(await client.ask(addCode, CodeTerms.parse(values)));
            onMade();
          }}
        >
          <TextField name="label" label="Whom it is for" hint="Such as Roanoke, front desk." />
          <OfficeAndWorker offices={offices} />
          <NumberField name="days" label="Days until it expires" />
        </PlainForm>
      )}
    </Panel>
  );
}

function CodeList({
  codes,
  offices,
  onChange,
}: {
  codes: CodeRow[];
  offices: OfficeRow[];
  onChange(): void;
}): ReactElement {
  const { client } = useSession();
  const mayManage = useMay('statewide.manage');
  if (codes.length === 0) return <Empty>No code has been made. Each workstation needs one of its own.</Empty>;
  return (
    <DataTable
      label="Enrollment codes"
      rows={codes}
      keyOf={({ id }) => id}
      isFaded={({ status }) => status !== 'open'}
      columns={[
        { heading: 'For', cell: ({ label }) => label },
        { heading: 'Office', cell: ({ officeId }) => officeName(offices, officeId) },
        {
          heading: 'Expires',
          cell: ({ expiresAt, status }) => status !== 'used' && formatInstant(expiresAt),
        },
        { heading: 'Status', kind: 'tight', cell: ({ status }) => STATUSES[status] },
        {
          heading: 'Actions',
          kind: 'actions',
          cell: ({ id, label, status }) =>
            mayManage &&
            status === 'open' && (
              <ConfirmButton
                label="Cancel"
                question={`End the code for ${label}?`}
                onConfirm={() => client.ask(cancelCode, { id }).then(onChange)}
              >
                It stops working at once.
              </ConfirmButton>
            ),
        },
      ]}
    />
  );
}

export function CodesTab(): ReactElement {
  const mayManage = useMay('statewide.manage');
  return (
    <Asked endpoint={listOffices} input={{}}>
      {({ offices }) => (
        <Asked endpoint={listCodes} input={{}}>
          {({ codes }, askAgain) => (
            <SideBySide detail={mayManage && <NewCode offices={offices} onMade={askAgain} />}>
              <Panel title="Enrollment codes">
                <CodeList codes={codes} offices={offices} onChange={askAgain} />
              </Panel>
            </SideBySide>
          )}
        </Asked>
      )}
    </Asked>
  );
}
