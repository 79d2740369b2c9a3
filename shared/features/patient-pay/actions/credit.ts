import { addMonths, firstDayOf, type Month, monthsFrom } from '@shared/kernel/calendar';
import { onward, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { balanceOf } from '../schedule/ledger';
import { edit, findGoverning, type Schedule } from '../schedule/schedule';
import { beforeCredit, totalOf } from '../schedule/segment';
import type { Told } from '../schedule/told';

/** Where an action stands. */
type Standing = {
  draft: RecordReader;
  schedule: Schedule;
  told: Told;
  nextMonth: Month;
  firstMonthOfIncrease: Month;
};

/** How far ahead a credit is spread. What is left after that becomes a task. */
const MONTHS_OF_CREDIT = 120;

/** Takes the credit off the coming months, except what a notice has promised for one that can no longer rise. */
export function withoutMovableCredit({
  schedule,
  told,
  nextMonth,
  firstMonthOfIncrease,
}: Standing): Schedule {
  return monthsFrom(nextMonth, addMonths(firstMonthOfIncrease, -1)).reduce(
    (edited, month) =>
      edit(edited, wholeMonth(month), (piece) => {
        const promised = beforeCredit(piece) - (told.findCeiling(month)?.total ?? beforeCredit(piece));
        return { credit: Math.min(piece.credit, Math.max(0, promised)) };
      }),
    edit(schedule, onward(firstDayOf(firstMonthOfIncrease)), () => ({ credit: 0 })),
  );
}

/** POL-41: takes what the member is owed off the coming months, earliest first. */
export function withCreditSpread(standing: Standing): Schedule {
  let schedule = withoutMovableCredit(standing);
  let owed = balanceOf(standing.draft, schedule);
  for (let ahead = 0; owed > 0 && ahead < MONTHS_OF_CREDIT; ahead++) {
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
