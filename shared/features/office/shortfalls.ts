import { addDays, type Day, earliest, firstDayOf, monthOf } from '@shared/kernel/calendar';
import { includes, onward, overlaps, type Period, uncovered } from '@shared/kernel/period';
import type { MissingFigure } from '@shared/kernel/refusal';
import { FIGURE_NAMES, type SeriesId } from '@shared/kernel/standard-names';
import type { Standards } from '@shared/kernel/standards';
import { daysOf } from './figure';
import { standardYear, YEARLY } from './yearly';

/** Long enough for next month's notices, and short enough that the new figure is likely to be out. */
const WARNING_DAYS = 45;

/** Days that have no figure, and that matter now or soon will. */
export type Shortfall = SeriesId & Period;

/** The stretches after a series' first figure that have none. The last is open unless the last figure is. */
export function gapsOf({ name, key }: SeriesId, standards: Standards): Period[] {
  const covered = standards.rowsOf(name, key).map(daysOf);
  const [first, ...others] = covered.map(({ begin }) => begin);
  return first === undefined ? [] : uncovered(onward(earliest(first, ...others)), covered);
}

/** POL-4: what has run out or is about to. A gap in the past is left until a case needs it. */
export function shortfallsOf(standards: Standards, today: Day, names = FIGURE_NAMES): Shortfall[] {
  const soon = { begin: firstDayOf(monthOf(today)), end: addDays(today, WARNING_DAYS) };
  return [...new Set([...YEARLY.filter((name) => names.includes(name)), ...names])].flatMap((name) =>
    standards.keysOf(name).flatMap((key) => {
      const gap = gapsOf({ name, key }, standards).find((each) => overlaps(each, soon));
      return gap ? { name, key, ...gap } : [];
    }),
  );
}

/** The days for which to enter a missing figure: the part of its year around that day that has none. */
export function daysToFill({ name, key, day }: MissingFigure, standards: Standards): Period {
  const year = standardYear(name, day);
  return uncovered(year, standards.rowsOf(name, key).map(daysOf)).find((gap) => includes(gap, day)) ?? year;
}
