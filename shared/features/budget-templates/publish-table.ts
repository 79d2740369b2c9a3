import { Day } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { Amount } from '@shared/kernel/money';
import { checkOrder } from '@shared/kernel/period';
import { refuseIf } from '@shared/kernel/refusal';
import { StandardRow } from '@shared/kernel/standards';
import { listInWords } from '@shared/kernel/text';
import { z } from 'zod';
import { officialRow, putStatewideRow, FIGURE_RULE as rule, STATEWIDE_STANDARDS } from '../office';
import { TableCode } from './layout';
import { boundsOf, EXAMPLE_TABLE, holdsSpan, OWN_TABLES, PUBLISHED_TABLES, rowsInForce } from './tables';

const MOST_ROWS = 40;
const NOT_A_SPAN = 'Write a whole number like 3, a range like 1-3, or 4+.';

const Span = z
  .string(NOT_A_SPAN)
  .overwrite((text) =>
    text
      .replace(/–|to/g, '-')
      .replace(/\s/g, '')
      .replace(/\b0+(?=\d)/g, ''),
  )
  .regex(/^\d{1,3}(-\d{1,3}|\+)?$/, NOT_A_SPAN)
  .refine((span) => !(boundsOf(span)[0] > boundsOf(span)[1]), 'Put the lower number first.');

function overlap(one: string, other: string): boolean {
  const [[first, last], [from, to]] = [boundsOf(one), boundsOf(other)];
  return first <= to && from <= last;
}

/** A table's rows are published standards like any other: dated, numbered and never changed. */
export const publishTable = defineCommand({
  name: 'templates.publishTable',
  title: 'Budget table published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: z.strictObject({
    table: TableCode,
    begin: Day,
    end: Day.nullable().default(null),
    source: StandardRow.shape.source,
    rows: z
      .array(z.strictObject({ span: Span, amount: Amount }))
      .min(1, 'Add at least one row.')
      .max(MOST_ROWS, `A table has at most ${MOST_ROWS} rows.`),
  }),
  subject: () => STATEWIDE_STANDARDS,
  decide({ table, begin, end, source, rows }, draft, context) {
    const { standards, today } = context;
    refuseIf(table === EXAMPLE_TABLE || table in PUBLISHED_TABLES, {
      rule,
      field: 'table',
      message: `${table} comes with Countyline. Give your table another name.`,
    });
    checkOrder({ begin, end }, rule);
    const kept = rowsInForce(standards, table, begin).flatMap(({ span }) =>
      rows.some((row) => holdsSpan(row.span, span)) ? [] : span,
    );
    if (kept.length > 0)
      draft.warn({
        rule,
        message: `The amounts on file for ${listInWords(kept)} stay in force where no row here covers them.`,
      });
    if (!begin.endsWith('-01'))
      draft.warn({
        rule,
        field: 'begin',
        message: 'A budget reads the table of its first day, so this applies from the next month.',
      });
    if (begin < today && rowsInForce(standards, table, begin).length > 0)
      draft.warn({
        rule,
        field: 'begin',
        message: 'This reaches into the past. Finished budgets stay as they are.',
      });

    for (const [place, { span, amount: value }] of rows.entries()) {
      refuseIf(
        rows.slice(0, place).some((earlier) => overlap(earlier.span, span)),
        {
          rule,
          field: `rows.${place}.span`,
          message: 'An earlier row covers this already.',
        },
      );
      const row = officialRow({ name: OWN_TABLES, key: `${table}/${span}`, value, begin, end }, source);
      putStatewideRow(row, draft, context);
    }
  },
});
