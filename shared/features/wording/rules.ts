import { type TemplateRules, templateFaults, variablesIn } from '@shared/letters/template';
import { blanksIn } from '@shared/letters/wording';
import isEqual from 'fast-deep-equal';
import { CATALOGUES, type Catalogue, findMeaning } from './catalogues';

/** The one catalogue that headquarters can add to, and whose texts all share their variables. */
export const LIBRARY = 'paragraphs' satisfies Catalogue;

export const TEXT_LIMIT = 3000;

export const PARAGRAPH_RULES: TemplateRules = {
  variables: { count: 'How many people the paragraph is about', ...CATALOGUES[LIBRARY].blanks },
  limit: TEXT_LIMIT,
};

/** What every notice can fill, whichever action the paragraph words. */
export const ALWAYS_FILLED: readonly string[] = [
  'client',
  'count',
  'hearingBy',
  'noticeDate',
  'office',
  'officeAddress',
  'phone',
  'program',
];

/** A heading or a line of the address has little room, and a letter that does not fit cannot be printed. */
export const roomFor = (shipped: string): number => Math.min(TEXT_LIMIT, Math.max(50, 3 * shipped.length));

/** A fixed text is given only the values that its shipped words use. */
export function rulesFor(catalogue: Catalogue, shipped = ''): TemplateRules {
  if (catalogue === LIBRARY) return PARAGRAPH_RULES;
  const meanings = variablesIn(shipped).map((name) => [name, findMeaning(catalogue, name) ?? 'How many']);
  return { variables: Object.fromEntries(meanings), limit: roomFor(shipped) };
}

/** A release may change the variables, and a wording that was written before it can then no longer be filled. */
export const canBeFilled = (catalogue: Catalogue, text: string, shipped: string | undefined): boolean =>
  catalogue === LIBRARY
    ? templateFaults(text, PARAGRAPH_RULES).length === 0
    : shipped !== undefined && isEqual(blanksIn(text), blanksIn(shipped));
