import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { MEGABYTE, readRequest } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';

export const tooLarge = (limit: number): Problem =>
  new Problem('too-large', `This request is larger than ${limit / MEGABYTE} MB. Nothing was changed.`);

/** `limit` holds for the unpacked size too, and unpacking stops there. */
export async function readBody(body: Buffer, header: string | undefined, limit: number): Promise<unknown> {
  const encoding = header?.toLowerCase() || 'identity';
  if (encoding === 'identity') return readRequest(body);
  if (encoding !== 'gzip') throw new Problem('malformed', 'Only gzip is understood as a content encoding.');
  const unpacked = await promisify(gunzip)(body, { maxOutputLength: limit }).catch(
    ({ code }: NodeJS.ErrnoException) => {
      throw code === 'ERR_BUFFER_TOO_LARGE'
        ? tooLarge(limit)
        : new Problem('malformed', 'The compressed data is damaged.');
    },
  );
  return readRequest(unpacked);
}
