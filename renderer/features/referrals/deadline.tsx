import { type Day, formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';

export function Deadline({ due, done }: { due: Day; done: Day | null }): ReactElement {
  const today = useToday();
  return (
    <>
      {formatDay(due)} {(done ?? today) > due && <Tag tone="problem">Late</Tag>}
    </>
  );
}
