import { sendCase } from '@shared/features';
import { findCaseCard } from '@shared/features/cases';
import { getMember } from '@shared/features/members';
import { findOpenTransfer, moversOn, requestTransfer, withdrawTransfer } from '@shared/features/transfer';
import { monthAfter } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import {
  AddressFields,
  CommandForm,
  DateField,
  LongTextField,
  MonthField,
  Row,
  Section,
} from '../../components/form';
import { casePath, type MemberProps } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { DestinationField, NoOffices, TRANSFER, withDestination } from './destination';

export function RequestForm({ memberId, records }: MemberProps): ReactElement {
  const [{ offices, today }, member] = [useSnapshot(), getMember(records)];
  if (offices.length === 0) return <NoOffices memberId={memberId} />;
  return (
    <CommandForm
      title={TRANSFER}
      lead="The household needs no new application. A supervisor sends the case, and it stays yours until the other office accepts it."
      command={requestTransfer}
      records={records}
      initial={{
        memberId,
        moveReported: today,
        effectiveMonth: monthAfter(today),
        address: member.caseAddress ?? member.address,
      }}
      toInput={(values) => withDestination(values, offices)}
      back={casePath(memberId)}
      next={() => casePath(memberId, 'transfer')}
    >
      <DestinationField />
      <Row>
        <DateField name="moveReported" label="Move reported on" />
        <MonthField name="effectiveMonth" label="New office takes over in" />
      </Row>
      <Section title="New address">
        <AddressFields name="address" />
      </Section>
    </CommandForm>
  );
}

export function SendForm({ memberId, records }: MemberProps): ReactElement {
  const { summaries, today } = useSnapshot();
  const warnings = moversOn(records, today)
    .filter((person) => person.memberId !== memberId && findCaseCard(person.memberId, summaries))
    .map(({ name }) => ({
      rule: 'CW-43',
      message: `${name} has a case of their own, and stays here until that is sent too.`,
    }));
  return (
    <CommandForm
      title="Send the case"
      lead={`After the next sync, ${findOpenTransfer(records)?.to.name ?? 'the other office'} sees the household, its address, its coverage and your note. The rest goes when they accept.`}
      command={sendCase}
      records={records}
      initial={{ memberId }}
      check={() => ({ warnings })}
      submitLabel="Send"
      back={casePath(memberId, 'transfer')}
    >
      <LongTextField name="note" label="Note for the new office (optional)" />
    </CommandForm>
  );
}

export function WithdrawForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Withdraw the transfer"
      lead="The new address stays on file. If the other office accepts before your next sync, the case goes to them all the same."
      command={withdrawTransfer}
      records={records}
      initial={{ memberId }}
      submitLabel="Withdraw it"
      back={casePath(memberId, 'transfer')}
    >
      <LongTextField name="comment" label="Why the case stays here" />
    </CommandForm>
  );
}
