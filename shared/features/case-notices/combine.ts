import type { Block } from '@shared/letters/document';

/** What one action prints. `notes` are a decision's own sentences, which follow the list of who is covered. */
export type Passage = { blocks: Block[]; notes?: Block[] };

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
    else if (!all.some((each) => JSON.stringify(each) === JSON.stringify(block))) all.push(block);
  }
  return all;
}

function withNotes({ blocks, notes = [] }: Passage): Block[] {
  const place = blocks.findIndex(({ type }) => type === 'list') + 1 || blocks.length;
  return blocks.toSpliced(place, 0, ...notes);
}

/**
 * AN-19: passages that open alike become one, with one list. A paragraph that several others have is printed after
 * the last of them.
 */
export function combine(passages: readonly Passage[]): Block[] {
  const sections: Passage[] = [];
  for (const { blocks, notes = [] } of passages) {
    const title = findTitle(blocks);
    const same = title === undefined ? undefined : sections.find((each) => findTitle(each.blocks) === title);
    if (same)
      Object.assign(same, { blocks: joined(same.blocks, blocks), notes: [...(same.notes ?? []), ...notes] });
    else sections.push({ blocks, notes });
  }
  const all = sections.flatMap(withNotes);
  const texts = all.map((block) => (block.type === 'paragraph' ? block.text : undefined));
  return all.filter((_, place) => texts[place] === undefined || texts.lastIndexOf(texts[place]) === place);
}
