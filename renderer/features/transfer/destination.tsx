import type { ReactElement } from 'react';
import { ChoiceField, type Values } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import type { Snapshot } from '../../store';

export const TRANSFER = 'Transfer to another office';

export function NoOffices({ memberId }: { memberId: string }): ReactElement {
  return (
    <Panel title={TRANSFER}>
      <Empty action={<LinkButton to={memberPath(memberId)}>Back to the member</LinkButton>}>
        A transfer goes through headquarters, and this workstation knows of no other office yet. The offices
        are listed here once it has synced with headquarters.
      </Empty>
    </Panel>
  );
}

export function DestinationField(): ReactElement {
  const choices = useSnapshot()
    .offices.map(({ id, name }) => ({ value: id, label: name }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  return <ChoiceField name="toOfficeId" label="New office" choices={choices} />;
}

export function withDestination(values: Values, offices: Snapshot['offices']): Values {
  const office = offices.find(({ id }) => id === values.toOfficeId);
  // Until an office is chosen, only that field is refused.
  return { ...values, toOfficeId: office?.id, toOfficeName: office?.name ?? 'None' };
}
