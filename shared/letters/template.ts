import type { Block } from './document';
import { fill, type Values } from './wording';

/**
 * Lays out a paragraph of the library or a form letter. Each line is a paragraph, a line after "# " a heading, and
 * lines after "- " a list. The layout is read before the blanks are filled, so a value is never taken for it.
 */
export function blocksFrom(template: string, values: Values, name: string): Block[] {
  const blocks: Block[] = [];
  for (const line of template.split('\n').map((each) => each.trim())) {
    if (!line) continue;
    const [, mark, words = ''] = /^(?:([#-]) +)?(.*)$/s.exec(line) ?? [];
    const text = fill(words, values, name);
    const last = blocks.at(-1);
    if (mark !== '-') blocks.push({ type: mark ? 'heading' : 'paragraph', text });
    else if (last?.type === 'list') last.items.push(text);
    else blocks.push({ type: 'list', ordered: false, items: [text] });
  }
  return blocks;
}
