import type { Size } from '@shared/letters/label-stock';
import { PAGE } from '@shared/letters/theme';
import stylesheet from './print-sheets.css?inline';

/** Points to the right and down; negative for left and up. */
export type Offset = { x: number; y: number };

/** A page's picture, or null for a blank side. */
export type Side = Blob | null;

const CONTAINER_ID = 'print-sheets';

/** Makes these sides all that the window prints, for as long as `print` runs. */
export async function withPrintSheets<Result>(
  sides: Side[],
  { offset, paper = PAGE }: { offset: Offset; paper?: Size },
  print: () => Promise<Result>,
): Promise<Result> {
  if (document.getElementById(CONTAINER_ID)) {
    throw new Error('Something else is printing. Wait for it to finish, then try again.');
  }
  const container = Object.assign(document.createElement('div'), { id: CONTAINER_ID });
  const [width, height] = [`${paper.width}pt`, `${paper.height}pt`];
  const style = Object.assign(document.createElement('style'), {
    textContent: `@page { size: ${width} ${height}; margin: 0 } ${stylesheet}`,
  });
  const urls: string[] = [];
  document.head.append(style);
  document.body.append(container);
  try {
    for (const side of sides) {
      const sheet = container.appendChild(document.createElement('div'));
      Object.assign(sheet.style, { width, height });
      if (!side) continue;
      const image = sheet.appendChild(new Image());
      image.style.left = `${offset.x}pt`;
      image.style.top = `${offset.y}pt`;
      const url = URL.createObjectURL(side);
      urls.push(url);
      await load(image, url);
    }
    return await print();
  } finally {
    container.remove();
    style.remove();
    for (const url of urls) URL.revokeObjectURL(url);
  }
}

/** Not `decode()`: that unpacks 34 MB a page, and printing unpacks each picture for itself. */
function load(image: HTMLImageElement, url: string): Promise<void> {
  return new Promise((resolve, reject) => {
    image.onload = () => resolve();
    image.onerror = () => reject(new Error('A page could not be prepared for the printer.'));
    image.src = url;
  });
}
