import type { Address } from '@shared/kernel/address';
import { Id } from '@shared/kernel/records';
import { Addressee } from '@shared/letters/document';
import { missingFromFont } from '@shared/letters/glyphs';
import { postalAddress } from '@shared/letters/postal-address';
import { asPrinted } from '@shared/letters/printed-text';
import { z } from 'zod';

const CAUSE_LIMIT = 500;
const Line = z.string().max(100);

/** One letter, label or line of a listing. */
export const Piece = z.strictObject({
  /** The member or the provider. */
  recipientId: Id,
  /** Whose queue its letter goes into. */
  officeId: Id,
  /** As lists give it. */
  name: Line,
  /** The member's or provider's ID, as it is shown. */
  number: Line,
  locality: Line.nullable(),
  site: z.int().min(1).nullable(),
  addressee: Addressee,
  isToRepresentative: z.literal(true).optional(),
  /** AM-16: why nothing can be sent. Such a piece is an exception, and is not counted. */
  cause: z.string().max(CAUSE_LIMIT).optional(),
});
export type Piece = z.infer<typeof Piece>;

export const isException = ({ cause }: Piece): boolean => cause !== undefined;
export const counted = (pieces: readonly Piece[]): Piece[] => pieces.filter((piece) => !isException(piece));

export const withCause = (piece: Piece, cause: string | undefined): Piece =>
  cause && !piece.cause ? { ...piece, cause: cause.slice(0, CAUSE_LIMIT) } : piece;

/** Forms and files insist on a whole address, so those who lack one have something like this in its place. */
const STAND_IN = /^([^\p{L}\d]*|unknown|unk|none|n\/?a|no address|homeless|x+)$/iu;

/** AM-16 */
export function findWhyIncomplete({ line1, city, zip }: Address): string | undefined {
  if (STAND_IN.test(line1)) return 'The address has no real street or box.';
  if (STAND_IN.test(city)) return 'The address has no real city.';
  return /^(0{5}|9{5})/.test(zip) ? 'The address has no real ZIP code.' : undefined;
}

export function findWhyUnprintable({ addressee }: Piece): string | undefined {
  const missing = missingFromFont(Object.values(postalAddress(asPrinted(addressee))).join(''));
  return missing.length > 0
    ? `The font cannot print ${missing.join(' ')} in the name or address.`
    : undefined;
}
