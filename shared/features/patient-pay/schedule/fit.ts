import { addDays } from '@shared/kernel/calendar';
import { includes, intersect } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { payableStays } from './coverage';
import { type Schedule, within } from './schedule';
import type { Piece } from './segment';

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
