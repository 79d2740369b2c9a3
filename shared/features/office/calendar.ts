import {
  type Day,
  dayOf,
  firstDayOf,
  type Month,
  monthOf,
  monthsFrom,
  yearOf,
} from '@shared/kernel/calendar';
import { cutoffOf } from '@shared/kernel/deadlines';
import type { PackId } from '@shared/kernel/packs';
import type { Standards } from '@shared/kernel/standards';
import { isHoliday, usualHolidays } from '@shared/kernel/working-days';

/** `usual` is its name in the pack's list, and `source` is there where headquarters has had the last word. */
type ListedHoliday = { day: Day; isHoliday: boolean; usual?: string; source?: string };

/** CW-1: a year's holidays in order, with the usual ones that were taken away. */
export function holidaysIn(year: number, pack: PackId, standards: Standards): ListedHoliday[] {
  const usual = usualHolidays(year, pack);
  const published = standards.rowsOf('holiday', pack).map(({ effective }) => effective);
  return [...new Set([...usual.keys(), ...published.filter((day) => yearOf(day) === year)])]
    .sort()
    .map((day) => ({
      day,
      isHoliday: isHoliday(day, pack, standards),
      usual: usual.get(day),
      source: standards.find('holiday', day, pack)?.source,
    }))
    .filter((each) => each.isHoliday || each.usual);
}

type ListedCutoff = { month: Month; day: Day; source?: string };

/** CW-3: a year's cutoffs, for the months that the pack's rules reach. */
export const cutoffsIn = (year: number, pack: PackId, standards: Standards): ListedCutoff[] =>
  monthsFrom(monthOf(dayOf(year, 1, 1)), monthOf(dayOf(year, 12, 1)))
    .filter((month) => standards.find('cutoff_working_days', firstDayOf(month)))
    .map((month) => ({
      month,
      day: cutoffOf(month, pack, standards),
      source: standards.find('cutoff_date', firstDayOf(month), pack)?.source,
    }));
