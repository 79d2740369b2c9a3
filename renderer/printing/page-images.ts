import type { Size } from '@shared/letters/label-stock';
import { openPdf } from './open-pdf';

const DOTS_PER_POINT = 300 / 72;

/** High enough that no speck shows around type. */
const QUALITY = 0.95;

/** A JPEG goes into the print job as it is. A PNG is slower to make, and is unpacked and packed again on the way. */
function toJpeg(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => {
    canvas.toBlob(
      (jpeg) => (jpeg ? resolve(jpeg) : reject(new Error('There was not enough memory to draw a page.'))),
      'image/jpeg',
      QUALITY,
    );
  });
}

/** Each page of a PDF as a picture at 300 dots to the inch, and the PDF's keywords. */
export async function pageImages(
  bytes: Uint8Array,
  paper?: Size,
): Promise<{ images: Blob[]; keywords: string }> {
  const pdf = await openPdf(bytes);
  const canvas = document.createElement('canvas');
  try {
    const images: Blob[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      // Sheets go through the printer upright, so a wide page is turned, unless the paper was cut for it.
      const viewport = page.getViewport({
        scale: DOTS_PER_POINT,
        rotation: !paper && width > height ? 270 : 0,
      });
      canvas.width = Math.round(viewport.width);
      canvas.height = Math.round(viewport.height);
      // Other intents wait for animation frames, which a minimized window does not get.
      await page.render({ canvas, viewport, intent: 'print' }).promise;
      images.push(await toJpeg(canvas));
    }
    const { info } = await pdf.getMetadata();
    return { images, keywords: 'Keywords' in info ? String(info.Keywords) : '' };
  } finally {
    // This frees its 34 MB now, not at the next collection.
    canvas.width = 0;
    await pdf.destroy();
  }
}
