// On Node 20, pdf.js puts far slower versions in place of these, for the whole process. It needs none of them.
const [{ parse, stringify }, { push }] = [JSON, Array.prototype];
const { getDocument, VerbosityLevel } = await import('pdfjs-dist/legacy/build/pdf.mjs');
await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
Object.assign(JSON, { parse, stringify });
Object.assign(Array.prototype, { push });

/** A run of text. Lengths are points from the top left of the page. */
export type PdfItem = {
  text: string;
  size: number;
  left: number;
  right: number;
  baseline: number;
  /** Where accents and descenders reach, judged from the size. */
  top: number;
  bottom: number;
};

export type PdfPage = {
  width: number;
  height: number;
  /** In the order drawn, with one space between words and between lines, so a wrapped sentence matches. */
  text: string;
  items: PdfItem[];
};

/** What a finished PDF really says, page by page. */
export async function readPdf(bytes: Uint8Array): Promise<PdfPage[]> {
  // pdf.js takes over the memory that it is given.
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: VerbosityLevel.ERRORS });
  try {
    const pdf = await task.promise;
    const pages: PdfPage[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const items = (await page.getTextContent()).items.flatMap((item): PdfItem[] => {
        if (!('str' in item) || item.str.trim() === '') return [];
        const [left, baseline, size] = [item.transform[4], height - item.transform[5], item.height];
        const [right, top, bottom] = [left + item.width, baseline - 0.9 * size, baseline + 0.25 * size];
        return [{ text: item.str, size, left, right, baseline, top, bottom }];
      });
      pages.push({ width, height, text: joinItems(items), items });
    }
    return pages;
  } finally {
    await task.destroy();
  }
}

function joinItems(items: PdfItem[]): string {
  const touches = (item: PdfItem, previous: PdfItem | undefined): boolean =>
    previous?.baseline === item.baseline && Math.abs(item.left - previous.right) < 0.5;
  return items
    .map((item, index) => (touches(item, items[index - 1]) ? item.text : ` ${item.text}`))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}
