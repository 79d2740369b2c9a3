import { expect, it } from 'vitest';
import { Standards } from './standards';
import { workingDayFrom } from './working-days';

it.each([
  ['an ordinary Wednesday', '2026-03-11', '2026-03-11'],
  ['a Saturday', '2026-03-14', '2026-03-16'],
  ['Martin Luther King Jr. Day', '2026-01-19', '2026-01-20'],
  ["Washington's Birthday", '2026-02-16', '2026-02-17'],
  ['Memorial Day on the fifth Monday', '2027-05-31', '2027-06-01'],
  ['Juneteenth', '2026-06-19', '2026-06-22'],
  ['June 19 before it was a holiday', '2019-06-19', '2019-06-19'],
  ['the Friday before a July 4 on Saturday', '2026-07-03', '2026-07-06'],
  ['the Monday after a July 4 on Sunday', '2027-07-05', '2027-07-06'],
  ['Labor Day', '2026-09-07', '2026-09-08'],
  ['Columbus Day', '2026-10-12', '2026-10-13'],
  ['Election Day', '2022-11-08', '2022-11-09'],
  ['a Tuesday before the first Monday of November', '2022-11-01', '2022-11-01'],
  ['Veterans Day', '2026-11-11', '2026-11-12'],
  ['Thanksgiving and the day after', '2026-11-26', '2026-11-30'],
  ['Christmas', '2026-12-25', '2026-12-28'],
  ["a New Year's Day observed in the old year", '2027-12-31', '2028-01-03'],
  ['Lee-Jackson Day', '2020-01-17', '2020-01-21'],
  ['that Friday once it was no holiday', '2021-01-15', '2021-01-15'],
])('POL-64 finds the business day from %s', (_, day, expected) => {
  expect(workingDayFrom(day, 'VA', Standards.shipped)).toBe(expected);
});
