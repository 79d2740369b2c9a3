import type { Block, LetterDocument } from './document';

/** Pasted text brings tabs, carriage returns and invisible marks, which a font would draw as boxes. */
function tidy(text: string): string {
  return text
    .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/\t/g, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFC');
}

/** The document with its text as it goes on paper. */
export function asPrinted(document: LetterDocument): LetterDocument {
  return JSON.parse(JSON.stringify(document), (_key, value: unknown) =>
    typeof value === 'string' ? tidy(value) : value,
  );
}

export function textsOfBlock(block: Block): string[] {
  switch (block.type) {
    case 'heading':
    case 'note':
      return [block.text];
    case 'paragraph':
      return [block.lead ?? '', block.text];
    case 'answer':
      return [block.headline, block.text];
    case 'list':
      return block.items;
    case 'table':
      return [...block.columns.map((column) => column.heading), ...block.rows.flatMap((row) => row.cells)];
    case 'roster':
      return [
        block.caption,
        block.heading,
        ...block.columns.map((column) => column.heading),
        ...block.blanks,
        ...block.rows.flatMap(({ name, detail, cells }) => [name, ...detail, ...cells]),
      ];
    case 'signature':
      return block.labels;
  }
}
