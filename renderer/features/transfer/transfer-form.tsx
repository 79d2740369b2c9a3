import { transferMember } from '@shared/features';
import { homesOf } from '@shared/features/cases';
import { findCard } from '@shared/features/members';
import { onward, overlaps } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { CommandForm, LongTextField } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { DestinationField, NoOffices, TRANSFER, withDestination } from './destination';

export function TransferForm({ memberId, records }: MemberProps): ReactElement {
  const { offices, summaries, today } = useSnapshot();
  if (offices.length === 0) return <NoOffices memberId={memberId} />;
  const warnings = homesOf(memberId, summaries)
    .filter(({ caseId, person }) => caseId !== memberId && overlaps(person, onward(today)))
    .map(({ caseId }) => ({
      rule: 'CW-43',
      message: `This member is in the household of ${findCard(caseId, summaries)?.fullName}, whose case stays here. To move them all, transfer that case.`,
    }));
  return (
    <CommandForm
      title={TRANSFER}
      lead="From now on the member cannot be changed here. At the next sync the whole record moves to the new office, and only that office can send it back."
      command={transferMember}
      records={records}
      initial={{ memberId }}
      toInput={(values) => withDestination(values, offices)}
      check={() => ({ warnings })}
      submitLabel="Transfer"
      back={memberPath(memberId)}
    >
      <DestinationField />
      <LongTextField name="comment" label="Comment for the new office (optional)" />
    </CommandForm>
  );
}
