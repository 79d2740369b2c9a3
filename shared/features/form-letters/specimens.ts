import type { Day } from '@shared/kernel/calendar';
import type { Addressee, LetterDocument } from '@shared/letters/document';
import { LANGUAGES, Language } from '@shared/letters/language';
import { EXAMPLE_ADDRESSEE, LONGEST_ADDRESSEE, type Sender, specimen } from '@shared/letters/specimen';
import { sayFrom } from '@shared/letters/wording';
import { shippedTexts } from '../wording';
import { FORM_LETTER_PAGES } from './commands';
import type { FormLetterVersion } from './form-letter';
import { writeFormLetter } from './write';

type Texts = FormLetterVersion['texts'];

/** The letter as a made-up member would get it. */
export function exampleLetter(
  texts: Texts,
  language: Language,
  office: Sender,
  day: Day,
  addressee: Addressee = EXAMPLE_ADDRESSEE,
): LetterDocument {
  const recipient = { ...addressee, kind: 'member', number: '000-000000-018' } as const;
  const content = writeFormLetter({ name: 'Example', texts }, { recipient, office, day }, language);
  return specimen(content, office, day, addressee);
}

/** The longest date in both languages. */
const LONGEST_DAY = '2030-09-30';

/** AM-23: says which language runs over its pages with the longest name and address. A null `office` is any office. */
export async function findOverrun(
  texts: Texts,
  office: Sender | null,
  render: (document: LetterDocument) => Promise<{ pages: number }>,
): Promise<string | undefined> {
  const sender = office ?? { ...LONGEST_ADDRESSEE, phone: '8005550100' };
  for (const language of Language.options.filter((each) => texts[each])) {
    const letter = exampleLetter(texts, language, sender, LONGEST_DAY, LONGEST_ADDRESSEE);
    // A representative's copy opens with one more paragraph.
    const say = sayFrom(shippedTexts('every-notice', LONGEST_DAY, language));
    const text = say('copy.representative', { member: LONGEST_ADDRESSEE.name });
    const { pages } = await render({ ...letter, blocks: [{ type: 'paragraph', text }, ...letter.blocks] });
    if (pages > FORM_LETTER_PAGES)
      return `With the longest name and address, the ${LANGUAGES[language]} takes ${pages} pages. Shorten it to ${FORM_LETTER_PAGES}.`;
  }
  return undefined;
}
