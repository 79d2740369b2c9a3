import pdfmake from 'pdfmake/build/pdfmake.js';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { FONT_FAMILY, loadFonts } from './fonts';
import { styleOf, TYPE } from './theme';

/** Makes a US Letter PDF in the letter font. `define` runs once the fonts can measure text. */
export async function makePdf(define: () => TDocumentDefinitions): Promise<Uint8Array> {
  await loadFonts();
  const definition = define();
  const pdf = pdfmake.createPdf({
    ...definition,
    pageSize: 'LETTER',
    defaultStyle: { font: FONT_FAMILY, ...styleOf(TYPE.body), ...definition.defaultStyle },
    info: { ...definition.info, creator: 'Countyline' },
  });
  // A copy, because a buffer may be a window on memory that holds other things.
  return new Uint8Array(await pdf.getBuffer());
}
