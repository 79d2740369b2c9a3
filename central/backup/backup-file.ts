// A line of text that says what the file is, then parts. Each part is its length in four bytes, and then its text,
// compressed and sealed. An empty text marks the end.
import { randomBytes } from 'node:crypto';
import { type FileHandle, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { MEGABYTE } from '@shared/sync/packing';
import { checksumSeal, passphraseSeal, type Seal } from './seal';

const MARK = 'Countyline headquarters backup';
const VERSION = 1;
const HEADER = new RegExp(`^${MARK} ${VERSION} (plain|encrypted) [0-9a-f]{32}\n`);
const LONGEST_HEADER = 100;
const PART_MEGABYTES = 256;
const SHORTEST_PASSPHRASE = 12;

const DAMAGED = 'The backup is damaged. Copy it again, byte for byte, or use another.';
const INCOMPLETE = 'The backup is incomplete or damaged: its end is missing. Copy it again, or use another.';

/** Fewer bytes only at the end of the file. It reads in order, so the file may be a pipe. */
async function take(file: FileHandle, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, null);
    if (bytesRead === 0) return bytes.subarray(0, filled);
    filled += bytesRead;
  }
  return bytes;
}

async function firstLine(file: FileHandle): Promise<string> {
  let line = '';
  for (let read = 0; read < LONGEST_HEADER && !line.endsWith('\n'); read++)
    line += (await take(file, 1)).toString('latin1');
  return line;
}

/** A slip of the hand must not put a backup in the place of a device or a document. */
async function checkReplaceable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing) return;
  if (existing.isFile()) {
    const file = await open(path);
    const line = await firstLine(file).finally(() => file.close());
    if (line === '' || line.startsWith(MARK)) return;
  }
  throw new Error('Something that is not a backup already has this name. Choose another.');
}

/** Makes the rename outlast a power cut, where the system can. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

export type Write = (text: string) => Promise<void>;

/** The file appears only when it is whole, and an earlier backup of that name stays until then. */
export async function writeBackupFile<Result>(
  given: string,
  passphrase: string | undefined,
  fill: (write: Write) => Promise<Result>,
): Promise<Result> {
  if (passphrase !== undefined && passphrase.length < SHORTEST_PASSPHRASE)
    throw new Error(`A backup's passphrase needs at least ${SHORTEST_PASSPHRASE} characters.`);
  await checkReplaceable(given);
  const path = await realpath(given).catch(() => given);
  const id = randomBytes(16).toString('hex');
  const header = `${MARK} ${VERSION} ${passphrase ? 'encrypted' : 'plain'} ${id}\n`;
  const seal = passphrase ? await passphraseSeal(header, passphrase) : checksumSeal(header);
  const draft = `${path}.unfinished-${id.slice(0, 8)}`;
  const file = await open(draft, 'wx', 0o600);
  let place = 0;
  const write: Write = async (text) => {
    if (Buffer.byteLength(text) > PART_MEGABYTES * MEGABYTE)
      throw new Error(`A row is larger than the ${PART_MEGABYTES} MB that a backup can hold.`);
    const sealed = seal.close(await promisify(gzip)(text, { level: 1 }), place++);
    const length = Buffer.alloc(4);
    length.writeUInt32BE(sealed.length);
    await file.writeFile(Buffer.concat([length, sealed]));
  };
  try {
    await file.writeFile(header);
    const result = await fill(write);
    await write('');
    await file.sync();
    await file.close();
    await rename(draft, path);
    await flushFolder(dirname(path));
    return result;
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}

async function sealOf(header: string, passphrase: string | undefined): Promise<Seal> {
  if (!header.startsWith(MARK))
    throw new Error('This is not a backup of Countyline headquarters, or it was not copied byte for byte.');
  if (Number.parseInt(header.slice(MARK.length), 10) > VERSION)
    throw new Error('A newer Countyline made this backup. Restore it with that version.');
  const kind = HEADER.exec(header)?.[1];
  if (!kind) throw new Error(DAMAGED);
  if (kind === 'encrypted' && passphrase === undefined)
    throw new Error('The backup is encrypted. Give its passphrase.');
  // Otherwise anyone could put a forgery in the place of an encrypted backup.
  if (kind === 'plain' && passphrase !== undefined)
    throw new Error(
      'A passphrase was given, but the backup is not encrypted. If you expect that, give none.',
    );
  return passphrase === undefined ? checksumSeal(header) : passphraseSeal(header, passphrase);
}

/** Gives each text once its seal has been checked, and ends without an error only if the whole file is sound. */
export async function* readBackupFile(
  path: string,
  passphrase: string | undefined,
): AsyncGenerator<string, void> {
  const file = await open(path);
  const exactly = async (length: number): Promise<Buffer> => {
    if (length > PART_MEGABYTES * MEGABYTE) throw new Error(DAMAGED);
    const bytes = await take(file, length);
    if (bytes.length < length) throw new Error(INCOMPLETE);
    return bytes;
  };
  try {
    const seal = await sealOf(await firstLine(file), passphrase);
    for (let place = 0; ; place++) {
      const part = seal.open(await exactly((await exactly(4)).readUInt32BE()), place);
      if (!part && place === 0 && passphrase !== undefined)
        throw new Error('The passphrase is wrong, or the backup is damaged at its start.');
      const limit = { maxOutputLength: PART_MEGABYTES * MEGABYTE };
      const text = part && (await promisify(gunzip)(part, limit).then(String, () => undefined));
      if (text === undefined) throw new Error(DAMAGED);
      if (text === '') break;
      yield text;
    }
    if ((await take(file, 1)).length > 0) throw new Error(DAMAGED);
  } finally {
    await file.close();
  }
}
