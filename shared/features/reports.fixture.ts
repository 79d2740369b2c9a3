import { firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Asked, ReportBody, ReportDefinition, ReportTable } from '@shared/reports';

/** A report over a whole office, as of its today unless `given` says otherwise. */
export function runReport<Item extends object>(
  { pick, lay, readsHistory }: ReportDefinition<Item>,
  office: MemoryOffice,
  { through = office.today, ...given }: Partial<Asked> = {},
): ReportBody {
  const asked = { from: firstDayOf(monthOf(through)), through, showsSsn: false, ...given };
  const items = [...new Set(office.log.map(({ subject }) => subject))].flatMap((subject) => {
    const history = readsHistory ? office.log.filter((entry) => entry.subject === subject) : [];
    const picked: Item[] = JSON.parse(JSON.stringify(pick(office.recordsOf(subject), asked, history)));
    return picked.map((item) => ({ ...item, subject, officeName: 'Trial County' }));
  });
  return lay(items, asked);
}

/** The cells under these headings, row by row. */
export function cellsUnder({ columns, rows }: ReportTable, ...headings: string[]): unknown[][] {
  const places = headings.map((heading) => {
    const place = columns.findIndex((column) => column.heading === heading);
    if (place < 0) throw new Error(`The report has no column "${heading}"`);
    return place;
  });
  return rows.map(({ cells }) => places.map((place) => cells[place]));
}
