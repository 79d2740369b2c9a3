import { defineKind, Id } from '@shared/kernel/records';
import { capitalized } from '@shared/kernel/text';
import { z } from 'zod';
import { FIELD_LABELS, type Row, TABLE_NAMES } from './rows';
import { ActionCode, CoverageSetting, GroupMapping, NoticeType, TypeMapping } from './tables';

const AnyRow = z.union([NoticeType, ActionCode, GroupMapping, TypeMapping, CoverageSetting]);

/** What headquarters did to one row. It is never changed: a later one follows it. */
export const RuleChange = z.strictObject({
  id: Id,
  table: z.enum(TABLE_NAMES, 'Choose a table.'),
  key: z.string(),
  /** Counts the changes to one row, so that two people who change it at once have a conflict. */
  number: z.int().min(1),
  /** What the row was called then. */
  name: z.string(),
  was: AnyRow.nullable(),
  /** Null where it is deleted. */
  row: AnyRow.nullable(),
  /** The row is the shipped one again, and follows later releases. */
  isShipped: z.boolean(),
});
export type RuleChange = z.infer<typeof RuleChange>;

export function shownValue(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return (Array.isArray(value) ? value.join(', ') : String(value ?? '')) || 'none';
}

/** Each field that differs, or all of a row that is new. */
export function differences(was: Row | null, row: Row): string[] {
  const [before, after]: Record<string, unknown>[] = [was ?? {}, row];
  return Object.entries(FIELD_LABELS).flatMap(([field, label]) => {
    const [old, now] = [shownValue(before?.[field]), shownValue(after?.[field])];
    return old === now ? [] : `${label}: ${was ? `${old} → ` : ''}${now}`;
  });
}

export const ruleChangeKind = defineKind({
  name: 'notice-rule-change',
  format: 1,
  shelf: 'reference',
  schema: RuleChange,
  outdatesSummaries: true,
  describe: ({ name, was, row }) =>
    row
      ? [was ? capitalized(name) : `Added: ${name}`, ...differences(was, row)].join('. ')
      : `Deleted: ${name}`,
});
