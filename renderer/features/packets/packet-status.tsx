import { isOverdue, type PacketCard } from '@shared/features/packets';
import { type Day, formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { useToday } from '../../components/session';
import { Tag, type Tone } from '../../components/tone';

function standingOf(card: PacketCard, today: Day): [Tone, string] {
  const { stage, returned, returnBy } = card;
  if (returned) return ['good', `Returned ${formatDay(returned)}`];
  if (stage === 'due') return ['caution', 'To print'];
  if (stage === 'issued') return ['caution', 'To mail'];
  if (!returnBy) return ['plain', 'Not sent'];
  return isOverdue(card, today)
    ? ['problem', `Was due back ${formatDay(returnBy)}`]
    : ['plain', `Due back ${formatDay(returnBy)}`];
}

export function PacketStatus({ card }: { card: PacketCard }): ReactElement {
  const [tone, text] = standingOf(card, useToday());
  return <Tag tone={tone}>{text}</Tag>;
}
