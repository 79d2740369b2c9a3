import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { MOST_BYTES } from '@shared/tables';
import { onFile } from './input-refused';

/** `name` is the path as it was given, for messages. */
export type InputFile = { name: string; bytes: Buffer };

const OPENING_BYTES = 1024;

export async function readFile(name: string): Promise<InputFile> {
  // One byte more than any limit is enough to tell, and a pipe has no size to ask for.
  return { name, bytes: await onFile(name, () => buffer(createReadStream(name, { end: MOST_BYTES }))) };
}

/** By its name or, where that does not tell, by its first character in any encoding. */
export function isJson({ name, bytes }: InputFile): boolean {
  if (/\.(csv|tsv)$/i.test(name)) return false;
  const opening = bytes.toString('latin1', 0, OPENING_BYTES).replace(/[^!-~]/g, '');
  return /\.json$/i.test(name) || /^[[{]/.test(opening);
}
