import { dayInWords } from '@shared/kernel/calendar';
import { DEADLINE_OWNERS, DEADLINE_UNITS, DEADLINES, type DeadlineName } from '@shared/kernel/deadline-rules';
import { dueDate } from '@shared/kernel/deadlines';
import { attempt } from '@shared/kernel/refusal';
import { capitalized } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { useStandards, useToday } from '../../components/session';

/** CW-1: how a deadline is counted, with today as the example. */
export function DeadlineFacts({ name }: { name: DeadlineName }): ReactElement {
  const [standards, today] = [useStandards(), useToday()];
  const { counts, owner, from = 'its trigger', rollsForward, isExcusable } = DEADLINES[name];
  const example = attempt(() => ({ due: dueDate(name, today, standards) }));
  return (
    <Facts
      facts={[
        ['Counts', DEADLINE_UNITS[counts] + (rollsForward ? ', and moves off a weekend or holiday' : '')],
        ['From', capitalized(from)],
        ['Whose', DEADLINE_OWNERS[owner] + (isExcusable ? '. A delay that nobody controls excuses it.' : '')],
        ['If that were today', example.ok ? dayInWords(example.due) : 'No version is in force'],
      ]}
    />
  );
}
