import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { MEGABYTE, readJson } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';

export const tooLarge = (limit: number): Problem =>
  new Problem('too-large', `This request is larger than ${limit / MEGABYTE} MB. Nothing was changed.`);

/** `limit` holds for the unpacked size too, and unpacking stops there. */
export async function readBody(body: Buffer, encoding: string | undefined, limit: number): Promise<unknown> {
  if (encoding === undefined || encoding === 'identity') return readJson(body);
  if (encoding !== 'gzip') throw new Problem('malformed', 'Only gzip is understood as a content encoding.');
  const unpacked = await promisify(gunzip)(body, { maxOutputLength: limit }).catch(
    ({ code }: NodeJS.ErrnoException) => {
      throw code === 'ERR_BUFFER_TOO_LARGE'
        ? tooLarge(limit)
        : new Problem('malformed', 'The compressed data is damaged.');
    },
  );
  return readJson(unpacked);
}
