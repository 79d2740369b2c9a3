import { asCopy, filesOf, type Letter } from '@shared/features/letters';
import type { LetterDocument } from '@shared/letters/document';
import type { Session } from '../../components/session';
import { readPrintSettings } from '../../printing';
import type { FiledLetter } from './letter-row';

export type PdfTools = Pick<Session, 'store' | 'pdfMaker' | 'isSample'>;

/** One PDF for each addressee. `new` ones have yet to be kept, and a `copy` never is. */
export type LetterPdfs = { pdfs: Uint8Array[]; source: 'kept' | 'new' | 'copy' };

export const WHY_A_COPY =
  'The PDF that was first printed is not on this workstation, and could not be fetched from headquarters. This one has the same words, and is marked as a copy.';

const SAMPLE = 'SAMPLE: DO NOT MAIL';

/** AN-37: it shows in the envelope's window, and at the foot of every page. */
const asSample = (document: LetterDocument): LetterDocument => ({
  ...document,
  addressee: { ...document.addressee, attention: SAMPLE },
  reference: `${SAMPLE}  ·  ${document.reference}`,
});

export function renderCopies(
  { pdfMaker, isSample }: PdfTools,
  copies: Letter['copies'],
): Promise<Uint8Array[]> {
  const { layout } = readPrintSettings();
  return Promise.all(
    copies.map(async (each) => (await pdfMaker.render(isSample ? asSample(each) : each, layout)).bytes),
  );
}

export async function pdfsOf(tools: PdfTools, { subject, letter }: FiledLetter): Promise<LetterPdfs> {
  const { store } = tools;
  const kept = filesOf(await store.load(subject), letter);
  if (kept.length === 0) return { pdfs: await renderCopies(tools, letter.copies), source: 'new' };
  for (const { hashes } of kept) {
    const pdfs = await Promise.all(hashes.map((hash) => store.findFile(hash)));
    if (pdfs.every((bytes) => bytes !== undefined)) return { pdfs, source: 'kept' };
  }
  return { pdfs: await renderCopies(tools, letter.copies.map(asCopy)), source: 'copy' };
}
