export const MEGABYTE = 1024 * 1024;

export const MOST_MEGABYTES = 50;
export const MOST_BYTES = MOST_MEGABYTES * MEGABYTE;
/** What a workbook, which is a zip archive, may hold. */
export const MOST_UNPACKED_MEGABYTES = 200;
/** Below the headings. */
export const MOST_ROWS = 200_000;
/** The headings stand within this many rows of the top. */
export const MOST_TITLE_ROWS = 50;
export const MOST_COLUMNS = 256;
export const MOST_CELLS = 10_000_000;
export const LONGEST_CELL = 10_000;
/** Reading stops here, since so many problems have a common cause. */
export const MOST_PROBLEMS = 10_000;

export const tooMany = (most: number, nouns: string): string =>
  `The file has more than ${most.toLocaleString('en-US')} ${nouns}. Split it.`;
