import { NAME_LIMIT } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { Phone, Zip } from '@shared/kernel/identifiers';
import { LocalityCode } from '@shared/kernel/localities';
import { Id } from '@shared/kernel/records';
import { optionalText, requiredText } from '@shared/kernel/text';
import { LabelType } from '@shared/letters/label-stock';
import { z } from 'zod';
import { AidCategoryCode, SEXES } from '../members';
import { MOST_SITES, ProviderType } from '../providers';

export const AUDIENCES = { members: 'Members', providers: 'Providers' } as const;
export type Audience = keyof typeof AUDIENCES;

export const OUTPUTS = { letter: 'A letter', labels: 'Labels', listing: 'A listing' } as const;
export const ORDERS = { name: 'By name', id: 'By ID' } as const;
export const PIECES_FOR = { member: 'One for each member', case: 'One for each case' } as const;
export const LOCALITY_BASES = { office: 'handles the case', residence: 'the member lives in' } as const;

export const ADDRESS_TYPES = {
  mailing: 'Mailing address',
  'pay-to': 'Pay-to address',
  remittance: 'Remittance address',
  site: 'Each site',
} as const;

/** AM-15 */
export const STATUSES = {
  active: { members: 'Eligible today', providers: 'Active today' },
  enrolled: {
    members: 'Eligible on any day of a period',
    providers: 'Under contract on any day of a period',
  },
  ended: { members: 'Eligibility ended in a period', providers: 'Contract ended in a period' },
} as const;

/** AM-12: one choice, so that two can never be set. */
export const MANAGED_CARE = {
  'all-mcos': { label: 'Any MCO', hasPcp: false, mcos: 'all' },
  'listed-mcos': { label: 'Certain MCOs', hasPcp: false, mcos: 'listed' },
  pcp: { label: 'A primary care provider (PCP)', hasPcp: true, mcos: 'none' },
  'pcp-or-all-mcos': { label: 'A PCP or any MCO', hasPcp: true, mcos: 'all' },
  'pcp-or-listed-mcos': { label: 'A PCP or certain MCOs', hasPcp: true, mcos: 'listed' },
} as const;

/** AM-6 */
const oneOf = <Code extends string>(table: Record<Code, unknown>, message = 'Choose one from the list.') =>
  z.enum(Object.keys(table) as Code[], message);

/** AM-5 */
const upTo = <Value extends z.ZodType>(most: number, value: Value) =>
  z.array(value).max(most, `Choose at most ${most}.`).default([]);

const wholeNumber = (what: string, least: number, most: number) => {
  const message = `Enter ${what} from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message).nullable().default(null);
};

const Words = requiredText('a value', NAME_LIMIT);
const Flag = z.boolean().default(false);

const FOR_BOTH = {
  /** AM-2: the way to say that no criterion is meant. */
  isForAll: Flag,
  status: oneOf(STATUSES).default('active'),
  from: Day.nullable().default(null),
  through: Day.nullable().default(null),
  zips: upTo(50, Zip),
  localities: upTo(50, LocalityCode),
  /** The members in their care, or these very providers. */
  providerIds: upTo(50, Id),
};

const FOR_MEMBERS = {
  aidCategories: upTo(10, AidCategoryCode),
  benefitPlans: upTo(10, Words),
  sex: oneOf(SEXES).nullable().default(null),
  ageFrom: wholeNumber('an age', 0, 999),
  ageTo: wholeNumber('an age', 0, 999),
  workerId: Id.nullable().default(null),
  managedCare: oneOf(MANAGED_CARE).nullable().default(null),
  mcos: upTo(50, Words),
  localityBasis: oneOf(LOCALITY_BASES).default('office'),
  pieceFor: oneOf(PIECES_FOR).default('member'),
};

const FOR_PROVIDERS = {
  types: upTo(50, ProviderType),
  specialties: upTo(50, Words),
  /** AM-8 */
  pairs: upTo(
    50,
    z.strictObject({ type: ProviderType, specialty: requiredText('the specialty', NAME_LIMIT) }),
  ),
  programs: upTo(10, Words),
  serviceCenters: upTo(50, Words),
  organizationIds: upTo(50, Id),
  includesOrganizations: Flag,
  addressType: oneOf(ADDRESS_TYPES).default('mailing'),
  site: wholeNumber('a site', 1, MOST_SITES),
  showsProviderId: Flag,
};

export const Selection = z.strictObject({
  audience: oneOf(AUDIENCES, 'Choose members or providers.'),
  ...FOR_BOTH,
  ...FOR_MEMBERS,
  ...FOR_PROVIDERS,
  order: oneOf(ORDERS).default('name'),
});
export type Selection = z.infer<typeof Selection>;

export const TITLE_LIMIT = 40;

/** Whom a mailing goes to, and what they get. */
export const Request = Selection.extend({
  name: requiredText('a name for this mailing', NAME_LIMIT),
  output: oneOf(OUTPUTS, 'Choose what to print.'),
  labelType: LabelType.nullable().default(null),
  title: optionalText(TITLE_LIMIT),
  /** A letter of the directory. Its version is fixed by the run. */
  letterId: Id.nullable().default(null),
  phone: Phone.nullable().default(null),
  extension: z
    .string()
    .trim()
    .regex(/^\d{0,4}$/, 'An extension has up to four digits.')
    .default(''),
});
export type Request = z.infer<typeof Request>;

/** AM-2: with the other audience's fields cleared. */
export function forItsAudience<Whole extends Selection>(request: Whole): Whole {
  return { ...request, ...z.object(request.audience === 'members' ? FOR_PROVIDERS : FOR_MEMBERS).parse({}) };
}

/** What can be read of a half-filled form. A field that cannot is taken as empty. */
export function readableIn(values: Record<string, unknown>): Selection & Partial<Request> {
  const fields = Object.entries(Request.shape).map(([name, field]) => [
    name,
    z.safeParse(field, values[name]).data ?? z.safeParse(field, undefined).data,
  ]);
  const read: Selection & Partial<Request> = Object.fromEntries(fields);
  return forItsAudience({ ...read, audience: read.audience ?? 'members' });
}
