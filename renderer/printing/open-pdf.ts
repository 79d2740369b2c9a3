import type { PDFDocumentProxy, PDFWorker } from 'pdfjs-dist';
// The legacy build, because the oldest supported Chromium lacks features that the modern one needs.
import ReaderWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

type Reader = { worker: PDFWorker; failure: Promise<never> };

/** One worker reads every PDF, since starting one takes longer than reading a letter. */
let reader: Reader | undefined;

function startReader(create: (port: Worker) => PDFWorker): Reader {
  const port = new ReaderWorker();
  // pdf.js waits for ever on a worker that did not load.
  const failure = new Promise<never>((_, reject) => {
    port.addEventListener('error', () => {
      if (reader?.failure === failure) reader = undefined;
      reject(new Error('The PDF reader stopped. Try again, or restart Countyline.'));
    });
  });
  return { worker: create(port), failure };
}

/** The caller must `destroy` the result. */
export async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  reader ??= startReader((port) => pdfjs.PDFWorker.create({ port }));
  const { worker, failure } = reader;
  // pdf.js takes over the memory that it is given, so it gets a copy.
  const task = pdfjs.getDocument({ data: new Uint8Array(bytes), worker, isEvalSupported: false });
  try {
    return await Promise.race([task.promise, failure]);
  } catch (error) {
    void task.destroy();
    throw error;
  }
}
