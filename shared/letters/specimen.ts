import { ADDRESS_LINE_LIMIT, addressLines, CITY_LIMIT, NAME_LIMIT } from '../kernel/address';
import type { Day } from '../kernel/calendar';
import { formatPhone } from '../kernel/identifiers';
import type { Office } from '../kernel/office';
import type { Addressee, LetterDocument } from './document';
import { PAGE_WORDS } from './language';

export type Sender = Pick<Office, 'name' | 'address' | 'phone'>;

/** What a template decides of a letter. */
export type LetterContent = Pick<LetterDocument, 'language' | 'title' | 'particulars' | 'blocks'>;

export const EXAMPLE_ADDRESSEE: Addressee = {
  name: 'Pat Sample',
  address: { line1: '12 Example Lane', line2: '', city: 'Sampleton', state: 'VA', zip: '23219' },
};

/** In the font's widest letters. */
const widest = (length: number): string => 'MWMWMWMW '.repeat(length).slice(0, length);

/** AM-23: what fits with this addressee fits with any. */
export const LONGEST_ADDRESSEE: Addressee = {
  name: widest(NAME_LIMIT),
  address: {
    line1: widest(ADDRESS_LINE_LIMIT),
    line2: widest(ADDRESS_LINE_LIMIT),
    city: widest(CITY_LIMIT),
    state: 'WV',
    zip: '253011234',
  },
};

/** A letter that goes to nobody, for seeing and measuring a template on its page. */
export function specimen(
  content: LetterContent,
  { name, address, phone }: Sender,
  date: Day,
  addressee: Addressee = EXAMPLE_ADDRESSEE,
): LetterDocument {
  const sender = { name, lines: [...addressLines(address), formatPhone(phone)] };
  return { ...content, date, sender, addressee, reference: PAGE_WORDS[content.language].letter(1) };
}
