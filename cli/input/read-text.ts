import { decodeText, isWorkbook, MEGABYTE } from '@shared/tables';
import { InputRefused } from './input-refused';
import { type InputFile, readFile } from './read-file';

const MOST_MEGABYTES = 5;

export function textOf({ name, bytes }: InputFile): string {
  if (isWorkbook(bytes)) throw new InputRefused(name, ['This is a workbook, and not text.']);
  if (bytes.length > MOST_MEGABYTES * MEGABYTE)
    throw new InputRefused(name, [`The file is larger than ${MOST_MEGABYTES} MB. Split it.`]);
  const decoded = decodeText(bytes);
  if (!decoded.ok) throw new InputRefused(name, [decoded.message]);
  return decoded.value.text;
}

export const readText = async (name: string): Promise<string> => textOf(await readFile(name));
