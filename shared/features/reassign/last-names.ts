import { fold } from '@shared/kernel/text';

/** So that O'Neil, Ó Neil and ONEIL file together. */
export const lettersOfName = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, '');

/** Both ends count, and either may be empty or just the start of a name: A to Mc takes in McDonald. */
export function lastNamesBetween(first: string, last: string): (letters: string) => boolean {
  const [from, through] = [lettersOfName(first), lettersOfName(last)];
  return (letters) => letters >= from && letters.slice(0, through.length) <= through;
}

export function isBackwards(first: string, last: string): boolean {
  return !lastNamesBetween(first, last)(lettersOfName(first));
}
