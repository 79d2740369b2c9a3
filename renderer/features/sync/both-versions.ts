import { catalog } from '@shared/features';
import { isVoiding, labelOf, showValue } from '@shared/kernel/describe-change';
import type { LogEntry } from '@shared/kernel/log-entry';
import { valueAt } from '@shared/kernel/paths';
import type { Records } from '@shared/kernel/records';
import { isFact } from '@shared/sync/judge';
import type { HistoryLine } from '@shared/sync/view';

export type FieldVersions = { key: string; field: string; before: string; setAside: string; onFile: string };

/** Each single value that the change edited, as it was, as the change had it, and as it is now. */
export function fieldVersions({ changes }: LogEntry, records: Records): FieldVersions[] {
  return changes.flatMap(({ id, edits }) => {
    const now = records.findStored(id);
    if (!now || edits.some((edit) => edit.path.length === 0 || isVoiding(edit))) return [];
    return edits.map((edit) => {
      const show = (value: unknown): string => showValue(value, edit.path.at(-1) ?? '', records, catalog);
      const values = {
        before: show(edit.before),
        setAside: show(edit.after),
        onFile: show(valueAt(now.data, edit.path)),
      };
      return { key: [id, ...edit.path].join(), field: labelOf(edit), ...values };
    });
  });
}

/** The changes that stand, and that whoever made this one cannot have seen. Those to the same kinds of record, if any are. */
export function changesUnseen(entry: LogEntry, history: readonly HistoryLine[]): LogEntry[] {
  const place = history.findIndex((line) => line.entry.id === entry.id);
  const unseen = history
    .filter(({ entry: other, objection, version }, at) => {
      const isElsewhere = other.deviceId !== entry.deviceId && (version ?? Infinity) > (entry.seen ?? 0);
      return !objection && other.changes.length > 0 && !isFact(other, catalog) && (isElsewhere || at > place);
    })
    .map((line) => line.entry);
  const kinds = entry.changes.map(({ kind }) => kind);
  const related = unseen.filter(({ changes }) => changes.some(({ kind }) => kinds.includes(kind)));
  return related.length > 0 ? related : unseen;
}
