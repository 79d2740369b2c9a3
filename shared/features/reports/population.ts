import { includes } from '@shared/kernel/period';
import { type ColumnOf, defineReport, runsOf, tableOf } from '@shared/reports';
import { careOf, type LevelCode } from '../level-of-care';
import { findMember } from '../members';
import { FACILITY_GROUPS, FacilityGroup, providerKind } from '../providers';
import { byProvider, PROVIDER, PROVIDER_ID, providerInWords, providerOf, type WithProvider } from './columns';

const IN_A_FACILITY: readonly LevelCode[] = ['1', '2', 'L'];
/** LOC-43: lines 1 to 6 name their providers, and line 9 adds up lines 1 to 8. */
const [LINES_WITH_PROVIDERS, LINES_IN_SUM] = [6, 8];

type Resident = WithProvider & { group: FacilityGroup | null; isPending: boolean };
type Line = { label: string; groups: readonly (FacilityGroup | null)[] };
type Counted = { residents: readonly Resident[] };

const OWN_LINES = FacilityGroup.options.map(
  (group): Line => ({ label: FACILITY_GROUPS[group], groups: [group] }),
);

const LINES: Line[] = [
  ...OWN_LINES.slice(0, LINES_IN_SUM),
  { label: `Total of lines 1 to ${LINES_IN_SUM}`, groups: FacilityGroup.options.slice(0, LINES_IN_SUM) },
  ...OWN_LINES.slice(LINES_IN_SUM),
  { label: 'All other nursing facilities', groups: [null] },
];

const COUNTS: ColumnOf<Counted>[] = [
  { heading: 'Members', kind: 'count', of: ({ residents }) => residents.length },
  {
    heading: 'Of them pending',
    kind: 'count',
    of: ({ residents }) => residents.filter(({ isPending }) => isPending).length,
  },
];

export const population = defineReport<Resident>({
  code: 'AS-O-336',
  name: 'Population by facility group',
  about: 'How many members each kind of facility holds on a day.',
  family: 'Providers',
  asks: 'day',
  isAnonymous: true,
  pick(records, { through }) {
    if (findMember(records)?.mergedInto !== null) return [];
    const care = careOf(records).find((each) => IN_A_FACILITY.includes(each.code) && includes(each, through));
    if (!care) return [];
    const group = records.find(providerKind, care.providerId ?? '')?.facilityGroup ?? null;
    return [{ ...providerOf(records, care.providerId), group, isPending: care.status === 'pending' }];
  },
  lay(items) {
    const lines = LINES.map(({ label, groups }, place) => ({
      number: place + 1,
      label,
      residents: items.filter(({ group }) => groups.includes(group)),
    }));
    const providers = lines.slice(0, LINES_WITH_PROVIDERS).flatMap(({ number, label, residents }) =>
      runsOf(residents.sort(byProvider), providerInWords).flatMap(({ rows }) =>
        rows.slice(0, 1).map(({ provider, providerNumber }) => {
          return { line: `${number}. ${label}`, provider, providerNumber, residents: rows };
        }),
      ),
    );
    return {
      ...tableOf(lines, {
        columns: [
          { heading: 'Line', kind: 'code', of: ({ number }) => String(number) },
          { heading: 'Facility group', kind: 'text', of: ({ label }) => label },
          ...COUNTS,
        ],
      }),
      sections: [
        {
          title: `Providers on lines 1 to ${LINES_WITH_PROVIDERS}`,
          ...tableOf(providers, {
            group: { heading: 'Facility group', of: ({ line }) => line },
            columns: [PROVIDER, PROVIDER_ID, ...COUNTS.map((column) => ({ ...column, isTotalled: true }))],
          }),
        },
      ],
      counts: [{ label: 'Members in a facility', count: items.length }],
    };
  },
  notes: () => [
    "It counts levels of care 1, 2 and L. A provider's group is set on its page under Providers.",
  ],
});
