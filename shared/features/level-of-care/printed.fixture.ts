import { renderPdf } from '@shared/letters/render-pdf';
import { expect } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import type { Letter } from '../letters';

/** The text of the letter's real PDF, which must be one page. */
export async function printed({ copies }: Letter): Promise<string> {
  const pages = await Promise.all(copies.map(async (copy) => readPdf((await renderPdf(copy)).bytes)));
  expect(pages.flat()).toHaveLength(1);
  return pages.flat()[0]?.text ?? '';
}
