import { Text } from '@mantine/core';
import { saveWorker } from '@shared/features/office';
import { type Worker, workerKind } from '@shared/kernel/office';
import { ROLES } from '@shared/kernel/roles';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { actInOffice, listOffices, listReference } from '@shared/sync/administration';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { v7 as newId } from 'uuid';
import { ConfirmButton } from '../../components/confirm-button';
import { DataTable } from '../../components/data-table';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useMay, useSession } from '../../components/session';
import { Tag } from '../../components/tone';
import { Asked } from './asked';
import { DevicesTable } from './devices-table';
import { officeName, trailPath, workersIn } from './offices';

function WorkerActions({
  officeId,
  worker,
  onChange,
}: {
  officeId: string;
  worker: Worker;
  onChange(): void;
}): ReactElement | null {
  const { client } = useSession();
  const save = (change: Partial<Worker>): Promise<void> =>
    client
      .ask(actInOffice, {
        id: newId(),
        officeId,
        name: saveWorker.name,
        input: { ...worker, ...change, officeId, fields: Object.keys(change) },
      })
      .then(onChange);
  if (!useMay('statewide.manage')) return null;
  if (!worker.active) {
    return (
      <ConfirmButton
        label="Reinstate"
        question={`Make ${worker.name} active again?`}
        onConfirm={() => save({ active: true })}
      >
        A supervisor must then set them a new passphrase on each workstation.
      </ConfirmButton>
    );
  }
  return (
    <>
      {worker.role !== 'supervisor' && (
        <ConfirmButton
          label="Make supervisor"
          question={`Let ${worker.name} run the office?`}
          onConfirm={() => save({ role: 'supervisor' })}
        >
          A supervisor manages the office's workers, approves levels of care and settles anyone's conflicts.
        </ConfirmButton>
      )}{' '}
      <ConfirmButton
        label="Revoke"
        question={`Make ${worker.name} inactive?`}
        onConfirm={() => save({ active: false })}
      >
        Each workstation locks this worker out at its next sync. Whatever they have not yet sent waits for a
        supervisor.
      </ConfirmButton>
    </>
  );
}

function Accounts({ officeId }: { officeId: string }): ReactElement {
  if (officeId === HEADQUARTERS) {
    return (
      <Text size="sm">
        Headquarters' own accounts are under <TextLink to="/settings/workers">Settings</TextLink>.
      </Text>
    );
  }
  return (
    <Asked endpoint={listReference} input={{ kind: workerKind.name, officeId }}>
      {({ records }, askAgain) => (
        <DataTable
          label="Accounts"
          rows={workersIn(records)}
          keyOf={({ id }) => id}
          isFaded={({ active }) => !active}
          columns={[
            { heading: 'Name', cell: ({ name }) => name },
            {
              heading: 'Role',
              cell: ({ role, active }) => (active ? ROLES[role].label : <Tag>Inactive</Tag>),
            },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: (worker) => <WorkerActions officeId={officeId} worker={worker} onChange={askAgain} />,
            },
          ]}
        />
      )}
    </Asked>
  );
}

export function OfficePage(): ReactElement {
  const { officeId = '' } = useParams();
  const mayManage = useMay('statewide.manage');
  return (
    <Asked endpoint={listOffices} input={{}}>
      {({ offices, devices }, askAgain) => {
        const own = devices.filter(
          (device) => device.officeId === officeId && device.purpose === 'workstation',
        );
        const add = mayManage && (
          <LinkButton to={`/offices/codes?office=${officeId}`} size="xs">
            Add a workstation
          </LinkButton>
        );
        const audit = (
          <LinkButton to={trailPath(officeId)} variant="default" size="xs">
            Audit trail
          </LinkButton>
        );
        return (
          <Page title={officeName(offices, officeId)} actions={audit}>
            <Panel title="Workstations" actions={add}>
              {own.length > 0 ? (
                <DevicesTable label="Workstations" devices={own} onChange={askAgain} />
              ) : (
                <Empty>No workstation is enrolled.</Empty>
              )}
            </Panel>
            <Panel title="Accounts">
              <Accounts officeId={officeId} />
            </Panel>
          </Page>
        );
      }}
    </Asked>
  );
}
