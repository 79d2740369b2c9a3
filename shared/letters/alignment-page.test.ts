import { expect, it } from 'vitest';
import { readPdf } from '../../tests/support/pdf';
import { renderAlignmentPage } from './alignment-page';
import { sampleNotice } from './letters.fixture';
import { renderPdf } from './render-pdf';

it.each([
  { windowFromBottom: 'half-inch', words: '1/2 inch from the bottom' },
  { windowFromBottom: 'five-eighths', words: '5/8 inch from the bottom' },
] as const)(
  'AM-30: puts its address where a letter does: $windowFromBottom',
  async ({ words, ...layout }) => {
    const pages = await readPdf((await renderAlignmentPage(layout)).bytes);
    const [letter] = await readPdf((await renderPdf(sampleNotice, layout)).bytes);
    const street = letter?.items.find((item) => item.text.startsWith('12 SAMPLE'));

    expect(pages).toHaveLength(1);
    expect(pages[0]?.text).toContain(words);
    expect(pages[0]?.items).toContainEqual(
      expect.objectContaining({ text: '100 EXAMPLE STREET', left: street?.left, baseline: street?.baseline }),
    );
  },
);
