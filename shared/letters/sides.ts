/**
 * A stored PDF is all that a reprint has, so it says in its own keywords which pages begin a sheet.
 * Pages count from 1.
 */
export const sheetKeywords = (pages: number[]): string => pages.map((page) => `sheet:${page}`).join(' ');

/**
 * AM-36: one copy's pages in the order that they print, with null for a blank side. On two sides, a form to return
 * has a sheet to itself, and the next copy never starts on the back of this one.
 */
export function sidesOf<Page>(pages: Page[], keywords: string, duplex: boolean): (Page | null)[] {
  if (!duplex) return pages;
  const marks = keywords.split(' ');
  const sides: (Page | null)[] = [];
  const finishSheet = (): void => {
    if (sides.length % 2 === 1) sides.push(null);
  };
  pages.forEach((page, index) => {
    if (marks.includes(sheetKeywords([index + 1]))) finishSheet();
    sides.push(page);
  });
  finishSheet();
  return sides;
}
