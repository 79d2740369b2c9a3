import isEqual from 'fast-deep-equal';
import { isPlainObject, type Path, valueAt, withValue } from './paths';
import type { Identified, Records, StoredRecord } from './records';

/** One value that a command changed. A new record is one edit with an empty path and no `before`. */
export type Edit = { path: Path; before?: unknown; after?: unknown };

/**
 * What a command did to one record. It names single values, so that two workers' edits to different
 * parts of a record can both stand, and a clash on one part can be shown.
 */
export type Change = Omit<StoredRecord, 'data'> & { edits: Edit[] };

/** An array counts as one value: a list that people edit apart is made of records or keyed by id. */
export function editsBetween(before: unknown, after: unknown, path: Path = []): Edit[] {
  if (!isPlainObject(before) || !isPlainObject(after)) {
    if (isEqual(before, after)) return [];
    return [{ path, ...(before === undefined ? {} : { before }), ...(after === undefined ? {} : { after }) }];
  }
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])].sort();
  return keys.flatMap((key) => editsBetween(valueAt(before, [key]), valueAt(after, [key]), [...path, key]));
}

/** The changed records as they stand after `changes`. */
export function applyChanges(records: Records, changes: readonly Change[]): StoredRecord[] {
  return changes.map(({ edits, ...record }) => ({
    ...record,
    data: edits.reduce<unknown>(
      (data, edit) => withValue(data, edit.path, edit.after),
      records.findStored(record.id)?.data,
    ) as Identified,
  }));
}
