import type { Content, Node, NodeQueries } from 'pdfmake/interfaces';
import { type Piece, piecesOf } from './blocks';
import type { Block } from './document';

const SPACE_UNDER_HEADING = 4;

/** A heading goes on the page of what it heads, and so do the words that lead into a table, a list or a signature. */
function introduces(block: Block, previous: Block | undefined, next: Block | undefined): boolean {
  if (block.type === 'heading') return true;
  if (block.type !== 'paragraph') return false;
  if (next?.type === 'signature') return true;
  if (next?.type === 'table' && previous?.type === 'heading') return true;
  return (next?.type === 'table' || next?.type === 'list') && block.text.endsWith(':');
}

function keepTogether(pieces: Piece[]): Content {
  const stack = pieces.map(({ content, spaceAbove }, index) => ({
    stack: [content],
    marginTop: index === 0 ? 0 : spaceAbove,
  }));
  // pdfmake splits an unbreakable stack after all if no page could hold it.
  return { stack, marginTop: pieces[0]?.spaceAbove, unbreakable: pieces.every((piece) => piece.staysWhole) };
}

export function bodyContent(blocks: Block[], scale: number): Content[] {
  const groups: Piece[][] = [];
  let joinsLastGroup = false;
  blocks.forEach((block, index) => {
    const previous = blocks[index - 1];
    piecesOf(block, scale).forEach((piece, position) => {
      const isUnderHeading = position === 0 && previous?.type === 'heading';
      const spaced = {
        ...piece,
        spaceAbove: scale * (isUnderHeading ? SPACE_UNDER_HEADING : piece.spaceAbove),
      };
      if (joinsLastGroup) groups.at(-1)?.push(spaced);
      else groups.push([spaced]);
      joinsLastGroup = introduces(block, previous, blocks[index + 1]);
    });
  });
  return groups.map(keepTogether);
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
