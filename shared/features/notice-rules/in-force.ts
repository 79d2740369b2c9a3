import type { RecordReader } from '@shared/kernel/records';
import { type RuleChange, ruleChangeKind } from './change';
import { type Row, rowsByKey, TABLE_NAMES, type TableName } from './rows';
import { SHIPPED_RULES } from './shipped';
import type { NoticeRules } from './tables';

function tableUnder(changes: readonly RuleChange[], table: TableName): Row[] {
  const own = changes.filter((change) => change.table === table).sort((a, b) => a.number - b.number);
  if (own.length === 0) return SHIPPED_RULES[table];
  const rows = new Map<string, Row | null>(rowsByKey(SHIPPED_RULES, table));
  for (const [key, { row, isShipped }] of new Map(own.map((change) => [change.key, change])))
    if (!isShipped) rows.set(key, row);
  return [...rows.values()].filter((row) => row !== null);
}

/** Digests ask at every save, and all subjects share one list of the changes. */
const laid = new WeakMap<readonly RuleChange[], NoticeRules>();

/** The shipped tables, as headquarters has changed them. */
export function noticeRulesOf(records: RecordReader): NoticeRules {
  const changes = records.all(ruleChangeKind);
  if (changes.length === 0) return SHIPPED_RULES;
  const rules =
    laid.get(changes) ??
    (Object.fromEntries(TABLE_NAMES.map((table) => [table, tableUnder(changes, table)])) as NoticeRules);
  laid.set(changes, rules);
  return rules;
}
