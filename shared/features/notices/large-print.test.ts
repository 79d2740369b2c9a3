import type { Block, LetterDocument } from '@shared/letters/document';
import { textsOfBlock } from '@shared/letters/printed-text';
import { renderPdf } from '@shared/letters/render-pdf';
import { PAGE } from '@shared/letters/theme';
import { inWindow } from '@shared/letters/window.fixture';
import { describe, expect, it } from 'vitest';
import { type PdfPage, readPdf } from '../../../tests/support/pdf';
import { noticesFor } from '../patient-pay/notice/notices.fixture';

const LONG_NAME = { firstName: 'Maria de los Angeles', lastName: 'Ejemplo-Villanueva Muestra' };

function copyOf(kind: keyof ReturnType<typeof noticesFor>, language: 'English' | 'Spanish'): LetterDocument {
  const letters = noticesFor({ ...LONG_NAME, language, needsLargePrint: true })[kind]();
  const copy = letters[0]?.copies.at(-1);
  if (!copy) throw new Error('No letter was written');
  return copy;
}

const pagesOf = async (copy: LetterDocument): Promise<PdfPage[]> => readPdf((await renderPdf(copy)).bytes);
const plain = (text: string): string => text.replace(/\s+/g, ' ');
const cellsOf = (blocks: Block[]): string[] =>
  blocks.filter(({ type }) => type === 'table').flatMap(textsOfBlock);

describe('POL-62: large print', () => {
  it.each([
    ['credit', 'Spanish'],
    ['underpayment', 'English'],
    ['medicallyNeedy', 'Spanish'],
    ['family', 'English'],
    ['death', 'Spanish'],
  ] as const)('%s in %s is 18 pt, whole, and fits the page', async (kind, language) => {
    const copy = copyOf(kind, language);
    const pages = await pagesOf(copy);
    const items = pages.flatMap((page) => page.items);
    const text = pages.map((page) => page.text).join(' ');
    expect(items.find((item) => item.text.includes('600 East'))?.size).toBeCloseTo(18);
    expect(items.filter(({ left, right }) => left < PAGE.left - 1 || right > PAGE.right + 1)).toEqual([]);
    expect(Math.max(...items.map(({ bottom }) => bottom))).toBeLessThan(PAGE.height - 18);
    for (const cell of cellsOf(copy.blocks)) expect(text).toContain(plain(cell));
    expect(pages[0]?.text.replace(/- /g, '-')).toContain(
      copy.blocks.find((block) => block.type === 'answer')?.headline,
    );
    const address = inWindow(pages);
    const others = items.filter((item) => !address.includes(item));
    expect(Math.min(...others.map(({ size }) => size))).toBeGreaterThanOrEqual(12);
  });

  it('a table with too many columns is divided, and each part repeats the first', async () => {
    const amounts = [1, 2, 3, 4, 5, 6].map((digit) => `− $${digit}2,345.67`);
    const table: Block = {
      type: 'table',
      columns: ['Line', ...amounts.map(() => 'Month')].map((heading) => ({ heading, align: 'figure' })),
      rows: [{ style: 'total', cells: ['Contributable', ...amounts] }],
    };
    const [page] = await pagesOf({ ...copyOf('first', 'English'), particulars: [], blocks: [table] });
    expect(page?.text).toContain(`Contributable ${amounts.slice(0, 3).join(' ')}`);
    expect(page?.text).toContain(`Contributable ${amounts.slice(3).join(' ')}`);
  });
});
