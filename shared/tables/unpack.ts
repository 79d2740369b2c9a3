import { Unzip, UnzipInflate, type Unzipped, unzipSync } from 'fflate';
import { MEGABYTE, MOST_UNPACKED_MEGABYTES } from './limits';
import { Unreadable } from './problem';

const MOST_PARTS = 2000;
/** Deflate swells at most a thousandfold, so one step cannot fill the memory. */
const STEP = 16 * 1024;

const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** Adds up sizes, and refuses the workbook once they pass the limit. */
function tally(): (size: number) => void {
  let total = 0;
  return (size) => {
    total += size;
    if (total > MOST_UNPACKED_MEGABYTES * MEGABYTE)
      throw new Unreadable(
        `The workbook unpacks to more than ${MOST_UNPACKED_MEGABYTES} MB. Split it, or save it as CSV.`,
      );
  };
}

function checkStatedSize(bytes: Uint8Array): void {
  const add = tally();
  let parts = 0;
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (++parts > MOST_PARTS)
        throw new Unreadable('The workbook has too many parts. Save the sheet as CSV.');
      if (isXml(name)) add(Math.max(size, originalSize));
      return false;
    },
  });
}

/** An archive can understate its size, and `unzipSync` would work through all of it. */
function checkRealSize(bytes: Uint8Array): void {
  const add = tally();
  const stream = new Unzip((part) => {
    part.ondata = (error, data) => {
      // Other faults are left to `unzipSync`, which has the archive's directory to go by.
      if (error instanceof Unreadable) throw error;
      if (!error) add(data.length);
    };
    if (isXml(part.name)) part.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) stream.push(bytes.subarray(at, at + STEP));
}

/** The XML parts of a workbook, by name. */
export function unpack(bytes: Uint8Array): Unzipped {
  checkStatedSize(bytes);
  checkRealSize(bytes);
  return unzipSync(bytes, { filter: ({ name }) => isXml(name) });
}
