import { Address, NAME_LIMIT } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import {
  formatProviderNumber,
  Phone,
  ProviderNumber,
  type ProviderNumberKind,
  providerNumberKind,
} from '@shared/kernel/identifiers';
import { LocalityCode } from '@shared/kernel/localities';
import { defineKind, Id, type Records } from '@shared/kernel/records';
import { STATEWIDE } from '@shared/kernel/scopes';
import { optionalText, requiredText } from '@shared/kernel/text';
import { v5 } from 'uuid';
import { z } from 'zod';

export const PROVIDER_TYPES = {
  'nursing-facility': 'Nursing facility',
  'long-stay-hospital': 'Long-stay hospital',
  hospice: 'Hospice',
  'assisted-living': 'Assisted living',
  waiver: 'Waiver services',
  pace: 'PACE',
  other: 'Other',
} as const;
export type ProviderType = keyof typeof PROVIDER_TYPES;

/** LOC-43: the lines of the population report, in its order. */
export const FACILITY_GROUPS = {
  'icf-mr': 'Intermediate care, intellectual disability (ICF-MR)',
  'inst-md': 'Institution for mental diseases (INST-MD)',
  'imd-hd': 'Institution for mental diseases (IMD-H.D.)',
  'snf-mr': 'Skilled nursing, intellectual disability (SNF-MR)',
  'chronic-dh': 'Chronic disease hospital (chronic DH)',
  'icf-mr-small': 'ICF-MR of 15 beds or fewer',
  'other-icf': 'Other intermediate care facility (ICF)',
  'other-snf': 'Other skilled nursing facility (SNF)',
  'out-of-state': 'Out of state',
  rehabilitation: 'Rehabilitation hospital',
} as const;
export type FacilityGroup = keyof typeof FACILITY_GROUPS;
export const FacilityGroup = z.enum(
  Object.keys(FACILITY_GROUPS) as FacilityGroup[],
  'Choose a facility group.',
);

/** AM-7: the kinds of provider that others can belong to. */
export const ORGANIZATIONS = {
  group: 'Group',
  mco: 'Managed care organization (MCO)',
  affiliation: 'Affiliation',
} as const;

export const ProviderType = z.enum(Object.keys(PROVIDER_TYPES) as ProviderType[], 'Choose a type.');

/** A file lists a provider's programs in one cell, and its sites in another, so they cannot hold what parts them. */
const Program = requiredText('the program', 40).regex(
  /^[^,;]*$/,
  'Enter one program, with no comma or semicolon.',
);
const Site = Address.refine((site) => !/[;|]/.test(Object.values(site).join('')), {
  path: ['line1'],
  error: "A site's address cannot hold a semicolon or a vertical bar.",
});

export const MOST_SITES = 50;

export const Provider = z.strictObject({
  id: Id,
  /** The number that the provider was first entered under. It fixes `id`, so it never changes. */
  number: ProviderNumber,
  otherNumbers: z.array(ProviderNumber).max(2, 'A provider has at most three IDs.').default([]),
  name: requiredText("the provider's name", NAME_LIMIT),
  type: ProviderType,
  address: Address,
  phone: Phone.nullable().default(null),
  active: z.boolean().default(true),
  /** The state runs it, which gives its residents longer before a new assessment (LOC-14). */
  isStateFacility: z.boolean().default(false),
  /** Null for an ordinary nursing facility, and for a provider that is no facility. */
  facilityGroup: FacilityGroup.nullable().default(null),
  /** Its Medicaid contract, where the office knows the dates. */
  contractBegin: Day.nullable().default(null),
  contractEnd: Day.nullable().default(null),
  specialty: optionalText(40),
  programs: z.array(Program).max(10, 'Keep to ten programs.').default([]),
  /** The agent that sends its bills. */
  serviceCenter: optionalText(40),
  locality: LocalityCode.nullable().default(null),
  organization: z.enum(['group', 'mco', 'affiliation'], 'Choose one from the list.').nullable().default(null),
  /** An ID of each organization that it belongs to, which may be on file only later or in another office. */
  memberOf: z.array(ProviderNumber).max(50, 'Keep to 50 organizations.').default([]),
  payToAddress: Address.nullable().default(null),
  remittanceAddress: Address.nullable().default(null),
  /** Where it gives its services. They are numbered from 1. */
  sites: z.array(Site).max(MOST_SITES, `Keep to ${MOST_SITES} sites.`).default([]),
});
export type Provider = z.infer<typeof Provider>;

export const providerKind = defineKind({
  name: 'provider',
  format: 1,
  shelf: 'reference',
  schema: Provider,
  describe: ({ name }) => name,
  lent: (provider) => provider,
});

const PROVIDER_NAMESPACE = '7c0f6a52-3f0b-4b7e-9a55-0c2d8f1e6b34';

/** Two offices that add the same provider arrive at the same record. */
export const providerIdFor = (number: string): string => v5(number, PROVIDER_NAMESPACE);

/** Any other provider is an office's own, which headquarters has not confirmed. */
export const isOnStatewideList = (records: Records, id: string): boolean =>
  records.findStored(id)?.scope === STATEWIDE;

export const numbersOf = (provider: Provider): string[] => [provider.number, ...provider.otherNumbers];

const NUMBER_LABELS = { npi: 'NPI', api: 'API', legacy: 'Provider ID' } as const;

/** ID-13: the NPI, else the atypical ID, else the legacy ID. */
export function mainNumber(provider: Provider): string {
  const ofKind = (kind: ProviderNumberKind): string | undefined =>
    numbersOf(provider).find((number) => providerNumberKind(number) === kind);
  return ofKind('npi') ?? ofKind('api') ?? provider.number;
}

export function shownNumber(provider: Provider): { label: string; value: string } {
  const number = mainNumber(provider);
  return { label: NUMBER_LABELS[providerNumberKind(number)], value: formatProviderNumber(number) };
}
