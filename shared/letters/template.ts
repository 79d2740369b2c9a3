import { z } from 'zod';
import { type Finding, refuseAll } from '../kernel/refusal';
import { listInWords, tidyLine } from '../kernel/text';
import type { Block } from './document';
import { missingFromFont } from './glyphs';
import { blanksIn, FILLED, FORMS, fill, type Values } from './wording';

/**
 * Lays out a paragraph of the library or a form letter. Each line is a paragraph, a line after "# " a heading, and
 * lines after "- " a list. The layout is read before the blanks are filled, so a value is never taken for it.
 * An empty value counts as missing.
 */
export function blocksFrom(template: string, values: Values, name: string): Block[] {
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim()));
  const blocks: Block[] = [];
  for (const line of template.split('\n')) {
    const [, mark, words = ''] = /^(?:([#-])(?: +|$))?(.*)$/s.exec(line.trim()) ?? [];
    const text = fill(words, given, name).trim();
    if (!text) continue;
    const last = blocks.at(-1);
    if (mark !== '-') blocks.push({ type: mark ? 'heading' : 'paragraph', text });
    else if (last?.type === 'list') last.items.push(text);
    else blocks.push({ type: 'list', ordered: false, items: [text] });
  }
  return blocks;
}

/** What is pasted from a word processor brings its own bullets, tabs and line ends. */
export const tidyTemplate = (text: string): string =>
  text
    .split(/\r\n|[\n\r\v\u2028\u2029]/)
    .map((line) => tidyLine(tidyLine(line).replace(/^[•\uf0b7]/, '- ')))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();

export const Template = z
  .string('Enter the text.')
  .overwrite(tidyTemplate)
  .regex(/[^\s#-]/, 'Enter the text.');

/** What may stand in one kind of text. */
export type TemplateRules = {
  /** The meaning of each variable, by its name. Singular and plural forms need `count`. */
  variables: Values;
  /** In characters. */
  limit: number;
};

export const hasForms = (text: string): boolean => text.search(FORMS) >= 0;

/** The values that a text cannot be written without. */
export const variablesIn = (text: string): string[] => blanksIn(hasForms(text) ? `${text}{count}` : text);

const BRACED = new RegExp(`${FILLED.source}|[{}]`, 'g');

/** For a preview of a text that is still being written: whatever could not be filled is shown as a question. */
export const previewable = (text: string, { variables, limit }: TemplateRules): string =>
  // Far past its limit, a text would only keep the page from being made.
  tidyTemplate(text.slice(0, 2 * limit)).replace(BRACED, (whole, name = 'count') =>
    whole.length > 1 && Object.hasOwn(variables, name) ? whole : `[${whole.slice(1, -1)}?]`,
  );

export const braced = (names: readonly string[]): string => listInWords(names.map((name) => `{${name}}`));

/** AN-44 and AM-24: why a text could not be written or printed, in a sentence or two for each cause. */
export function templateFaults(text: string, { variables, limit }: TemplateRules): string[] {
  const unknown = blanksIn(text).filter((name) => !Object.hasOwn(variables, name));
  const [stray] = text.replace(FILLED, '…').match(/.{0,12}[{}].{0,12}/u) ?? [];
  const unprintable = missingFromFont(text);
  const [length, most] = [text.length, limit].map((each) => each.toLocaleString('en-US'));
  return [
    unknown.length > 0 && `Nothing fills ${braced(unknown)}. Choose a variable from the list.`,
    stray &&
      `A brace is out of place in “${stray.trim()}”. Braces go around a variable's name, with no spaces.`,
    hasForms(text) &&
      !Object.hasOwn(variables, 'count') &&
      'Nothing is counted in this text, so it cannot have singular and plural forms.',
    unprintable.length > 0 && `The letter's font cannot print ${unprintable.join(' ')}. Use Latin letters.`,
    text.length > limit && `Keep this to ${most} characters, so that it fits its place. It has ${length}.`,
  ].filter((fault) => typeof fault === 'string');
}

/** Refuses every faulty text of a form at once, each beside its field. */
export function checkTemplates(
  rule: string,
  texts: readonly { field: string; text: string; rules: TemplateRules }[],
): void {
  const refusals = texts.flatMap(({ field, text, rules }): Finding[] => {
    const message = templateFaults(text, rules).join(' ');
    return message ? [{ rule, field, message }] : [];
  });
  refuseAll(refusals);
}
