import { Records } from '@shared/kernel/records';
import { LINE_ORDER, worksheetWords } from '..';

/** The columns of the sum, from nothing but the printed words. A dash is a line that does not apply. */
export function readSums(text: string) {
  const label = worksheetWords(Records.none, '2026-01-01');
  let rest = text.slice(text.indexOf('How we worked it out'));
  const rows = LINE_ORDER.flatMap((key) => {
    const row = new RegExp(
      `${label(key).replace(/[()]/g, '\\$&')}((?: (?:[−+] )?\\$[\\d,]+\\.\\d\\d| —)+)`,
    ).exec(rest);
    if (!row) return [];
    rest = rest.slice(row.index + row[0].length);
    return [{ key, cells: row[1]?.match(/[\d,]+\.\d\d|—/g) ?? [] }];
  });
  return (rows[0]?.cells ?? []).map((_, column) =>
    rows.flatMap(({ key, cells }) =>
      cells[column] === '—' ? [] : [{ key, amount: Number(cells[column]?.replace(/\D/g, '')) }],
    ),
  );
}
