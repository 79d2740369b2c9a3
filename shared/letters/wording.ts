import type { Day } from '../kernel/calendar';
import { refuse } from '../kernel/refusal';

/** The texts of a letter, oldest edition first. The first holds them all; a later one, those that it changes. */
export type Editions = readonly { effective: Day; texts: Readonly<Record<string, string>> }[];

export type Values = Readonly<Record<string, string>>;

/** Gives a text with its {blanks} filled. */
export type Say<Key extends string> = (key: Key, values?: Values) => string;

export const BLANK = /\{(\w+)\}/g;

/** Each once, in alphabetical order. */
export const blanksIn = (text: string): string[] =>
  [...new Set([...text.matchAll(BLANK)].map(([, name = '']) => name))].sort();

export function textsOn(editions: Editions, day: Day): Map<string, string> {
  const inForce = editions.filter(({ effective }, place) => place === 0 || effective <= day);
  return new Map(inForce.flatMap(({ texts }) => Object.entries(texts)));
}

/** `{is|are}`: the first form where the value `count` is 1, and else the second. */
export const FORMS = /\{([^{}|\n]*)\|([^{}|\n]*)\}/g;

export const FILLED = new RegExp(`${BLANK.source}|${FORMS.source}`, 'g');

/** AN-44: a letter with a missing value cannot be written. `name` is what the refusal calls the text. */
export function fill(text: string, values: Values, name: string): string {
  const valueFor = (blank: string): string =>
    (Object.hasOwn(values, blank) ? values[blank] : undefined) ??
    refuse({ rule: 'AN-44', message: `The text "${name}" needs a value for {${blank}}, and there is none.` });
  // One pass, so that braces in a person's name are never read as a blank.
  return text.replace(FILLED, (_, blank: string | undefined, one: string, many: string) =>
    blank ? valueFor(blank) : valueFor('count') === '1' ? one : many,
  );
}

export function sayFrom(texts: ReadonlyMap<string, string>): Say<string> {
  return (key, values = {}) => {
    const text = texts.get(key);
    if (text === undefined) throw new Error(`There is no text "${key}"`);
    return fill(text, values, key);
  };
}
