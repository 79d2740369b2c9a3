import type { LogEntry } from '@shared/kernel/log-entry';
import { type ColumnOf, defineReport, tableOf } from '@shared/reports';
import { alphabetically, memberKind } from '../members';
import { ASSESSMENT_STATUSES, type Assessment } from './assessment';
import { isWithin, type Step, trailOf } from './trail';

const TALLIES = {
  activePerson: 'People added, active',
  inactivePerson: 'People added, inactive',
  active: 'Assessments added, active',
  inactive: 'Assessments added, inactive',
  change: 'Changes',
  ssn: 'SSN changes',
  deletion: 'Assessments deleted',
  merge: 'People merged away',
} as const;
type Tally = keyof typeof TALLIES;

/** A person counts as added with their first assessment. */
function talliesOf({ action, after: { isActive } }: Step, place: number): Tally[] {
  if (action === 'Copied in') return [];
  if (action !== 'Added') return [action === 'Deleted' ? 'deletion' : 'change'];
  const person: Tally[] = place === 0 ? [isActive ? 'activePerson' : 'inactivePerson'] : [];
  return [...person, isActive ? 'active' : 'inactive'];
}

const personTalliesOf = ({ changes }: LogEntry): Tally[] =>
  changes
    .filter(({ kind }) => kind === memberKind.name)
    .flatMap(({ edits }) => edits)
    .flatMap(({ path: [field], after }): Tally[] => {
      if (field === 'ssn') return ['ssn'];
      return field === 'mergedInto' && after ? ['merge'] : [];
    });

type Counted = Pick<LogEntry, 'workerId' | 'workerName'> & { tally: Tally };

const countOf = (heading: string, isCounted: (each: Counted) => boolean): ColumnOf<Counted[]> => ({
  heading,
  kind: 'count',
  isTotalled: true,
  of: (own) => own.filter(isCounted).length,
});

/** LOC-45 */
export const auditTotalsReport = defineReport<Counted>({
  code: 'AS-O-102',
  name: 'Assessment work by worker',
  about: 'How many assessments each worker added, changed and deleted.',
  family: 'Audit',
  asks: 'period',
  isAnonymous: true,
  readsHistory: true,
  pick(_, asked, history) {
    const trail = trailOf(history);
    const sinceAssessed = trail[0] ? history.slice(history.indexOf(trail[0].entry)) : [];
    return [
      ...trail.map((step, place) => ({ entry: step.entry, tallies: talliesOf(step, place) })),
      ...sinceAssessed.map((entry) => ({ entry, tallies: personTalliesOf(entry) })),
    ]
      .filter(({ entry }) => isWithin(entry, asked))
      .flatMap(({ entry: { workerId, workerName }, tallies }) =>
        tallies.map((tally) => ({ workerId, workerName, tally })),
      );
  },
  lay(items) {
    const inOrder = items.toSorted((a, b) => alphabetically(a.workerName, b.workerName));
    const workerIds = [...new Set(inOrder.map(({ workerId }) => workerId))];
    return tableOf(
      workerIds.map((id) => items.filter(({ workerId }) => workerId === id)),
      {
        columns: [
          { heading: 'Worker', kind: 'text', of: ([first]) => first?.workerName ?? '' },
          ...Object.entries(TALLIES).map(([name, heading]) =>
            countOf(heading, ({ tally }) => tally === name),
          ),
          countOf('Total', () => true),
        ],
      },
    );
  },
});

/** LOC-44 */
export const outcomesReport = defineReport<Pick<Assessment, 'status'>>({
  code: 'AS-O-105',
  name: 'Assessments approved, denied and pended',
  about: 'How each entry or correction of an assessment ended.',
  family: 'Assessments',
  asks: 'period',
  isAnonymous: true,
  readsHistory: true,
  pick: (_, asked, history) =>
    trailOf(history)
      .filter(
        ({ action, before, after }) =>
          action === 'Added' || (action === 'Changed' && before?.isActive === after.isActive),
      )
      .filter(({ entry }) => isWithin(entry, asked))
      .map(({ after: { status } }) => ({ status })),
  lay(items) {
    const countWith = (name: string): number => items.filter(({ status }) => status === name).length;
    return {
      ...tableOf(Object.entries(ASSESSMENT_STATUSES), {
        columns: [
          { heading: 'Outcome', kind: 'text', of: ([, label]) => label },
          { heading: 'Transactions', kind: 'count', isTotalled: true, of: ([name]) => countWith(name) },
        ],
      }),
      counts: [
        { label: 'Transactions read', count: items.length },
        { label: 'Transactions approved', count: countWith('approved') },
      ],
    };
  },
});
