import { formatDay } from '@shared/kernel/calendar';
import type { Block } from '@shared/letters/document';
import { explanationsOf, signedAmount } from '../calculation/line-text';
import { findLine, LINE_ORDER, LINES, type LineKey } from '../calculation/worksheet';
import { REASONS } from '../schedule/reasons';
import { linesOf, reasonOf, type Segment } from '../schedule/segment';
import { citationsOf } from './citations';
import type { Voice } from './reasons';

function styleOf(key: LineKey): 'plain' | 'detail' | 'subtotal' | 'total' {
  const part = LINES[key];
  return part === 'detail' || part === 'subtotal' || part === 'total' ? part : 'plain';
}

/** PP-27 and PP-29: up to three segments side by side, with all that a relative needs to redo the sum. */
export function sumBlocks(segments: Segment[], { say, label }: Voice): Block[] {
  const sheets = segments.map(linesOf);
  const rows = LINE_ORDER.filter((key) => sheets.some((lines) => findLine(lines, key))).map((key) => ({
    style: styleOf(key),
    cells: [
      label(key),
      ...sheets.map((lines) => {
        const line = findLine(lines, key);
        return line ? signedAmount(line) : '';
      }),
    ],
  }));
  const columns = segments.map(({ begin, end }) => ({
    heading: [
      say('sum.from', { begin: formatDay(begin) }),
      ...(end ? [say('sum.through', { end: formatDay(end) })] : []),
    ].join('\n'),
    align: 'figure' as const,
  }));
  const reasons = {
    style: 'plain' as const,
    cells: [say('sum.reason'), ...segments.map((each) => REASONS[reasonOf(each)])],
  };
  const explanations = [...new Set(sheets.flat().flatMap((line) => explanationsOf(line, label)))];
  return [
    { type: 'heading', text: say('sum.heading') },
    {
      type: 'table',
      columns: [{ heading: say('sum.each'), align: 'text' }, ...columns],
      rows: [reasons, ...rows],
    },
    ...(explanations.length > 0 ? [{ type: 'list' as const, ordered: false, items: explanations }] : []),
    { type: 'note', text: citationsOf(segments, say) },
  ];
}
