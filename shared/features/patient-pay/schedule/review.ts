import { addDays, addMonths, latest, type Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import { includes, intersect, touchesMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Attempt, attempt } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { calculate } from '../calculation/calculate';
import type { Worksheet } from '../calculation/worksheet';
import { householdOf, payableStays } from './coverage';
import { type Schedule, within } from './schedule';
import type { Piece } from './segment';

/** A piece's budget under the standards that are now on file for `month`. */
export function recalculated(
  piece: Piece,
  month: Month,
  records: RecordReader,
  standards: Standards,
): Attempt<Worksheet> {
  const basis = { month, household: householdOf(records), standards, mayBeProvisional: false };
  return attempt(() => calculate(piece.terms.budget, basis));
}

/** PP-6: the first month of an amount that today's standards would change, if it still has months to come. */
export function findStaleMonth(
  piece: Piece,
  thisMonth: Month,
  records: RecordReader,
  standards: Standards,
): Month | undefined {
  const { worksheet, override } = piece.terms;
  const isStale = (month: Month): boolean => {
    if (!touchesMonth(piece, month)) return false;
    const now = recalculated(piece, month, records, standards);
    return now.ok && (now.patientPay !== worksheet.patientPay || worksheet.provisional);
  };
  let month = latest(monthAfter(thisMonth), monthOf(piece.begin));
  if (override !== null || !isStale(month)) return undefined;
  while (isStale(addMonths(month, -1))) month = addMonths(month, -1);
  return month;
}

/** LOC-16: the schedule as the levels of care and eligibility now call for it. */
export function fittedToCare(schedule: Schedule, records: RecordReader): Piece[] {
  const stays = payableStays(records);
  return schedule.flatMap((whole) =>
    stays.flatMap(({ providerId, setting, ...stay }) =>
      (intersect(stay, whole) ? within([whole], stay) : []).map((piece) => {
        const next = piece.end && piece.end !== whole.end ? addDays(piece.end, 1) : null;
        const isCutShort = next !== null && !stays.some((each) => includes(each, next));
        const hasMoved = providerId !== null && providerId !== piece.care.providerId;
        return {
          ...piece,
          providerId: hasMoved ? providerId : piece.providerId,
          care: { providerId, setting },
          ending: isCutShort ? 'coverage' : piece.ending,
        };
      }),
    ),
  );
}
