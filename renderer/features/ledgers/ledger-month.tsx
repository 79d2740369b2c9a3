import { formatMonth, type Month, monthOf } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';

/** A month that has not begun is marked, since its figures can still change. */
export function LedgerMonth({ month }: { month: Month }): ReactElement {
  const isToCome = month > monthOf(useToday());
  return (
    <>
      {formatMonth(month)} {isToCome && <Tag>To come</Tag>}
    </>
  );
}
