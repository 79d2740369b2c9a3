import type { Day } from '../kernel/calendar';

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

export function sayFrom(texts: ReadonlyMap<string, string>): Say<string> {
  return (key, values = {}) => {
    const text = texts.get(key);
    if (text === undefined) throw new Error(`There is no text "${key}"`);
    // One pass, so that braces in a person's name are never read as a blank.
    return text.replace(BLANK, (_, blank: string) => {
      const value = values[blank];
      if (value === undefined) throw new Error(`The text "${key}" needs a value for {${blank}}`);
      return value;
    });
  };
}
