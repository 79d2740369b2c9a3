import { type Month, monthAfter } from '@shared/kernel/calendar';
import type { Words } from './words';

/** Gathers the months that follow each other and are alike, so that a table needs one row for them. */
export function runsOf<Each extends { month: Month }>(
  months: readonly Each[],
  isAlike: (a: Each, b: Each) => boolean,
): Each[][] {
  const runs: Each[][] = [];
  for (const each of months) {
    const last = runs.at(-1)?.at(-1);
    if (last && isAlike(last, each) && monthAfter(last.month) === each.month) runs.at(-1)?.push(each);
    else runs.push([each]);
  }
  return runs;
}

export function span(months: readonly Month[], say: Words): string {
  const [first = '', last = first] = [months[0], months.at(-1)].map((month) => month && say.month(month));
  return first === last ? first : say('corrections.span', { first, last });
}
