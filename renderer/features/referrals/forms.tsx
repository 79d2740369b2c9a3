import { applicationRules, headOf } from '@shared/features/applications';
import { personsOf } from '@shared/features/cases';
import {
  claimsDisability,
  findDisabilityReferral,
  isRenewalNear,
  packetOn,
  REFERRAL_PROGRAM,
  REFERRAL_TAB,
  type Referral,
  recordPacketReturn,
  referForDisability,
  referralCard,
  referralKind,
  registerReferral,
  sendPacket,
  sendRenewalForm,
  setReferralAside,
} from '@shared/features/referrals';
import { dayInWords } from '@shared/kernel/calendar';
import { formOn } from '@shared/kernel/forms';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { CheckField, ChecksField, DateField, LongTextField } from '../../components/form';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { casePath, type MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { PersonsChooser } from '../cases';
import { LettersFallingDue } from '../letters';
import { Enclosures } from './enclosures';

const referralOf = ({ records, recordId = '' }: MemberProps): Referral => records.get(referralKind, recordId);

function Consequences({ after, ...props }: MemberProps & { after: Records }): ReactElement {
  const referral = referralOf({ ...props, records: after });
  const [{ applied, due }, { packet }] = [referralCard(referral, after), referral];
  const isNew = packet !== null && packet.actionId !== referralOf(props).packet?.actionId;
  return (
    <>
      <Facts
        facts={[
          ['Application date', dayInWords(applied)],
          ['Decide by', dayInWords(due)],
          ['Packet due back', isNew && dayInWords(packet.clock.due)],
        ]}
      />
      {isNew && <Enclosures packet={packet} />}
      <LettersFallingDue before={props.records} after={after} />
    </>
  );
}

function Frame({ initial, ...props }: FrameProps): ReactElement {
  const { memberId, records, recordId } = props;
  return (
    <MemberCommandForm
      {...props}
      initial={{ ...initial, id: recordId }}
      back={casePath(memberId, REFERRAL_TAB)}
      preview={({ after }) => (
        <Consequences memberId={memberId} records={records} recordId={recordId} after={after} />
      )}
    />
  );
}

export function RegisterForm(props: MemberProps): ReactElement {
  const [{ residentFrom, sdx, ssiAppliedOn }, { records }] = [referralOf(props), props];
  return (
    <Frame
      {...props}
      title="Register the referral"
      lead={`It counts from the application for SSI, ${dayInWords(ssiAppliedOn)}, or from the start of residency if that is later.`}
      command={registerReferral}
      initial={{ residentFrom, restsOnDisability: claimsDisability(sdx), personIds: [headOf(records)] }}
    >
      <DateField name="residentFrom" label="Resident of California from (optional)" kind="past" />
      {personsOf(records).length > 1 && (
        <PersonsChooser name="personIds" label="Who applies" records={records} />
      )}
      <CheckField name="restsOnDisability" label="It rests on disability or blindness" />
    </Frame>
  );
}

export const SetAsideForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Set the referral aside"
    lead="For someone who needs no new application, such as one who has applied already. No notice goes out."
    command={setReferralAside}
    initial={{}}
  >
    <LongTextField name="reason" label="Reason" />
  </Frame>
);

export function PacketForm(props: MemberProps): ReactElement {
  const [today, standards, referral] = [useToday(), useStandards(), referralOf(props)];
  const { asNeeded, proofs } = packetOn(today);
  const forms = asNeeded
    .map((purpose) => formOn(purpose, today, standards))
    .filter(({ retiredOn }) => !retiredOn);
  const { checklist } = applicationRules(REFERRAL_PROGRAM, referralCard(referral, props.records).applied);
  return (
    <Frame
      {...props}
      title="Make up the packet"
      lead="Mail it today, since its return date counts from today. No application form goes in it."
      command={sendPacket}
      initial={{
        asNeeded: [],
        proofs: referral.packet ? [] : proofs,
        addsRenewal: referral.renewalSentOn !== null,
      }}
    >
      <ChecksField
        name="proofs"
        label="Proof to ask for"
        choices={checklist.map(({ id, label }) => ({ value: id, label }))}
      />
      <ChecksField
        name="asNeeded"
        label="Forms that go only if needed"
        choices={forms.map(({ purpose, name, title }) => ({ value: purpose, label: `${name}: ${title}` }))}
      />
      {isRenewalNear(referral, today, standards) && (
        <CheckField
          name="addsRenewal"
          label={`Add renewal form ${formOn('medi-cal-renewal', today, standards).name}: eligible in the month of the application, and since`}
        />
      )}
    </Frame>
  );
}

export const ReturnForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="The packet came back"
    lead="Record the proofs that came with it on the application's checklist."
    command={recordPacketReturn}
    initial={{ day: useToday() }}
  >
    <DateField name="day" label="Returned on" kind="past" />
  </Frame>
);

export function DisabilityForm(props: MemberProps): ReactElement {
  const [found, today] = [findDisabilityReferral(referralOf(props), props.records), useToday()];
  return (
    <Frame
      {...props}
      title="Refer for a disability decision"
      lead={
        found?.isInherited
          ? 'Its limit ran out before the alert came. It is reported as inherited, and not as late.'
          : undefined
      }
      command={referForDisability}
      initial={{ day: found?.referredOn ?? today }}
    >
      <DateField name="day" label="Referred on" kind="past" />
      <LongTextField name="comment" label="Why it comes after its limit, if it does" />
    </Frame>
  );
}

export const RenewalForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Send the renewal form"
    lead="The first yearly review is at hand. Enclose the form with the notice."
    command={sendRenewalForm}
    initial={{}}
  />
);
