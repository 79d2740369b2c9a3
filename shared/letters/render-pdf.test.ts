import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type PdfItem, type PdfPage, readPdf } from '../../tests/support/pdf';
import { ADDRESS_LINE_LIMIT, CITY_LIMIT, NAME_LIMIT } from '../kernel/address';
import type { Addressee, Block, LetterDocument } from './document';
import { letterOfPages, sampleNotice, sampleProviderLetter } from './letters.fixture';
import type { PageLayout } from './page-layout';
import { textsOfBlock } from './printed-text';
import { renderPdf } from './render-pdf';
import { inWindow, windowLines } from './window.fixture';

async function print(changes: Partial<LetterDocument>, layout?: PageLayout): Promise<PdfPage[]> {
  return readPdf((await renderPdf({ ...sampleNotice, ...changes }, layout)).bytes);
}

const itemsOf = (page: PdfPage | undefined): PdfItem[] => page?.items ?? [];
const solid = (texts: string[]): string => texts.join('').replace(/\s/g, '');
const paragraph = (text: string): Block => ({ type: 'paragraph', text });
const filler = (lines: number): Block => paragraph(Array(lines).fill('Filler').join('\n'));

function table(rows: number): Block {
  return {
    type: 'table',
    columns: [
      { heading: 'Item', align: 'text' },
      { heading: 'Amount', align: 'figure' },
    ],
    rows: Array.from({ length: rows }, (_, row) => ({ style: 'plain', cells: [`Row ${row}`, `$${row}.00`] })),
  };
}

function longestAddressee(letters: string): Addressee {
  const fill = (length: number): string => letters.repeat(length).slice(0, length).replace(/ $/, 'X');
  const [line, name] = [fill(ADDRESS_LINE_LIMIT), fill(NAME_LIMIT)];
  return {
    attention: name,
    name,
    address: { line1: line, line2: line, city: fill(CITY_LIMIT), state: 'WA', zip: '999999999' },
  };
}

describe('the address', () => {
  it('AM-33, AM-35: is in postal form, and alone in the window', async () => {
    expect(windowLines(await print({}))).toEqual([
      'THỊ MẪU NGUYỄN',
      '12 SAMPLE ST APT 4',
      'EXAMPLETON VA 22900-1234',
    ]);
  });

  it('AM-33: puts attention first and a long unit above the street, and keeps marks that matter', async () => {
    const addressee: Addressee = {
      attention: 'c/o Billing & Claims',
      name: 'Sample-Test Care, L.L.C.',
      address: {
        line1: '39.2 Northwest Commonwealth Memorial Hwy',
        line2: 'Memory Care Wing, Room #12',
        city: 'St. Example',
        state: 'VA',
        zip: '02290',
      },
    };
    expect(windowLines(await print({ addressee }))).toEqual([
      'C/O BILLING & CLAIMS',
      'SAMPLE-TEST CARE LLC',
      'MEMORY CARE WING ROOM #12',
      '39.2 NORTHWEST COMMONWEALTH MEMORIAL HWY',
      'ST EXAMPLE VA 02290',
    ]);
  });

  describe.each([
    { windowFromBottom: 'half-inch', top: 189, bottom: 234 },
    { windowFromBottom: 'five-eighths', top: 180, bottom: 225 },
  ] as const)('behind a $windowFromBottom window', ({ windowFromBottom, top, bottom }) => {
    function expectWithin(items: PdfItem[], highest: number): void {
      expect(Math.min(...items.map((item) => item.left))).toBe(72);
      expect(Math.max(...items.map((item) => item.right))).toBeLessThanOrEqual(306);
      expect(Math.min(...items.map((item) => item.top))).toBeGreaterThanOrEqual(highest);
      expect(items.at(-1)?.bottom).toBeLessThanOrEqual(bottom);
      expect(items.at(-1)?.bottom).toBeGreaterThan(bottom - 2);
    }

    it.each([sampleNotice, sampleProviderLetter])(
      'AM-34: sits on the bottom of the box: $title',
      async (letter) => {
        const items = inWindow(await print(letter, { windowFromBottom }));
        expectWithin(items, top - 0.5);
        expect(items[0]?.size).toBeGreaterThanOrEqual(10);
      },
    );

    it.each([
      { letters: 'SAMPLE NAME ', smallest: 8 },
      { letters: 'W', smallest: 6.5 },
      { letters: 'WWWWWWWWWWW ', smallest: 6.5 },
      { letters: 'Щ', smallest: 6 },
    ])('AM-34: prints the longest address whole in $letters', async ({ letters, smallest }) => {
      const addressee = longestAddressee(letters);
      const { line1, line2, city } = addressee.address;
      const pages = await print({ addressee }, { windowFromBottom });
      expect(solid(windowLines(pages))).toBe(
        solid([addressee.name, addressee.name, line2, line1, city, 'WA 99999-9999']),
      );
      expectWithin(inWindow(pages), top - 18);
      expect(inWindow(pages)[0]?.size).toBeGreaterThanOrEqual(smallest);
      expect(solid([pages[1]?.text ?? ''])).toContain(solid([addressee.name]));
    });
  });
});

