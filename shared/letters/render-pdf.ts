import type { ContentStack } from 'pdfmake/interfaces';
import { bodyContent } from './body';
import { letterDefinition } from './definition';
import type { LetterDocument } from './document';
import { unprintableCharacters } from './glyphs';
import { DEFAULT_PAGE_LAYOUT, type PageLayout } from './page-layout';
import { makePdf } from './pdf-engine';
import { asPrinted } from './printed-text';
import { sheetKeywords } from './sides';
import { scaleOf } from './theme';

export type RenderedPdf = { bytes: Uint8Array; pages: number };

/** pdfmake notes on each node where it was set, though its published types do not say so. */
const firstPageOf = (node: ContentStack): number =>
  (node as ContentStack & { positions: { pageNumber: number }[] }).positions[0]?.pageNumber ?? 0;

/** Equal input gives equal bytes within one runtime. It refuses a letter that it cannot print in full. */
export async function renderPdf(
  document: LetterDocument,
  layout: PageLayout = DEFAULT_PAGE_LAYOUT,
): Promise<RenderedPdf> {
  const unprintable = unprintableCharacters(document);
  if (unprintable.length > 0) {
    throw new Error(`The letter font cannot print ${unprintable.join(' ')}. Use Latin letters instead.`);
  }
  let pages = 0;
  let body: ContentStack[] = [];
  const bytes = await makePdf(
    () => {
      const printed = asPrinted(document);
      body = bodyContent(printed.blocks, scaleOf(printed));
      return letterDefinition(printed, layout, body, (count) => {
        pages = count;
      });
    },
    () => sheetKeywords(body.slice(1).map(firstPageOf)),
  );
  return { bytes, pages };
}
