import { MantineProvider } from '@mantine/core';
import { sampleNotice } from '@shared/letters/letters.fixture';
import { textsOfBlock } from '@shared/letters/printed-text';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { LetterText } from './letter-text';

const html = renderToStaticMarkup(
  <MantineProvider>
    <LetterText document={sampleNotice} />
  </MantineProvider>,
);

it('PDF-8: holds every word of the letter', () => {
  const { title, sender, addressee, particulars, blocks, reference } = sampleNotice;
  const texts = [title, sender.name, ...sender.lines, addressee.name, addressee.address.line1, reference];
  texts.push(...particulars.flatMap(({ label, value }) => [label, value]), ...blocks.flatMap(textsOfBlock));
  expect(texts.filter((text) => !html.includes(text))).toEqual([]);
});

it('PDF-8: marks headings, and the headings of rows and columns, for a screen reader', () => {
  expect(html).toMatch(/<h4[^>]*>If you think we are wrong</);
  expect(html).toMatch(/<th [^>]*scope="col"[^>]*>Dates</);
  expect(html).toMatch(/<th [^>]*scope="row"[^>]*>Total income</);
});
