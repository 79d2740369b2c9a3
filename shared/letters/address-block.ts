import type { Content } from 'pdfmake/interfaces';
import type { Addressee } from './document';
import { ADDRESS_OVERFLOW, addressBox, type Box } from './envelope';
import { heightOf, placeAbove, type SetText, shrinkToFit, widthOf, wrap } from './measure';
import type { PageLayout } from './page-layout';
import { type PostalAddress, postalAddress } from './postal-address';
import type { TypeStyle } from './theme';

const SMALLEST_POSTAL_TYPE: TypeStyle = { size: 8, leading: 8.5 };
const POSTAL_TYPES: TypeStyle[] = [
  { size: 11, leading: 13 },
  { size: 10, leading: 11 },
  { size: 9, leading: 10.5 },
  SMALLEST_POSTAL_TYPE,
];

/** AM-33: the unit ends the delivery line, or goes on the line above if that would be too long. */
export function addressLines(address: PostalAddress, type: TypeStyle, width: number): string[] {
  const { attention, name, street, unit, lastLine } = address;
  const together = `${street} ${unit}`.trim();
  const delivery = widthOf(together, type) <= width ? [together] : [unit, street];
  return [attention, name, ...delivery, lastLine].filter(Boolean);
}

/** Shrinks to 8 pt, then wraps. Only an address that would otherwise be cut goes below 8 pt. */
function setAddress(address: PostalAddress, box: Box): SetText {
  const width = box.right - box.left;
  const height = box.bottom - box.top;
  const unbroken = POSTAL_TYPES.map((type) => ({ type, lines: addressLines(address, type, width) })).find(
    (text) => heightOf(text) <= height && text.lines.every((line) => widthOf(line, text.type) <= width),
  );
  return (
    unbroken ??
    // The tall first line reaches a little above its leading.
    shrinkToFit('address', SMALLEST_POSTAL_TYPE, height + ADDRESS_OVERFLOW - 2, (type) =>
      addressLines(address, type, width).flatMap((line) => wrap(line, type, width)),
    )
  );
}

/** AM-34: aligned to the bottom of the box, so that the street and the city always show. */
export function addressBlock(addressee: Addressee, layout: PageLayout): Content[] {
  const box = addressBox(layout);
  return placeAbove(setAddress(postalAddress(addressee), box), box.left, box.bottom);
}
