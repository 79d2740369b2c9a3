import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holds } from '../kernel/property.fixture';
import { attempt } from '../kernel/refusal';
import { textsOfBlock } from './printed-text';
import { blocksFrom, previewable, templateFaults, tidyTemplate, variablesIn } from './template';

const COUNTED = { variables: { names: 'Who', count: 'How many' }, limit: 60 };
const UNCOUNTED = { variables: { names: 'Who' }, limit: 60 };

it('lays out headings, paragraphs and lists, in the singular or the plural', () => {
  const template = '# News\n{names} {is|are} covered.\n\n- Card{|s}\n- -5 and #2\n#\n#1 again';
  expect(blocksFrom(template, { names: 'Ada', count: '1' }, 'T')).toEqual([
    { type: 'heading', text: 'News' },
    { type: 'paragraph', text: 'Ada is covered.' },
    { type: 'list', ordered: false, items: ['Card', '-5 and #2'] },
    { type: 'paragraph', text: '#1 again' },
  ]);
  expect(blocksFrom('{is|are}', { count: '2' }, 'T')).toEqual([{ type: 'paragraph', text: 'are' }]);
  expect(variablesIn(template)).toEqual(['count', 'names']);
});

it.each([
  ['{names}', {}],
  ['{names}', { names: '' }],
  ['{names}', { names: '  ' }],
  ['{constructor}', {}],
  ['{is|are}', { count: '' }],
])('AN-44: %s cannot be written from %j', (template, values) => {
  expect(attempt(() => ({ blocks: blocksFrom(template, values, 'A01') }))).toMatchObject({
    refusals: [{ rule: 'AN-44', message: expect.stringContaining('"A01" needs a value') }],
  });
});

it.each([
  ['{boss} and {toString}', 'Nothing fills {boss} and {toString}.'],
  ['Dear { names }', 'A brace is out of place in “Dear { names }”'],
  ['{{names}}', 'A brace is out of place'],
  ['{one\n|two}', 'A brace is out of place'],
  ['{is|are}', 'cannot have singular and plural forms'],
  ['你好', 'cannot print 你 好'],
  ['x'.repeat(61), 'Keep this to 60 characters, so that it fits its place. It has 61.'],
])('AM-24: names the fault of %j', (text, fault) => {
  expect(templateFaults(text, UNCOUNTED)).toEqual([expect.stringContaining(fault)]);
});

it('tidies what is pasted from a word processor', () => {
  expect(tidyTemplate(' One\u00a0 two\u200b\r\n\r\n\r\n•\tThree\r\uf0b7 Four\n')).toBe(
    'One two\n\n- Three\n- Four',
  );
});

describe('whatever is typed', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      '{',
      '}',
      '|',
      '\n',
      '\r',
      '# ',
      '- ',
      ' ',
      '•',
      'names',
      '{names}',
      '{is|are}',
      '{x}',
      '$&',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const typed = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  const rules = fc.constantFrom(COUNTED, UNCOUNTED);
  const valuesFor = ({ variables }: typeof UNCOUNTED, value: string) =>
    Object.fromEntries(Object.keys(variables).map((name) => [name, value]));

  it('is tidied once and for all', () =>
    holds(
      fc.property(typed, (text) => tidyTemplate(tidyTemplate(text)) === tidyTemplate(text)),
      2000,
    ));

  it('can be previewed with no brace left, and is previewed as it is if it has no fault', () =>
    holds(
      fc.property(typed.map(tidyTemplate), rules, (text, rule) => {
        const shown = previewable(text, rule);
        expect(blocksFrom(shown, valuesFor(rule, 'v'), 'T').flatMap(textsOfBlock).join()).not.toMatch(/[{}]/);
        if (templateFaults(text, rule).length === 0) expect(shown).toBe(text);
      }),
      2000,
    ));

  it('is printed as it is when it is a value, and never read as layout', () =>
    holds(
      fc.property(typed, (text) => {
        const names = `# ${text}.`;
        expect(blocksFrom('{names}', { names }, 'T')).toEqual([{ type: 'paragraph', text: names }]);
      }),
      500,
    ));
});
