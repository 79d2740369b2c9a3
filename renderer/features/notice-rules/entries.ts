import {
  faultsOf,
  type NoticeRules,
  type Row,
  rowsByKey,
  SHIPPED_RULES,
  type TableName,
} from '@shared/features/notice-rules';
import isEqual from 'fast-deep-equal';

/** A row as the screen lists it. A shipped one that was deleted stays listed, so that it can come back. */
export type Entry<Name extends TableName = TableName> = {
  table: Name;
  key: string;
  row: Row<Name>;
  shipped?: Row<Name>;
  standing: 'Shipped' | 'Changed' | 'Added' | 'Deleted';
  faults: string[];
};

export function entriesOf<Name extends TableName>(
  table: Name,
  rules: NoticeRules,
  paragraphKeys: string[],
): Entry<Name>[] {
  const [now, asShipped] = [rowsByKey(rules, table), rowsByKey(SHIPPED_RULES, table)];
  const faults = faultsOf(rules, paragraphKeys).filter((fault) => fault.table === table);
  function standingOf(key: string): Entry['standing'] {
    if (!now.has(key)) return 'Deleted';
    if (!asShipped.has(key)) return 'Added';
    return isEqual(now.get(key), asShipped.get(key)) ? 'Shipped' : 'Changed';
  }
  return [...new Map([...asShipped, ...now])].map(([key, row]) => ({
    table,
    key,
    row,
    shipped: asShipped.get(key),
    standing: standingOf(key),
    faults: faults.filter((fault) => fault.key === key).map(({ message }) => message),
  }));
}
