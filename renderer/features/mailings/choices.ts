import type { Pool } from '@shared/features/mailings';
import { aidCategoryLabel } from '@shared/features/members';
import { ORGANIZATIONS, PROVIDER_TYPES, providerKind } from '@shared/features/providers';
import { formatZip } from '@shared/kernel/address';
import { localityLabel } from '@shared/kernel/localities';
import { workerKind } from '@shared/kernel/office';
import type { Choice } from '../../components/form';

/** Each value once, whatever its capitals, in the order of the labels. */
function onFile(
  values: readonly (string | null | undefined)[],
  labelOf = (value: string): string => value,
): Choice[] {
  const distinct = new Map(
    [...new Set(values)].flatMap((value) => (value ? [[value.toLowerCase(), value]] : [])),
  );
  return [...distinct.values()]
    .map((value) => ({ value, label: labelOf(value) }))
    .sort((a, b) => (a.label < b.label ? -1 : 1));
}

const zipsOf = (addresses: readonly ({ zip: string } | null)[]): Choice[] =>
  onFile(
    addresses.flatMap((address) => (address ? [address.zip.slice(0, 5), address.zip] : [])),
    formatZip,
  );

type MemberChoices = Record<
  'aidCategories' | 'benefitPlans' | 'zips' | 'localities' | 'providerIds' | 'workers' | 'mcos',
  Choice[]
> & { hasPlans: boolean; hasResidences: boolean };

type ProviderChoices = Record<
  | 'types'
  | 'specialties'
  | 'programs'
  | 'serviceCenters'
  | 'zips'
  | 'localities'
  | 'providerIds'
  | 'organizationIds',
  Choice[]
> & { hasOtherAddresses: boolean };

/** AM-5: only what is on file is offered, so no criterion is bound to find nobody. */
export function memberChoices({ members, reference }: Pool): MemberChoices {
  const periods = members.flatMap(({ eligibility }) => eligibility);
  const plans = members.flatMap(({ plans }) => plans ?? []);
  const known = (choices: Choice[]): Choice[] => choices.filter(({ label }) => label);
  return {
    aidCategories: onFile(
      periods.map(({ aidCategory }) => aidCategory),
      aidCategoryLabel,
    ),
    benefitPlans: onFile(periods.map(({ benefitPlan }) => benefitPlan)),
    zips: zipsOf(members.map(({ address }) => address)),
    localities: onFile(
      members.flatMap(({ locality, residenceLocality }) => [locality, residenceLocality]),
      localityLabel,
    ),
    providerIds: known(
      onFile(
        members.flatMap(({ care }) => care ?? []).map(({ providerId }) => providerId),
        (id) => reference.find(providerKind, id)?.name ?? '',
      ),
    ),
    workers: known(
      onFile(
        members.map(({ workerId }) => workerId),
        (id) => reference.find(workerKind, id)?.name ?? '',
      ),
    ),
    mcos: onFile(plans.map(({ type, name }) => (type === 'MCO' ? name : null))),
    hasPlans: plans.length > 0,
    hasResidences: members.some(({ residenceLocality }) => residenceLocality),
  };
}

export function providerChoices({ reference }: Pool): ProviderChoices {
  const all = reference.all(providerKind);
  const nameOf = (id: string): string => {
    const { name, organization } = reference.get(providerKind, id);
    return organization ? `${name} · ${ORGANIZATIONS[organization]}` : name;
  };
  return {
    types: Object.entries(PROVIDER_TYPES).flatMap(([value, label]) =>
      all.some(({ type }) => type === value) ? { value, label } : [],
    ),
    specialties: onFile(all.map(({ specialty }) => specialty)),
    programs: onFile(all.flatMap(({ programs }) => programs)),
    serviceCenters: onFile(all.map(({ serviceCenter }) => serviceCenter)),
    zips: zipsOf(
      all.flatMap((each) => [each.address, each.payToAddress, each.remittanceAddress, ...each.sites]),
    ),
    localities: onFile(
      all.map(({ locality }) => locality),
      localityLabel,
    ),
    providerIds: onFile(
      all.map(({ id }) => id),
      nameOf,
    ),
    organizationIds: onFile(
      all.map(({ id, organization }) => organization && id),
      nameOf,
    ),
    hasOtherAddresses: all.some((each) => each.payToAddress ?? each.remittanceAddress ?? each.sites[0]),
  };
}
