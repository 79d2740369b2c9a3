import { formatMbi } from '@shared/kernel/identifiers';
import { defineReport, tableOf } from '@shared/reports';
import {
  alphabetically,
  byMember,
  MEMBER_COLUMNS,
  type Named,
  opensMember,
  pickMembers,
  SSN_COLUMN,
} from '../members';
import { type Assessment, assessmentsOf } from './assessment';

/** By the SSN as it is shown, so that the order gives away nothing of a masked one. Members without one come last. */
export const bySsn = (a: Named, b: Named): number =>
  Number(a.ssn === null) - Number(b.ssn === null) ||
  alphabetically(a.ssn ?? '', b.ssn ?? '') ||
  byMember(a, b);

type Inactive = Named &
  Pick<Assessment, 'statusDate' | 'date' | 'source'> & { medicareNumber: string | null };

/** LOC-42 */
export const inactiveReport = defineReport<Inactive>({
  code: 'AS-O-200',
  name: 'Inactive assessments',
  about: 'Assessments that are inactive, and have been since this day or earlier.',
  family: 'Assessments',
  asks: 'day',
  pick: pickMembers(({ medicareNumber }, records, { through }) =>
    assessmentsOf(records)
      .filter(({ isActive, statusDate }) => !isActive && statusDate <= through)
      .map(({ statusDate, date, source }) => ({ medicareNumber, statusDate, date, source })),
  ),
  lay: (items) => ({
    ...tableOf(items.toSorted(bySsn), {
      memberIdOf: opensMember,
      columns: [
        ...MEMBER_COLUMNS,
        SSN_COLUMN,
        {
          heading: 'Medicare number',
          kind: 'code',
          of: ({ medicareNumber }) => medicareNumber && formatMbi(medicareNumber),
        },
        { heading: 'Inactive from', kind: 'day', of: ({ statusDate }) => statusDate },
        { heading: 'Assessed', kind: 'day', of: ({ date }) => date },
        { heading: 'Source', kind: 'code', of: ({ source }) => source },
      ],
    }),
    counts: [{ label: 'Inactive assessments', count: items.length }],
  }),
});
