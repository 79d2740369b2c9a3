import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type Finding, INPUT_RULE, refuse, refuseAll, refuseIf } from '@shared/kernel/refusal';
import { plural } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { paragraphKeys } from '../wording';
import { RuleChange, ruleChangeKind } from './change';
import { lostNotices, lostRights, someOf } from './consequences';
import { type Fault, faultsOf } from './faults';
import { noticeRulesOf } from './in-force';
import { ChosenGroup, NewGroup, RowInput } from './inputs';
import {
  findRow,
  keyOf,
  nameOfRow,
  noticeGroupsOf,
  type Row,
  rowsByKey,
  TABLES,
  type TableName,
} from './rows';
import { SHIPPED_RULES } from './shipped';
import { NoticeRules } from './tables';

/** The tables name each other's rows, so they are one subject with one history. */
export const NOTICE_RULES = '7c1f6a52-3b0e-4d8a-9f47-2e5d81c6b903';

const STATEWIDE = { permission: 'statewide.manage', isStatewide: true, subject: () => NOTICE_RULES } as const;

/** A null `row` is deleted. */
type Edit = { table: TableName; key: string; row: Row | null };

function putRow({ table, key, row }: Edit, rules: NoticeRules, draft: Draft, { newId }: Context): void {
  const was = findRow(rules, table, key) ?? null;
  const named = row ?? was;
  if (!named || isEqual(row, was)) return;
  const earlier = draft.all(ruleChangeKind).filter((each) => each.table === table && each.key === key);
  draft.put(ruleChangeKind, {
    id: newId(),
    table,
    key,
    number: earlier.length + 1,
    name: nameOfRow(table, named, rules),
    was,
    row,
    isShipped: isEqual(row, findRow(SHIPPED_RULES, table, key) ?? null),
  });
}

const notAmong =
  <Each>(olds: readonly Each[]) =>
  (each: Each): boolean =>
    !olds.some((old) => isEqual(old, each));

/** The only way to the tables. A fault that a release left in another row holds up nothing. */
function putRows(edits: Edit[], draft: Draft, context: Context): void {
  const before = noticeRulesOf(draft);
  for (const edit of edits) putRow(edit, before, draft, context);
  const after = noticeRulesOf(draft);

  const paragraphs = paragraphKeys(draft, context.today);
  const faults = faultsOf(after, paragraphs);
  const isOwn = (fault: Fault): boolean =>
    edits.some(({ table, key }) => table === fault.table && key === fault.key);
  refuseAll(
    faults.filter(isOwn).map(({ rule, field, message }) => ({ rule, field: `row.${field}`, message })),
  );
  const broken = faults.filter(notAmong(faultsOf(before, paragraphs)));
  const [first] = edits;
  if (first && broken.length > 0) {
    const names = someOf(broken.map(({ table, row }) => `the ${nameOfRow(table, row, before)}`));
    refuse({ rule: TABLES[first.table].rule, message: `This is in use. First change ${names}.` });
  }
  refuseAll(lostRights(after).filter(notAmong(lostRights(before))));
  for (const warning of lostNotices(before, after)) draft.warn(warning);
}

function checkGroup(group: string | null, rules: NoticeRules, at: Omit<Finding, 'message'>): void {
  refuseIf(group !== null && !noticeGroupsOf(rules).includes(group), {
    ...at,
    message: `There is no notice group ${group}. Make one by copying another group's mappings.`,
  });
}

const notOnFile = (table: TableName): never =>
  refuse({ rule: INPUT_RULE, message: `This ${TABLES[table].noun} is not on file.` });

export const saveRule = defineCommand({
  ...STATEWIDE,
  name: 'noticeRules.save',
  title: 'Notice table changed',
  input: RowInput,
  decide({ table, isNew, row: given }, draft, context) {
    const rules = noticeRulesOf(draft);
    const { rule, keys } = TABLES[table];
    const key = keyOf(table, given as Row);
    const twin = [...rowsByKey(rules, table)].find(
      ([other]) => other.toLowerCase() === key.toLowerCase(),
    )?.[1];
    if (isNew && twin)
      refuse({
        rule,
        field: `row.${keys.at(-1)}`,
        message: `The ${nameOfRow(table, twin, rules)} is on file already.`,
      });
    if (!isNew && !findRow(rules, table, key)) notOnFile(table);
    if ('noticeGroup' in given) checkGroup(given.noticeGroup, rules, { rule, field: 'row.noticeGroup' });
    // What only a release can say, such as that a denial gives its own reasons, stays as shipped.
    const row = NoticeRules.shape[table].element.parse({ ...findRow(SHIPPED_RULES, table, key), ...given });
    putRows([{ table, key, row }], draft, context);
    return key;
  },
});

const Place = z.strictObject({ table: RuleChange.shape.table, key: z.string('Choose a row.').max(200) });

export const deleteRule = defineCommand({
  ...STATEWIDE,
  name: 'noticeRules.delete',
  title: 'Row deleted from a notice table',
  input: Place,
  decide({ table, key }, draft, context) {
    if (!findRow(noticeRulesOf(draft), table, key)) notOnFile(table);
    refuseIf(table === 'coverageSettings' && findRow(SHIPPED_RULES, table, key) !== undefined, {
      rule: TABLES[table].rule,
      message: 'A coverage keeps its setting. Change it to make no notices instead.',
    });
    putRows([{ table, key, row: null }], draft, context);
  },
});

export const restoreRule = defineCommand({
  ...STATEWIDE,
  name: 'noticeRules.restore',
  title: 'Shipped row of a notice table restored',
  input: Place,
  decide({ table, key }, draft, context) {
    const row =
      findRow(SHIPPED_RULES, table, key) ??
      refuse({ rule: INPUT_RULE, message: `No such ${TABLES[table].noun} comes with Countyline.` });
    refuseIf(isEqual(row, findRow(noticeRulesOf(draft), table, key)), {
      rule: INPUT_RULE,
      message: 'This is as it was shipped already.',
    });
    putRows([{ table, key, row }], draft, context);
  },
});

/** AN-42. It is also how a notice group is made. */
export const copyMappings = defineCommand({
  ...STATEWIDE,
  name: 'noticeRules.copy',
  title: "Notice group's mappings copied",
  input: z.strictObject({ from: ChosenGroup, to: NewGroup }),
  decide({ from, to }, draft, context) {
    const rules = noticeRulesOf(draft);
    const { rule } = TABLES.groupMappings;
    checkGroup(from, rules, { rule, field: 'from' });
    refuseIf(from === to, { rule, field: 'to', message: 'Copy to another group.' });
    const all = rules.groupMappings.filter(({ noticeGroup }) => noticeGroup === from);
    const rows = all
      .filter(({ action }) => !findRow(rules, 'groupMappings', to, action))
      .map((mapping) => ({ ...mapping, noticeGroup: to }));
    refuseIf(rows.length === 0, {
      rule,
      field: 'to',
      message: `There is nothing to copy: ${from} has ${plural(all.length, 'mapping')}, and none that ${to} lacks.`,
    });
    const edits = rows.map(
      (row): Edit => ({ table: 'groupMappings', key: keyOf('groupMappings', row), row }),
    );
    putRows(edits, draft, context);
    return { copied: rows.length, total: all.length, firstKey: edits[0]?.key };
  },
});
