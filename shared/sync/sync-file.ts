import { z } from 'zod';
import { Cipher, fromHex } from '../kernel/cipher';
import { checkProtocol, PROTOCOL } from './endpoint';
import { MEGABYTE, pack, REPLY_DEPTH_LIMIT, readAs, readJson, readRequest, unpack } from './packing';
import { Problem, ProblemBody } from './problem';
import { Enrollment, ExchangeReply, ExchangeRequest, Files } from './protocol';
import type { Derived } from './secrets';

export const SYNC_FILE_MEGABYTES = 32;
const UNPACKED_LIMIT = 64 * MEGABYTE;

/** `round` counts the replies that the workstation has taken in, and comes back, so that an outdated reply is noticed. */
const Both = z.strictObject({ protocol: z.int(), round: z.int() });

const CONTENTS = {
  request: Both.extend({ enrollment: Enrollment.nullable(), exchange: ExchangeRequest, files: Files }),
  reply: Both.extend({ isEnrolled: z.boolean(), answer: z.union([ExchangeReply, ProblemBody]) }),
};
type Direction = keyof typeof CONTENTS;
export type Content<Way extends Direction> = z.infer<(typeof CONTENTS)[Way]>;

const HEADER = /^Countyline sync (request|reply) (\d{1,4}) ([0-9a-f]{64})\n/;
const LAYOUT = 1;
const LONGEST_HEADER = 100;
const IV_LENGTH = 12;

const WRONG_WAY = {
  request: 'This is a reply from headquarters. Open it on the workstation that it was made for.',
  reply: 'This file is meant for headquarters. Open the reply that headquarters makes from it.',
};

/** A line of text that says whose file it is, then the content: packed, and sealed with AES-256-GCM. */
export async function writeSyncFile<Way extends Direction>(
  way: Way,
  { verifier, fileKey }: Derived,
  content: Omit<Content<Way>, 'protocol'>,
): Promise<Uint8Array> {
  const header = `Countyline sync ${way} ${LAYOUT} ${verifier}\n`;
  const cipher = await Cipher.fromBytes(fromHex(fileKey));
  const { iv, data } = await cipher.sealBytes(header, await pack({ ...content, protocol: PROTOCOL }));
  return new Uint8Array(await new Blob([header, iv, data]).arrayBuffer());
}

function damaged(): never {
  throw new Problem(
    'malformed',
    'This sync file is damaged or incomplete. Copy it again, or make a new one.',
  );
}

/** `keysFor` is asked for the key that belongs to the file's verifier, and throws if there is none. */
export async function readSyncFile<Way extends Direction, Keys extends Derived>(
  way: Way,
  bytes: Uint8Array,
  keysFor: (verifier: string) => Promise<Keys>,
): Promise<{ content: Content<Way>; keys: Keys }> {
  if (bytes.length > SYNC_FILE_MEGABYTES * MEGABYTE)
    throw new Problem('too-large', `A sync file is at most ${SYNC_FILE_MEGABYTES} MB.`);
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_HEADER));
  const [header, found, layout, verifier] = HEADER.exec(start) ?? [];
  if (!start.includes('Countyline sync '))
    throw new Problem('malformed', 'This is not a Countyline sync file.');
  if (!header || !verifier) damaged();
  if (found !== way) throw new Problem('malformed', WRONG_WAY[way]);
  const maker = way === 'request' ? 'the office' : 'headquarters';
  checkProtocol(Number(layout), maker, LAYOUT);

  const keys = await keysFor(verifier);
  const ivEnd = header.length + IV_LENGTH;
  const sealed = { iv: bytes.slice(header.length, ivEnd), data: bytes.slice(ivEnd) };
  const cipher = await Cipher.fromBytes(fromHex(keys.fileKey));
  const json = await unpack(await cipher.openBytes(header, sealed).catch(damaged), UNPACKED_LIMIT);
  const value = way === 'request' ? readRequest(json) : readJson(json, REPLY_DEPTH_LIMIT);
  checkProtocol(Object(value).protocol, maker);
  return { content: readAs<unknown>(CONTENTS[way], value) as Content<Way>, keys };
}
