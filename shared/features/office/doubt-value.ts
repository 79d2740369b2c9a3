import { addDays } from '@shared/kernel/calendar';
import { STANDARDS, type StandardName } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';
import { figureText } from './figure';
import { doubtAboutRelatives } from './relatives';
import { isYearly } from './yearly';

/** A figure this far from the one before is more likely a slip than a change in the law. */
const PLAUSIBLE_PERCENT = 15;
const SLIPS = [10, 100, 1000].flatMap((factor) => [factor, 1 / factor]);
/** The other yearly standards follow an index that only rises. */
const MAY_FALL: StandardName[] = ['utility_standard', 'medicare_part_b_premium'];

const isNear = (value: number, other: number): boolean =>
  Math.abs(value - other) * 100 <= other * PLAUSIBLE_PERCENT;

/** One year's increase says nothing about the next. */
function doubtAboutIncrease(row: StandardRow): string | undefined {
  if (row.value > PLAUSIBLE_PERCENT * 100)
    return `${figureText(row)} is more than ${PLAUSIBLE_PERCENT}%. Has the decimal point slipped?`;
  if (row.value % 10 !== 0)
    return `The increase is announced in tenths of a percent, and ${figureText(row)} is not.`;
  return undefined;
}

function doubtAboutStep(row: StandardRow, standards: Standards): string | undefined {
  const { name, key, value, effective } = row;
  // Not the figure that this one corrects, which may itself be the slip.
  const before = standards.findLatest(name, addDays(effective, -1), key);
  const other =
    before ?? standards.rowsOf(name, key).toSorted((a, b) => a.effective.localeCompare(b.effective))[0];
  if (!other) return undefined;
  const [typed, known] = [
    figureText(row),
    `the ${before ? 'figure before it' : 'first figure on file'}, ${figureText(other)}`,
  ];
  if (SLIPS.some((factor) => isNear(value * factor, other.value)))
    return `${typed} is far from ${known}. Has the decimal point slipped?`;
  if (!isNear(value, other.value)) return `${typed} is more than ${PLAUSIBLE_PERCENT}% away from ${known}.`;
  if (!before || !isYearly(name)) return undefined;
  if (value === before.value)
    return `${typed} is the same as the figure before it. Enter it only if it was published again.`;
  if (value < before.value && !MAY_FALL.includes(name))
    return `${typed} is less than ${known}, and this standard normally rises.`;
  return undefined;
}

/** The one most telling reason to think that a value was mistyped. Each quotes it, so that retyping asks again. */
export function doubtAboutValue(row: StandardRow, standards: Standards): string | undefined {
  if (STANDARDS[row.name].unit === 'switch') return undefined;
  if (row.name === 'cola_percent') return doubtAboutIncrease(row);
  return doubtAboutStep(row, standards) ?? doubtAboutRelatives(row, standards);
}
