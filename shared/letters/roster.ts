import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import type { Block } from './document';
import { widthOf } from './measure';
import { INK, styleOf, TEXT_WIDTH, TYPE } from './theme';

type Roster = Extract<Block, { type: 'roster' }>;

const PADDING = 4;
const RULE = 0.5;
/** Room for a handwritten date, and then for a few handwritten words. */
const BLANK_WIDTHS = { first: 64, other: 96 };
const HEADING_ROWS = 2;
const HEADING = { ...TYPE.label, bold: true };

const LAYOUT: CustomTableLayout = {
  // Rule n lies above row n. The caption is row 0.
  hLineWidth: (rule) => (rule === 0 ? 0 : rule <= HEADING_ROWS ? 1 : RULE),
  hLineColor: (rule) => (rule <= HEADING_ROWS ? INK.black : INK.hairline),
  vLineWidth: () => RULE,
  vLineColor: () => INK.hairline,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 2,
  paddingBottom: (row) => (row === 0 ? 6 : 3),
};

/**
 * It repeats its caption and headings on each page. A row has two lines, which lets the longest name
 * stand whole above its facts and leaves the blanks tall enough to write in.
 */
export function setRoster({ caption, heading, columns, blanks, rows }: Roster): Content {
  const blankWidths = blanks.map((_, place) => (place === 0 ? BLANK_WIDTHS.first : BLANK_WIDTHS.other));
  const frame = (blanks.length + 1) * (2 * PADDING + RULE) + RULE;
  const width = blankWidths.reduce((rest, each) => rest - each, TEXT_WIDTH - frame);
  // Each column gets what its longest word needs, and an even share of the rest.
  const needed = columns.map((column, place) =>
    Math.max(
      widthOf(column.heading.replaceAll(' ', '\n'), HEADING),
      widthOf([...new Set(rows.map(({ cells }) => cells[place]))].join('\n'), TYPE.note),
    ),
  );
  const spare = needed.reduce((rest, each) => rest - each, width) / columns.length;
  const facts = (cells: string[]): Content => ({
    columns: columns.map(({ align }, place) => ({
      width: (needed[place] ?? 0) + spare,
      text: cells[place] ?? '',
      alignment: align === 'figure' ? 'right' : 'left',
    })),
  });
  const captions: TableCell[] = [
    {
      text: caption,
      ...styleOf(TYPE.heading),
      colSpan: blanks.length + 1,
      border: [false, false, false, true],
    },
    ...blanks.map(() => ({})),
  ];
  const headings: TableCell[] = [
    { stack: [heading, facts(columns.map((column) => column.heading))], ...styleOf(HEADING) },
    ...blanks.map((text) => ({ text, ...styleOf(HEADING) })),
  ];
  const body = rows.map(({ name, detail, cells }): TableCell[] => [
    {
      stack: [
        {
          text: [
            { text: `${name}   `, bold: true },
            ...detail.map((text) => ({ text: `${text}   `, noWrap: true })),
          ],
          ...styleOf(TYPE.tableDetail),
        },
        facts(cells),
      ],
      ...styleOf(TYPE.note),
    },
    ...blanks.map(() => ''),
  ]);
  return {
    table: {
      widths: [width, ...blankWidths],
      headerRows: HEADING_ROWS,
      dontBreakRows: true,
      body: [captions, headings, ...body],
    },
    layout: LAYOUT,
  };
}
