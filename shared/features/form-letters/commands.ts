import { type Command, type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { fold, requiredText } from '@shared/kernel/text';
import { Language } from '@shared/letters/language';
import { braced, checkTemplates, Template, type TemplateRules, variablesIn } from '@shared/letters/template';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import {
  type FormLetter,
  type FormLetterVersion,
  findFormLetter,
  formLetterKind,
  formLettersOf,
  retirementKind,
} from './form-letter';
import { FORM_LETTER_VARIABLES } from './write';

/** AM-23. A command cannot make a PDF, so the editor measures the pages, and this bounds what is kept. */
export const FORM_LETTER_PAGES = 2;
export const FORM_LETTER_RULES: TemplateRules = { variables: FORM_LETTER_VARIABLES, limit: 6000 };
const TITLE_RULES: TemplateRules = { variables: {}, limit: 80 };

const Words = z.strictObject({ title: requiredText('the title', TITLE_RULES.limit), template: Template });

const Content = z.strictObject({
  letterId: Id,
  name: requiredText("the letter's name", 40),
  folder: requiredText('the folder', 24),
  texts: z.strictObject({ en: Words, es: Words.nullable().default(null) }),
});
type Content = z.infer<typeof Content>;

const Revision = Content.extend({ follows: z.array(Id).min(1, 'Choose the version to revise.').max(50) });
const Retirement = z.strictObject({ letterId: Id });

function checkContent({ letterId, name, folder, texts }: Content, draft: Draft): void {
  checkTemplates(
    'AM-24',
    Language.options.flatMap((language) => {
      const words = texts[language];
      if (!words) return [];
      return [
        { field: `texts.${language}.title`, text: words.title, rules: TITLE_RULES },
        { field: `texts.${language}.template`, text: words.template, rules: FORM_LETTER_RULES },
      ];
    }),
  );
  if (texts.es) {
    const [english, spanish] = [variablesIn(texts.en.template), variablesIn(texts.es.template)];
    const apart = [...english, ...spanish].filter(
      (each) => english.includes(each) !== spanish.includes(each),
    );
    const message = `Only one of the two languages has ${braced(apart)}. Check that both say the same.`;
    if (apart.length > 0) draft.warn({ rule: 'AM-24', field: 'texts.es.template', message });
  }
  // Only a warning, since two workstations can each give the name without knowing of the other.
  const isTaken = formLettersOf(draft).some(
    ({ id, latest, isRetired }) =>
      id !== letterId &&
      !isRetired &&
      fold(latest.name) === fold(name) &&
      fold(latest.folder) === fold(folder),
  );
  if (isTaken)
    draft.warn({ rule: 'AM-22', field: 'name', message: 'This folder already has a letter of this name.' });
}

function checkRevision({ name, folder, texts }: Content, earlier: FormLetterVersion[], draft: Draft): void {
  const [only, other] = earlier;
  if (!only || other) return;
  refuseIf(isEqual([name, folder, texts], [only.name, only.folder, only.texts]), {
    rule: INPUT_RULE,
    message: `Nothing differs from version ${only.number}.`,
  });
  if (!texts.es || !isEqual(texts.es, only.texts.es) || isEqual(texts.en, only.texts.en)) return;
  const message = 'The English has changed and the Spanish has not. Check that both still say the same.';
  draft.warn({ rule: 'AM-25', field: 'texts.es.template', message });
}

export type FormLetterCommands = {
  /** A copy is a new letter that starts from another's words. */
  create: Command<Content, FormLetterVersion, z.input<typeof Content>>;
  revise: Command<z.infer<typeof Revision>, FormLetterVersion, z.input<typeof Revision>>;
  retire: Command<z.infer<typeof Retirement>, void>;
  restore: Command<z.infer<typeof Retirement>, void>;
};

function commandsFor(isStatewide: boolean): FormLetterCommands {
  const about = (verb: string, done: string) =>
    ({
      name: `formLetters.${verb}${isStatewide ? 'Statewide' : ''}`,
      title: `${isStatewide ? 'Statewide form' : 'Form'} letter ${done}`,
      permission: isStatewide ? 'statewide.manage' : 'formLetters.write',
      ...(isStatewide && { isStatewide }),
    }) as const;

  function ownLetter(letterId: string, draft: Draft): FormLetter {
    const letter =
      findFormLetter(draft, letterId) ?? refuse({ rule: 'AM-21', message: 'This letter is not on file.' });
    refuseIf(letter.latest.isStatewide !== isStatewide, {
      rule: 'AM-25',
      message: isStatewide
        ? 'This letter belongs to an office.'
        : 'Headquarters keeps this letter for every office. Make a copy, and change that.',
    });
    return letter;
  }

  /** It rests only on what its writer saw, so headquarters accepts it whatever was revised meanwhile. */
  function putVersion(
    content: Content,
    earlier: FormLetterVersion[],
    draft: Draft,
    { newId, today, worker }: Context,
  ): FormLetterVersion {
    checkContent(content, draft);
    checkRevision(content, earlier, draft);
    return draft.put(formLetterKind, {
      ...content,
      id: newId(),
      number: Math.max(0, ...earlier.map(({ number }) => number)) + 1,
      follows: earlier.map(({ id }) => id),
      day: today,
      workerId: worker.id,
      isStatewide,
    });
  }

  const retiring = (verb: string, done: string, isRetired: boolean): FormLetterCommands['retire'] =>
    defineCommand({
      ...about(verb, done),
      input: Retirement,
      subject: ({ letterId }) => letterId,
      decide({ letterId }, draft) {
        if (ownLetter(letterId, draft).isRetired !== isRetired)
          draft.put(retirementKind, { id: letterId, isRetired });
      },
    });

  return {
    create: defineCommand({
      ...about('create', 'written'),
      input: Content,
      subject: ({ letterId }) => letterId,
      decide(content, draft, context) {
        refuseIf(!isStatewide && context.officeId === HEADQUARTERS, {
          rule: INPUT_RULE,
          message: 'Headquarters has no letters of its own. Publish this one for every office.',
        });
        refuseIf(
          Boolean(findFormLetter(draft, content.letterId) ?? draft.before.findStored(content.letterId)),
          {
            rule: INPUT_RULE,
            message: 'Something is already on file under this key. Start the letter again.',
          },
        );
        return putVersion(content, [], draft, context);
      },
    }),
    revise: defineCommand({
      ...about('revise', 'revised'),
      input: Revision,
      subject: ({ letterId }) => letterId,
      decide({ follows, ...content }, draft, context) {
        const { versions } = ownLetter(content.letterId, draft);
        const earlier = [...new Set(follows)].map((id) => named(draft, formLetterKind, id));
        refuseIf(
          earlier.some((each) => !versions.includes(each)),
          { rule: INPUT_RULE, message: 'That is a version of another letter.' },
        );
        return putVersion(content, earlier, draft, context);
      },
    }),
    retire: retiring('retire', 'retired', true),
    restore: retiring('restore', 'brought back', false),
  };
}

/** For an office's own letters, and for those that headquarters gives every office. */
export const officeLetters = commandsFor(false);
export const statewideLetters = commandsFor(true);
