import { renderPdf } from '@shared/letters/render-pdf';
import { expect } from 'vitest';
import { readPdf } from '../../../../tests/support/pdf';
import type { Letter } from '../../letters';

export async function printed(letter: Letter | undefined): Promise<string> {
  const copy = letter?.copies[0];
  if (!copy) throw new Error('No letter was written');
  return (await readPdf((await renderPdf(copy)).bytes)).map(({ text }) => text).join(' ');
}

export async function expectToSay(letter: Letter | undefined, ...phrases: string[]): Promise<string> {
  const text = await printed(letter);
  for (const phrase of phrases) expect(text).toContain(phrase);
  return text;
}
