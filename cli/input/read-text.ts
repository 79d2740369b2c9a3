import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InputRefused, onFile } from './input-refused';

const MOST_MEGABYTES = 5;
const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;

const TABLE_NAME = /\.(csv|tsv|xlsx?|ods)$/i;
/** A zip archive, and Excel's older container. */
const WORKBOOK_HEAD = /^(504b0304|d0cf11e0)/;

/** By the byte-order mark or, since JSON begins in ASCII, by where the zero bytes fall. */
function encodingOf(head: string): string {
  if (/^(fffe0000|0000|..000000)/.test(head)) return 'utf-32';
  if (/^(fffe|..00)/.test(head)) return 'utf-16le';
  return /^(feff|00)/.test(head) ? 'utf-16be' : 'utf-8';
}

function decode(file: string, bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A code page is not marked in the file, and a wrong guess would put a wrong name on a letter.
    const [sound = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    const line = sound.split('\n').length;
    throw new InputRefused(file, [
      `Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`,
    ]);
  }
}

export async function readText(file: string): Promise<string> {
  // One byte more than the limit is enough to tell, and a pipe has no size to ask for.
  const bytes = await onFile(file, () => buffer(createReadStream(file, { end: MOST_BYTES })));
  const head = bytes.toString('hex', 0, 4);
  if (TABLE_NAME.test(file) || WORKBOOK_HEAD.test(head))
    throw new InputRefused(file, ['CSV and Excel files are not supported yet. Give a JSON file.']);
  if (bytes.length > MOST_BYTES)
    throw new InputRefused(file, [`The file is larger than ${MOST_MEGABYTES} MB. Split it.`]);
  const encoding = encodingOf(head);
  if (encoding === 'utf-32')
    throw new InputRefused(file, ['This is not UTF-8 or UTF-16 text. Save it as UTF-8.']);
  return decode(file, bytes, encoding);
}
