import type { Content } from 'pdfmake/interfaces';
import type { Block } from './document';
import { tableContent } from './table';
import { INK, styleOf, TEXT_WIDTH, TYPE } from './theme';

/** A part of the body, and how it behaves at the foot of a page. */
export type Piece = {
  content: Content;
  spaceAbove: number;
  /** False lets it run over a page break even though it would fit on the next page. */
  staysWhole: boolean;
};

/** About six lines. Moving a longer paragraph whole would leave a hole in the page. */
const SHORT_TEXT = 550;
/** Rows in about half a page. A longer table runs on, under repeated headings. */
const SHORT_TABLE = 20;
const LIST_INDENT = 20;

/** A phone number, a month with its day, or a section sign with the start of its number. */
const NEVER_SPLIT = /(?<=^| )(\(\d{3}\) \d{3}-\d{4}|(?:1-)?\d{3}-\d{3}-\d{4}|[A-Z][a-z]+ \d\d?,|§§? \d)/;

function prose(text: string): Content[] {
  // Splitting on a group puts the matches at the odd places.
  return text
    .split(NEVER_SPLIT)
    .flatMap((run, index) => (run ? [{ text: run, noWrap: index % 2 === 1 }] : []));
}

function textPiece(content: Content, text: string, spaceAbove: number): Piece {
  return { content, spaceAbove, staysWhole: text.length <= SHORT_TEXT };
}

/** The tones differ in the weight of the frame, which survives a photocopier. */
function answerBox({ tone, headline, text }: Extract<Block, { type: 'answer' }>): Content {
  const frame = tone === 'caution' ? 2 : 0;
  const bar = tone === 'caution' ? frame : 4;
  const padding = 14;
  const stack: Content[] = [{ text: prose(headline), ...styleOf(TYPE.headline) }];
  if (text) stack.push({ text: prose(text), marginTop: 4 });
  return {
    table: { widths: [TEXT_WIDTH - bar - frame - 2 * padding], body: [[{ stack, fillColor: INK.tint }]] },
    layout: {
      hLineWidth: () => frame,
      vLineWidth: (side) => (side === 0 ? bar : frame),
      paddingLeft: () => padding,
      paddingRight: () => padding,
      paddingTop: () => 9,
      paddingBottom: () => 11,
    },
  };
}

function listItem(marker: string, text: string): Content {
  return {
    columns: [
      { width: LIST_INDENT, text: marker, bold: true, alignment: 'center', noWrap: true },
      { width: TEXT_WIDTH - LIST_INDENT, text: prose(text) },
    ],
  };
}

export function piecesOf(block: Block): Piece[] {
  switch (block.type) {
    case 'heading':
      return [textPiece({ text: block.text, ...styleOf(TYPE.heading), headlineLevel: 1 }, block.text, 16)];
    case 'paragraph': {
      const lead = block.lead ? [{ text: `${block.lead} `, bold: true }] : [];
      return [textPiece({ text: [...lead, ...prose(block.text)] }, block.text, 8)];
    }
    case 'answer':
      return [{ content: answerBox(block), spaceAbove: 11, staysWhole: true }];
    case 'list':
      return block.items.map((item, index) =>
        textPiece(listItem(block.ordered ? `${index + 1}.` : '•', item), item, index === 0 ? 5 : 3),
      );
    case 'table':
      return [{ content: tableContent(block), spaceAbove: 9, staysWhole: block.rows.length <= SHORT_TABLE }];
    case 'note':
      return [textPiece({ text: prose(block.text), ...styleOf(TYPE.note) }, block.text, 10)];
  }
}
