import { Text } from '@mantine/core';
import {
  correctHospitalStay,
  endHospitalStay,
  type HospitalStay,
  hospitalStayKind,
  hospitalStaysOf,
  longHospitalStays,
  recordHospitalStay,
  voidHospitalStay,
} from '@shared/features/level-of-care';
import { dayInWords, monthOf } from '@shared/kernel/calendar';
import type { Decision, Outcome } from '@shared/kernel/command';
import { overlaps } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useState } from 'react';
import { CommandForm, DateField, Row, TextField } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import { WhatWillHappen } from '../../components/what-will-happen';

function Assessment({ result, after }: Decision<HospitalStay>): ReactElement {
  const today = useToday();
  const outlook = { month: monthOf(today), standards: useStandards() };
  const long = longHospitalStays(after, outlook).find((each) => overlaps(each, result));
  if (!long) return <Callout tone="good">This stay calls for no new assessment.</Callout>;
  const isDue = long.from <= today;
  return (
    <Callout tone={isDue ? 'caution' : 'plain'}>
      {isDue
        ? `A new assessment is due: the stay is longer than ${long.days} days.`
        : `A new assessment falls due if the member is still in hospital on ${dayInWords(long.from)}.`}{' '}
      <RuleId rule="LOC-14" />
    </Callout>
  );
}

type Common = { records: Records; back: string; aside(outcome: Outcome<HospitalStay>): ReactElement };

const common = ({ memberId, records }: MemberProps): Common => ({
  records,
  back: memberPath(memberId, 'level-of-care'),
  aside: (outcome) => (
    <WhatWillHappen outcome={outcome}>{(decision) => <Assessment {...decision} />}</WhatWillHappen>
  ),
});

const StayFields = (): ReactElement => (
  <>
    <Row>
      <DateField name="begin" label="First day in hospital" />
      <DateField name="end" label="Last day in hospital" kind="end" />
    </Row>
    <TextField name="hospital" label="Hospital (optional)" />
  </>
);

export function HospitalStayForm(props: MemberProps): ReactElement {
  return (
    <CommandForm
      {...common(props)}
      title="Went into hospital"
      lead='The level of care and patient pay go on. If the provider has discharged the member, record "Discharged" as well.'
      command={recordHospitalStay}
      initial={{ memberId: props.memberId }}
    >
      <StayFields />
    </CommandForm>
  );
}

export const findOpenStay = (records: Records): HospitalStay | undefined =>
  hospitalStaysOf(records).find(({ end }) => end === null);

export function EndHospitalStayForm(props: MemberProps): ReactElement | null {
  const { memberId, records } = props;
  const [stay] = useState(() => findOpenStay(records));
  if (!stay) return null;
  return (
    <CommandForm
      {...common(props)}
      title="Back from hospital"
      lead={`The member went in on ${dayInWords(stay.begin)}.`}
      command={endHospitalStay}
      initial={{ memberId, id: stay.id }}
    >
      <Row>
        <DateField name="end" label="Last day in hospital" />
      </Row>
    </CommandForm>
  );
}

export function CorrectHospitalStayForm(props: MemberProps): ReactElement {
  const { isVoid: _, ...stay } = props.records.get(hospitalStayKind, props.recordId ?? '');
  return (
    <CommandForm
      {...common(props)}
      title="Correct the hospital stay"
      command={correctHospitalStay}
      initial={{ ...stay, memberId: props.memberId }}
    >
      <StayFields />
    </CommandForm>
  );
}

export function VoidHospitalStayForm({ memberId, records, recordId = '' }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Hospital stay entered by mistake"
      lead="A void is final, and stays in the history."
      command={voidHospitalStay}
      records={records}
      initial={{ memberId, id: recordId }}
      submitLabel="Void it"
      back={memberPath(memberId, 'level-of-care')}
    >
      <Text>{hospitalStayKind.describe(records.get(hospitalStayKind, recordId), records)}</Text>
    </CommandForm>
  );
}
