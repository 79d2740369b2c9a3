import { Id, type StoredRecord } from '@shared/kernel/records';
import { INPUT_RULE, parseOrRefuse, refuse } from '@shared/kernel/refusal';
import { MEGABYTE } from '@shared/tables';
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { v5 } from 'uuid';
import { z } from 'zod';

/** Of the rows and their packing. Each record carries its own format besides. */
const VERSION = 1;
/** What one cell of a spreadsheet can hold with room to spare. */
const PART_LENGTH = 8000;
const MOST_UNPACKED = 3 * MEGABYTE;

export const CarriedRecord = z.strictObject({
  kind: z.string().max(100),
  format: z.int(),
  data: z.looseObject({ id: Id }),
});
export type CarriedRecord = z.infer<typeof CarriedRecord>;

/** A piece of one subject's records, compressed. `check` tells whether the pieces still give what was packed. */
export const CaseRow = z.strictObject({
  subject: Id,
  name: z.string(),
  worker: z.string().default(''),
  part: z.int().min(1),
  check: Id,
  contents: z.string(),
});
export type CaseRow = z.infer<typeof CaseRow>;

export function packCase(
  about: Pick<CaseRow, 'subject' | 'name' | 'worker'>,
  records: readonly StoredRecord[],
): CaseRow[] {
  const json = JSON.stringify({
    version: VERSION,
    records: records.map(({ kind, format, data }): CarriedRecord => ({ kind, format, data })),
  });
  const text = btoa(strFromU8(gzipSync(strToU8(json), { mtime: 0 }), true));
  const check = v5(text, about.subject);
  return Array.from({ length: Math.ceil(text.length / PART_LENGTH) }, (_, place) => ({
    ...about,
    part: place + 1,
    check,
    contents: text.slice(place * PART_LENGTH, (place + 1) * PART_LENGTH),
  }));
}

function findUnpacked(text: string): unknown {
  try {
    const bytes = strToU8(atob(text), true);
    // The last four bytes give the size, and no more than that is unpacked.
    const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
    return size <= MOST_UNPACKED ? JSON.parse(strFromU8(gunzipSync(bytes))) : undefined;
  } catch {
    return undefined;
  }
}

export function unpackCase(rows: readonly [CaseRow, ...CaseRow[]]): CarriedRecord[] {
  const [{ subject, check }] = rows;
  const text = [...new Map(rows.map(({ part, contents }) => [part, contents]))]
    .sort(([a], [b]) => a - b)
    .map(([, contents]) => contents)
    .join('');
  const at = { rule: INPUT_RULE, field: 'contents' };
  if (v5(text, subject) !== check)
    refuse({
      ...at,
      message: 'A row of this case is missing, or was changed after the export. Export it again.',
    });
  const packed =
    findUnpacked(text) ??
    refuse({ ...at, message: `This case is damaged, or larger than ${MOST_UNPACKED / MEGABYTE} MB.` });
  if (parseOrRefuse(z.object({ version: z.int() }), packed).version > VERSION)
    refuse({ ...at, message: 'A newer Countyline exported this case. Import it with that version.' });
  return parseOrRefuse(z.object({ records: z.array(CarriedRecord) }), packed).records;
}
