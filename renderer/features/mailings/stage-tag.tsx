import type { MailingCard, SentMark } from '@shared/features/mailings';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useMemo } from 'react';
import { useGathered } from '../../components/gathering';
import { useIsHeadquarters } from '../../components/session';
import { Tag, type Tone } from '../../components/tone';
import { allMarks } from './reach';

type Tally = Record<SentMark['stage'], number>;

const NONE: Tally = { due: 0, issued: 0, printed: 0, mailed: 0, withdrawn: 0 };

/** How many of each mailing's letters in this office are at each stage. */
export function useTallies(): (mailingId: string) => Tally {
  const marks = useGathered(allMarks);
  return useMemo(() => {
    const tallies = new Map<string, Tally>();
    for (const { mailingId, stage } of marks) {
      const tally = tallies.get(mailingId) ?? { ...NONE };
      tally[stage] += 1;
      tallies.set(mailingId, tally);
    }
    return (id) => tallies.get(id) ?? NONE;
  }, [marks]);
}

export const countWaiting = ({ due, issued, printed }: Tally): number => due + issued + printed;

function standingOf(
  { stage, output, total }: MailingCard,
  tally: Tally,
  isElsewhere: boolean,
): [Tone, string] {
  if (stage === 'saved') return ['plain', 'Saved'];
  if (stage === 'cancelled')
    return countWaiting(tally) > 0
      ? ['problem', `Cancelled, ${countWaiting(tally)} to take back`]
      : ['plain', 'Cancelled'];
  if (stage === 'queuing') return ['problem', 'Run, not all queued'];
  if (stage === 'printed') return ['good', 'Printed'];
  if (total === 0) return ['plain', 'Run, with no recipient'];
  if (output !== 'letter') return ['caution', 'Run, to print'];
  if (isElsewhere) return ['good', "In the offices' queues"];
  if (tally.due + tally.issued > 0)
    return ['caution', `Run, ${plural(tally.due + tally.issued, 'letter')} to print`];
  if (tally.printed > 0) return ['caution', `Printed, ${plural(tally.printed, 'letter')} to mail`];
  return tally.mailed > 0 ? ['good', 'Mailed'] : ['plain', 'Run, with none left to send'];
}

export function StageTag({ card, tally }: { card: MailingCard; tally: Tally }): ReactElement {
  const [tone, text] = standingOf(card, tally, useIsHeadquarters() && card.audience === 'members');
  return <Tag tone={tone}>{text}</Tag>;
}
