import { formatZip } from '@shared/kernel/address';
import { formatDay } from '@shared/kernel/calendar';
import { localityLabel } from '@shared/kernel/localities';
import { workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { providerName } from '../level-of-care';
import { aidCategoryLabel, SEXES } from '../members';
import { PROVIDER_TYPES } from '../providers';
import { ADDRESS_TYPES, MANAGED_CARE, PIECES_FOR, type Selection, STATUSES } from './request';

type Line = [label: string, text: string];

function agesInWords({ ageFrom, ageTo }: Selection): string[] {
  if (ageTo === null) return ageFrom === null ? [] : [`${ageFrom} or older`];
  if (ageFrom === null) return [`${ageTo} or younger`];
  return [ageFrom === ageTo ? String(ageTo) : `${ageFrom} to ${ageTo}`];
}

/** AM-2: the criteria that are set, in words. What only shapes the output is none. */
export function criteriaOf(selection: Selection, records: RecordReader): Line[] {
  const { audience, from, through, sex, workerId, managedCare, includesOrganizations, localityBasis } =
    selection;
  const providers = (ids: string[]): string[] => ids.map((id) => providerName(records, id));
  const lists: [string, string[]][] = [
    ['Period', from && through ? [`${formatDay(from)} to ${formatDay(through)}`] : []],
    ['Aid category', selection.aidCategories.map(aidCategoryLabel)],
    ['Benefit plan', selection.benefitPlans],
    ['Sex', sex ? [SEXES[sex]] : []],
    ['Age', agesInWords(selection)],
    ['Worker', workerId ? [records.find(workerKind, workerId)?.name ?? 'Not on file'] : []],
    ['Managed care', managedCare ? [MANAGED_CARE[managedCare].label] : []],
    ['MCO', selection.mcos],
    [audience === 'members' ? 'In the care of' : 'Provider', providers(selection.providerIds)],
    ['Type', selection.types.map((type) => PROVIDER_TYPES[type])],
    ['Specialty', selection.specialties],
    [
      'Type and specialty',
      selection.pairs.map(({ type, specialty }) => `${PROVIDER_TYPES[type]} with ${specialty}`),
    ],
    ['Program', selection.programs],
    ['Billing agent', selection.serviceCenters],
    [includesOrganizations ? 'Is or belongs to' : 'Belongs to', providers(selection.organizationIds)],
    [localityBasis === 'residence' ? 'Lives in' : 'County or city', selection.localities.map(localityLabel)],
    ['ZIP code', selection.zips.map(formatZip)],
  ];
  return lists.flatMap(([label, values]): Line[] =>
    values.length > 0 ? [[label, values.join(' or ')]] : [],
  );
}

/** The criteria, with the status before them and the addressing after. */
export function selectionInWords(selection: Selection, records: RecordReader): Line[] {
  const { audience, status, pieceFor, addressType, site } = selection;
  return [
    ['Status', STATUSES[status][audience].replace('today', 'on the day of the run')],
    ...criteriaOf(selection, records),
    audience === 'members'
      ? ['Pieces', PIECES_FOR[pieceFor]]
      : ['Sent to', site ? `Site ${site}` : ADDRESS_TYPES[addressType]],
  ];
}
