import type { PdfItem, PdfPage } from '../../tests/support/pdf';

/** Whatever reaches into the zone that the window can expose (AM-35). */
export function inWindow([first]: PdfPage[]): PdfItem[] {
  return (first?.items ?? []).filter((item) => item.left < 396 && item.bottom > 144 && item.top < 264);
}

export function windowLines(pages: PdfPage[]): string[] {
  const items = inWindow(pages);
  return [...new Set(items.map((item) => item.baseline))].map((baseline) =>
    items.flatMap((item) => (item.baseline === baseline ? [item.text] : [])).join(' '),
  );
}
