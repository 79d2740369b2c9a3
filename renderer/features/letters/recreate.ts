import { recreateLetter } from '@shared/features';
import type { Day } from '@shared/kernel/calendar';
import { inOneText } from '@shared/kernel/refusal';
import type { Runner } from '@shared/kernel/runner';
import type { Watch } from '@shared/kernel/watch';
import type { LetterRow } from './letter-row';

export type Recreation = { done: LetterRow[]; skipped: { row: LetterRow; why: string }[] };

/** AN-38: the unmailed letters of earlier days, from `from` on. */
export const toRecreate = (
  queue: readonly LetterRow[],
  today: Day,
  from = '',
  workerId?: string | null,
): LetterRow[] =>
  queue.filter(
    (row) =>
      row.date !== null && row.date >= from && row.date < today && (!workerId || row.workerId === workerId),
  );

/** A trial saves nothing. A run that is cancelled gives what it had reached. */
export async function recreateAll(
  rows: readonly LetterRow[],
  runner: Runner,
  isTrial: boolean,
  { signal, onProgress }: Watch = {},
): Promise<Recreation> {
  const result: Recreation = { done: [], skipped: [] };
  for (let first = 0; first < rows.length && !signal?.aborted; first += runner.step) {
    onProgress?.(first, rows.length);
    const part = rows.slice(first, first + runner.step);
    const inputs = part.map(({ subject, key }) => ({ subject, letterId: key }));
    const outcomes = await runner.run(recreateLetter, inputs, isTrial);
    part.forEach((row, place) => {
      const outcome = outcomes[place];
      if (outcome?.ok) result.done.push(row);
      else result.skipped.push({ row, why: inOneText(outcome?.refusals ?? []) });
    });
  }
  return result;
}
