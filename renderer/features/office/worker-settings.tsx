import { Checkbox, Group, Stack } from '@mantine/core';
import { rolesAt, saveWorker } from '@shared/features/office';
import { takesCases } from '@shared/features/reassign';
import { formatPhone } from '@shared/kernel/identifiers';
import { type Worker, workerKind } from '@shared/kernel/office';
import { valueAt } from '@shared/kernel/paths';
import { ROLES, type Role } from '@shared/kernel/roles';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useCallback, useState } from 'react';
import { v4 as randomId } from 'uuid';
import { DataTable } from '../../components/data-table';
import { CheckField, ChoiceField, CommandForm, editedFields, Row, TextField } from '../../components/form';
import { useGathered } from '../../components/gathering';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import { useIsHeadquarters, useMay, useReference, useSession } from '../../components/session';
import { Tag } from '../../components/tone';
import { useLive } from '../../components/use-loaded';
import { officeCases, reassignPath } from '../reassign';
import { PassphraseForm } from './passphrase-form';
import { useSettingsDetail } from './settings-page';

const HERE = '/settings/workers';
const DUTIES: Record<Role, string> = {
  'read-only': 'looks, and changes nothing',
  worker: 'does casework and issues letters',
  supervisor: 'also approves pends and runs the office',
  headquarters: 'publishes for every office, and manages offices and accounts',
};

function WorkerForm({ worker }: { worker?: Worker }): ReactElement {
  const { officeId } = useSession().store;
  const [id] = useState(() => randomId());
  const isHeadquarters = useIsHeadquarters();
  const roles = rolesAt(officeId).map((role) => ({
    value: role,
    label: `${ROLES[role].label}: ${DUTIES[role]}`,
  }));
  const cases = useGathered(officeCases).filter(({ workerId }) => workerId === worker?.id).length;
  const afterwards = cases > 0 ? ` You will then be asked to reassign their ${plural(cases, 'case')}.` : '';
  return (
    <CommandForm
      title={worker ? `Edit ${worker.name}` : isHeadquarters ? 'Add an account' : 'Add a worker'}
      command={saveWorker}
      records={useReference()}
      initial={{ id, role: isHeadquarters ? 'read-only' : 'worker', active: true, ...worker, officeId }}
      toInput={(values, initial) => ({ ...values, fields: editedFields(values, initial) })}
      back={HERE}
      next={({ input, after }) => {
        if (!worker) return `${HERE}/${valueAt(input, ['id'])}/passphrase`;
        return cases > 0 && !takesCases(after.get(workerKind, worker.id)) ? reassignPath(worker.id) : HERE;
      }}
    >
      <Row>
        <TextField name="name" label="Name" />
        <TextField
          name="phone"
          label={isHeadquarters ? 'Phone (optional)' : 'Phone on letters (optional)'}
          isOptional
        />
      </Row>
      {!isHeadquarters && (
        <Row>
          <TextField name="signatureName" label="Signs letters as (optional)" isOptional />
          <TextField name="extension" label="Extension (optional)" isOptional />
        </Row>
      )}
      <ChoiceField name="role" label="Role" choices={roles} />
      {worker && (
        <CheckField
          name="active"
          label="Active"
          hint={`A worker who is made inactive can no longer unlock this workstation.${afterwards}`}
        />
      )}
    </CommandForm>
  );
}

function WorkerList(): ReactElement {
  const { keys, store } = useSession();
  const mayManage = useMay('office.manage');
  const holders = useLive(
    'holders',
    useCallback(() => keys.holders(), [keys]),
  );
  const reference = useReference();
  const workers = reference
    .all(workerKind)
    // A member who is transferred here brings workers who stay their own office's.
    .filter(({ id }) => reference.findStored(id)?.subject === store.officeId)
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  const isHeadquarters = useIsHeadquarters();
  const [withInactive, setWithInactive] = useState(false);
  const inactive = workers.filter(({ active }) => !active).length;
  const standing = ({ id, active }: Worker): ReactElement | undefined => {
    if (!active) return <Tag>Inactive</Tag>;
    return holders?.every((holder) => holder.id !== id) ? (
      <Tag tone="caution">Has no passphrase yet</Tag>
    ) : undefined;
  };
  return (
    <Stack maw="52rem">
      <Panel
        title={isHeadquarters ? "Headquarters' staff" : 'Workers'}
        actions={
          mayManage && (
            <LinkButton to={`${HERE}/new`} size="xs">
              {isHeadquarters ? 'Add an account' : 'Add a worker'}
            </LinkButton>
          )
        }
      >
        <DataTable
          label="Workers"
          rows={workers.filter(({ active }) => active || withInactive)}
          keyOf={({ id }) => id}
          isFaded={({ active }) => !active}
          columns={[
            {
              heading: 'Name',
              cell: (worker) => (
                <>
                  {worker.name} {standing(worker)}
                </>
              ),
            },
            { heading: 'Role', cell: ({ role }) => ROLES[role].label },
            { heading: 'Phone', kind: 'tight', cell: ({ phone }) => phone && formatPhone(phone) },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: ({ id, name, active }) =>
                mayManage && (
                  <Group gap={4} justify="flex-end" wrap="nowrap">
                    {active && (
                      <LinkButton
                        {...ROW_BUTTON}
                        to={`${HERE}/${id}/passphrase`}
                        aria-label={`Set passphrase for ${name}`}
                      >
                        Set passphrase
                      </LinkButton>
                    )}
                    <LinkButton {...ROW_BUTTON} to={`${HERE}/${id}`} aria-label={`Edit ${name}`}>
                      Edit
                    </LinkButton>
                  </Group>
                ),
            },
          ]}
        />
        {inactive > 0 && (
          <Checkbox
            label={`Show inactive (${inactive})`}
            checked={withInactive}
            onChange={() => setWithInactive(!withInactive)}
          />
        )}
      </Panel>
    </Stack>
  );
}

export function WorkerSettings(): ReactElement {
  const [id = '', what] = useSettingsDetail().split('/');
  const worker = useReference().find(workerKind, id);
  const mayManage = useMay('office.manage');
  if (!mayManage || (id !== 'new' && !worker)) return <WorkerList />;
  if (worker?.active && what === 'passphrase') return <PassphraseForm worker={worker} back={HERE} />;
  return <WorkerForm key={id} worker={worker} />;
}
