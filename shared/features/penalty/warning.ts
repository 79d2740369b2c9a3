import { type Day, firstDayOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { common, onward, outside, type Period } from '@shared/kernel/period';
import type { Standards } from '@shared/kernel/standards';
import { firstMonthAfterNotice } from '../notices';
import { putEvent } from './penalty';
import { happeningsOf, type Standing, standingsOf } from './standing';

/** The notice offers this command, which patient pay defines, since it changes patient pay too. */
export const POSTPONE_PENALTY = 'penalty.postpone';

/** POL-60. Payment stops at the turn of a month, since a month's patient pay is never divided (POL-2). */
export const firstDayAfterWarning = (mailed: Day, standards: Standards): Day =>
  firstDayOf(firstMonthAfterNotice(mailed, standards));

const isOwedWarning = ({ happenings }: Standing): boolean => happeningsOf(happenings, 'warning').length > 0;

/** The first barred day, beyond those `known`, that the member must be warned of. */
export const findFirstToWarnOf = (
  standings: readonly Standing[],
  known: readonly Period[],
): Day | undefined =>
  standings
    .filter(isOwedWarning)
    .flatMap(({ barred }) => outside(barred, known).map(({ begin }) => begin))
    .sort()[0];

/**
 * POL-60: where Medicaid has taken on the care (`paid`), it goes on paying for whatever barred days, beyond those
 * `known`, come too soon for a warning mailed today. They stay days of the penalty, and are referred (POL-55).
 */
export function putWarnings(
  known: readonly Period[],
  paid: readonly Period[],
  draft: Draft,
  context: Context,
): void {
  const inTime = onward(firstDayAfterWarning(context.today, context.standards));
  for (const standing of standingsOf(draft)) {
    const fresh = outside(standing.barred, known);
    const tooSoon = outside(fresh, [inTime]);
    const isDue = isOwedWarning(standing) ? tooSoon.length > 0 : common(fresh, paid).length > 0;
    if (isDue) putEvent(standing.penalty, { type: 'warning', paid: tooSoon }, draft, context);
  }
}
