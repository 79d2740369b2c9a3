import { refuseIf } from '../kernel/refusal';
import type { LetterDocument } from './document';
import { coveredCodePoints } from './font-coverage';
import { postalAddress } from './postal-address';
import { asPrinted, textsOfBlock } from './printed-text';

/** The characters of a letter that its font cannot draw, each once. */
export function unprintableCharacters(document: LetterDocument): string[] {
  const { title, legend, reference, sender, addressee, particulars, blocks } = asPrinted(document);
  const text = [
    sender.name,
    ...sender.lines,
    addressee.name,
    // The font may hold a small letter and lack its capital.
    ...Object.values(postalAddress(addressee)),
    ...particulars.flatMap(({ label, value }) => [label, value]),
    title,
    legend,
    ...blocks.flatMap(textsOfBlock),
    reference,
  ].join('');
  return missingFromFont(text);
}

export function missingFromFont(text: string): string[] {
  return [...new Set(text)].filter(
    (character) => character !== '\n' && !coveredCodePoints.has(character.codePointAt(0) ?? 0),
  );
}

/** Refuses words as they are typed, which would otherwise hold up a letter later. */
export function refuseUnprintable(
  text: string,
  at: { rule: string; field: string },
  what = "The letter's font",
): void {
  const characters = missingFromFont(text);
  refuseIf(characters.length > 0, {
    ...at,
    message: `${what} cannot print ${characters.join(' ')}. Use Latin letters.`,
  });
}
