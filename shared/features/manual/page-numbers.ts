import { z } from 'zod';

const MOST_PAGES = 200;
const RANGE = /^(\d{1,4})([a-z]?)-(\d{1,4})([a-z]?)$/;
const SINGLE = /^(\d{1,4}[a-z]?|[ivx]{1,6})$/;
const LETTERS = ['', ...'abcdefghijklmnopqrstuvwxyz'];

/** "34-36a" is 34, 35, 36 and 36a. Text that names no pages gives none. */
export function pagesIn(pages: string): string[] {
  if (SINGLE.test(pages)) return [pages];
  const [, from, fromLetter = '', to, toLetter = ''] = RANGE.exec(pages) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (!(first <= last && last - first < MOST_PAGES)) return [];
  const lastLetters = LETTERS.slice(
    first === last ? LETTERS.indexOf(fromLetter) : 0,
    LETTERS.indexOf(toLetter) + 1,
  );
  return [
    ...Array.from({ length: last - first }, (_, step) => `${first + step}${step === 0 ? fromLetter : ''}`),
    ...lastLetters.map((letter) => `${last}${letter}`),
  ];
}

export const Pages = z
  .string('Enter the pages.')
  .max(30)
  .overwrite((text) =>
    text
      .toLowerCase()
      .replace(/\s/g, '')
      .replace(/\p{Pd}/gu, '-'),
  )
  .refine(
    (pages) => pagesIn(pages).length > 0,
    `Write one page or a run of up to ${MOST_PAGES}, like iv, 22a or 34-36a.`,
  );

const collator = new Intl.Collator('en', { numeric: true });

/** For chapters too. A chapter's Roman pages come before its first. */
export const byPageNumber = (a: string, b: string): number =>
  Number(/^\d/.test(a)) - Number(/^\d/.test(b)) || collator.compare(a, b);
