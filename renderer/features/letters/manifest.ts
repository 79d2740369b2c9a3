import { letterKind } from '@shared/features/letters';
import { officeKind } from '@shared/kernel/office';
import { named } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import type { Watch } from '@shared/kernel/watch';
import type { Paper } from '@shared/letters/stored-pdf';
import { type Report, reportOf } from '@shared/reports';
import { readPrintSettings } from '../../printing';
import { type PdfTools, pdfsOf } from './letter-pdfs';
import { inPrintOrder, type LetterRow } from './letter-row';

const LETTERS_AT_ONCE = 50;

type Envelope = Paper & { row: LetterRow; reference: string; addressee: string };

async function envelopesOf(row: LetterRow, duplex: boolean, tools: PdfTools): Promise<Envelope[]> {
  const { subject, key } = row;
  const letter = named(await tools.store.load(subject), letterKind, key);
  const { pdfs } = await pdfsOf(tools, { subject, letter });
  const papers = await Promise.all(pdfs.map((pdf) => tools.pdfMaker.countPaper(pdf, duplex)));
  return papers.map((paper, place) => {
    const copy = letter.copies[place];
    return { ...paper, row, reference: copy?.reference ?? '', addressee: copy?.addressee.name ?? '' };
  });
}

/** AN-37: one row for each envelope of these issued letters, in the order of printing. Nothing if it is cancelled. */
export async function manifestOf(
  letters: readonly LetterRow[],
  tools: PdfTools,
  { signal, onProgress }: Watch = {},
): Promise<Report | undefined> {
  const [rows, { duplex }] = [inPrintOrder(letters), readPrintSettings()];
  const envelopes: Envelope[] = [];
  for (let done = 0; done < rows.length; done += LETTERS_AT_ONCE) {
    if (signal?.aborted) return undefined;
    onProgress?.(done, rows.length);
    const part = rows.slice(done, done + LETTERS_AT_ONCE);
    envelopes.push(...(await Promise.all(part.map((row) => envelopesOf(row, duplex, tools)))).flat());
  }
  const { today, reference } = tools.store.snapshot();
  const office = reference.get(officeKind, tools.store.officeId);
  return reportOf(envelopes, {
    code: 'AN-37',
    name: 'Manifest',
    subtitle: `${office.name}, ${plural(rows.length, 'letter')} in ${plural(envelopes.length, 'envelope')}, printed on ${duplex ? 'both sides' : 'one side'}`,
    date: today,
    columns: [
      { heading: 'About', kind: 'text', of: ({ row }) => row.name },
      { heading: 'Reference', kind: 'text', of: (each) => each.reference },
      { heading: 'Addressee', kind: 'text', of: ({ addressee }) => addressee },
      { heading: 'Pages', kind: 'count', isTotalled: true, of: ({ pages }) => pages },
      { heading: 'Sheets', kind: 'count', isTotalled: true, of: ({ sheets }) => sheets },
    ],
  });
}
