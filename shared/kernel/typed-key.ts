import { randomBytes } from './cipher';

/** No I, L, O or U, which are misread on paper. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** A secret for a person to copy: 20 random bits for each group of four characters. */
export function newTypedKey(groups: number): string {
  const characters = Array.from(randomBytes(groups * 4), (byte) => ALPHABET[byte % ALPHABET.length]).join('');
  return characters.replace(/(.{4})(?=.)/g, '$1-');
}

/** The same key however it was typed. */
export function bareKey(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, '')
    .replace(/[IL]/g, '1')
    .replace(/O/g, '0');
}
