import { Day, dayInWords } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { tidyLine } from '@shared/kernel/text';
import { LANGUAGES } from '@shared/letters/language';
import { braced, checkTemplates, Template } from '@shared/letters/template';
import { blanksIn } from '@shared/letters/wording';
import { z } from 'zod';
import { languagesOf, shippedIn, shippedTexts } from './catalogues';
import { ALWAYS_FILLED, LIBRARY, rulesFor, TEXT_LIMIT } from './rules';
import {
  draftIdOf,
  findDraft,
  findVersion,
  keysOf,
  lagsEnglish,
  Place,
  subjectOfText,
  wordingDraftKind,
  wordingKind,
  wordingsOf,
} from './wording';

const RULE = 'AN-44';
const BY_HEADQUARTERS = { permission: 'statewide.manage', isStatewide: true } as const;

const DatedPlace = Place.extend({ effective: Day });
type DatedPlace = z.infer<typeof DatedPlace>;

const Text = Template.max(TEXT_LIMIT, `Keep this to ${TEXT_LIMIT.toLocaleString('en-US')} characters.`);

function checkPlace({ catalogue, language, key }: Place, draft: Draft, day: Day): void {
  refuseIf(!languagesOf(catalogue).includes(language), {
    rule: INPUT_RULE,
    field: 'language',
    message: `This letter is not written in ${LANGUAGES[language]}.`,
  });
  const keys =
    catalogue === LIBRARY ? keysOf(draft, catalogue, day) : [...shippedTexts(catalogue, day).keys()];
  refuseIf(!keys.includes(key), { rule: INPUT_RULE, field: 'key', message: 'This letter has no such text.' });
}

function checkDated(place: DatedPlace, draft: Draft, today: Day): void {
  checkPlace(place, draft, place.effective);
  refuseIf(place.effective < today, {
    rule: INPUT_RULE,
    field: 'effective',
    message: 'Letters already written cannot change. Choose today or a later day.',
    offer: { label: 'Use today', values: { effective: today } },
  });
}

const englishOf = (place: DatedPlace, draft: Draft): string | undefined =>
  findVersion(draft, { ...place, language: 'en' }, place.effective)?.text;

const blanksOnlyIn = (text: string, other: string): string[] =>
  blanksIn(text).filter((blank) => !blanksIn(other).includes(blank));

/** A paragraph may use other variables than it did. A translation is held against its English. */
function doubtVariables(place: DatedPlace, text: string, draft: Draft): void {
  const earlier = englishOf(place, draft) ?? '';
  const [dropped, added] = [blanksOnlyIn(earlier, text), blanksOnlyIn(text, earlier)];
  const warn = (blanks: string[], message: string): void =>
    draft.warn(blanks.length > 0 ? { rule: RULE, field: 'text', message } : undefined);
  const before = place.language === 'en' ? 'The version before' : 'The English';
  warn(dropped, `${before} has ${braced(dropped)}, and this leaves that out. The reader will not be told.`);
  const unsure = added.filter((blank) => !ALWAYS_FILLED.includes(blank));
  warn(
    unsure,
    `Not every action has a value for ${braced(unsure)}. A notice that lacks a value cannot be issued.`,
  );
}

function checkText(place: DatedPlace, text: string, draft: Draft): void {
  const { catalogue, language, key, effective } = place;
  const shipped = shippedTexts(catalogue, effective, language).get(key) ?? '';
  checkTemplates(RULE, [{ field: 'text', text, rules: rulesFor(catalogue, shipped) }]);
  if (catalogue === LIBRARY) {
    doubtVariables(place, text, draft);
    return;
  }
  const dropped = blanksOnlyIn(shipped, text);
  refuseIf(dropped.length > 0, {
    rule: RULE,
    field: 'text',
    message: `Keep ${braced(dropped)} in the text, or the reader will not be told.`,
  });
}

function warnOfSequel(place: DatedPlace, draft: Draft): void {
  const { catalogue, language, effective } = place;
  const next = wordingsOf(draft, place).find((each) => each.effective > effective);
  if (next) {
    const message = `Another wording is published for ${dayInWords(next.effective)}, and takes over on that day.`;
    draft.warn({ rule: INPUT_RULE, field: 'effective', message });
  }
  if (
    catalogue !== LIBRARY ||
    language !== 'en' ||
    !lagsEnglish(draft, { ...place, language: 'es' }, effective)
  )
    return;
  draft.warn({
    rule: RULE,
    field: 'effective',
    message: `From ${dayInWords(effective)}, notices with this paragraph go out in English until its Spanish is published too.`,
  });
}

