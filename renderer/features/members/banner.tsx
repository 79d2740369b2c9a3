import { Button, Group, Menu, Paper, Stack, Text, Title } from '@mantine/core';
import {
  aidCategoryLabel,
  findEligibilityOn,
  findWaitingTransfer,
  fullName,
  getMember,
} from '@shared/features/members';
import { ageOn, formatDay } from '@shared/kernel/calendar';
import type { Summary } from '@shared/kernel/digest';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { may } from '@shared/kernel/roles';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { Facts } from '../../components/facts';
import { type MemberProps, memberFormPath } from '../../components/screens';
import { useSession, useToday, useWorker } from '../../components/session';
import { Tag } from '../../components/tone';

function EventsMenu({ memberId, records }: MemberProps): ReactElement | null {
  const [worker, today] = [useWorker(), useToday()];
  const events = useSession().screens.memberForms.filter(
    ({ permission, isOffered }) => may(worker, permission) && isOffered?.(records, today),
  );
  if (events.length === 0) return null;
  return (
    <Menu>
      <Menu.Target>
        <Button rightSection={<IconChevronDown size={16} />}>Record what happened</Button>
      </Menu.Target>
      <Menu.Dropdown>
        {events.map(({ path, label }) => (
          <Menu.Item key={path} component={Link} to={memberFormPath(memberId, path)}>
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

type Props = MemberProps & { summary: Summary; isBrief?: boolean; children?: ReactNode };

export function Banner({ memberId, records, summary, isBrief, children }: Props): ReactElement {
  const { screens } = useSession();
  const today = useToday();
  const member = getMember(records);
  const { birthDate, deathDate, representative, spouse, language } = member;
  const eligibility = findEligibilityOn(records, deathDate ?? today);
  const heading = (
    <Group gap="sm" align="baseline" style={{ rowGap: 0 }}>
      <Title order={1} style={{ overflowWrap: 'anywhere' }}>
        {fullName(member)}
      </Title>
      <Text c="dimmed">
        {formatMemberNumber(member.number)} · age {ageOn(birthDate, deathDate ?? today)}
      </Text>
      {member.mergedInto && <Tag tone="caution">Merged into another record</Tag>}
      {findWaitingTransfer(records) && <Tag tone="caution">Being transferred</Tag>}
      {deathDate && <Tag tone="problem">Died {formatDay(deathDate)}</Tag>}
      {spouse && <Tag>Community spouse</Tag>}
      {representative && <Tag>Has a representative</Tag>}
      {language !== 'English' && <Tag>Language: {language}</Tag>}
      {member.needsLargePrint && <Tag>Large print</Tag>}
    </Group>
  );
  if (isBrief) return heading;
  return (
    <Paper px="md" py="sm">
      <Stack gap="xs">
        <Group justify="space-between" gap="xs">
          {heading}
          <EventsMenu memberId={memberId} records={records} />
        </Group>
        <Facts
          layout="strip"
          facts={[
            ['Aid category', eligibility ? aidCategoryLabel(eligibility.aidCategory) : 'Not eligible today'],
            ...screens.facts.map(({ label, show }): [string, ReactNode] => [
              label,
              show(summary, records, today) || 'None',
            ]),
          ]}
        />
        {children}
      </Stack>
    </Paper>
  );
}
