import california from '@assets/packs/ca/holidays.json';
import louisiana from '@assets/packs/la/holidays.json';
import virginia from '@assets/packs/va/holidays.json';
import westVirginia from '@assets/packs/wv/holidays.json';
import { addDays, type Day, dayOf, lastDayOf, monthOf, weekdayOf, yearOf } from './calendar';
import type { PackId } from './packs';
import type { Standards } from './standards';

type Holiday = { name: string; fromYear?: number; throughYear?: number } & (
  | { month: number; day: number; weekday?: undefined }
  | { month: number; weekday: number; nth: number; plus?: number }
  | { month?: undefined; fromEaster: number }
);

const HOLIDAYS: Record<PackId, Holiday[]> = {
  VA: virginia.holidays,
  WV: westVirginia.holidays,
  CA: california.holidays,
  LA: louisiana.holidays,
};

const SUNDAY = 0;
const SATURDAY = 6;

/** The Gregorian computus: the first Sunday after the full moon that the church's tables give. */
function easterOf(year: number): Day {
  const [golden, century] = [year % 19, Math.floor(year / 100)];
  const age =
    (19 * golden + 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = addDays(dayOf(year, 3, 21), age - Number(age === 29 || (age === 28 && golden > 10)));
  return addDays(fullMoon, 7 - weekdayOf(fullMoon));
}

function observedOn(holiday: Holiday, year: number): Day {
  if (holiday.month === undefined) return addDays(easterOf(year), holiday.fromEaster);
  if (holiday.weekday === undefined) {
    const day = dayOf(year, holiday.month, holiday.day);
    const weekday = weekdayOf(day);
    return addDays(day, weekday === SATURDAY ? -1 : weekday === SUNDAY ? 1 : 0);
  }
  const first = dayOf(year, holiday.month, 1);
  const weekStart =
    holiday.nth < 0 ? addDays(lastDayOf(monthOf(first)), -6) : addDays(first, 7 * (holiday.nth - 1));
  return addDays(weekStart, ((holiday.weekday - weekdayOf(weekStart) + 7) % 7) + (holiday.plus ?? 0));
}

/** Each pack's year is worked out once, since a count of days asks about every one of them. */
const usualYears = new Map<string, ReadonlyMap<Day, string>>();

/** The names of the pack's usual holidays, by the day of this year on which each is observed. */
export function usualHolidays(year: number, pack: PackId): ReadonlyMap<Day, string> {
  const known = usualYears.get(pack + year);
  if (known) return known;
  // A New Year's Day on a Saturday is observed in the year before.
  const days = [year, year + 1].flatMap((each) =>
    HOLIDAYS[pack]
      .filter(({ fromYear = each, throughYear = each }) => fromYear <= each && each <= throughYear)
      .map((holiday) => [observedOn(holiday, each), holiday.name] as const),
  );
  const found = new Map(days.filter(([day]) => yearOf(day) === year));
  usualYears.set(pack + year, found);
  return found;
}

/** CW-1: what headquarters has published for the day, or else the pack's usual list. */
export function isHoliday(day: Day, pack: PackId, standards: Standards): boolean {
  const published = standards.find('holiday', day, pack);
  return published ? published.value === 1 : usualHolidays(yearOf(day), pack).has(day);
}

/** CW-1: Monday to Saturday, less the pack's holidays. */
export const isMailingDay = (day: Day, pack: PackId | null, standards: Standards): boolean =>
  weekdayOf(day) !== SUNDAY && !(pack && isHoliday(day, pack, standards));

export const isWorkingDay = (day: Day, pack: PackId | null, standards: Standards): boolean =>
  weekdayOf(day) !== SATURDAY && isMailingDay(day, pack, standards);

/** So many days that `counts` after `day` or, for a negative number, before it. */
export function countDays(day: Day, count: number, counts: (day: Day) => boolean): Day {
  let reached = day;
  for (let left = Math.abs(count); left > 0; left -= counts(reached) ? 1 : 0)
    reached = addDays(reached, Math.sign(count));
  return reached;
}

export const addWorkingDays = (day: Day, count: number, pack: PackId | null, standards: Standards): Day =>
  countDays(day, count, (each) => isWorkingDay(each, pack, standards));

/** The day itself, or the next that is a working day. */
export const workingDayFrom = (day: Day, pack: PackId | null, standards: Standards): Day =>
  addWorkingDays(addDays(day, -1), 1, pack, standards);
