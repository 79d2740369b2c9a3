import { Group, NativeSelect, Paper, Text } from '@mantine/core';
import { memberCard } from '@shared/features/members';
import {
  REFERRAL_STATES,
  REFERRAL_TAB,
  referralCards,
  STANDINGS,
  standingOf,
} from '@shared/features/referrals';
import { formatDay } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { fold, plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { choicesOf } from '../../components/form';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { workerName } from '../../components/history-list';
import { ImportButton, TextLink } from '../../components/links';
import { Empty } from '../../components/page';
import { casePath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { Tag } from '../../components/tone';
import { Deadline } from './deadline';

/** CW-48: the oldest receipt first. */
const officeReferrals = defineGathering({
  picker: () => (summary) => {
    const member = digestOf(summary, memberCard);
    if (!member) return [];
    return (digestOf(summary, referralCards) ?? []).map((card) => ({
      ...card,
      member,
      memberId: summary.subject,
      rank: card.receivedOn + fold(member.name),
    }));
  },
  order: byRank,
});

const SHOWN = choicesOf({ open: 'All that are not decided', ...REFERRAL_STATES });

export function ReferralList(): ReactElement {
  const [{ today, reference }, all] = [useSnapshot(), useGathered(officeReferrals)];
  const [shown, setShown] = useState('open');
  const rows = all.filter(({ state }) => (shown === 'open' ? state !== 'decided' : state === shown));
  return (
    <Paper p="md">
      <Group mb="xs">
        <NativeSelect
          aria-label="State"
          data={SHOWN}
          value={shown}
          onChange={({ currentTarget }) => setShown(currentTarget.value)}
        />
        <Text size="sm" c="dimmed" mr="auto" role="status">
          {plural(rows.length, 'referral')}, the oldest first
        </Text>
        <ImportButton>Import the daily list</ImportButton>
      </Group>
      {rows.length === 0 ? (
        <Empty>
          {all.length === 0
            ? "No referral has come. A supervisor imports Social Security's daily list of people denied SSI for excess income."
            : 'No referral is in this state.'}
        </Empty>
      ) : (
        <DataTable
          key={shown}
          label="Referrals"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Received', kind: 'tight', cell: ({ receivedOn }) => formatDay(receivedOn) },
            {
              heading: 'Person',
              cell: ({ memberId, member }) => (
                <TextLink to={casePath(memberId, REFERRAL_TAB)}>{member.name}</TextLink>
              ),
            },
            {
              heading: 'State',
              kind: 'tight',
              cell: ({ state, label }) => <Tag tone={state === 'new' ? 'caution' : 'plain'}>{label}</Tag>,
            },
            { heading: 'Applied', kind: 'tight', cell: ({ applied }) => formatDay(applied) },
            {
              heading: 'Packet due back',
              kind: 'tight',
              cell: ({ state, returnDue }) =>
                state === 'packet-sent' && returnDue && <Deadline due={returnDue} done={null} />,
            },
            {
              heading: 'Decide by',
              kind: 'tight',
              cell: ({ due, decided }) => <Deadline due={due} done={decided} />,
            },
            {
              heading: 'Disability referral',
              kind: 'tight',
              cell: ({ disability, decided }) =>
                disability && STANDINGS[standingOf(disability, decided ?? today)],
            },
            {
              heading: 'Worker',
              kind: 'tight',
              cell: ({ member }) => workerName(reference, member.workerId),
            },
          ]}
        />
      )}
    </Paper>
  );
}
