import { z } from 'zod';
import { Zip } from './identifiers';
import { optionalText, requiredText } from './text';

const STATES =
  'AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND ' +
  'OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY AS GU MP PR VI AA AE AP';

const stateCodes = new Set(STATES.split(' '));

/** The limits are what the envelope window holds. */
export const NAME_LIMIT = 60;
export const ADDRESS_LINE_LIMIT = 40;
export const CITY_LIMIT = 28;

export const Address = z.strictObject({
  line1: requiredText('the street or box', ADDRESS_LINE_LIMIT),
  /** The apartment, suite or room. */
  line2: optionalText(ADDRESS_LINE_LIMIT),
  city: requiredText('the city', CITY_LIMIT),
  state: z
    .string('Enter the state.')
    .trim()
    .toUpperCase()
    .refine((code) => stateCodes.has(code), 'Use the two-letter state code, such as VA.'),
  zip: Zip,
});
export type Address = z.infer<typeof Address>;

/** For answers, which hand an address on as it was checked and kept. */
export const KeptAddress = z.strictObject({
  line1: z.string(),
  line2: z.string(),
  city: z.string(),
  state: z.string(),
  zip: z.string(),
}) satisfies z.ZodType<Address>;

export function formatZip(zip: string): string {
  return zip.length === 9 ? `${zip.slice(0, 5)}-${zip.slice(5)}` : zip;
}

export function addressLines({ line1, line2, city, state, zip }: Address): string[] {
  return [line2 ? `${line1}, ${line2}` : line1, `${city}, ${state} ${formatZip(zip)}`];
}
