import pdfmake from 'pdfmake/build/pdfmake.js';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { FONT_FAMILY, loadFonts } from './fonts';
import { styleOf, TYPE } from './theme';

/**
 * Makes a PDF in the letter font, on US Letter unless the definition has a size. `define` runs once the fonts can
 * measure text, and `keywords` once the pages are laid out.
 */
export async function makePdf(
  define: () => TDocumentDefinitions,
  keywords?: () => string,
): Promise<Uint8Array> {
  await loadFonts();
  const definition = define();
  const pdf = pdfmake.createPdf({
    pageSize: 'LETTER',
    ...definition,
    defaultStyle: { font: FONT_FAMILY, ...styleOf(TYPE.body), ...definition.defaultStyle },
    info: { ...definition.info, creator: 'Countyline' },
  });
  const { info } = await pdf.getStream();
  if (keywords) info.Keywords = keywords();
  // A copy, because a buffer may be a window on memory that holds other things.
  return new Uint8Array(await pdf.getBuffer());
}
