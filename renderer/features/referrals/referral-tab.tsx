import { SimpleGrid, Text } from '@mantine/core';
import {
  findMailedOn,
  findReturnDue,
  isOldCase,
  mayBeWorkingRecipient,
  owesRenewal,
  type Referral,
  referralCard,
  referralsOf,
  sdxInWords,
} from '@shared/features/referrals';
import { type Day, formatDay } from '@shared/kernel/calendar';
import { formName } from '@shared/kernel/forms';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import { Deadline } from './deadline';
import { Enclosures } from './enclosures';

type Props = MemberProps & { referral: Referral };
type Step = { label: string; due?: ReactNode; done: Day | null | undefined; forms: (string | false)[] };

function useSteps({ records, referral }: Props): Step[] {
  const standards = useStandards();
  const { state, due, decided, disability } = referralCard(referral, records);
  const { packet, returnedOn, renewalSentOn, setAsideOn } = referral;
  const decide = {
    label: 'Decide the application',
    due: <Deadline due={due} done={decided} />,
    done: decided,
    forms: [],
  };
  if (state === 'new' || setAsideOn)
    return [
      {
        label: 'Register it as an application',
        done: null,
        forms: ['register-referral', !setAsideOn && 'set-referral-aside'],
      },
      decide,
    ];
  const [isOpen, returnDue] = [state !== 'decided', findReturnDue(referral, records, standards)];
  const steps: (Step | false | null)[] = [
    {
      label: 'Mail the packet',
      done: findMailedOn(referral, records),
      forms: [isOpen && !returnedOn && 'send-referral-packet'],
    },
    {
      label: 'Get the packet back',
      due: returnDue && <Deadline due={returnDue} done={returnedOn ?? decided} />,
      done: returnedOn,
      forms: [isOpen && packet !== null && !returnedOn && 'referral-packet-back'],
    },
    disability && {
      label: 'Refer for a disability decision',
      due:
        disability.isInherited || !disability.due ? (
          <>
            {disability.due && formatDay(disability.due)} <Tag>Inherited</Tag>
          </>
        ) : (
          <Deadline due={disability.due} done={disability.referredOn ?? decided} />
        ),
      done: disability.referredOn,
      forms: [(disability.referredOn ? disability.needsComment : isOpen) && 'refer-for-disability'],
    },
    decide,
    (renewalSentOn !== null || owesRenewal(referral, records, standards)) && {
      label: 'Send the renewal form',
      done: renewalSentOn,
      forms: [!renewalSentOn && 'send-referral-renewal'],
    },
  ];
  return steps.flatMap((step) => step || []);
}

function ReferralPanels(props: Props): ReactElement {
  const { memberId, records, referral } = props;
  const { id, receivedOn, ssiAppliedOn, deniedOn, residentFrom, sdx, packet } = referral;
  const [{ state, label, applied }, today, standards] = [
    referralCard(referral, records),
    useToday(),
    useStandards(),
  ];
  return (
    <>
      <Panel
        title={`Referral of ${formatDay(receivedOn)}`}
        actions={<Tag tone={state === 'new' ? 'caution' : 'plain'}>{label}</Tag>}
      >
        <Facts
          layout="strip"
          facts={[
            ['Applied for SSI', formatDay(ssiAppliedOn)],
            ['Resident from', residentFrom && formatDay(residentFrom)],
            ['Denied SSI', formatDay(deniedOn)],
            ['Application date', formatDay(applied)],
          ]}
        />
        {state === 'new' && mayBeWorkingRecipient(sdx) && (
          <Callout tone="caution">
            This person has earnings. Social Security gives the same code to a disabled worker who keeps
            Medicaid under section 1619(b), so check that SSI was denied.
          </Callout>
        )}
        <DataTable
          label="Steps"
          rows={useSteps(props)}
          keyOf={(step) => step.label}
          columns={[
            { heading: 'Step', cell: (step) => step.label },
            { heading: 'Due', kind: 'tight', cell: ({ due }) => due },
            { heading: 'Done', kind: 'tight', cell: ({ done }) => done && formatDay(done) },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: ({ forms }) =>
                forms.map(
                  (form) =>
                    form && (
                      <FormButton
                        key={form}
                        memberId={memberId}
                        form={form}
                        recordId={id}
                        ml={4}
                        {...ROW_BUTTON}
                      >
                        {form === 'send-referral-packet' && packet ? 'Make it up again' : undefined}
                      </FormButton>
                    ),
                ),
            },
          ]}
        />
        {isOldCase(applied, today, standards) && (
          <Text size="sm" c="dimmed">
            The case is over a year old, so the client may ask for form{' '}
            {formName('late-claims-letter', today, standards)}.
          </Text>
        )}
      </Panel>
      <SimpleGrid cols={{ base: 1, md: packet ? 2 : 1 }} spacing="sm">
        <Panel
          title={`Social Security's record of ${formatDay(deniedOn)}`}
          actions={<Tag tone="caution">Not verified</Tag>}
        >
          <Facts facts={sdxInWords(sdx)} />
          <Text size="sm" c="dimmed">
            Social Security stops at the first test that fails. Identity, citizenship, income, property and
            disability may all be unchecked. Test QMB and SLMB too.
          </Text>
        </Panel>
        {packet && (
          <Panel title={`Packet of ${formatDay(packet.clock.trigger)}`}>
            <Enclosures packet={packet} />
          </Panel>
        )}
      </SimpleGrid>
    </>
  );
}

export function ReferralTab(props: MemberProps): ReactElement {
  const referrals = referralsOf(props.records).reverse();
  if (referrals.length === 0)
    return (
      <Panel title="Referral">
        <Empty>Social Security has not referred this person.</Empty>
      </Panel>
    );
  return (
    <>
      {referrals.map((each) => (
        <ReferralPanels key={each.id} {...props} referral={each} />
      ))}
    </>
  );
}
