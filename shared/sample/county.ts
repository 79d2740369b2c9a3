import { saveWorker, updateOffice } from '@shared/features/office';
import {
  addProvider,
  type FacilityGroup,
  type Provider,
  type ProviderType,
  providerKind,
} from '@shared/features/providers';
import type { Day } from '@shared/kernel/calendar';
import { npiCheckDigit } from '@shared/kernel/identifiers';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { officeKind } from '@shared/kernel/office';
import { PROGRAMS } from '@shared/kernel/packs';
import type { Role } from '@shared/kernel/roles';
import { Dice } from './dice';
import { madeUpAddress, madeUpPhone } from './people';
import type { Profile } from './profiles';

const addressAt = (line1: string): Provider['address'] => ({
  line1,
  line2: '',
  city: 'Sampleton',
  state: 'VA',
  zip: '24000',
});

/** What mailings choose providers by. */
const MAILING_PARTICULARS: Partial<Record<ProviderType, Partial<Provider>>> = {
  'nursing-facility': { specialty: 'Skilled nursing', programs: ['Medicaid'] },
  hospice: {
    specialty: 'Home hospice',
    serviceCenter: 'Example Billing',
    payToAddress: addressAt('PO Box 70'),
  },
  waiver: { specialty: 'Personal care', programs: ['Medicaid', 'Waiver'] },
  pace: { organization: 'mco', sites: [addressAt('1 Mock Plaza'), addressAt('52 Pattern Road')] },
};

const PROVIDERS: [name: string, type: ProviderType, facilityGroup?: FacilityGroup][] = [
  ['Example Ridge Health and Rehabilitation', 'nursing-facility'],
  ['Sampleton Manor', 'nursing-facility'],
  ['Specimen Gap Nursing Center', 'nursing-facility'],
  ['Fable Creek Care Center', 'nursing-facility'],
  ['Pattern Oaks Nursing Home', 'nursing-facility', 'other-icf'],
  ['Figment Valley Health Care', 'nursing-facility'],
  ['Template Hill Convalescent Center', 'nursing-facility', 'other-snf'],
  ['Sampleton Extended Care Hospital', 'long-stay-hospital', 'chronic-dh'],
  ['Hospice of Sample County', 'hospice'],
  ['Fable Creek Hospice', 'hospice'],
  ['Example Gardens Assisted Living', 'assisted-living'],
  ['The Model House', 'assisted-living'],
  ['Placeholder Pines Assisted Living', 'assisted-living'],
  ['Sample County Home Care', 'waiver'],
  ['Example Springs Personal Care', 'waiver'],
  ['Pattern Community Supports', 'waiver'],
  ['Figment Adult Day Health', 'waiver'],
  ['Sample Valley PACE', 'pace'],
  ['Specimen Infant and Toddler Services', 'other'],
];
const CLOSED_PROVIDER = 'Old Sampleton Rest Home';

/** What every member's history draws on. */
export type County = {
  today: Day;
  locality: string;
  caseworkerIds: string[];
  providers: readonly Provider[];
};

type NewProvider = Pick<Provider, 'number' | 'name' | 'type' | 'address' | 'phone'>;

export function madeUpProvider(place: number, name: string, type: ProviderType, dice: Dice): NewProvider {
  const digits = String(299_900_001 + place);
  return {
    number: digits + npiCheckDigit(digits),
    name,
    type,
    address: madeUpAddress(dice),
    phone: madeUpPhone(dice),
  };
}

/** Adds the staff, and the providers, which are the same in every county. */
export function setUpCounty(office: MemoryOffice, today: Day, profile: Profile): County {
  const settings = office.recordsOf(office.officeId).get(officeKind, office.officeId);
  // No real county works three states' programs. This one shows them all.
  office.must(updateOffice, { ...settings, programs: PROGRAMS.map(({ id }) => id), fields: ['programs'] });
  const staff = profile.staff.slice(1).map((name, place, all) => {
    const role: Role = place < all.length - 1 ? 'worker' : 'read-only';
    const worker = { id: office.newId(), name, role, phone: `540555010${place + 2}`, active: true };
    office.must(saveWorker, { ...worker, officeId: office.officeId });
    return worker;
  });
  const dice = new Dice(0);
  for (const [place, [name, type, facilityGroup]] of [
    ...PROVIDERS,
    [CLOSED_PROVIDER, 'nursing-facility'] as const,
  ].entries())
    office.must(addProvider, {
      ...madeUpProvider(place, name, type, dice),
      ...MAILING_PARTICULARS[type],
      facilityGroup,
      active: name !== CLOSED_PROVIDER,
    });
  return {
    today,
    locality: profile.locality,
    caseworkerIds: staff.filter(({ role }) => role === 'worker').map(({ id }) => id),
    providers: office
      .recordsOf(office.officeId)
      .all(providerKind)
      .filter(({ active }) => active),
  };
}