describe('the first page', () => {
  it('breaks the sender’s name after the locality, and lines its address up with the particulars', async () => {
    const [locality, department, street, , , label] = itemsOf((await print({}))[0]).filter(
      (item) => item.top < 144,
    );
    expect([locality?.text, department?.text]).toEqual(['Example County', 'Department of Social Services']);
    expect(label).toMatchObject({ text: 'Date of this notice', left: street?.left });
  });

  it.each([0, 5])('AM-35: starts the body below the fold with %i particulars', async (count) => {
    const [first] = await print({ particulars: sampleNotice.particulars.slice(0, count) });
    const title = itemsOf(first).find((item) => item.text === sampleNotice.title);
    expect(title?.top).toBeGreaterThanOrEqual(288);
    expect(title?.top).toBeLessThan(294);
  });

  it('AM-35: keeps a long letterhead and long particulars out of the window and off the body', async () => {
    const pages = await print({
      sender: { name: 'M'.repeat(90), lines: Array(6).fill('M'.repeat(40)) },
      particulars: Array(5).fill({ label: 'Member', value: 'W'.repeat(NAME_LIMIT) }),
    });
    const items = itemsOf(pages[0]);
    const sender = items.filter((item) => /^M+$/.test(item.text));
    const values = items.filter((item) => /^W+$/.test(item.text));
    expect(windowLines(pages)).toHaveLength(3);
    expect(solid(sender.map((item) => item.text))).toHaveLength(90 + 6 * 40);
    expect(solid(values.map((item) => item.text))).toHaveLength(5 * NAME_LIMIT);
    expect(items.find((item) => item.text === sampleNotice.title)?.top).toBeGreaterThan(
      Math.max(...values.map((item) => item.bottom)),
    );
  });
});

