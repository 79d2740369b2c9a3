import { PDFDocument } from 'pdf-lib';
import { sidesOf } from './sides';

/** AM-36, AM-37: one file for a batch. For two-sided printing, each copy starts on a fresh sheet. */
export async function mergePdfs(pdfs: Uint8Array[], { duplex }: { duplex: boolean }): Promise<Uint8Array> {
  if (pdfs.length === 0) throw new Error('There are no letters to put in the file.');
  // Without metadata the file holds no clock time, so an equal batch gives equal bytes.
  const batch = await PDFDocument.create({ updateMetadata: false });
  for (const bytes of pdfs) {
    const copy = await PDFDocument.load(bytes, { updateMetadata: false });
    const pages = await batch.copyPages(copy, copy.getPageIndices());
    const { width, height } = copy.getPage(0).getSize();
    for (const side of sidesOf(pages, copy.getKeywords() ?? '', duplex))
      batch.addPage(side ?? [width, height]);
  }
  return batch.save();
}
