import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lettersOf } from '@shared/features/letters';
import type { Records } from '@shared/kernel/records';
import { mergePdfs } from '@shared/letters/batch';
import { renderPdf } from '@shared/letters/render-pdf';
import { onFile } from '../input/input-refused';
import { typeOf } from './report';

const padded = (number: number): string => String(number).padStart(3, '0');

/** Writes each letter with all its copies, and gives the paths by letter id. No name holds text from the input. */
export async function writeLetters(
  records: Records,
  folder: string,
  caseNumber: number,
): Promise<Map<string, string>> {
  await onFile(folder, () => mkdir(folder, { recursive: true }));
  const files = new Map<string, string>();
  for (const letter of lettersOf(records)) {
    const copies: Uint8Array[] = [];
    for (const copy of letter.copies) copies.push((await renderPdf(copy)).bytes);
    const bytes = await mergePdfs(copies, { duplex: false });
    const file = join(
      folder,
      `case-${padded(caseNumber)}-letter-${padded(letter.number)}-${typeOf(letter)}.pdf`,
    );
    await onFile(file, () => writeFile(file, bytes));
    files.set(letter.id, file);
  }
  return files;
}
