import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LETTER_TYPES } from '@shared/features';
import { formatZip } from '@shared/kernel/address';
import { Standards } from '@shared/kernel/standards';
import { mergePdfs } from '@shared/letters/batch';
import type { LetterDocument } from '@shared/letters/document';
import { textsOfBlock } from '@shared/letters/printed-text';
import { renderPdf } from '@shared/letters/render-pdf';
import { bottomMargin } from '@shared/letters/stationery';
import { PAGE, scaleOf } from '@shared/letters/theme';
import { inWindow } from '@shared/letters/window.fixture';
import { describe, expect, it } from 'vitest';
import { type PdfPage, readPdf } from '../support/pdf';
import { giveLook, LOOKS, type Look, SSN, WHOLE_NAME } from './looks';
import { SPECIMENS, type Specimen } from './specimens';

const { PICTURES } = process.env;
/** AM-34 */
const BOX_BOTTOM = { 'half-inch': 234, 'five-eighths': 225 };

async function issue({ type, open, makeDue }: Specimen, look: Look): Promise<LetterDocument[]> {
  const trial = open();
  const { office } = trial;
  giveLook(trial, look);
  await makeDue(trial);
  return [...new Set(office.log.map(({ subject }) => subject))]
    .flatMap((subject) => {
      const records = office.recordsOf(subject);
      return type
        .due(records, Standards.current(records))
        .flatMap(({ key }) => office.must(type.issue, { subject, key }));
    })
    .flatMap(({ copies }) => copies);
}

const solid = (...texts: (string | undefined)[]): string => texts.join('').replace(/[\s.,]/g, '');

function checkWindow({ addressee }: LetterDocument, pages: PdfPage[], look: Look): void {
  const { attention, name, address } = addressee;
  const { line1, line2, city, state, zip } = address;
  const items = inWindow(pages);
  const orders = [solid(line1, line2), solid(line2, line1)];
  expect(
    orders.map((street) => solid(attention, name, street, city, state, formatZip(zip)).toUpperCase()),
  ).toContain(solid(...items.map(({ text }) => text)));
  const bottom = BOX_BOTTOM[look.windowFromBottom];
  const top = bottom - (look.isLongest ? 63 : 45.5);
  expect(
    items.filter((item) => item.left < 72 || item.right > 306 || item.top < top || item.bottom > bottom),
  ).toEqual([]);
}

/** The words of the pages, less the legends and footers that would interrupt a name which runs over a page. */
function bodyText(copy: LetterDocument, pages: PdfPage[]): string {
  const foot = PAGE.height - bottomMargin(scaleOf(copy));
  const items = pages
    .flatMap((page) => page.items)
    .filter(({ baseline }) => baseline > 36 && baseline < foot);
  return solid(...items.map(({ text }) => text));
}

function checkWhole(copy: LetterDocument, pages: PdfPage[]): void {
  const { sender, addressee, particulars, blocks } = copy;
  const items = pages.flatMap((page) => page.items);
  expect(
    items.filter(({ left, right, top, bottom }) => left < 71 || right > 541 || top < 15 || bottom > 774),
  ).toEqual([]);

  const texts = [
    sender.name,
    ...sender.lines,
    addressee.name,
    ...particulars.map(({ value }) => value),
    ...blocks.flatMap(textsOfBlock),
  ];
  const longNames = [...new Set(texts.flatMap((each) => each.match(/\w*W{5}\w*/g) ?? []))];
  const text = bodyText(copy, pages);
  expect(longNames.filter((name) => !WHOLE_NAME.test(name) || !text.includes(name))).toEqual([]);
  for (const page of pages) expect(solid(page.text)).toContain(solid(addressee.name));
}

/** The back of a sheet is blank, or goes on from its front. It gives each copy's pages. */
function checkSheets(copies: LetterDocument[], batch: PdfPage[]): PdfPage[][] {
  const numberOf = (page: PdfPage | undefined): number =>
    Number(/(\d+) (?:of|de) \d+$/.exec(page?.text ?? '')?.[1]);
  const byCopy: PdfPage[][] = [];
  expect(batch.length % 2).toBe(0);
  batch.forEach((page, place) => {
    if (numberOf(page) === 1) byCopy.push([]);
    if (place % 2 === 0) expect(page.text).not.toBe('');
    else if (page.text) expect(numberOf(page)).toBe(numberOf(batch[place - 1]) + 1);
    if (page.text) byCopy.at(-1)?.push(page);
  });
  expect(byCopy).toHaveLength(copies.length);
  return byCopy;
}

it('has a specimen of every type of letter', () => {
  const types = new Set(SPECIMENS.map(({ type }) => type.name));
  expect([...types].sort()).toEqual(LETTER_TYPES.map(({ name }) => name).sort());
});

describe.each(SPECIMENS)('$name', (specimen) => {
  // A provider's letter has one language and one size of type.
  const looks = LOOKS.filter(({ isSpanish }) => !(isSpanish && specimen.isForProvider));
  it.each(looks)(
    'AM-33, AM-34, AM-35, AM-36, AM-37: $name: fits the window, is whole, and shares no sheet',
    async (look) => {
      const copies = await issue(specimen, look);
      expect(copies[0]?.language).toBe(look.isSpanish ? 'es' : 'en');
      expect(Boolean(copies[0]?.isLargePrint)).toBe(Boolean(look.isLarge));
      const pdfs = await Promise.all(copies.map(async (copy) => (await renderPdf(copy, look)).bytes));
      const batch = await mergePdfs(pdfs, { duplex: true });
      if (PICTURES) {
        mkdirSync(join(PICTURES, 'letters'), { recursive: true });
        writeFileSync(
          join(PICTURES, 'letters', `${specimen.name} ${look.name}.pdf`.replaceAll(' ', '-')),
          batch,
        );
      }
      const byCopy = checkSheets(copies, await readPdf(batch));
      copies.forEach((copy, place) => {
        const pages = byCopy[place] ?? [];
        checkWindow(copy, pages, look);
        checkWhole(copy, pages);
        expect(solid(...pages.map(({ text }) => text)).replaceAll('-', '')).not.toContain(SSN);
      });
    },
  );
});
