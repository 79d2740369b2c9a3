// LOC-39
import { type Day, earliest, latest } from '@shared/kernel/calendar';
import { localityLabel } from '@shared/kernel/localities';
import type { LogEntry } from '@shared/kernel/log-entry';
import { includes } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import {
  type Asked,
  type ColumnOf,
  defineReport,
  type Picked,
  type ReportTable,
  tableOf,
} from '@shared/reports';
import { type Care, careOf, END_REASONS } from '../level-of-care';
import { findManagedCareOn } from '../managed-care';
import { alphabetically, byMember, MEMBER_COLUMNS, type Named, opensMember, pickMembers } from '../members';
import { BORN, byProvider, type CareFacts, careFacts, providerInWords } from './columns';

type Enrolled = CareFacts & {
  plan: string;
  mco: string | null;
  locality: string;
  born: Day;
  statusDate: Day | null;
  endReason: string | null;
};

/** The last day, up to `through`, on which it was added or changed. */
function findStatusDate({ id }: Care, history: readonly LogEntry[], through: Day): Day | null {
  const days = history
    .filter(({ changes }) => changes.some((change) => change.id === id))
    .map(({ day }) => day);
  return (
    days
      .filter((day) => day <= through)
      .sort()
      .at(-1) ?? null
  );
}

/** The plan on the month's last day, or on the nearest day of the enrollment. */
function planOf(care: Care, records: RecordReader, through: Day): Pick<Enrolled, 'plan' | 'mco'> {
  const plan = findManagedCareOn(records, latest(care.begin, earliest(through, care.end ?? through)));
  return { plan: plan?.type ?? 'FFS', mco: plan?.type === 'MCO' ? plan.name : null };
}

function pickEnrolled(
  isListed: (care: Care, statusDate: Day | null, asked: Asked) => boolean,
): ReturnType<typeof pickMembers<Enrolled>> {
  return pickMembers(({ birthDate, locality }, records, asked, history) =>
    careOf(records)
      .filter(({ code }) => code === 'EI')
      .flatMap((care) => {
        const statusDate = findStatusDate(care, history, asked.through);
        if (!isListed(care, statusDate, asked)) return [];
        const endReason = care.endReason && END_REASONS[care.endReason];
        const facts = { ...careFacts(care, records), ...planOf(care, records, asked.through) };
        return { ...facts, locality, born: birthDate, statusDate, endReason };
      }),
  );
}

function listOf(items: readonly Picked<Enrolled & Named>[], more: ColumnOf<Enrolled>[]): ReportTable {
  const byPlan = (a: Enrolled, b: Enrolled): number =>
    alphabetically(a.plan, b.plan) || alphabetically(a.mco ?? '', b.mco ?? '');
  return tableOf(
    items.toSorted((a, b) => byProvider(a, b) || byPlan(a, b) || byMember(a, b)),
    {
      memberIdOf: opensMember,
      group: { heading: 'Lead agency', of: providerInWords },
      columns: [
        ...MEMBER_COLUMNS,
        { heading: 'Plan', kind: 'code', of: ({ plan }) => plan },
        { heading: 'MCO', kind: 'text', of: ({ mco }) => mco },
        { heading: 'Locality', kind: 'text', of: ({ locality }) => localityLabel(locality) },
        BORN,
        { heading: 'Began', kind: 'day', of: ({ admitted }) => admitted },
        ...more,
        { heading: 'Last changed', kind: 'day', of: ({ statusDate }) => statusDate },
      ],
    },
  );
}

const BOTH = {
  family: 'Members in care',
  asks: 'month',
  opensOn: 'last-month',
  readsHistory: true,
  notes: (): string[] => [
    'FFS is fee for service, PCP a primary care provider, and MCO a managed care organization.',
    'The old report also gave the cost of services. Countyline holds no claims, so ask the claims system for that.',
  ],
} as const;

export const earlyIntervention = defineReport<Enrolled & Named>({
  ...BOTH,
  code: 'AS-O-025',
  name: 'Children in Early Intervention',
  about: 'Those enrolled on the last day of a month, by lead agency.',
  pick: pickEnrolled((care, _, { through }) => includes(care, through)),
  lay: (items) => listOf(items, []),
});

export const earlyInterventionChanges = defineReport<Enrolled & Named>({
  ...BOTH,
  code: 'AS-O-026',
  name: 'Early Intervention changes',
  about: 'Enrollments that were entered or changed in a month.',
  pick: pickEnrolled((_, statusDate, { from }) => statusDate !== null && statusDate >= from),
  lay: (items) =>
    listOf(items, [
      { heading: 'Ended', kind: 'day', of: ({ discharged }) => discharged },
      { heading: 'End reason', kind: 'text', of: ({ endReason }) => endReason },
    ]),
});
