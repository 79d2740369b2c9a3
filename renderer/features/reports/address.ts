import type { ReportQuestion } from '@shared/features/reports';
import { addMonths, type Day, firstDayOf, isDay, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { ReportDefinition } from '@shared/reports';
import type { Spot } from '../../components/report-table';
import type { Spots } from '../../components/report-view';

type Days = { from: Day; through: Day };

/** Without `days`, a report opens on its usual ones. */
export const reportPath = (code: string, days?: Days): string =>
  `/reports/${encodeURIComponent(code)}${days ? `?${new URLSearchParams(days)}` : ''}`;

/** The days that a report of this kind covers, when it is asked for these. */
export function daysFor({ asks }: ReportDefinition, { from, through }: Days): Days {
  const month = monthOf(through);
  if (asks === 'period') return { from, through };
  return { from: firstDayOf(month), through: asks === 'month' ? lastDayOf(month) : through };
}

function usualDays({ opensOn }: ReportDefinition, today: Day): Days {
  const through = opensOn === 'last-month' ? lastDayOf(addMonths(monthOf(today), -1)) : today;
  return { from: opensOn === 'today' ? today : firstDayOf(monthOf(through)), through };
}

type Asker = { today: Day; maySeeSsn: boolean; officeIds: readonly string[] };

/** An address outlasts the lock, so it may have been made by a worker with another role. */
export function questionIn(search: URLSearchParams, report: ReportDefinition, asker: Asker): ReportQuestion {
  const [from, through] = [search.get('from') ?? '', search.get('through') ?? ''];
  const isSound = isDay(from) && isDay(through) && from <= through;
  return {
    code: report.code,
    ...daysFor(report, isSound ? { from, through } : usualDays(report, asker.today)),
    showsSsn: asker.maySeeSsn && search.has('ssn'),
    officeId: asker.officeIds.find((id) => id === search.get('office')) ?? null,
  };
}

/** "2d.3" is a table sorted down its third column, on its third page. */
export function spotsIn(text: string | null): Spots {
  return (text?.split('_') ?? []).map((each) => {
    const [, column, direction, page] = /^(?:(\d{1,3})([ad]))?\.([1-9]\d{0,5})$/.exec(each) ?? [];
    const order =
      column === undefined ? undefined : { column: Number(column), isDescending: direction === 'd' };
    return { order, page: Number(page ?? 1) };
  });
}

const spotText = ({ order, page = 1 }: Spot): string =>
  `${order ? order.column + (order.isDescending ? 'd' : 'a') : ''}.${page}`;

export function searchFor(
  { from, through, showsSsn, officeId }: ReportQuestion,
  spots: Spots = [],
): URLSearchParams {
  const at = Array.from(spots, (spot) => spotText(spot ?? {})).join('_');
  return new URLSearchParams({
    from,
    through,
    ...(officeId && { office: officeId }),
    ...(showsSsn && { ssn: 'shown' }),
    ...(at && { at }),
  });
}
