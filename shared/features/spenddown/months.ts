import { addMonths, type Day, daysBetween, type Month, monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { Outlook } from '@shared/kernel/digest';
import { overlaps, type Period, touchesMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { isNeedyCategory, staysOf } from '../level-of-care';
import { activeSegments, firstMonthInReach, staysIn } from '../patient-pay';
import { careCoverageOf, otherCoverageOf } from './coverage';
import { allSpenddowns, isMonthly, spenddownsOf } from './decision';

const touches = (periods: readonly Period[], month: Month): boolean =>
  periods.some((period) => touchesMonth(period, month));

/** The months that have ended and can be decided, or decided again. */
export function decidableMonths(records: RecordReader, outlook: Outlook): Month[] {
  const [stays, other] = [staysOf(records), otherCoverageOf(records)];
  return monthsFrom(firstMonthInReach(outlook), addMonths(outlook.month, -1)).filter(
    (month) => touches(stays, month) && !touches(other, month),
  );
}

/** Whether nothing on file settles a month. One just before coverage in another group is taken as paid privately. */
function isOpen(month: Month, records: RecordReader): boolean {
  const next = careCoverageOf(records).find(({ end }) => end === null || monthOf(end) >= month);
  const isSettled = touches([...spenddownsOf(records), ...activeSegments(records)], month);
  return !isSettled && (!next || isNeedyCategory(next.aidCategory));
}

export const openMonths = (records: RecordReader, outlook: Outlook): Month[] =>
  decidableMonths(records, outlook).filter((month) => isOpen(month, records));

/** POL-35: once a month has been decided each later one must be, until care ends or coverage goes on by itself. */
export function overdueMonths(records: RecordReader, outlook: Outlook): Month[] {
  const decisions = allSpenddowns(records);
  if (!decisions[0]) return [];
  const [stays, coverage] = [staysOf(records), careCoverageOf(records)];
  const overdue: Month[] = [];
  let isSpendingDown = false;
  for (const month of monthsFrom(decisions[0].month, addMonths(outlook.month, -1))) {
    const last = decisions
      .filter((each) => each.month === month)
      .sort((a, b) => a.number - b.number)
      .at(-1);
    if (last && !last.voided) isSpendingDown = isMonthly(last.facts) && !last.facts.isLast;
    else if (!touches(stays, month) || touches(coverage, month)) isSpendingDown = false;
    else if (isSpendingDown || (last?.voided?.why === 'reopened' && isMonthly(last.facts)))
      overdue.push(month);
  }
  return overdue.filter((month) => month >= firstMonthInReach(outlook));
}

export type ShortStay = { begin: Day; end: Day };

/** POL-38: the stays in a facility that have ended, and were short. */
export function shortStaysOf(records: RecordReader, today: Day, standards: Standards): ShortStay[] {
  return staysIn(records, 'NF').flatMap(({ begin, end }) =>
    end && end <= today && daysBetween(begin, end) + 1 < standards.value('short_stay_days', today)
      ? [{ begin, end }]
      : [],
  );
}

export function openShortStays(records: RecordReader, today: Day, standards: Standards): ShortStay[] {
  const settled = [...spenddownsOf(records), ...activeSegments(records), ...otherCoverageOf(records)];
  const reach = firstMonthInReach({ month: monthOf(today), standards });
  return shortStaysOf(records, today, standards).filter(
    (stay) => monthOf(stay.begin) >= reach && !settled.some((each) => overlaps(each, stay)),
  );
}
