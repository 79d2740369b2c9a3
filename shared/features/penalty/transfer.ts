import { Day } from '@shared/kernel/calendar';
import { Amount, type Cents } from '@shared/kernel/money';
import { z } from 'zod';
import { printedText } from './printed-text';

export const ASSET_KINDS = { gift: 'Gift', property: 'Real property', sale: 'Other sale or trade' } as const;

/** POL-51. The wording catalogue words each ground, since the notice prints it. */
export const Exemption = z.enum(
  [
    'spouse',
    'minorChild',
    'disabledChild',
    'trust',
    'homeToSibling',
    'homeToCaregiver',
    'otherPurpose',
    'fairValue',
    'spousesOwn',
    'partnership',
    'excluded',
  ],
  'Choose a ground.',
);
export type Exemption = z.infer<typeof Exemption>;

export const isOnlyForTheHome = (exemption: Exemption | null): boolean =>
  exemption === 'homeToSibling' || exemption === 'homeToCaregiver';

/** Something that the member or the spouse gave away, or sold. */
export const AssetTransfer = z.strictObject({
  day: Day,
  kind: z.enum(['gift', 'property', 'sale'], 'Choose what kind of transfer it was.'),
  what: printedText('what was transferred, and to whom', 80),
  /** The market value or, for real property, the tax-assessed one. */
  value: Amount,
  received: Amount.default(0),
  /** Only a lien that the buyer took over. */
  lien: Amount.default(0),
  exemption: Exemption.nullable().default(null),
});
export type AssetTransfer = z.infer<typeof AssetTransfer>;

/** POL-53 */
export const uncompensatedValue = ({ value, lien, received }: AssetTransfer): Cents =>
  Math.max(0, value - lien - received);
