import { Button, Group, Text } from '@mantine/core';
import type { Answered } from '@shared/features/mass-change';
import { dayInWords, formatMonth, type Month } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { useQueue } from '../letters';
import { useReach } from './use-reach';

type Props = { month: Month; answered: readonly Answered[]; onClose(): void };

function Notices({ answered }: Pick<Props, 'answered'>): ReactElement | null {
  const today = useToday();
  const changed = new Set(answered.flatMap(({ member, upshot }) => (upshot ? member.subject : [])));
  const due = useQueue().filter(({ subject, stage }) => stage === 'due' && changed.has(subject));
  const [mailBy] = due.flatMap((letter) => letter.mailBy ?? []).sort();
  if (due.length === 0) return null;
  return (
    <Callout
      tone={mailBy ? 'caution' : 'plain'}
      action={<LinkButton to="/letters">Print the notices</LinkButton>}
    >
      <b>{plural(due.length, 'letter is', 'letters are')} waiting</b> for these members.
      {mailBy &&
        ` Mail them ${mailBy === today ? 'today' : `by ${dayInWords(mailBy)}`}, or the increases start later.`}
    </Callout>
  );
}

export function Finished({ month, answered, onClose }: Props): ReactElement {
  const { path, isStatewide } = useReach();
  const recalculated = answered.filter(({ upshot }) => upshot?.recalculation);
  const left = answered.filter(({ upshot }) => upshot?.holdups.length);
  const refused = answered.filter(({ refusal }) => refusal);
  return (
    <Panel title={`The mass change for ${formatMonth(month)} is done`}>
      <Text size="sm" role="status">
        <b>{plural(recalculated.length, 'member was', 'members were')} recalculated.</b>{' '}
        {plural(left.length, 'member is', 'members are')} left for a worker to review.
      </Text>
      {isStatewide ? (
        <Callout tone="plain">
          Each office gets the new amounts at its next sync, and prints the notices.
        </Callout>
      ) : (
        <Notices answered={answered} />
      )}
      {refused.length > 0 && (
        <>
          <Callout tone="problem">
            {plural(refused.length, 'member')} could not be dealt with, and no report will show that. Run the
            mass change again once the cause is gone.
          </Callout>
          <DataTable
            label="Not dealt with"
            rows={refused}
            keyOf={({ member }) => member.subject}
            columns={[
              { heading: 'Member', kind: 'tight', cell: ({ member }) => member.memberName },
              { heading: 'Office', cell: ({ member }) => member.officeName },
              { heading: 'Why', cell: ({ refusal }) => refusal },
            ]}
          />
        </>
      )}
      <Group gap="xs">
        <LinkButton to={`${path}/reports?month=${month}`} variant="default">
          See the reports
        </LinkButton>
        <Button variant="default" onClick={onClose}>
          Start another
        </Button>
      </Group>
    </Panel>
  );
}
