import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from './property.fixture';
import { fold, listInWords, optionalText, plural, requiredText } from './text';

it('tidies a pasted line', () => {
  expect(requiredText('a name', 20).parse(' Rene\u0301e \u200b Example\n')).toBe('Renée Example');
  expect(requiredText('a name', 20).safeParse('\u200b ').error?.issues[0]?.message).toBe('Enter a name.');
});

it('leaves a tidied line as it is, so that logged input can be replayed', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'e \t\u200b\u00ad\u0301\u2000\ufeff\u0000') });
  holds(
    fc.property(awkward, (text) => {
      const once = optionalText(99).parse(text);
      expect(optionalText(99).parse(once)).toBe(once);
    }),
  );
});

it('folds names for searching', () => {
  expect(['Nguyễn', 'O’Hara', 'Đặng', 'Łoś'].map(fold)).toEqual(['nguyen', 'ohara', 'dang', 'los']);
});

it('counts and lists in words', () => {
  expect([plural(1, 'letter'), plural(1200, 'copy', 'copies')]).toEqual(['1 letter', '1,200 copies']);
  expect([[], ['a'], ['a', 'b', 'c']].map(listInWords)).toEqual(['', 'a', 'a, b and c']);
});
