import { beforeAll, describe, expect, it } from 'vitest';
import { readPdf } from '../../tests/support/pdf';
import { mergePdfs } from './batch';
import { letterOfPages, sampleForm } from './letters.fixture';
import { renderPdf } from './render-pdf';

async function letterOf(pages: number): Promise<Uint8Array> {
  return (await renderPdf(letterOfPages(pages))).bytes;
}

async function pageNumbers(bytes: Uint8Array): Promise<string> {
  const pages = await readPdf(bytes);
  return pages.map(({ text }) => (text ? text.replace(/.*Page (\d) of (\d)$/, '$1/$2') : 'blank')).join(' ');
}

describe('a batch of letters of 1, 2, 3 and 1 pages', () => {
  let letters: Uint8Array[];
  beforeAll(async () => {
    letters = await Promise.all([1, 2, 3, 1].map(letterOf));
  });

  it('AM-36, AM-37, worked example 5: two-sided, starts them on pages 1, 3, 5 and 9 of five sheets', async () => {
    const batch = await mergePdfs(letters, { duplex: true });
    expect(await pageNumbers(batch)).toBe('1/1 blank 1/2 2/2 1/3 2/3 3/3 blank 1/1 blank');
    expect((await readPdf(batch))[1]).toMatchObject({ width: 612, height: 792 });
  });

  it('AM-36: one-sided, has no blank pages', async () => {
    expect(await pageNumbers(await mergePdfs(letters, { duplex: false }))).toBe(
      '1/1 1/2 2/2 1/3 2/3 3/3 1/1',
    );
  });
});

it.each([
  { pages: 1, after: [], sides: '1/2 blank 2/2 blank' },
  { pages: 2, after: [], sides: '1/3 2/3 3/3 blank' },
  {
    pages: 1,
    after: [{ type: 'heading', text: 'Services' } as const],
    sides: '1/3 blank 2/3 blank 3/3 blank',
  },
])('AM-36: a form to return has a sheet to itself: $sides', async ({ pages, after, sides }) => {
  const letter = letterOfPages(pages);
  const { bytes } = await renderPdf({ ...letter, blocks: [...letter.blocks, sampleForm, ...after] });
  expect(await pageNumbers(await mergePdfs([bytes], { duplex: true }))).toBe(sides);
  expect(await pageNumbers(await mergePdfs([bytes], { duplex: false }))).toBe(sides.replaceAll(' blank', ''));
});

it('refuses to make a file of no letters', async () => {
  await expect(mergePdfs([], { duplex: false })).rejects.toThrow('no letters');
});
