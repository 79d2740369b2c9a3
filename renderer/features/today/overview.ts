import { LevelCode, levelLabel } from '@shared/features/level-of-care';
import { type Day, formatMonth, monthOf } from '@shared/kernel/calendar';
import type { Case } from '../reassign';
import { AHEAD, comingYear, countBy, isFor, queryOf, RENEWALS, type Rows, rowsChosen } from './choice';
import { PATHS } from './paths';

const IN_CARE = 'any';
const NOT_IN_CARE = 'none';

/** A count, and the address of the list that it counts. */
export type Figure = { count: number; to: string };
export type Bar = Figure & { label: string; tick?: string; isLate?: boolean };
export type Workload = Record<'members' | 'inCare' | 'open' | 'late' | 'renewals', Figure>;

/** `care` is a level's code, `IN_CARE`, `NOT_IN_CARE`, or empty for all. */
export function hasCare({ levels }: Case, care: string): boolean {
  if (care === IN_CARE || care === NOT_IN_CARE) return levels.length > 0 === (care === IN_CARE);
  return !care || levels.some((code) => code === care);
}

export function careInWords(care: string): string {
  const level = LevelCode.safeParse(care).data;
  if (level) return levelLabel(level);
  return care === IN_CARE ? 'In care' : care === NOT_IN_CARE ? 'Not in care' : '';
}

const membersPath = (worker: string, care: string): string =>
  `${PATHS.members}?${new URLSearchParams({ worker, care })}`;

/** Gives the figures of one worker, or of the office for an empty id. */
export function workloadFinder(
  cases: readonly Case[],
  rows: Rows,
  today: Day,
  yearly = RENEWALS,
): (worker: string) => Workload {
  const members = (care: string): ((worker: string) => Figure) => {
    const some = cases.filter((each) => hasCare(each, care));
    const counts = countBy(some, ({ workerId }) => workerId).set('', some.length);
    return (worker) => ({ count: counts.get(worker) ?? 0, to: membersPath(worker, care) });
  };
  const tasks = (when: string, kind = ''): ((worker: string) => Figure) => {
    const some = rowsChosen({ worker: '', when, kind }, rows, today);
    return (worker) => ({
      count: some.filter(isFor(worker)).length,
      to: PATHS.today + queryOf({ worker, when, kind }),
    });
  };
  const [all, inCare] = [members(''), members(IN_CARE)];
  const [open, late, renewals] = [tasks('open'), tasks('late'), tasks(AHEAD, yearly)];
  return (worker) => ({
    members: all(worker),
    inCare: inCare(worker),
    open: open(worker),
    late: late(worker),
    renewals: renewals(worker),
  });
}

/** The commonest first. A member in hospice on top of other care counts under both. */
export function levelBars(cases: readonly Case[]): Bar[] {
  const counts = countBy(
    cases.flatMap(({ levels }) => (levels.length > 0 ? levels : NOT_IN_CARE)),
    (code) => code,
  );
  return [...counts]
    .sort(([a, many], [b, more]) => Number(a === NOT_IN_CARE) - Number(b === NOT_IN_CARE) || more - many)
    .map(([code, count]) => ({
      label: careInWords(code),
      count,
      to: membersPath('', code),
    }));
}

/** Those that are late, and then each month of the coming year. `kind` is the heading of a yearly task. */
export function renewalBars({ open, coming }: Rows, today: Day, kind = RENEWALS): Bar[] {
  const counts = countBy(
    open.concat(coming).filter(({ group }) => group === kind),
    ({ due }) => (due && due >= today ? monthOf(due) : 'late'),
  );
  const barOf = (when: string): Figure => ({
    count: counts.get(when) ?? 0,
    to: PATHS.today + queryOf({ when, kind }),
  });
  return [
    { ...barOf('late'), label: 'Late', isLate: true },
    ...comingYear(today).map((month) => ({
      ...barOf(month),
      label: formatMonth(month),
      tick: formatMonth(month).slice(0, 3),
    })),
  ];
}
