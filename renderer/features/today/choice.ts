import { takesCases } from '@shared/features/reassign';
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
  Month,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import type { Worker } from '@shared/kernel/office';
import { may } from '@shared/kernel/roles';
import { byRank } from '../../components/gathering';
import type { Row } from './agenda';

export const SOON_DAYS = 7;
/** Besides the rest of this month. */
const MONTHS_AHEAD = 3;
export const RENEWALS = 'Renewals';
export const REDETERMINATIONS = 'Redeterminations';

/** The open tasks, and the four parts that they fall into. */
export const SPANS = {
  open: 'Open',
  late: 'Late',
  today: 'Due today',
  week: 'Within a week',
  later: 'Later',
} as const;
type Span = keyof typeof SPANS;
export const AHEAD = 'ahead';

/** An empty `worker` or `kind` stands for all. `when` is a span, `AHEAD`, or one month to look ahead at. */
export type Choice = { worker: string; when: string; kind: string };

export const isSpan = (when: string): when is Span => Object.hasOwn(SPANS, when);

/** Those who only read have no cases of their own. */
export const firstChoiceOf = (worker: Worker): Choice => ({
  worker: takesCases(worker) && !may(worker, 'members.reassign') ? worker.id : '',
  when: 'open',
  kind: '',
});

export const queryOf = (choice: Partial<Choice>): string =>
  `?${new URLSearchParams({ worker: '', when: 'open', kind: '', ...choice })}`;

export function choiceIn(query: URLSearchParams): Choice {
  const when = query.get('when') ?? '';
  return {
    worker: query.get('worker') ?? '',
    when: isSpan(when) || when === AHEAD || Month.safeParse(when).success ? when : 'open',
    kind: query.get('kind') ?? '',
  };
}

/** A row that is nobody's case is everyone's. */
export const isFor =
  (worker: string) =>
  ({ workerIds }: Row): boolean =>
    !worker || (workerIds?.includes(worker) ?? true);

export function spanFinder(today: Day): (row: Row) => Exclude<Span, 'open'> {
  const soon = addDays(today, SOON_DAYS);
  return ({ due }) => {
    if (due === null || due > soon) return 'later';
    return due < today ? 'late' : due === today ? 'today' : 'week';
  };
}

/** A renewal can be a whole year off. */
export const comingYear = (today: Day): Month[] => monthsFrom(monthOf(today), addMonths(monthOf(today), 12));
export const lastMonthAhead = (today: Day): Month => addMonths(monthOf(today), MONTHS_AHEAD);

export const whenInWords = (when: string, today: Day): string => {
  if (isSpan(when)) return when === 'open' ? 'All open tasks' : SPANS[when];
  return when === AHEAD ? `Through ${formatMonth(lastMonthAhead(today))}` : formatMonth(when);
};

export type Rows = { open: readonly Row[]; coming: readonly Row[] };

/** Looking ahead takes in what is open already, if its deadline falls in those days. */
export function rowsAt(when: string, { open, coming }: Rows, today: Day): readonly Row[] {
  if (when === 'open') return open;
  if (isSpan(when)) {
    const spanOf = spanFinder(today);
    return open.filter((row) => spanOf(row) === when);
  }
  const first = when === AHEAD ? today : latest(today, firstDayOf(when));
  const last = lastDayOf(when === AHEAD ? lastMonthAhead(today) : when);
  const isWithin = ({ due, from }: Row): boolean => {
    const day = due ?? from;
    return day !== undefined && first <= day && day <= last;
  };
  return open.filter(isWithin).concat(coming.filter(isWithin)).sort(byRank);
}

export function rowsChosen({ worker, when, kind }: Choice, rows: Rows, today: Day): Row[] {
  const isTheirs = isFor(worker);
  return rowsAt(when, rows, today).filter((row) => isTheirs(row) && (!kind || row.group === kind));
}

export function countBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) {
    const key = keyOf(item);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
