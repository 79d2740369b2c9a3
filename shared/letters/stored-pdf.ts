import { PDFDocument, StandardFonts } from 'pdf-lib';
import { sidesOf } from './sides';

/** Left of where any text begins, and within what a printer reaches. */
const STAMP = { size: 13, x: 24, fromTop: 32 };

const open = (bytes: Uint8Array): Promise<PDFDocument> => PDFDocument.load(bytes, { updateMetadata: false });

/** AN-38: the same pages, with one short word of plain letters in the corner of each. */
export async function stampPdf(bytes: Uint8Array, word: string): Promise<Uint8Array> {
  const pdf = await open(bytes);
  const font = pdf.embedStandardFont(StandardFonts.HelveticaBold);
  const { size, x, fromTop } = STAMP;
  for (const page of pdf.getPages()) page.drawText(word, { font, size, x, y: page.getHeight() - fromTop });
  return pdf.save();
}

export type Paper = { pages: number; sheets: number };

/** AN-37: what one copy takes to print. */
export async function countPaper(bytes: Uint8Array, duplex: boolean): Promise<Paper> {
  const pdf = await open(bytes);
  const sides = sidesOf(pdf.getPageIndices(), pdf.getKeywords() ?? '', duplex);
  return { pages: pdf.getPageCount(), sheets: duplex ? sides.length / 2 : sides.length };
}
