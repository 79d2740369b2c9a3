import { Button, Group } from '@mantine/core';
import { type DatedApplication, pendingApplications } from '@shared/features/applications';
import { personKind } from '@shared/features/cases';
import {
  benefitsToRecord,
  CASH,
  findContract,
  hasHadDiversion,
  isAdult,
  issuancesOf,
  PAYING_PROGRAMS,
  recordBenefits,
  shortName,
  stepsLeft,
} from '@shared/features/cash';
import { findWhyReadOnly } from '@shared/features/members';
import { dayInWords, formatMonth, monthOf } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { listInWords } from '@shared/kernel/text';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { FormButton } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useMay, useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { BENEFIT_FORMS } from './benefit-forms';
import { DELIVERY_FORMS } from './delivery-forms';
import { FormMenu } from './form-menu';
import { type CashForm, programsOn } from './frame';
import { Ledger } from './ledger';
import { PAYMENT_FORMS } from './payment-forms';
import { Summary } from './summary';

const CHANGE = 'change-benefit';
const pathsOf = (forms: CashForm[]): string[] =>
  forms.map(({ path }) => path).filter((path) => path !== CHANGE);

const MENUS = {
  Benefit: ['cash-contract', ...pathsOf(BENEFIT_FORMS)],
  'Card and payee': pathsOf(DELIVERY_FORMS),
  'Other payments': pathsOf(PAYMENT_FORMS),
};

const applicationsOn = (records: Records): DatedApplication[] =>
  pendingApplications(records).filter(({ program }) => PAYING_PROGRAMS.includes(program));

export const hasCashTab = (records: Records): boolean =>
  programsOn(records).length + applicationsOn(records).length + issuancesOf(records).length > 0;

function Pending({
  memberId,
  records,
  application,
}: MemberProps & { application: DatedApplication }): ReactElement {
  const { id, program, applied, personIds } = application;
  const standards = useStandards();
  const [unready] = personIds
    .flatMap((personId) => (program === CASH && records.find(personKind, personId)) || [])
    .filter(
      (person) =>
        isAdult(person, applied, standards) && stepsLeft(findContract(records, person.id)).length > 0,
    );
  const next = unready
    ? { form: 'cash-contract', recordId: unready.id }
    : { form: 'approve-benefit', recordId: id };
  return (
    <Callout
      tone="plain"
      action={
        <Group gap="xs">
          <FormButton memberId={memberId} {...next} variant="filled" />
          {program === CASH && !hasHadDiversion(records) && (
            <FormButton memberId={memberId} form="pay-diversion" recordId={id} />
          )}
        </Group>
      }
    >
      The {shortName(program)} application of {dayInWords(applied)} is pending.
    </Callout>
  );
}

function ToRecord({ memberId, records }: MemberProps): ReactNode {
  const [through, run, mayRecord] = [monthOf(useToday()), useRun(), useMay('cash.write')];
  const months = [...new Set(benefitsToRecord(records, through).map(({ month }) => month))].sort();
  const button = (
    <Button size="xs" variant="default" onClick={() => run(recordBenefits, { memberId, through })}>
      Record as issued
    </Button>
  );
  return (
    months.length > 0 && (
      <Callout tone="caution" action={mayRecord && !findWhyReadOnly(records) && button}>
        The benefit for {listInWords(months.map(formatMonth))} is not in the ledger yet.
      </Callout>
    )
  );
}

export function CashTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const programs = PAYING_PROGRAMS.filter(
    (program) => programsOn(records).includes(program) || issuancesOf(records, program).length > 0,
  );
  const actions = (
    <>
      {BENEFIT_FORMS.find(({ path }) => path === CHANGE)?.fits?.(records, undefined) && (
        <FormButton memberId={memberId} form={CHANGE} />
      )}
      <FormMenu memberId={memberId} records={records} sections={MENUS}>
        <Button variant="default" size="xs" rightSection={<IconChevronDown size={14} />}>
          More
        </Button>
      </FormMenu>
    </>
  );
  return (
    <>
      <Panel title="Benefits" actions={actions}>
        {programs.map((program) => (
          <Summary key={program} records={records} program={program} />
        ))}
        {applicationsOn(records).map((application) => (
          <Pending key={application.id} {...props} application={application} />
        ))}
        <ToRecord {...props} />
      </Panel>
      <Ledger {...props} />
    </>
  );
}