describe('the file', () => {
  it('AM-30, AM-37: is US Letter, and every page says whose it is and where it belongs', async () => {
    const { bytes, pages: count } = await renderPdf(sampleNotice);
    const pages = await readPdf(bytes);
    expect([count, pages.length]).toEqual([2, 2]);
    pages.forEach((page, index) => {
      expect([page.width, page.height]).toEqual([612, 792]);
      expect(page.text).toContain(`Thị Mẫu Nguyễn · ${sampleNotice.reference} Page ${index + 1} of 2`);
    });
  });

  it('says on every page but the last that the letter goes on', async () => {
    const pages = await print(letterOfPages(3));
    expect(pages.map((page) => page.text.includes('Continued on the next page'))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('has the same bytes whatever was rendered before or alongside', async () => {
    const letter = { ...sampleProviderLetter, blocks: [paragraph('Ж з ĸ ʼ ’ -')] };
    const before = await renderPdf(letter);
    const [, after] = await Promise.all([
      renderPdf({ ...sampleNotice, blocks: [paragraph('Ӂ ѐ к ’ ‐\u00a0‑')] }),
      renderPdf(letter),
    ]);
    expect(after.bytes).toEqual(before.bytes);
  });

  it('gives back the text that went in', async () => {
    const text = 'The office staff filed fifty affidavits: Đặng, Łukasz, Muñoz, Щукина § 1 – −$5 ’ “a” •';
    expect((await print({ blocks: [paragraph(text)] }))[0]?.text).toContain(text);
  });

  it('tidies pasted text, and refuses a character that would print as a box', async () => {
    const [first] = await print({ blocks: [paragraph('One\ttwo\r\nthr\u200bee Jose\u0301')] });
    expect(first?.text).toContain('One two three José');
    await expect(print({ title: 'Notice 김' })).rejects.toThrow('cannot print 김');
  });
});

describe('the body', () => {
  it('aligns figures on the right, close to their labels', async () => {
    const items = itemsOf((await print({ blocks: [table(12)] }))[0]);
    const edges = items.filter((item) => item.text.startsWith('$')).map((item) => Math.round(item.right));
    expect(edges).toHaveLength(12);
    expect(new Set(edges).size).toBe(1);
    expect(edges[0]).toBeLessThan(360);
  });

  it('moves a table whole to the next page when it fits there', async () => {
    const [first, second] = await print({ blocks: [filler(15), table(20)] });
    expect(first?.text).not.toContain('Row');
    expect(second?.text).toMatch(/^Item Amount Row 0 .* Row 19 /);
  });

  it('repeats the headings of a table that no page can hold', async () => {
    const pages = await print({ blocks: [table(70)] });
    expect(pages.map((page) => page.text.includes('Item Amount Row'))).toEqual([true, true, true]);
    expect(pages.flatMap((page) => page.text.match(/Row \d+/g))).toHaveLength(70);
  });

  it.each([
    { next: 'a short paragraph', block: paragraph('Row 0') },
    { next: 'a long paragraph', block: paragraph(`Row 0 ${'and so on '.repeat(90)}`) },
    { next: 'a list', block: { type: 'list', ordered: true, items: ['Row 0', 'Row 1'] } satisfies Block },
    { next: 'a short table', block: table(3) },
    { next: 'a long table', block: table(45) },
  ])('never parts a heading from $next', async ({ block }) => {
    const landings = new Set<number>();
    for (let lines = 16; lines <= 27; lines++) {
      const pages = await print({ blocks: [filler(lines), { type: 'heading', text: 'Topic' }, block] });
      const landing = pages.findIndex((page) => page.text.includes('Topic'));
      expect(pages[landing]?.text).toContain('Row 0');
      landings.add(landing);
    }
    expect([...landings]).toEqual([0, 1]);
  });

  it.each([
    {
      ending: 'a short last section',
      heading: [{ type: 'heading', text: 'Topic' } as const],
      opens: 'Topic',
    },
    { ending: 'the last two paragraphs', heading: [], opens: 'Second' },
  ])('strands no line on the last page, but moves $ending there', async ({ heading, opens }) => {
    const closing = [...heading, ...['First', 'Second', 'Third'].map(paragraph)];
    const lastPages = await Promise.all(
      [22, 23].map(
        async (lines) => (await print({ blocks: [filler(lines + 1 - 2 * heading.length), ...closing] }))[1],
      ),
    );
    expect(lastPages.map((page) => page?.items[0]?.text)).toEqual([opens, opens]);
  });

  it.each(['(804) 555-0199', '1-800-555-0199', 'September 30, 2026', '§ 435'])(
    'keeps %s on one line',
    async (part) => {
      const sentences = Array.from({ length: 40 }, (_, index) => `See${'e'.repeat(index % 7)} ${part} now.`);
      const [first] = await print({ blocks: [paragraph(sentences.join(' '))] });
      expect(itemsOf(first).flatMap((item) => item.text.split(part).slice(1))).toHaveLength(40);
    },
  );

  it('loses no text of any document, and keeps it inside the margins', async () => {
    // Nothing else on the page is Cyrillic, so these letters can be counted.
    const word = fc.oneof(
      { weight: 15, arbitrary: fc.stringMatching(/^[а-яЖЩ]{1,12}[,.:]?$/) },
      { weight: 1, arbitrary: fc.nat(200).map((length) => 'Щ'.repeat(length)) },
      { weight: 1, arbitrary: fc.constantFrom('\n', '§ 1', '(804) 555-0100') },
    );
    const text = (most: number): fc.Arbitrary<string> =>
      fc.array(word, { maxLength: most, size: 'max' }).map((words) => words.join(' '));
    const anyTable = fc.integer({ min: 1, max: 5 }).chain((count) => {
      const length = { minLength: count, maxLength: count };
      const style = fc.constantFrom('plain', 'detail', 'subtotal', 'total');
      return fc.record({
        type: fc.constant('table'),
        columns: fc.array(
          fc.record({ heading: fc.constant('A\nB'), align: fc.constantFrom('text', 'figure') }),
          length,
        ),
        rows: fc.array(fc.record({ style, cells: fc.array(text(6), length) }), {
          maxLength: 25,
          size: 'max',
        }),
      });
    });
    const block: fc.Arbitrary<Block> = fc.oneof(
      fc.record({ type: fc.constantFrom('heading', 'note'), text: text(10) }),
      fc.record({ type: fc.constant('paragraph'), lead: text(3), text: text(200) }),
      fc.record({
        type: fc.constant('answer'),
        tone: fc.constantFrom('plain', 'caution'),
        headline: text(10),
        text: text(400),
      }),
      fc.record({ type: fc.constant('list'), ordered: fc.boolean(), items: fc.array(text(40)) }),
      anyTable,
    );
    const letters = (texts: string[]): string => (texts.join('').match(/[а-яЖЩ]/g) ?? []).sort().join('');

    await fc.assert(
      fc.asyncProperty(fc.array(block, { maxLength: 8 }), async (blocks) => {
        const pages = await print({ blocks });
        expect(letters(pages.map((page) => page.text))).toBe(letters(blocks.flatMap(textsOfBlock)));
        const strays = pages
          .flatMap(itemsOf)
          .filter(
            (item) =>
              item.left < 71.5 ||
              item.right > 540.5 ||
              item.top < 36 ||
              item.bottom > (letters([item.text]) ? 728 : 774),
          );
        expect(strays).toEqual([]);
      }),
      { seed: 20260310, numRuns: 25, endOnFailure: true },
    );
  });
});
