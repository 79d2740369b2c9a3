import { addDays, type Day } from '@shared/kernel/calendar';
import { findMeeting, type Step, type Tally } from './tally';

/** Steps that read as one row. `amount` is their sum, and `each` what one of them came to. */
export type Run = Step & { end: Day; count: number; each: number; isMeeting: boolean };

/** Joins days of care in a row that cost the same. The day that meets the spenddown stands alone. */
export function runsOf(tally: Tally): Run[] {
  const meeting = findMeeting(tally);
  const runs: Run[] = [];
  for (const step of tally.steps) {
    const last = runs.at(-1);
    const isMeeting = step === meeting;
    const goesOn =
      last?.kind === 'care' &&
      step.kind === 'care' &&
      last.each === step.amount &&
      addDays(last.end, 1) === step.day;
    if (goesOn && !isMeeting && !last.isMeeting) {
      const { amount, used, count } = last;
      Object.assign(last, {
        end: step.day,
        count: count + 1,
        amount: amount + step.amount,
        used: used + step.used,
        total: step.total,
      });
    } else runs.push({ ...step, end: step.day, count: 1, each: step.amount, isMeeting });
  }
  return runs;
}
