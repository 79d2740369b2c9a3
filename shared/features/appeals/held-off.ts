import { type Month, monthsFrom } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { activeSegments, type Continuation, continuationKind, heldOffIn, monthsOf } from '../patient-pay';
import type { Appeal } from './appeal';

export const findContinuation = ({ continued }: Appeal, records: RecordReader): Continuation | undefined =>
  continued?.continuationId ? records.find(continuationKind, continued.continuationId) : undefined;

/**
 * A month counts under one appeal only: the one that holds it lowest. A month that is held only because the notice
 * of the end came too late for it counts under the latest.
 */
function findHolder(month: Month, records: RecordReader): Continuation | undefined {
  const begun = records.all(continuationKind).flatMap((continuation) => {
    const step = continuation.earlier.findLast(({ from }) => from <= month);
    return step ? [{ continuation, ...step }] : [];
  });
  const running = begun.filter(
    ({ continuation: { isVoid, through } }) => !isVoid && month <= (through ?? month),
  );
  const holder =
    running.toSorted((a, b) => a.amount - b.amount)[0] ??
    begun.toSorted((a, b) => a.from.localeCompare(b.from)).at(-1);
  return holder?.continuation;
}

/** POL-66: what was due and not charged. Without `through`, it is the whole of a continuation that has an end. */
export function heldOffUnder(appeal: Appeal, records: RecordReader, through?: Month): Cents {
  const continuation = findContinuation(appeal, records);
  const schedule = activeSegments(records);
  const [first, last] = [continuation?.earlier[0]?.from, through ?? monthsOf(schedule).at(-1)];
  if (!first || !last) return 0;
  const own = monthsFrom(first, last).filter((month) => findHolder(month, records)?.id === continuation?.id);
  return sum(own.map((month) => heldOffIn(month, records, schedule)));
}
