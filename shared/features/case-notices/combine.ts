import type { Block } from '@shared/letters/document';
import isEqual from 'fast-deep-equal';

/** A decision's own sentences. An approval's answer the whole application, so `once` names it. */
type Note = { blocks: Block[]; once: string | null };

/** What one action prints. Its `notes` follow the list of who is covered. */
export type Passage = { blocks: Block[]; notes?: Note[] };

function findTitle([first]: readonly Block[]): string | undefined {
  if (first?.type === 'answer') return `${first.headline}\n${first.text}`;
  return first?.type === 'heading' ? first.text : undefined;
}

function joined(blocks: readonly Block[], [, ...more]: readonly Block[]): Block[] {
  const all = [...blocks];
  for (const block of more) {
    const place = all.findIndex(({ type }) => type === 'list');
    const list = all[place];
    if (block.type === 'list' && list?.type === 'list')
      all[place] = { ...list, items: [...new Set([...list.items, ...block.items])] };
    else if (!all.some((each) => isEqual(each, block))) all.push(block);
  }
  return all;
}

const notesOf = ({ notes = [] }: Passage): Block[] => notes.flatMap(({ blocks }) => blocks);

/**
 * AN-19: passages that open alike and have the same notes become one, with one list. Nothing is dropped because
 * another passage has it too, since it is about other people there.
 */
export function combine(passages: readonly Passage[]): Block[] {
  const sections: Passage[] = [];
  for (const passage of passages) {
    const title = findTitle(passage.blocks);
    const same = sections.find(
      (each) => title && findTitle(each.blocks) === title && isEqual(notesOf(each), notesOf(passage)),
    );
    if (same) same.blocks = joined(same.blocks, passage.blocks);
    else sections.push({ ...passage });
  }
  return sections.flatMap(({ blocks, notes = [] }, place) => {
    const said = sections.slice(0, place).flatMap((each) => each.notes ?? []);
    const fresh = notes.filter(({ once }) => !once || !said.some((each) => each.once === once));
    const distinct = new Map(
      fresh.flatMap((note) => note.blocks).map((each) => [JSON.stringify(each), each]),
    );
    const after = blocks.findIndex(({ type }) => type === 'list') + 1 || blocks.length;
    return blocks.toSpliced(after, 0, ...distinct.values());
  });
}
