import type { Content, ContentStack, Node, NodeQueries } from 'pdfmake/interfaces';
import { type Piece, piecesOf } from './blocks';
import type { Block, FormPart } from './document';
import { textsOfBlock } from './printed-text';

type Part = Block | FormPart;

const SPACE_UNDER = { heading: 4, answer: 8 };
const LETTERS_IN_LINE = 90;
/** Fewer look lost on a page. The most is half a page, which holds the appeal rights. */
const ENDING_LINES = { fewest: 5, most: 22 };

/** A heading goes on the page of what it heads, and so do the words that lead into a table, a list or a signature. */
function introduces(block: Part, previous: Part | undefined, next: Part | undefined): boolean {
  if (block.type === 'heading') return true;
  if (block.type !== 'paragraph') return false;
  if (next?.type === 'signature' || next?.type === 'boxes') return true;
  if (next?.type === 'table' && previous?.type === 'heading') return true;
  return (next?.type === 'table' || next?.type === 'list') && block.text.endsWith(':');
}

function gapAbove(piece: Piece, previous: Part | undefined): number {
  if (previous?.type === 'heading') return SPACE_UNDER.heading;
  return previous?.type === 'answer' ? Math.max(SPACE_UNDER.answer, piece.spaceAbove) : piece.spaceAbove;
}

function keepTogether(pieces: Piece[]): Content {
  const stack = pieces.map(({ content, spaceAbove }, index) => ({
    stack: [content],
    marginTop: index === 0 ? 0 : spaceAbove,
  }));
  // pdfmake splits an unbreakable stack after all if no page could hold it.
  return { stack, marginTop: pieces[0]?.spaceAbove, unbreakable: pieces.every((piece) => piece.staysWhole) };
}

/** Roughly, in lines of ordinary print. Anything but text counts as endless. */
function linesOf(blocks: Part[], scale: number): number {
  if (blocks.some(({ type }) => !['heading', 'paragraph', 'list', 'note'].includes(type))) return Infinity;
  const lines = blocks
    .flatMap(textsOfBlock)
    .map((text) => Math.ceil((text.length * scale) / LETTERS_IN_LINE));
  return lines.reduce((sum, count) => sum + count, 0) * scale;
}

/** Where the ending begins that moves to the last page whole: the last sections, or else the last two texts. */
function startOfEnding(blocks: Part[], scale: number): number {
  const linesFrom = (start: number): number => linesOf(blocks.slice(start), scale);
  const isShort = (start: number): boolean => start > 0 && linesFrom(start) <= ENDING_LINES.most;
  const sections = blocks.flatMap(({ type }, index) => (type === 'heading' && isShort(index) ? index : []));
  const section = sections.findLast((start) => linesFrom(start) >= ENDING_LINES.fewest) ?? sections[0];
  return section ?? (isShort(blocks.length - 2) ? blocks.length - 2 : blocks.length);
}

function flowOf(blocks: Part[], scale: number): Content[] {
  const groups: Piece[][] = [];
  const ending = startOfEnding(blocks, scale);
  let joinsLastGroup = false;
  blocks.forEach((block, index) => {
    const previous = blocks[index - 1];
    piecesOf(block, scale).forEach((piece, position) => {
      const spaced = { ...piece, spaceAbove: scale * gapAbove(piece, position === 0 ? previous : undefined) };
      if (joinsLastGroup) groups.at(-1)?.push(spaced);
      else groups.push([spaced]);
      joinsLastGroup = index >= ending || introduces(block, previous, blocks[index + 1]);
    });
  });
  return groups.map(keepTogether);
}

/** AM-36: a form or a roster begins a sheet, and so does whatever follows a form. */
function bySheet(blocks: Block[]): Part[][] {
  const sheets: Part[][] = [[]];
  blocks.forEach((block, index) => {
    if (block.type === 'form' || block.type === 'roster' || blocks[index - 1]?.type === 'form')
      sheets.push([]);
    sheets.at(-1)?.push(block, ...(block.type === 'form' ? block.parts : []));
  });
  return sheets;
}

/** Each stack after the first begins a sheet. */
export function bodyContent(blocks: Block[], scale: number): ContentStack[] {
  return bySheet(blocks).map((parts, index) => ({
    stack: flowOf(parts, scale),
    pageBreak: index > 0 ? 'before' : undefined,
  }));
}

/** Catches a heading above something that is too long to be kept whole with it. */
export function isStrandedHeading(node: Node, queries: NodeQueries): boolean {
  const isBodyText = (other: Node): boolean => other.text !== undefined && !other.headlineLevel;
  return (
    Boolean(node.headlineLevel) &&
    !queries.getFollowingNodesOnPage().some(isBodyText) &&
    queries.getNodesOnNextPage().length > 0 &&
    queries.getPreviousNodesOnPage().some(isBodyText)
  );
}
