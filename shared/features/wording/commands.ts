import { Day, dayInWords } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { listInWords, requiredText } from '@shared/kernel/text';
import { missingFromFont } from '@shared/letters/glyphs';
import { LANGUAGES, Language } from '@shared/letters/language';
import { BLANK, blanksIn } from '@shared/letters/wording';
import { v5 } from 'uuid';
import { z } from 'zod';
import { Catalogue, languagesOf, shippedTexts } from './catalogues';
import { lagsEnglish, textsInForce, wordingKind, wordingsOf } from './wording';

const TEXT_LIMIT = 2000;
const WORDING_NAMESPACE = 'b1f5c0de-52a7-4c0b-8d3e-6a41f7e29c58';

const Place = z.strictObject({
  catalogue: Catalogue,
  language: Language.default('en'),
  key: z.string('Choose a text.').max(100),
  effective: Day,
});
type Place = z.infer<typeof Place>;

/** Each text has its own history, and a conflict over one holds up no other. */
export const subjectOfText = ({ catalogue, key }: Pick<Place, 'catalogue' | 'key'>): string =>
  v5(JSON.stringify([catalogue, key]), WORDING_NAMESPACE);

function shippedText({ catalogue, language, key, effective }: Place): string {
  refuseIf(!languagesOf(catalogue).includes(language), {
    rule: INPUT_RULE,
    field: 'language',
    message: `This letter is not written in ${LANGUAGES[language]}.`,
  });
  return (
    shippedTexts(catalogue, effective, language).get(key) ??
    refuse({ rule: INPUT_RULE, field: 'key', message: 'This letter has no such text.' })
  );
}

const refuseText = (isWrong: boolean, message: string): void =>
  refuseIf(isWrong, { rule: INPUT_RULE, field: 'text', message });

const braced = (blanks: string[]): string => listInWords(blanks.map((blank) => `{${blank}}`));

/** A heading or a line of the address has little room, and a letter that does not fit cannot be printed. */
export const roomFor = (shipped: string): number => Math.max(50, 3 * shipped.length);

function checkText(text: string, shipped: string): void {
  refuseText(
    text.length > roomFor(shipped),
    `Keep this to ${roomFor(shipped)} characters, so that it fits its place.`,
  );
  const [used, known] = [blanksIn(text), blanksIn(shipped)];
  const unknown = used.filter((blank) => !known.includes(blank));
  const choice = known.length > 0 ? `This text has ${braced(known)}.` : 'This text has no blanks.';
  refuseText(unknown.length > 0, `Nothing fills ${braced(unknown)}. ${choice}`);
  refuseText(
    /[{}]/.test(text.replace(BLANK, '')),
    `Use braces only around the name of a blank, with no spaces. ${choice}`,
  );
  const dropped = known.filter((blank) => !used.includes(blank));
  refuseText(dropped.length > 0, `Keep ${braced(dropped)} in the text, or the reader will not be told.`);
  const characters = missingFromFont(text);
  refuseText(
    characters.length > 0,
    `The letter's font cannot print ${characters.join(' ')}. Use Latin letters.`,
  );
}

/** A null `text` is the shipped one. */
function putWording(place: Place, text: string | null, draft: Draft, { today, newId }: Context): void {
  const { catalogue, language, key, effective } = place;
  refuseIf(effective < today, {
    rule: INPUT_RULE,
    field: 'effective',
    message: 'Letters already written cannot change. Choose today or a later day.',
    offer: { label: 'Use today', values: { effective: today } },
  });
  // Publishing a translation unchanged is how to say that it still fits the English.
  refuseText(
    !lagsEnglish(draft, catalogue, key, language) &&
      textsInForce(draft, catalogue, effective, language).get(key) === (text ?? shippedText(place)),
    `Letters of ${dayInWords(effective)} already have these words.`,
  );
  const others = wordingsOf(draft, catalogue, language).filter((each) => each.key === key);
  const next = others.find((each) => each.effective > effective);
  if (next) {
    const message = `Another wording is published for ${dayInWords(next.effective)}, and takes over on that day.`;
    draft.warn({ rule: INPUT_RULE, field: 'effective', message });
  }
  draft.put(wordingKind, { ...place, id: newId(), number: others.length + 1, text });
}

export const publishWording = defineCommand({
  name: 'wording.publish',
  title: 'Wording published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: Place.extend({ text: requiredText('the text', TEXT_LIMIT) }),
  subject: (place) => subjectOfText(place),
  decide({ text, ...place }, draft, context) {
    checkText(text, shippedText(place));
    putWording(place, text, draft, context);
  },
});

export const restoreWording = defineCommand({
  name: 'wording.restore',
  title: 'Shipped wording restored',
  permission: 'statewide.manage',
  isStatewide: true,
  input: Place,
  subject: (place) => subjectOfText(place),
  decide: (place, draft, context) => putWording(place, null, draft, context),
});
