import codes from '@assets/packs/ca/sdx-codes.json';
import { Day, formatDay } from '@shared/kernel/calendar';
import { Amount, formatMoney } from '@shared/kernel/money';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';

export const SDX_CODES = codes;

const Code = z.string().trim().toUpperCase().max(8, 'Keep this to 8 characters.').default('');

/** CW-53: what Social Security's record says. None of it is verified, so no rule of eligibility reads it. */
export const Sdx = z.strictObject({
  recipientType: Code,
  disabilityOnset: Day.nullable().default(null),
  disabilityStatus: Code,
  livingArrangement: Code,
  resources: Code,
  earned: Amount.nullable().default(null),
  unearned: Amount.nullable().default(null),
  spouse: optionalText(60),
  hasOtherInsurance: z.boolean().nullable().default(null),
});
export type Sdx = z.infer<typeof Sdx>;

/** Where the record does not say that the person applied as aged, disability is taken to be claimed. */
export const claimsDisability = ({ recipientType }: Sdx): boolean =>
  !codes.withoutDisability.includes(recipientType);

/** CW-53: the code of the denial also marks a disabled worker who keeps Medicaid under section 1619(b). */
export const mayBeWorkingRecipient = (sdx: Sdx): boolean => claimsDisability(sdx) && (sdx.earned ?? 0) > 0;

const meaningOf = (code: string, list: Readonly<Record<string, string>>): string =>
  code && (Object.hasOwn(list, code) ? `${list[code]} (${code})` : `Code ${code}, which is not known`);

/** Each letter belongs to one position, so it is read right even where a spreadsheet has dropped the blanks before it. */
function resourcesInWords(resources: string): string {
  const letters = [...resources.slice(0, codes.resourcePositions)];
  const held = letters.filter((letter) => !' Z*'.includes(letter));
  if (held.length > 0) return held.map((letter) => meaningOf(letter, codes.resources)).join('; ');
  if (letters.length === 0) return '';
  return letters.filter((letter) => letter === 'Z').length === codes.resourcePositions
    ? 'None'
    : 'Not all determined';
}

const monthly = (amount: number | null): string => (amount === null ? '' : `${formatMoney(amount)} a month`);

/** What the record does not say is empty. */
export const sdxInWords = (sdx: Sdx): [label: string, value: string][] => [
  ['Applied as', meaningOf(sdx.recipientType, codes.recipientType)],
  ['Disability claimed from', sdx.disabilityOnset ? formatDay(sdx.disabilityOnset) : ''],
  ['Disability', meaningOf(sdx.disabilityStatus, codes.disabilityStatus)],
  // The second letter is the state's own, for its supplement.
  ['Lives in', meaningOf(sdx.livingArrangement.slice(0, 1), codes.livingArrangement)],
  ['Spouse', sdx.spouse],
  ['Earned income', monthly(sdx.earned)],
  ['Unearned income', monthly(sdx.unearned)],
  ['Resources', resourcesInWords(sdx.resources)],
  ['Other health insurance', sdx.hasOtherInsurance === null ? '' : sdx.hasOtherInsurance ? 'Yes' : 'No'],
];
