import { formatMoney } from '@shared/kernel/money';
import type { Block } from '@shared/letters/document';
import type { Household } from '../calculation/budget';
import { explanationsOf, signedAmount } from '../calculation/line-text';
import { findLine, LINE_ORDER, LINES, type LineKey } from '../calculation/worksheet';
import { linesOf, type Segment, sheetOf } from '../schedule/segment';
import { citationsOf } from './citations';
import type { Voice } from './words';

const NOT_APPLICABLE = '—';

function styleOf(key: LineKey): 'plain' | 'detail' | 'subtotal' | 'total' {
  const part = LINES[key];
  return part === 'detail' || part === 'subtotal' || part === 'total' ? part : 'plain';
}

function cellOf(segment: Segment, key: LineKey): string {
  const line = findLine(linesOf(segment), key);
  if (line) return signedAmount(line);
  return key === 'calculated' ? formatMoney(sheetOf(segment).patientPay) : NOT_APPLICABLE;
}

/** A sentence that does not hold for every column says which one it is about. */
function explanationsFor(segments: Segment[], { say, label }: Voice): string[] {
  const bySegment = segments.map((segment) =>
    linesOf(segment).flatMap((line) => explanationsOf(line, label)),
  );
  return [...new Set(bySegment.flat())].map((sentence) => {
    const about = segments.filter((_, place) => bySegment[place]?.includes(sentence));
    if (about.length === segments.length) return sentence;
    return say('sum.only', { days: say.list(about.map(({ begin }) => say.tableDay(begin))), sentence });
  });
}

/** PP-27 and PP-29: up to three segments side by side, with all that a relative needs to redo the sum. */
export function sumBlocks(segments: Segment[], household: Household, { say, label }: Voice): Block[] {
  const law: Block = { type: 'note', text: citationsOf(segments, household, say) };
  if (segments.length === 0) return [law];
  const sheets = segments.map(linesOf);
  const isUsed = (key: LineKey): boolean => sheets.some((lines) => findLine(lines, key));
  // With no rate to limit it, the calculated amount only repeats the line above.
  const keys = LINE_ORDER.filter((key) => isUsed(key) && (key !== 'calculated' || isUsed('rate')));
  const rows = keys.map((key) => ({
    style: styleOf(key),
    cells: [label(key), ...segments.map((segment) => cellOf(segment, key))],
  }));
  const columns = segments.map(({ begin, end }) => ({
    heading: [
      say('sum.from', { begin: say.tableDay(begin) }),
      ...(end ? [say('sum.through', { end: say.tableDay(end) })] : []),
    ].join('\n'),
    align: 'figure' as const,
  }));
  const reasons = {
    style: 'plain' as const,
    cells: [
      say('sum.reason'),
      ...segments.map((each) =>
        each.ending === 'death' ? say('sum.died') : say(`sum.reason.${each.terms.reason}`),
      ),
    ],
  };
  const explanations = explanationsFor(segments, { say, label });
  return [
    { type: 'heading', text: say('sum.heading') },
    {
      type: 'table',
      columns: [{ heading: say('sum.each'), align: 'text' }, ...columns],
      rows: [reasons, ...rows],
    },
    ...(explanations.length > 0 ? [{ type: 'list' as const, ordered: false, items: explanations }] : []),
    law,
  ];
}
