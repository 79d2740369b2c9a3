import { DEADLINES, type DeadlineUnit, isDeadline } from '@shared/kernel/deadline-rules';
import type { Draft } from '@shared/kernel/draft';
import { checkOrder } from '@shared/kernel/period';
import { refuseIf } from '@shared/kernel/refusal';
import { definitionOf, STANDARDS, type StandardName } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';
import { doubtsAboutDates } from './doubt-dates';
import { doubtAboutValue } from './doubt-value';
import { daysOf, FIGURE_RULE } from './figure';

/** The rules count out days and months one by one, so a wild count would stall every office. */
const HIGHEST_COUNT = 365;
const HIGHEST: Partial<Record<StandardName, number>> = {
  cbc_earnings_low_hours: 168,
  cbc_earnings_high_hours: 168,
  home_maintenance_months: 60,
  entry_window_months: 60,
  buy_in_months: 60,
  packet_return_day: 28,
  cutoff_working_days: 15,
  support_year_month: 12,
  rate_days: 31,
  penalty_days: 31,
};

const HIGHEST_BY_UNIT: Partial<Record<DeadlineUnit, number>> = {
  months: 60,
  'whole-months': 60,
  years: 5,
  'date-in-month': 31,
};

function checkValue({ name, value }: StandardRow): void {
  const refuseValue = (isWrong: boolean, message: string): void =>
    refuseIf(isWrong, { rule: FIGURE_RULE, field: 'value', message });
  const { unit } = STANDARDS[name];
  refuseValue(unit === 'switch' && value > 1, 'A rule is either on (1) or off (0).');
  // Social Security gives no increase in some years.
  refuseValue(value === 0 && unit !== 'switch' && name !== 'cola_percent', 'This standard is never zero.');
  const highest =
    HIGHEST[name] ??
    (isDeadline(name) ? HIGHEST_BY_UNIT[DEADLINES[name].counts] : undefined) ??
    HIGHEST_COUNT;
  refuseValue(unit === 'count' && value > highest, `This standard is at most ${highest}.`);
}

/** What holds for a figure whether an office enters it or headquarters publishes it. */
export function checkFigure(row: StandardRow, standards: Standards, draft: Pick<Draft, 'warn'>): void {
  refuseIf(definitionOf(row.name).isCalendar === true, {
    rule: FIGURE_RULE,
    field: 'name',
    message: 'Headquarters publishes holidays and cutoffs one at a time, under Standards.',
  });
  checkOrder(daysOf(row), FIGURE_RULE);
  const keys = standards.keysOf(row.name);
  refuseIf(!keys.includes(row.key), {
    rule: FIGURE_RULE,
    field: 'key',
    message: keys.includes('')
      ? 'This standard is the same for everyone. Leave this empty.'
      : `Say whom this figure is for. Choose one of these: ${keys.join(', ')}.`,
  });
  checkValue(row);
  const message = doubtAboutValue(row, standards);
  if (message) draft.warn({ rule: FIGURE_RULE, field: 'value', message });
  for (const doubt of doubtsAboutDates(row, standards)) draft.warn(doubt);
}
