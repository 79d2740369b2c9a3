import type { Journal } from './platform';

const MEGABYTES = 64;

/**
 * A host writes to this file and then renames it. Writes take turns, so one name will do, and what a crash
 * leaves is gone after the next write. No journal file can have this name.
 */
export const UNFINISHED = 'unfinished.part';

const full = 'the disk is full';
const forbidden = 'this computer does not allow it';

/** By Node's code, or by a browser's name for the error. */
const causes: Record<string, string> = {
  ENOSPC: full,
  EDQUOT: full,
  QuotaExceededError: "the disk, or the browser's share of it, is full",
  EACCES: forbidden,
  EPERM: forbidden,
  EROFS: 'the disk is read-only',
  EBUSY: 'another program is using it',
  SecurityError: 'this browser does not allow it',
};

/** Windows takes the second group for devices. */
const isName = (name: string): boolean =>
  /^[a-z\d-]{1,200}$/.test(name) && !/^(con|prn|aux|nul|(com|lpt)\d)$/.test(name);

/** Adds what both hosts share to a host's bare files: names, the size limit, order and plain errors. */
export function createJournal(files: Journal): Journal {
  let last: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(action: string, work: () => Promise<Result>): Promise<Result> {
    const result = last.then(work).catch((cause: Error & { code?: unknown }) => {
      // A system error's own message holds the path, and so the name of the user's account.
      const code = typeof cause.code === 'string' ? cause.code : cause.name;
      const why = causes[code] ?? `the system reported ${code}`;
      throw new Error(`The safety copy could not be ${action}: ${why}.`, { cause });
    });
    last = result.catch(() => {});
    return result;
  }

  async function named<Result>(name: string, action: string, work: () => Promise<Result>): Promise<Result> {
    if (isName(name)) return inTurn(action, work);
    throw new Error(
      'A journal name has 1 to 200 lower-case letters, digits and hyphens, and is no device name.',
    );
  }

  return {
    list: () => inTurn('read', async () => (await files.list()).filter(isName).sort()),
    read: (name) => named(name, 'read', () => files.read(name)),
    async write(name, bytes) {
      if (bytes.length > MEGABYTES * 2 ** 20) {
        throw new Error(`The safety copy could not be saved: it is larger than ${MEGABYTES} MB.`);
      }
      return named(name, 'saved', () => files.write(name, bytes));
    },
    remove: (name) => named(name, 'removed', () => files.remove(name)),
  };
}
