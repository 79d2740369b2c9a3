import { type Address, addressLines } from '@shared/kernel/address';
import type { Day } from '@shared/kernel/calendar';
import { formatPhone } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { type Language, PHRASING } from '@shared/letters/language';
import type { LetterContent, Sender } from '@shared/letters/specimen';
import { blocksFrom } from '@shared/letters/template';
import { sayFrom } from '@shared/letters/wording';
import { shippedTexts, textsInForce } from '../wording';
import type { FormLetterVersion } from './form-letter';

/** AM-24 */
export const FORM_LETTER_VARIABLES = {
  name: "The recipient's name",
  address: "The recipient's address, on one line",
  id: "The recipient's member ID or provider ID",
  date: 'The date of the letter',
  office: 'The name of the office that sends it',
  officeAddress: "That office's address, on one line",
  officePhone: "That office's phone number",
} as const;

type FormLetterRecipient = {
  kind: 'member' | 'provider';
  name: string;
  address: Address;
  /** As it is printed. Null keeps it off the letter, and a text with {id} is then refused. */
  number: string | null;
};

type FormLetterFacts = {
  recipient: FormLetterRecipient;
  office: Sender;
  day: Day;
  /** For the wording that headquarters has published. An example does without. */
  records?: RecordReader;
};

/** A letter that has no Spanish is written in English, and `language` says so. A missing value is refused. */
export function writeFormLetter(
  { name, texts }: Pick<FormLetterVersion, 'name' | 'texts'>,
  { recipient, office, day, records }: FormLetterFacts,
  wanted: Language = 'en',
): LetterContent {
  const language = texts[wanted] ? wanted : 'en';
  const { title, template } = texts[wanted] ?? texts.en;
  const say = sayFrom(
    records
      ? textsInForce(records, 'every-notice', day, language)
      : shippedTexts('every-notice', day, language),
  );
  const values: Record<keyof typeof FORM_LETTER_VARIABLES, string> = {
    name: recipient.name,
    address: addressLines(recipient.address).join(', '),
    id: recipient.number ?? '',
    date: PHRASING[language].day(day),
    office: office.name,
    officeAddress: addressLines(office.address).join(', '),
    officePhone: formatPhone(office.phone),
  };
  const particulars = [
    { label: say('label.date'), value: values.date },
    { label: say(`label.${recipient.kind}Number`), value: values.id },
  ].filter(({ value }) => value);
  return { language, title, particulars, blocks: blocksFrom(template, values, name) };
}
