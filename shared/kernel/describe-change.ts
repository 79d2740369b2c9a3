import { formatDay, isDay } from './calendar';
import type { Catalog } from './catalog';
import type { Change, Edit } from './changes';
import { maskSsn } from './identifiers';
import { formatMoney } from './money';
import { isPlainObject } from './paths';
import type { Identified, Records } from './records';

/** Fields whose name in the code is not what a worker calls them. */
const FIELD_NAMES: Record<string, string> = {
  ssn: 'SSN',
  zip: 'ZIP',
  number: 'ID',
  caseNumber: 'case ID',
  formerNumbers: 'former IDs',
  otherNumbers: 'other IDs',
  workerId: 'worker',
  providerId: 'provider',
  line1: 'street',
  line2: 'unit',
  begin: 'first day',
  end: 'last day',
  code: 'level',
  screenerId: 'Level I screener',
  secondScreenerId: 'second Level I screener',
  levelTwoScreenerId: 'Level II screener',
  answers: 'answer on',
  mmse: 'MMSE score',
  faults: 'items to correct',
};
const MASKED = ['ssn', 'oldMedicareNumber'];

const fieldName = (key: string): string =>
  FIELD_NAMES[key] ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** A change that was set aside may hold anything, or name what is not on file. */
function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const nameOf = (kind: string, data: unknown, records: Records, { kinds }: Catalog): string | undefined =>
  ifReadable(() => kinds.get(kind)?.describe(data as Identified, records));

export function basisOf({ changes }: { changes: Change[] }, records: Records, { kinds }: Catalog): string[] {
  const lines = changes.flatMap(({ kind, edits: [first] }) =>
    first?.path.length === 0
      ? (ifReadable(() => kinds.get(kind)?.basis?.(first.after as Identified, records)) ?? [])
      : [],
  );
  return [...new Set(lines)];
}

export function nameOfRecord(id: string, records: Records, catalog: Catalog): string | undefined {
  const record = records.findStored(id);
  return record && nameOf(record.kind, record.data, records, catalog);
}

export const labelOf = ({ path }: Edit): string => path.map(fieldName).join(' ');

export function showValue(value: unknown, key: string, records: Records, catalog: Catalog): string {
  if (value === null || value === undefined || value === '') return key === 'end' ? 'ongoing' : 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return key === 'amount' ? formatMoney(value) : String(value);
  if (typeof value === 'string') {
    if (MASKED.includes(key)) return maskSsn(value);
    if (key === 'mergedInto') return 'the record that was kept';
    return isDay(value) ? formatDay(value) : (nameOfRecord(value, records, catalog) ?? value);
  }
  if (key === 'faults' && Array.isArray(value)) return String(value.length);
  const parts = Object.entries(value).filter(([, part]) => part);
  return parts.map(([name, part]) => showValue(part, name, records, catalog)).join(', ') || 'none';
}

export const isVoiding = ({ path, after }: Edit): boolean =>
  (path[0] === 'voided' && isPlainObject(after)) ||
  (path[0] === 'isVoid' && after === true) ||
  after === 'void';

/** What a command did to one record, in a line that a worker can read. */
function describeChange({ id, kind, edits }: Change, records: Records, catalog: Catalog): string {
  const added = edits.find(({ path }) => path.length === 0);
  const name = nameOf(kind, added?.after ?? records.findStored(id)?.data, records, catalog) ?? 'A record';
  if (added) return name;
  if (edits.some(isVoiding)) return `Voided: ${name}`;
  if (catalog.kinds.get(kind)?.isToldWhole) return name;
  const changed = edits.map((edit) => {
    const field = catalog.kinds.get(kind)?.fields?.[edit.path.join('.')];
    const data = records.findStored(id)?.data as Identified;
    const show = (value: unknown): string =>
      ifReadable(() => (value === null ? undefined : field?.show(value as never, data, records))) ||
      showValue(value, edit.path.at(-1) ?? '', records, catalog);
    return `${field?.label ?? labelOf(edit)}: ${show(edit.before)} → ${show(edit.after)}`;
  });
  return `${name} (${changed.join('; ')})`;
}

export function describeEntry(
  { changes }: { changes: Change[] },
  records: Records,
  catalog: Catalog,
): string[] {
  return [...new Set(changes.map((change) => describeChange(change, records, catalog)))];
}
