import { formatZip } from '../kernel/address';
import type { Addressee } from './document';

/** The parts of a mailing address as the Postal Service prefers them. A part that is absent is empty. */
export type PostalAddress = {
  attention: string;
  name: string;
  street: string;
  unit: string;
  lastLine: string;
};

/** AM-33: capitals, without commas and full stops, except the decimal point of a number. */
function postal(text: string): string {
  return text
    .toUpperCase()
    .normalize('NFC')
    .replace(/(?<=\b\p{L})\.(?=\p{L}\b)/gu, '')
    .replace(/,|(?<!\d)\.|\.(?!\d)/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

export function postalAddress({ attention, name, address }: Addressee): PostalAddress {
  return {
    attention: postal(attention ?? ''),
    name: postal(name),
    street: postal(address.line1),
    unit: postal(address.line2),
    lastLine: `${postal(address.city)} ${address.state}  ${formatZip(address.zip)}`,
  };
}
