import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type PdfItem, type PdfPage, readPdf } from '../../tests/support/pdf';
import { ADDRESS_LINE_LIMIT, CITY_LIMIT, NAME_LIMIT } from '../kernel/address';
import { renderLabelOutlines } from './alignment-page';
import { type LabelStock, LabelType, labelBox, labelsPerSheet, RollSize, stockOf } from './label-stock';
import { type Label, renderLabels } from './labels';

const address = { line1: '12 Sample St.', line2: 'Apt 4', city: 'Exampleton', state: 'VA', zip: '229001234' };
const many = (count: number): Label[] =>
  Array.from({ length: count }, (_, index) => ({ name: `Person ${index + 1}`, address }));

async function print(labels: Label[], stock = stockOf('5160'), first = 0): Promise<PdfPage[]> {
  return readPdf((await renderLabels({ labels, stock, first })).bytes);
}

/** What lies wholly inside the padding of the label whose top left corner is given. */
function onLabel(page: PdfPage | undefined, x: number, y: number, size = stockOf('5160').label): PdfItem[] {
  return (page?.items ?? []).filter(
    ({ left, right, top, bottom }) =>
      left >= x + 8.99 && right <= x + size.width - 8.99 && top >= y + 5.5 && bottom <= y + size.height - 5.5,
  );
}
const words = (items: PdfItem[]): string => items.map(({ text }) => text).join(' ');

it('AM-31, worked example 4: 31 labels take two sheets, and the 31st begins the second', async () => {
  const pages = await print(many(31));
  expect(pages.map(({ width, height }) => `${width} × ${height}`)).toEqual(['612 × 792', '612 × 792']);
  expect(words(onLabel(pages[0], 409.5, 684))).toBe('PERSON 30 12 SAMPLE ST APT 4 EXAMPLETON VA 22900-1234');
  expect(words(onLabel(pages[1], 13.5, 36))).toBe(pages[1]?.text);
  expect(pages[1]?.text).toContain('PERSON 31');
});

it('AM-31: fills 5161 across and then down, from the first free label', async () => {
  const stock = stockOf('5161');
  const [first, second] = await print(many(4), stock, 17);
  expect(words(onLabel(first, 312.75, 612, stock.label))).toContain('PERSON 1');
  expect(words(onLabel(first, 11.25, 684, stock.label))).toContain('PERSON 2');
  expect(words(onLabel(second, 11.25, 36, stock.label))).toContain('PERSON 4');
  await expect(print(many(1), stock, 20)).rejects.toThrow('one of the 20 on a sheet');
});

it('AM-31: gives a roll one page of its own size for each label', async () => {
  const pages = await print(many(2), stockOf('roll', { width: 4, height: 2 }));
  expect(pages).toMatchObject(Array(2).fill({ width: 288, height: 144 }));
  expect(RollSize.safeParse({ width: 1, height: 1 }).error?.issues[0]?.message).toContain(
    'from 2 to 8.5 inches',
  );
});

it.each([
  { letters: 20, size: 10, lines: 3 },
  { letters: 28, size: 9, lines: 3 },
  { letters: 32, size: 8, lines: 3 },
  { letters: 60, size: 8, lines: 4 },
])(
  'AM-32: sets a name of $letters capitals in $lines lines of $size pt',
  async ({ letters, size, lines }) => {
    const items = onLabel((await print([{ name: 'N'.repeat(letters), address }]))[0], 13.5, 36);
    expect([...new Set(items.map((item) => item.size))]).toEqual([size]);
    expect(new Set(items.map((item) => item.baseline)).size).toBe(lines);
  },
);

it('AM-32, AM-33: puts a provider’s ID first, and a long unit above the street', async () => {
  const label = { idLine: 'NPI 1234567893', name: 'Sample Manor' };
  const long = { ...address, line1: '1200 Sample Parkway', line2: 'Memory Care Wing' };
  const items = onLabel((await print([{ ...label, address: long }]))[0], 13.5, 36);
  expect(words(items)).toBe(
    'NPI 1234567893 SAMPLE MANOR MEMORY CARE WING 1200 SAMPLE PARKWAY EXAMPLETON VA 22900-1234',
  );
});

it('AM-32: says who does not fit and why, and gives their label to the next', async () => {
  const wide = 'W'.repeat(NAME_LIMIT);
  const labels = [{ attention: wide, name: wide, address }, { name: '김', address }, ...many(1)];
  const { bytes, sheets, unfit } = await renderLabels({ labels, stock: stockOf('5160'), first: 29 });
  expect(unfit).toEqual([
    { index: 0, reason: 'The name and address are too long for this label.' },
    { index: 1, reason: 'The label font cannot print 김.' },
  ]);
  expect(sheets).toBe(1);
  expect(words(onLabel((await readPdf(bytes))[0], 409.5, 684))).toContain('PERSON 1');
});

it('AM-32: every addressee is whole inside the padding of one label, or is an exception', async () => {
  const text = (most: number): fc.Arbitrary<string> =>
    fc.string({ unit: fc.constantFrom(...'WMAVIÑ1- '), minLength: 1, maxLength: most, size: 'max' });
  const anyLabel = fc
    .tuple(text(NAME_LIMIT), text(ADDRESS_LINE_LIMIT), text(12), text(CITY_LIMIT))
    .map(([name, line1, line2, city]): Label => ({ name, address: { ...address, line1, line2, city } }));
  const roll = fc.record({ width: fc.constantFrom(2, 3.5, 8.5), height: fc.constantFrom(0.75, 1.125, 6) });
  const sorted = (characters: string): string => [...characters.replaceAll(' ', '')].sort().join('');

  async function check(labels: Label[], stock: LabelStock, first: number): Promise<void> {
    const { bytes, unfit } = await renderLabels({ labels, stock, first });
    const pages = await readPdf(bytes);
    const fitting = labels.filter((_, place) => !unfit.some(({ index }) => index === place));
    fitting.forEach(({ name, address: { line1, line2, city } }, index) => {
      const { left, top } = labelBox(stock, first + index);
      const items = onLabel(
        pages[Math.floor((first + index) / labelsPerSheet(stock))],
        left,
        top,
        stock.label,
      );
      expect(sorted(words(items))).toBe(sorted(`${name}${line1}${line2}${city}VA22900-1234`));
      expect(items[0]?.size).toBeGreaterThanOrEqual(8);
    });
  }
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyLabel),
      fc.constantFrom(...LabelType.options),
      roll,
      fc.nat(),
      (labels, type, size, first) => {
        const stock = stockOf(type, size);
        return check(labels, stock, first % labelsPerSheet(stock));
      },
    ),
    { seed: 5160, numRuns: 25, endOnFailure: true },
  );
});

it.each(LabelType.options)(
  'AM-30: the test page of %s has words inside the outline of each label',
  async (type) => {
    const stock = stockOf(type, { width: 2, height: 0.75 });
    const pages = await readPdf((await renderLabelOutlines(stock)).bytes);
    const boxes = Array.from({ length: labelsPerSheet(stock) }, (_, place) => labelBox(stock, place));
    expect(pages).toMatchObject([stock.page]);
    expect(boxes.map(({ left, top }) => words(onLabel(pages[0], left, top, stock.label))).join(' ')).toBe(
      pages[0]?.text,
    );
  },
);
