import { getMember } from '@shared/features/members';
import { sharePenalty, takeOverPenalty } from '@shared/features/patient-pay';
import { findPartUnserved, findStanding, type Share, standingsOf } from '@shared/features/penalty';
import { latest } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { type ReactElement, useState } from 'react';
import { ChoiceField, choicesOf, DateField, Row, TextField, type Values } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { PaidAlreadyField, PenaltyForm } from './penalty-form';
import { useMismatches } from './share-prompts';

const PARTS = choicesOf({ half: 'Half of it', all: 'All of it' });

const spouseValues = ({ name, number }: Share['spouse']): Values => ({
  name,
  number: formatMemberNumber(number),
});

const SpouseFields = (): ReactElement => (
  <Row>
    <TextField name="spouse.name" label="Spouse's name" share={2} />
    <TextField name="spouse.number" label="Spouse's member ID" />
  </Row>
);

export function ShareForm(props: MemberProps): ReactElement {
  const { records, recordId } = props;
  const today = useToday();
  const standing = findStanding(records, recordId);
  const unserved = standing && findPartUnserved(standing, records);
  const usual = {
    spouse: { name: getMember(records).spouse?.name },
    begin: latest(today, standing?.period?.begin ?? today),
    part: 'half',
  };
  return (
    <PenaltyForm
      {...props}
      title="Share the penalty with the spouse"
      lead="For a spouse who is in care too. This shortens the penalty here. The spouse's record then takes its part."
      command={sharePenalty}
      initial={{
        penaltyId: recordId,
        ...(unserved ? { spouse: spouseValues(unserved.spouse), begin: unserved.begin, part: 'all' } : usual),
      }}
    >
      <SpouseFields />
      <Row>
        <DateField name="begin" label="Time left from" />
        <ChoiceField name="part" label="The spouse takes" choices={PARTS} />
      </Row>
    </PenaltyForm>
  );
}

export function TakeOverForm(props: MemberProps): ReactElement {
  const share = useMismatches(props.memberId).find(({ toRecord }) => toRecord)?.toRecord;
  return (
    <PenaltyForm
      {...props}
      title="Take over part of the spouse's penalty"
      lead={
        share
          ? "This is filled in from the spouse's record."
          : "Share the penalty on the spouse's record first. Its worksheet gives the days that were left."
      }
      command={takeOverPenalty}
      initial={share ? { ...share, spouse: spouseValues(share.spouse) } : { part: 'half' }}
    >
      <SpouseFields />
      <Row>
        <DateField name="begin" label="Time left from" />
        <DateField name="end" label="Time left through" />
        <ChoiceField name="part" label="This member takes" choices={PARTS} />
      </Row>
      <PaidAlreadyField records={props.records} />
    </PenaltyForm>
  );
}

/** For the task, which names no penalty. */
export function UnservedForm(props: MemberProps): ReactElement {
  const { records } = props;
  const [standing] = useState(() => standingsOf(records).find((each) => findPartUnserved(each, records)));
  return <ShareForm {...props} recordId={standing?.penalty.id} />;
}
