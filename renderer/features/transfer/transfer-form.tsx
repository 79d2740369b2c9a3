import { transferMember } from '@shared/features';
import type { ReactElement } from 'react';
import { ChoiceField, CommandForm, LongTextField } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';

const TITLE = 'Transfer to another office';

export function TransferForm({ memberId, records }: MemberProps): ReactElement {
  const { offices } = useSnapshot();
  if (offices.length === 0) {
    return (
      <Panel title={TITLE}>
        <Empty action={<LinkButton to={memberPath(memberId)}>Back to the member</LinkButton>}>
          A transfer goes through headquarters, and this workstation knows of no other office yet. The offices
          are listed here once it has synced with headquarters.
        </Empty>
      </Panel>
    );
  }
  const choices = offices
    .map(({ id, name }) => ({ value: id, label: name }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
  return (
    <CommandForm
      title={TITLE}
      lead="From now on the member cannot be changed here. At the next sync the whole record moves to the new office, and only that office can send it back."
      command={transferMember}
      records={records}
      initial={{ memberId }}
      toInput={(values) => {
        const office = offices.find(({ id }) => id === values.toOfficeId);
        // Until an office is chosen, only that field is refused.
        return { ...values, toOfficeId: office?.id, toOfficeName: office?.name ?? 'None' };
      }}
      submitLabel="Transfer"
      back={memberPath(memberId)}
    >
      <ChoiceField name="toOfficeId" label="New office" choices={choices} />
      <LongTextField name="comment" label="Comment for the new office (optional)" />
    </CommandForm>
  );
}
