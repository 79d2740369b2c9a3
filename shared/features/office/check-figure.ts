import type { Draft } from '@shared/kernel/draft';
import { checkOrder, type Period } from '@shared/kernel/period';
import { refuseIf } from '@shared/kernel/refusal';
import { STANDARDS, type StandardName } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';

export const FIGURE_RULE = 'POL-4';
/** A figure this far from the one before is more likely a slip than a change in the law. */
const PLAUSIBLE_PERCENT = 15;

/** The rules count out days and months one by one, so a wild count would stall every office. */
const HIGHEST: Partial<Record<StandardName, number>> = {
  cbc_earnings_low_hours: 168,
  cbc_earnings_high_hours: 168,
  home_maintenance_months: 60,
  advance_notice_days: 365,
  appeal_days: 365,
  entry_window_months: 60,
  renewal_months: 60,
  increase_cutoff_day: 31,
};

export const daysOf = ({ effective, through }: StandardRow): Period => ({ begin: effective, end: through });

const refuseValue = (isWrong: boolean, message: string): void =>
  refuseIf(isWrong, { rule: FIGURE_RULE, field: 'value', message });

/** What holds for a figure whether an office enters it or headquarters publishes it. */
export function checkFigure(row: StandardRow, standards: Standards, draft: Draft): void {
  const { name, key, value, effective } = row;
  checkOrder(daysOf(row), FIGURE_RULE);
  const keys = standards.keysOf(name);
  refuseIf(!keys.includes(key), {
    rule: FIGURE_RULE,
    field: 'key',
    message: keys.includes('')
      ? 'This standard is the same for everyone. Leave this empty.'
      : `Say whom this figure is for. Choose one of these: ${keys.join(', ')}.`,
  });
  if (STANDARDS[name].unit === 'switch') {
    refuseValue(value > 1, 'A rule is either on (1) or off (0).');
    return;
  }
  // Social Security gives no increase in some years.
  refuseValue(value === 0 && name !== 'cola_percent', 'This standard is never zero.');
  const highest = HIGHEST[name] ?? value;
  refuseValue(value > highest, `This standard is at most ${highest}.`);
  const before = standards.findLatest(name, effective, key);
  if (before && Math.abs(value - before.value) * 100 > before.value * PLAUSIBLE_PERCENT) {
    const message = `This is more than ${PLAUSIBLE_PERCENT}% away from the figure before it.`;
    draft.warn({ rule: FIGURE_RULE, field: 'value', message });
  }
}
