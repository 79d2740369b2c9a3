import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeText, isWorkbook } from '@shared/tables';
import { InputRefused, onFile } from './input-refused';

const MOST_MEGABYTES = 5;
const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;

const TABLE_NAME = /\.(csv|tsv|xlsx?|ods)$/i;

export async function readText(file: string): Promise<string> {
  // One byte more than the limit is enough to tell, and a pipe has no size to ask for.
  const bytes = await onFile(file, () => buffer(createReadStream(file, { end: MOST_BYTES })));
  if (TABLE_NAME.test(file) || isWorkbook(bytes))
    throw new InputRefused(file, ['CSV and Excel files are not supported yet. Give a JSON file.']);
  if (bytes.length > MOST_BYTES)
    throw new InputRefused(file, [`The file is larger than ${MOST_MEGABYTES} MB. Split it.`]);
  const decoded = decodeText(bytes);
  if (!decoded.ok) throw new InputRefused(file, [decoded.message]);
  return decoded.value.text;
}
