import { catalog } from '@shared/features';
import { formatDay, isDay } from '@shared/kernel/calendar';
import type { Change, Edit } from '@shared/kernel/changes';
import { maskSsn } from '@shared/kernel/identifiers';
import { formatMoney } from '@shared/kernel/money';
import { isPlainObject } from '@shared/kernel/paths';
import type { Identified, Records } from '@shared/kernel/records';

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
};
const MASKED = ['ssn', 'oldMedicareNumber'];

const fieldName = (key: string): string =>
  FIELD_NAMES[key] ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function nameOf(id: string, records: Records, data?: unknown): string | undefined {
  const record = records.findStored(id);
  return record && catalog.kinds.get(record.kind)?.describe((data ?? record.data) as Identified, records);
}

function show(value: unknown, key: string, records: Records): string {
  if (value === null || value === undefined || value === '') return key === 'end' ? 'ongoing' : 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return key === 'amount' ? formatMoney(value) : String(value);
  if (typeof value === 'string') {
    if (key === 'mergedInto') return 'the record that was kept';
    if (MASKED.includes(key)) return maskSsn(value);
    return isDay(value) ? formatDay(value) : (nameOf(value, records) ?? value);
  }
  const parts = Object.entries(value).filter(([, part]) => part);
  return parts.map(([name, part]) => show(part, name, records)).join(', ') || 'none';
}

const voids = ({ path, after }: Edit): boolean =>
  (path[0] === 'voided' && isPlainObject(after)) ||
  (path[0] === 'isVoid' && after === true) ||
  after === 'void';

/** What a command did to one record, in lines that a worker can read. */
export function describeChange({ id, edits }: Change, records: Records): string[] {
  const added = edits.find(({ path }) => path.length === 0);
  const name = nameOf(id, records, added?.after) ?? 'A record';
  if (added) return [name];
  if (edits.some(voids)) return [`Voided: ${name}`];
  const changed = edits.map(({ path, before, after }) => {
    const key = path.at(-1) ?? '';
    return `${path.map(fieldName).join(' ')}: ${show(before, key, records)} → ${show(after, key, records)}`;
  });
  return [`${name} (${changed.join('; ')})`];
}
