import { saveWorker } from '@shared/features/office';
import { addProvider, type Provider, type ProviderType, providerKind } from '@shared/features/providers';
import type { Day } from '@shared/kernel/calendar';
import { npiCheckDigit } from '@shared/kernel/identifiers';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Role } from '@shared/kernel/roles';
import { Dice } from './dice';
import { madeUpAddress, madeUpPhone } from './people';

const STAFF: [name: string, role: Role][] = [
  ['Dana Exampleton', 'worker'],
  ['Marcus Modelle', 'worker'],
  ['Priya Patternby', 'worker'],
  ['Robin Readwell', 'read-only'],
];

const PROVIDERS: [name: string, type: ProviderType][] = [
  ['Example Ridge Health and Rehabilitation', 'nursing-facility'],
  ['Sampleton Manor', 'nursing-facility'],
  ['Specimen Gap Nursing Center', 'nursing-facility'],
  ['Fable Creek Care Center', 'nursing-facility'],
  ['Pattern Oaks Nursing Home', 'nursing-facility'],
  ['Figment Valley Health Care', 'nursing-facility'],
  ['Template Hill Convalescent Center', 'nursing-facility'],
  ['Sampleton Extended Care Hospital', 'long-stay-hospital'],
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
  ['Specimen Medical Transport', 'other'],
];
const CLOSED_PROVIDER = 'Old Sampleton Rest Home';

/** What every member's history draws on. */
export type County = { today: Day; caseworkerIds: string[]; providers: readonly Provider[] };

/** Adds the staff and the providers. */
export function setUpCounty(office: MemoryOffice, today: Day): County {
  const staff = STAFF.map(([name, role], place) => {
    const worker = { id: office.newId(), name, role, phone: `540555010${place + 2}`, active: true };
    office.must(saveWorker, { ...worker, officeId: office.officeId });
    return worker;
  });
  const dice = new Dice(0);
  for (const [place, [name, type]] of [
    ...PROVIDERS,
    [CLOSED_PROVIDER, 'nursing-facility'] as const,
  ].entries()) {
    const digits = String(299_900_001 + place);
    office.must(addProvider, {
      number: digits + npiCheckDigit(digits),
      name,
      type,
      address: madeUpAddress(dice),
      phone: madeUpPhone(dice),
      active: name !== CLOSED_PROVIDER,
    });
  }
  return {
    today,
    caseworkerIds: staff.filter(({ role }) => role === 'worker').map(({ id }) => id),
    providers: office
      .recordsOf(office.officeId)
      .all(providerKind)
      .filter(({ active }) => active),
  };
}
