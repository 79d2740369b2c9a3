import type { Content } from 'pdfmake/interfaces';
import type { Block, FormPart } from './document';
import { boxToTick, linesToWriteOn, signatureLines } from './form';
import { setRoster } from './roster';
import { setTables } from './table';
import { INK, scaled, styleOf, TEXT_WIDTH, TYPE } from './theme';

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
/** In points. It leaves room on the page for a heading. */
const TALLEST_WHOLE_TABLE = 560;
const LIST_INDENT = 20;
const ROOM_TO_SIGN = 34;

/** A phone number, a date, or a section sign with the start of its number. */
const NEVER_SPLIT =
  /(?<=^| )(\(\d{3}\) \d{3}-\d{4}|(?:1-)?\d{3}-\d{3}-\d{4}|[A-Z][a-z]+ \d\d?,(?: \d{4})?|\d\d? de [a-z]+|§§? \d)/;

function prose(text: string): Content[] {
  // Splitting on a group puts the matches at the odd places.
  return text
    .split(NEVER_SPLIT)
    .flatMap((run, index) => (run ? [{ text: run, noWrap: index % 2 === 1 }] : []));
}

/** The tones differ in the weight of the frame, which survives a photocopier. */
function answerBox({ tone, headline, text }: Extract<Block, { type: 'answer' }>, scale: number): Content {
  const frame = tone === 'caution' ? 2 : 0;
  const bar = tone === 'caution' ? frame : 4;
  const padding = 14;
  const stack: Content[] = [{ text: prose(headline), ...styleOf(scaled(TYPE.headline, scale)) }];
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

function listItem(marker: string, text: string, scale: number): Content {
  const indent = LIST_INDENT * scale;
  return {
    columns: [
      { width: indent, text: marker, bold: true, alignment: 'center', noWrap: true },
      { width: TEXT_WIDTH - indent, text: prose(text) },
    ],
  };
}

export function piecesOf(block: Block | FormPart, scale: number): Piece[] {
  // Larger type takes more room both across and down.
  const textPiece = (content: Content, text: string, spaceAbove: number): Piece => ({
    content,
    spaceAbove,
    staysWhole: text.length <= SHORT_TEXT / scale ** 2,
  });
  switch (block.type) {
    case 'heading':
      return [
        textPiece(
          { text: block.text, ...styleOf(scaled(TYPE.heading, scale)), headlineLevel: 1 },
          block.text,
          16,
        ),
      ];
    case 'paragraph': {
      const lead = block.lead ? [{ text: `${block.lead} `, bold: true }] : [];
      return [textPiece({ text: [...lead, ...prose(block.text)] }, block.text, 8)];
    }
    case 'answer':
      // In large print a box that moved whole would leave the first page without the answer.
      return [{ content: answerBox(block, scale), spaceAbove: 11, staysWhole: scale === 1 }];
    case 'list':
      return block.items.map((item, index) =>
        textPiece(listItem(block.ordered ? `${index + 1}.` : '•', item, scale), item, index === 0 ? 5 : 3),
      );
    case 'table':
      return setTables(block, scale).map(({ content, height }) => ({
        content,
        spaceAbove: 9,
        staysWhole: block.rows.length <= SHORT_TABLE && height <= TALLEST_WHOLE_TABLE,
      }));
    case 'roster':
      return [{ content: setRoster(block), spaceAbove: 0, staysWhole: false }];
    case 'form':
      return [textPiece({ text: block.heading, ...styleOf(scaled(TYPE.title, scale)) }, block.heading, 0)];
    case 'boxes':
      return block.items.map((item) => textPiece(boxToTick(prose(item), scale), item, 8));
    case 'lines':
      return [
        { content: linesToWriteOn(prose(block.label), block.count, scale), spaceAbove: 14, staysWhole: true },
      ];
    case 'signature':
      return [{ content: signatureLines(block.labels, scale), spaceAbove: ROOM_TO_SIGN, staysWhole: true }];
    case 'note':
      return [textPiece({ text: prose(block.text), ...styleOf(scaled(TYPE.note, scale)) }, block.text, 10)];
  }
}
