import { type Day, daysBetween } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { includes } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import { type ColumnOf, defineReport, tableOf } from '@shared/reports';
import { assessmentsOf, findAnswer, ScreenedLevel } from '../assessments';
import { CARE_STATUSES, careOf } from '../level-of-care';
import { byMember, MEMBER_COLUMNS, type Named, opensMember, pickMembers, SSN_COLUMN } from '../members';

/** LOC-18 */
const SCREENING_SOURCES = ['PSAC', 'PSLH', 'ACRR'];
/** LOC-19: these authorize no level of care, and are never a mismatch. */
const NEVER_MISMATCHED = ['0', '8', '9'];
/** LOC-41 */
const BANDS = [90, 120, 180];

type Screening = {
  authorization: string;
  physicianDate: Day | null;
  source: string;
  date: Day;
  matches: boolean;
};
type Stay = { code: string; begin: Day; status: string };
type Screened = Stay & { screening: Screening | null };

/** Each level of care in force on `day`, with the latest screening that then stood and was under a year old. */
function screenedCare(records: RecordReader, day: Day): Screened[] {
  const latest = assessmentsOf(records)
    .filter(
      ({ status, isActive, statusDate }) =>
        status === 'approved' && (statusDate <= day ? isActive : !isActive),
    )
    .findLast(
      ({ source, date }) =>
        SCREENING_SOURCES.includes(source) &&
        date <= day &&
        day < dueDate('assessment_years', date, Standards.current(records)),
    );
  return careOf(records).flatMap((care): Screened[] => {
    const { data: code } = ScreenedLevel.safeParse(care.code);
    if (!code || !includes(care, day)) return [];
    const stay = { code, begin: care.begin, status: CARE_STATUSES[care.status] };
    if (!latest) return [{ ...stay, screening: null }];
    const { source, date, answers } = latest;
    const { authorization = '', physicianDate = null } = answers;
    const matches = findAnswer(records, 'authorization', authorization, date)?.levels.includes(code) ?? false;
    return [{ ...stay, screening: { authorization, physicianDate, source, date, matches } }];
  });
}

const CARE_COLUMNS: ColumnOf<Named & Stay>[] = [
  ...MEMBER_COLUMNS,
  SSN_COLUMN,
  { heading: 'Level', kind: 'code', of: ({ code }) => code },
  { heading: 'Status', kind: 'code', of: ({ status }) => status },
  { heading: 'Admitted', kind: 'day', of: ({ begin }) => begin },
];
const SCREENING_COLUMNS: ColumnOf<Screening>[] = [
  { heading: 'Authorization', kind: 'code', of: ({ authorization }) => authorization },
  { heading: 'Source', kind: 'code', of: ({ source }) => source },
  { heading: 'Assessed', kind: 'day', of: ({ date }) => date },
];

type Mismatch = Named & Stay & Screening;

/** LOC-40 */
export const mismatchReport = defineReport<Mismatch>({
  code: 'AS-O-305',
  name: 'Care that does not match the screening',
  about: 'Members whose screening of the past year authorized other care than they have.',
  family: 'Assessments',
  asks: 'day',
  pick: pickMembers((_, records, { through }) =>
    screenedCare(records, through).flatMap(({ screening, ...stay }) =>
      screening && !screening.matches && !NEVER_MISMATCHED.includes(screening.authorization)
        ? [{ ...stay, ...screening }]
        : [],
    ),
  ),
  lay: (items) => ({
    ...tableOf(items.toSorted(byMember), {
      memberIdOf: opensMember,
      columns: [
        ...CARE_COLUMNS,
        ...SCREENING_COLUMNS,
        { heading: 'Physician authorized', kind: 'day', of: ({ physicianDate }) => physicianDate },
      ],
    }),
    counts: [{ label: 'Mismatches', count: items.length }],
  }),
});

type Aged = Screening & { age: number; band: number };

/** LOC-41 */
export const agingReport = defineReport<Named & Stay & { aged: Aged | null }>({
  code: 'AS-O-310',
  name: 'Care without a current assessment',
  about: 'Members whose screening is 90 days old or more, and those with none in the past year.',
  family: 'Assessments',
  asks: 'day',
  pick: pickMembers((_, records, { through }) =>
    screenedCare(records, through).flatMap(({ screening, ...stay }): (Stay & { aged: Aged | null })[] => {
      if (!screening) return [{ ...stay, aged: null }];
      const age = daysBetween(screening.date, through);
      const band = BANDS.findLast((days) => days <= age);
      return screening.matches && band ? [{ ...stay, aged: { ...screening, age, band } }] : [];
    }),
  ),
  lay(items) {
    const inOrder = items.toSorted(byMember);
    const banded = inOrder.flatMap(({ aged, ...stay }) => (aged ? [{ ...stay, ...aged }] : []));
    const unscreened = inOrder.filter(({ aged }) => !aged);
    return {
      ...tableOf(banded, {
        memberIdOf: opensMember,
        columns: [
          ...CARE_COLUMNS,
          ...SCREENING_COLUMNS,
          { heading: 'Days old', kind: 'count', of: ({ age }) => age },
          { heading: 'Band', kind: 'code', of: ({ band }) => String(band) },
        ],
      }),
      sections: [
        {
          title: 'No screening in the past year',
          ...tableOf(unscreened, { memberIdOf: opensMember, columns: CARE_COLUMNS }),
        },
      ],
      counts: [
        ...BANDS.map((days) => ({
          label: `Band ${days}`,
          count: banded.filter(({ band }) => band === days).length,
        })),
        { label: 'No screening in the past year', count: unscreened.length },
      ],
    };
  },
});
