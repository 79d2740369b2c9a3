import { addMonths, firstDayOf, type Month } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { onward, wholeMonth } from '@shared/kernel/period';
import { balanceOf, excessCredit } from '../schedule/ledger';
import { edit, findGoverning, monthsOf, type Schedule } from '../schedule/schedule';
import { beforeCredit, totalOf } from '../schedule/segment';
import { MONTHS_AHEAD, type Standing } from '../schedule/standing';
import type { Told } from '../schedule/told';

/** Takes up to `most` off a month's credit, but none that a notice has promised. */
function withdraw(schedule: Schedule, month: Month, most: Cents, told: Told): Schedule {
  return edit(schedule, wholeMonth(month), (piece) => {
    const room = (told.findCeiling(month)?.total ?? beforeCredit(piece)) - totalOf(piece);
    return { credit: piece.credit - Math.max(0, Math.min(most, room, piece.credit)) };
  });
}

/** Clears the credit of the coming months, and any in earlier months that is not owed after all. */
export function withoutMovableCredit(standing: Standing): Schedule {
  const { draft, told, nextMonth, firstMonthOfIncrease } = standing;
  let schedule: Schedule = edit(standing.schedule, onward(firstDayOf(firstMonthOfIncrease)), () => ({
    credit: 0,
  }));
  const credited = monthsOf(schedule).filter((month) => findGoverning(schedule, month)?.credit);
  for (const month of credited.reverse()) {
    const most = month < nextMonth ? excessCredit(draft, schedule) : Number.POSITIVE_INFINITY;
    if (most > 0) schedule = withdraw(schedule, month, most, told);
  }
  return schedule;
}

/** POL-41: takes what the member is owed off the coming months, earliest first. */
export function withCreditSpread(standing: Standing): Schedule {
  let schedule = withoutMovableCredit(standing);
  let owed = balanceOf(standing.draft, schedule);
  for (let ahead = 0; owed > 0 && ahead < MONTHS_AHEAD; ahead++) {
    const month = addMonths(standing.nextMonth, ahead);
    const piece = findGoverning(schedule, month);
    // An overridden amount is the worker's own, so nothing comes off it.
    if (piece?.terms.override !== null) continue;
    const more = Math.min(owed, totalOf(piece));
    if (more > 0) schedule = edit(schedule, wholeMonth(month), () => ({ credit: piece.credit + more }));
    owed -= more;
  }
  return schedule;
}
