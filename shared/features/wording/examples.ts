import fixed from '@assets/wording/examples.json';
import paragraphs from '@assets/wording/paragraphs/examples.json';
import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { tidyLine, uncapitalized } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import { PHRASING } from '@shared/letters/language';
import { EXAMPLE_ADDRESSEE, type LetterContent } from '@shared/letters/specimen';
import { blocksFrom, previewable } from '@shared/letters/template';
import { fill, type Values } from '@shared/letters/wording';
import { CATALOGUES, type Catalogue, shippedTexts } from './catalogues';
import { LIBRARY, rulesFor } from './rules';
import { type Place, textsInForce, wordsOf } from './wording';

/** Under `any` is what a blank's name usually means. A catalogue lists those that it means otherwise. */
const EXAMPLES: Readonly<Record<string, Values>> = { ...fixed, paragraphs };

const ONE: Values = { count: '1', names: EXAMPLE_ADDRESSEE.name };

/** A made-up value for each blank, for previews. One that has none shows its meaning. */
function examplesOf(catalogue: Catalogue): Values {
  const meanings = Object.entries<string>(CATALOGUES[catalogue].blanks);
  return {
    ...Object.fromEntries(meanings.map(([name, meaning]) => [name, `[${uncapitalized(meaning)}]`])),
    ...EXAMPLES.any,
    ...EXAMPLES[catalogue],
  };
}

const ROLES = ['title', 'heading', 'lead', 'label'] as const;

/** Where in its letter a fixed text stands, which its key tells. */
export const roleOf = (key: string): (typeof ROLES)[number] | 'text' =>
  ROLES.find((role) => key.split('.').includes(role)) ?? 'text';

/** Some words, finished or not, in the place of one text, on a page that has nothing else. */
export function exampleOfText(
  records: RecordReader,
  { catalogue, language, key }: Place,
  words: string,
  day: Day,
  isForOne = false,
): LetterContent {
  const examples = { ...examplesOf(catalogue), ...(isForOne && ONE) };
  const texts = new Map(textsInForce(records, catalogue, day, language));
  const rules = rulesFor(catalogue, shippedTexts(catalogue, day, language).get(key));
  texts.set(key, previewable(tidyLine(words), rules));
  const say = (name: string): string => fill(texts.get(name) ?? '', examples, name);
  const frame = wordsOf(records, 'every-notice', day, language);
  const role = catalogue === LIBRARY ? undefined : roleOf(key);
  const body = key.replace(/\.lead$/, '');
  const blocks = (): Block[] => {
    if (!role) return blocksFrom(previewable(words, rules), examples, key);
    if (role === 'heading') return [{ type: 'heading', text: say(key) }];
    return role === 'title'
      ? []
      : [{ type: 'paragraph', lead: say(`${body}.lead`) || undefined, text: say(body) }];
  };
  return {
    language,
    title:
      say(role === 'title' ? key : 'title') ||
      textsInForce(records, 'case-notice', day, language).get('title') ||
      '',
    particulars: [{ label: frame('label.date'), value: PHRASING[language].day(day) }],
    blocks: blocks(),
  };
}
