// The pack's two tables. Headquarters publishes further rows, of which the latest for a day holds.
import shipped from '@assets/packs/wv/cash-tables.json';
import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount } from '@shared/kernel/money';
import { defineKind, Id, type RecordKind, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { fold, optionalText, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { keyOf } from '../changes';

/** The rows are numbered in one series for each table, so they are one subject. */
const CASH_TABLES = '7c1e4b52-9a36-4d80-b5f7-2e8d6a0c3f19';

const Dated = z.strictObject({ name: requiredText('a name', 80), effective: Day });
type Dated = z.infer<typeof Dated>;
const Published = { id: Id, number: z.int().min(1) };

export const LOSS_POOLS = { undelivered: 'Undelivered', destroyed: 'Destroyed' } as const;
const yesOrNo = z.boolean().default(false);

/** CW-61: what is done about one kind of loss of SNAP benefits. */
export const LossRule = Dated.extend({
  isReplaced: yesOrNo,
  /** It may be reported at any time in the benefit's month, in place of within days of the loss. */
  isReportedInMonth: yesOrNo,
  needsStatement: yesOrNo,
  waits: yesOrNo,
  needsSupervisor: yesOrNo,
  /** The limit that it counts toward. */
  pool: keyOf(LOSS_POOLS).nullable().default(null),
  reasonCode: optionalText(10),
});
export type LossRule = z.infer<typeof LossRule>;

/** CW-63: the most that is paid for one expense in a fiscal year. At zero it is no longer paid. */
export const SupportLimit = Dated.extend({ amount: Amount });
export type SupportLimit = z.infer<typeof SupportLimit>;

export const lossRuleKind = defineKind({
  name: 'snap-loss-rule',
  format: 1,
  shelf: 'reference',
  schema: LossRule.extend(Published),
  describe: ({ name, effective }) => `SNAP replacement from ${dayInWords(effective)}: ${name}`,
});

export const supportLimitKind = defineKind({
  name: 'support-limit',
  format: 1,
  shelf: 'reference',
  schema: SupportLimit.extend(Published),
  describe: ({ name, effective }) => `Support limit from ${dayInWords(effective)}: ${name}`,
});

const SHIPPED_LOSSES = z.array(LossRule).parse(shipped.losses);
const SHIPPED_LIMITS = z.array(SupportLimit).parse(shipped.supportLimits);

type Kind<Row> = RecordKind<Row & { id: string; number: number }>;

function rowsOn<Row extends Dated>(first: Row[], kind: Kind<Row>, records: RecordReader, day: Day): Row[] {
  const rows = [...first, ...records.all(kind).toSorted((a, b) => a.number - b.number)]
    .filter(({ effective }) => effective <= day)
    .sort((a, b) => a.effective.localeCompare(b.effective));
  return [...new Map(rows.map((row) => [fold(row.name), row])).values()];
}

export const lossRulesOn = (records: RecordReader, day: Day): LossRule[] =>
  rowsOn(SHIPPED_LOSSES, lossRuleKind, records, day);

export const supportLimitsOn = (records: RecordReader, day: Day): SupportLimit[] =>
  rowsOn(SHIPPED_LIMITS, supportLimitKind, records, day);

export const findNamed = <Row extends Dated>(rows: Row[], name: string): Row | undefined =>
  rows.find((row) => fold(row.name) === fold(name));

function publish<Row extends Dated>(kind: Kind<Row>, row: Row, draft: Draft, id: string, today: Day): void {
  refuseIf(row.effective < today, {
    rule: INPUT_RULE,
    field: 'effective',
    message: 'Offices have decided by the table as it stood. Choose today or a later day.',
    offer: { label: 'Use today', values: { effective: today } },
  });
  draft.put(kind, { ...row, id, number: draft.all(kind).length + 1 });
}

const STATEWIDE = { permission: 'statewide.manage', isStatewide: true, subject: () => CASH_TABLES } as const;

export const publishLossRule = defineCommand({
  ...STATEWIDE,
  name: 'cash.publishLossRule',
  title: 'SNAP replacement rule published',
  input: LossRule,
  decide: (row, draft, { newId, today }) => publish<LossRule>(lossRuleKind, row, draft, newId(), today),
});

export const publishSupportLimit = defineCommand({
  ...STATEWIDE,
  name: 'cash.publishSupportLimit',
  title: 'Support limit published',
  input: SupportLimit,
  decide: (row, draft, { newId, today }) =>
    publish<SupportLimit>(supportLimitKind, row, draft, newId(), today),
});
