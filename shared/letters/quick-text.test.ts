import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { coveredCodePoints } from './font-coverage';
import { getFont, loadFonts } from './fonts';

beforeAll(loadFonts);

it.each(['normal', 'bold'] as const)('measures any word as the %s face itself shapes it', (weight) => {
  const { face, widthOfString } = getFont(weight);
  const anyLetter = fc.constantFrom(...[...coveredCodePoints].map((code) => String.fromCodePoint(code)));
  const kerned = fc.constantFrom(...'AVTWYLPfrtoaey’.,-/()17ÁñГТУ');
  const word = fc.string({ unit: fc.oneof({ weight: 4, arbitrary: kerned }, anyLetter), minLength: 1 });
  fc.assert(
    fc.property(word, (text) => {
      fc.pre(!text.includes(' '));
      expect(widthOfString(text, 1000)).toBeCloseTo(face.layout(text).advanceWidth);
    }),
    { seed: 20261224, numRuns: 500 },
  );
});
