import { type Day, dayInWords, daysBetween } from '@shared/kernel/calendar';
import { DEADLINES } from '@shared/kernel/deadline-rules';
import type { Application, DatedApplication, Review } from './application';

export const STANDINGS = { 'on-time': 'On time', excused: 'Excused', late: 'Late' } as const;
type Standing = keyof typeof STANDINGS;

type Timed = Pick<Application, 'limits' | 'reviews'>;

export const findLastReview = ({ reviews }: Timed, day: Day): Review | undefined =>
  reviews.findLast((each) => each.day <= day);

/** CW-11: only a third party's delay excuses, and only a limit that can be excused. No reason moves a due date. */
export function standingOn(application: Timed, day: Day): Standing {
  const passed = application.limits.filter(({ due }) => due < day);
  if (passed.length === 0) return 'on-time';
  const isExcused =
    findLastReview(application, day)?.reason === 'third-party' &&
    passed.every(({ rule }) => DEADLINES[rule].isExcusable);
  return isExcused ? 'excused' : 'late';
}

/** For the comment on a decision. */
export function timeliness(application: DatedApplication, today: Day): string {
  const [limit] = application.limits;
  if (!limit) return '';
  const after = `after the limit of ${dayInWords(limit.due)}`;
  const how = { 'on-time': 'in time', excused: `${after}, which is excused`, late: after };
  return ` Decided on day ${daysBetween(application.applied, today)}, ${how[standingOn(application, today)]}.`;
}
