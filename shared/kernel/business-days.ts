import table from '@assets/holidays.json';
import { addDays, type Day, dayOf, lastDayOf, monthOf, weekdayOf, yearOf } from './calendar';

type Holiday = (typeof table.holidays)[number];

const SUNDAY = 0;
const SATURDAY = 6;

function observedOn(holiday: Holiday, year: number): Day {
  if (holiday.day !== undefined) {
    const day = dayOf(year, holiday.month, holiday.day);
    const weekday = weekdayOf(day);
    return addDays(day, weekday === SATURDAY ? -1 : weekday === SUNDAY ? 1 : 0);
  }
  const first = dayOf(year, holiday.month, 1);
  const weekStart =
    holiday.nth < 0 ? addDays(lastDayOf(monthOf(first)), -6) : addDays(first, 7 * (holiday.nth - 1));
  return addDays(weekStart, ((holiday.weekday - weekdayOf(weekStart) + 7) % 7) + (holiday.plus ?? 0));
}

function isHoliday(day: Day): boolean {
  // A New Year's Day on a Saturday is observed in the year before.
  return [yearOf(day), yearOf(day) + 1].some((year) =>
    table.holidays.some(
      (holiday) =>
        year >= (holiday.fromYear ?? year) &&
        year <= (holiday.throughYear ?? year) &&
        observedOn(holiday, year) === day,
    ),
  );
}

/** The day itself, or the next that is no weekend and no state or federal holiday. */
export function businessDayFrom(day: Day): Day {
  const isClosed = [SATURDAY, SUNDAY].includes(weekdayOf(day)) || isHoliday(day);
  return isClosed ? businessDayFrom(addDays(day, 1)) : day;
}
