import type { Block, FormPart } from './document';

/** Pasted text brings tabs, carriage returns and invisible marks, which a font would draw as boxes. */
function tidy(text: string): string {
  return text
    .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/\t/g, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFC');
}

/** A document, or labels, with the text as it goes on paper. */
export function asPrinted<Printed extends object>(document: Printed): Printed {
  return JSON.parse(JSON.stringify(document), (_key, value: unknown) =>
    typeof value === 'string' ? tidy(value) : value,
  );
}

export function textsOfBlock(block: Block | FormPart): string[] {
  switch (block.type) {
    case 'heading':
    case 'note':
      return [block.text];
    case 'paragraph':
      return [block.lead ?? '', block.text];
    case 'answer':
      return [block.headline, block.text];
    case 'list':
    case 'boxes':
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
    case 'form':
      return [block.heading, ...block.parts.flatMap(textsOfBlock)];
    case 'lines':
      return [block.label];
    case 'signature':
      return block.labels;
  }
}
