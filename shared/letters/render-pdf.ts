import { letterDefinition } from './definition';
import type { LetterDocument } from './document';
import { unprintableCharacters } from './glyphs';
import { DEFAULT_PAGE_LAYOUT, type PageLayout } from './page-layout';
import { makePdf } from './pdf-engine';
import { asPrinted } from './printed-text';

export type RenderedPdf = { bytes: Uint8Array; pages: number };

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
  const bytes = await makePdf(() =>
    letterDefinition(asPrinted(document), layout, (count) => {
      pages = count;
    }),
  );
  return { bytes, pages };
}
