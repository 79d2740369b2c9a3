import type { Day } from '../kernel/calendar';

/** The texts of a letter, oldest edition first. The first holds them all; a later one, those that it changes. */
export type Editions<Key extends string> = readonly { effective: Day; texts: Partial<Record<Key, string>> }[];

export type Values = Readonly<Record<string, string>>;

/** Gives a text with its {blanks} filled. */
export type Say<Key extends string> = (key: Key, values?: Values) => string;

export function wordingOn<Key extends string>(editions: Editions<Key>, day: Day): Say<Key> {
  const inForce = editions.filter(({ effective }, place) => place === 0 || effective <= day);
  const texts: Record<Key, string> = Object.assign({}, ...inForce.map((edition) => edition.texts));
  // One pass, so that braces in a person's name are never read as a blank.
  return (key, values = {}) =>
    texts[key].replace(/\{(\w+)\}/g, (_, blank: string) => {
      const value = values[blank];
      if (value === undefined) throw new Error(`The text "${key}" needs a value for {${blank}}`);
      return value;
    });
}
