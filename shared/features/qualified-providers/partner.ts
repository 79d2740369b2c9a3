import { Address, NAME_LIMIT } from '@shared/kernel/address';
import { Phone } from '@shared/kernel/identifiers';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { Region } from './regions';

export const PARTNER_TYPES = {
  'qualified-provider': 'Qualified provider',
  'early-steps': 'Early Steps center',
  'waiver-bureau': 'State waiver bureau',
  'medicaid-office': 'Parish or regional office',
} as const;
export type PartnerType = keyof typeof PARTNER_TYPES;

/** AN-25, AN-45: an outside office that gets a copy of a notice, or that a notice names. */
export const Partner = z.strictObject({
  id: Id,
  type: z.enum(Object.keys(PARTNER_TYPES) as PartnerType[], 'Choose a type.'),
  /** Only a qualified provider has one. */
  region: Region.nullable().default(null),
  /** Within the region. An office's own entry has none, since two workstations could not agree on it offline. */
  number: z.int().min(1).nullable().default(null),
  name: requiredText('the name', NAME_LIMIT),
  address: Address,
  phone: Phone.nullable().default(null),
  active: z.boolean().default(true),
});
export type Partner = z.infer<typeof Partner>;

export const partnerKind = defineKind({
  name: 'partner',
  format: 1,
  shelf: 'reference',
  schema: Partner,
  describe: ({ name }) => name,
  lent: (partner) => partner,
});

/** A qualified provider or an Early Steps center, by the id in an application's facts. */
export const findPartner = (id: string | null, records: RecordReader): Partner | undefined =>
  id ? records.find(partnerKind, id) : undefined;

/** Those in use, by name. */
export const partnersOf = (type: PartnerType, records: RecordReader): Partner[] =>
  records
    .all(partnerKind)
    .filter((each) => each.active && each.type === type)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));

/** AN-25 */
export const findWaiverBureau = (records: RecordReader): Partner | undefined =>
  partnersOf('waiver-bureau', records)[0];
