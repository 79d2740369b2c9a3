import { followUpText, lumpSumLedger } from '@shared/features/expenses';
import type { Setting } from '@shared/features/level-of-care';
import {
  activeSegments,
  findGoverning,
  firstMonthAfterEntry,
  followUpLumpSum,
  hasRate,
  type LumpSum,
  lumpSumsOf,
  receiveLumpSum,
  voidLumpSum,
} from '@shared/features/patient-pay';
import { type Day, formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  DateField,
  LongTextField,
  MoneyField,
  NumberField,
  OnlyIf,
  Row,
  TextField,
  useFormState,
} from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { Callout } from '../../components/tone';
import { chosenOf, LEDGERS, LedgerForm } from './ledger-form';

export const lumpSumName = ({ source, amount, received }: LumpSum): string =>
  `${source || 'Lump sum'}, ${formatMoney(amount)}, received ${formatDay(received)}`;

export const lumpSumsToFollowUp = (records: Records): LumpSum[] =>
  lumpSumLedger(records).flatMap(({ lumpSum, toDo }) => (toDo ? [lumpSum] : []));

function LumpSumChoice({ lumpSums }: { lumpSums: LumpSum[] }): ReactElement {
  const choices = lumpSums.map((each) => ({ value: each.id, label: lumpSumName(each) }));
  return <ChoiceField name="lumpSumId" label="Lump sum" choices={choices} />;
}

/** The setting of the month that would count the sum, unless its budget has a rate already. */
function findSettingWithoutRate(records: Records, today: Day): Setting | undefined {
  const month = firstMonthAfterEntry(today, Standards.current(records));
  const { budget } = findGoverning(activeSegments(records), month)?.terms ?? {};
  return budget && !hasRate(budget) ? budget.setting : undefined;
}

/** POL-31 */
function RateFields({ records }: { records: Records }): ReactElement {
  const { values, today } = useFormState();
  const setting = values.isGone ? undefined : findSettingWithoutRate(records, today);
  const hint = 'The month cannot cost more than the rate.';
  return (
    <OnlyIf is={setting !== undefined} field="rate">
      <Row>
        {setting === 'NF' && <MoneyField name="rate.dailyRate" label="Medicaid rate a day" hint={hint} />}
        {setting === 'CBC' && (
          <>
            <MoneyField name="rate.hourlyRate" label="Medicaid rate an hour" hint={hint} />
            <NumberField name="rate.hoursOfCare" label="Hours in the month" />
          </>
        )}
        {setting === 'PACE' && (
          <>
            <MoneyField name="rate.medicaidRate" label="Medicaid rate for the month" hint={hint} />
            <MoneyField name="rate.partDInRate" label="Part D premium in that rate" />
          </>
        )}
      </Row>
    </OnlyIf>
  );
}

export const LumpSumForm = (props: MemberProps): ReactElement => (
  <LedgerForm
    {...props}
    title="Lump sum received"
    lead="Money received once is income for one month: the first for which the member can be given notice."
    command={receiveLumpSum}
    initial={{}}
  >
    <Row>
      <MoneyField name="amount" label="Amount" />
      <DateField name="received" label="Received on" kind="past" />
    </Row>
    <Row>
      <TextField name="source" label="Source" />
      <MoneyField
        name="alreadyCounted"
        label="Counted already"
        hint="Back pay that was in earlier budgets."
      />
    </Row>
    <CheckField name="isGone" label="Do not count it: the money is gone, or no month can take it" />
    <RateFields records={props.records} />
  </LedgerForm>
);

export function VoidLumpSumForm(props: MemberProps): ReactElement {
  const lumpSums = lumpSumsOf(props.records);
  return (
    <LedgerForm
      {...props}
      title="Lump sum entered by mistake"
      lead="If its month has been charged, the member is repaid through the coming months."
      command={voidLumpSum}
      initial={{ lumpSumId: chosenOf(lumpSums, props.recordId) }}
    >
      <LumpSumChoice lumpSums={lumpSums} />
      <LongTextField name="comment" label="Comment" />
    </LedgerForm>
  );
}

function WhatIsToDo({ records }: { records: Records }): ReactElement | undefined {
  const { lumpSumId } = useFormState().values;
  const account = lumpSumLedger(records).find(({ lumpSum }) => lumpSum.id === lumpSumId);
  return account && <Callout tone="plain">{followUpText(account)}</Callout>;
}

export function FollowUpForm({ memberId, records, recordId }: MemberProps): ReactElement {
  const lumpSums = lumpSumsToFollowUp(records);
  return (
    <CommandForm
      title="Lump sum followed up"
      lead="This closes the task. Patient pay does not change, and no letter falls due."
      command={followUpLumpSum}
      records={records}
      initial={{ memberId, lumpSumId: chosenOf(lumpSums, recordId) }}
      back={memberPath(memberId, LEDGERS)}
    >
      <LumpSumChoice lumpSums={lumpSums} />
      <WhatIsToDo records={records} />
      <LongTextField name="comment" label="What was done, and when" />
    </CommandForm>
  );
}