/** A null `text` is the shipped one. */
function putWording(place: DatedPlace, text: string | null, draft: Draft, { newId }: Context): void {
  const { catalogue, language, key, effective } = place;
  const words =
    text ??
    shippedIn(catalogue, effective, language).get(key) ??
    refuse({
      rule: INPUT_RULE,
      field: 'key',
      message: 'No such text was shipped, so there is none to go back to.',
    });
  const translates =
    language === 'en'
      ? null
      : (englishOf(place, draft) ??
        refuse({
          rule: RULE,
          field: 'effective',
          message: `This has no English on ${dayInWords(effective)}. Publish the English first, or choose a later day.`,
        }));
  // Publishing a translation unchanged is how to say that it still fits the English.
  const isConfirmed = text !== null && lagsEnglish(draft, place, effective);
  refuseIf(!isConfirmed && findVersion(draft, place, effective)?.text === words, {
    rule: INPUT_RULE,
    field: 'text',
    message: `Letters of ${dayInWords(effective)} already have these words.`,
  });
  const number = wordingsOf(draft, place).length + 1;
  draft.put(wordingKind, { ...place, id: newId(), number, text, translates });
  warnOfSequel(place, draft);
}

function putDraft({ catalogue, language, key }: Place, text: string | null, draft: Draft): void {
  const place = { catalogue, language, key };
  if (text !== null || findDraft(draft, place))
    draft.put(wordingDraftKind, { ...place, id: draftIdOf(place), text });
}

export const publishWording = defineCommand({
  ...BY_HEADQUARTERS,
  name: 'wording.publish',
  title: 'Wording published',
  input: DatedPlace.extend({ text: Text }),
  subject: (place) => subjectOfText(place),
  decide({ text: typed, ...place }, draft, context) {
    // A fixed text fills one place in its letter, and has no lines of its own.
    const text = place.catalogue === LIBRARY ? typed : tidyLine(typed);
    checkDated(place, draft, context.today);
    checkText(place, text, draft);
    putWording(place, text, draft, context);
    putDraft(place, null, draft);
  },
});

export const restoreWording = defineCommand({
  ...BY_HEADQUARTERS,
  name: 'wording.restore',
  title: 'Shipped wording restored',
  input: DatedPlace,
  subject: (place) => subjectOfText(place),
  decide(place, draft, context) {
    checkDated(place, draft, context.today);
    putWording(place, null, draft, context);
  },
});

/** A draft may be faulty. It is checked when it is published. */
export const draftWording = defineCommand({
  ...BY_HEADQUARTERS,
  name: 'wording.draft',
  title: 'Draft saved',
  input: Place.extend({ text: Text }),
  subject: (place) => subjectOfText(place),
  decide({ text, ...place }, draft, { today }) {
    checkPlace(place, draft, today);
    putDraft(place, text, draft);
  },
});

export const discardWordingDraft = defineCommand({
  ...BY_HEADQUARTERS,
  name: 'wording.discardDraft',
  title: 'Draft discarded',
  input: Place,
  subject: (place) => subjectOfText(place),
  decide: (place, draft) => putDraft(place, null, draft),
});

const CODE = 'Give it a code of up to 24 letters, digits and hyphens, such as S60.';

/** A new paragraph begins as a draft in English. */
export const addParagraph = defineCommand({
  ...BY_HEADQUARTERS,
  name: 'wording.addParagraph',
  title: 'Paragraph drafted',
  input: z.strictObject({
    key: z
      .string(CODE)
      .trim()
      .regex(/^[A-Za-z0-9][A-Za-z0-9-]{0,23}$/, CODE),
    text: Text,
  }),
  subject: ({ key }) => subjectOfText({ catalogue: LIBRARY, key }),
  decide({ key, text }, draft, { today }) {
    const taken = keysOf(draft, LIBRARY, today).find((each) => each.toLowerCase() === key.toLowerCase());
    refuseIf(taken !== undefined, {
      rule: RULE,
      field: 'key',
      message: `There is a paragraph ${taken} already. Choose another code.`,
    });
    putDraft({ catalogue: LIBRARY, language: 'en', key }, text, draft);
  },
});
