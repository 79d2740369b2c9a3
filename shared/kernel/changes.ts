import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { isPlainObject, type Path, valueAt, withValue } from './paths';
import { Id, type Identified, type Records, type StoredRecord } from './records';

/** One value that a command changed. A new record is one edit with an empty path and no `before`. */
const Edit = z.strictObject({
  path: z.array(z.string()).readonly(),
  before: z.unknown().optional(),
  after: z.unknown().optional(),
});
export type Edit = z.infer<typeof Edit>;

/**
 * What a command did to one record. It names single values, so that two workers' edits to different
 * parts of a record can both stand, and a clash on one part can be shown.
 */
export const Change = z.strictObject({
  id: Id,
  kind: z.string().max(100),
  format: z.int(),
  shelf: z.enum(['reference', 'subject']),
  scope: Id,
  subject: Id,
  edits: z.array(Edit),
});
export type Change = z.infer<typeof Change>;

type ById = Pick<Records, 'findStored'>;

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
export function applyChanges(records: ById, changes: readonly Change[]): StoredRecord[] {
  return changes.map(({ edits, ...record }) => ({
    ...record,
    data: edits.reduce<unknown>(
      (data, edit) => withValue(data, edit.path, edit.after),
      records.findStored(record.id)?.data,
    ) as Identified,
  }));
}

/** Whether every value that `changes` touch now stands as it did on that `side` of them. */
export function standAs(side: 'before' | 'after', changes: readonly Change[], records: ById): boolean {
  return changes.every(({ id, edits }) => {
    const data = records.findStored(id)?.data;
    return edits.every(
      (edit) =>
        (data !== undefined || edit.path.length === 0) && isEqual(valueAt(data, edit.path), edit[side]),
    );
  });
}
