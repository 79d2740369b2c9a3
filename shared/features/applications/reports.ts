import { daysBetween, formatMonth, monthOf } from '@shared/kernel/calendar';
import { getProgram } from '@shared/kernel/packs';
import { type ColumnOf, defineReport, tableOf } from '@shared/reports';
import { alphabetically, byMember, type Named, opensMember, pickMembers } from '../members';
import { workerOf } from '../reports';
import { applicationsOf, DELAY_REASONS, keysOf } from './application';
import { isOverdue, redeterminationsOf } from './redetermination';
import { findLastReview, STANDINGS, standingOn } from './standing';

type Row = Named & { worker: string; program: string; due: string | null; officeName: string };

const inOrder = (a: Row, b: Row): number =>
  alphabetically(a.officeName, b.officeName) ||
  alphabetically(a.worker, b.worker) ||
  Number(a.due === null) - Number(b.due === null) ||
  alphabetically(a.due ?? '', b.due ?? '') ||
  byMember(a, b);

const BY_WORKER = { heading: 'Worker', of: ({ worker }: Row): string => worker };

const CASE_COLUMNS: readonly ColumnOf<Row>[] = [
  { heading: 'Case', kind: 'code', of: ({ name }) => name },
  { heading: 'Member ID', kind: 'code', of: ({ number }) => number },
  { heading: 'Program', kind: 'text', of: ({ program }) => program },
];

const pickPending = pickMembers((member, records, { through: day }) =>
  applicationsOf(records).flatMap((application) => {
    const { applied, decided, program, limits } = application;
    if (!applied || applied > day || (decided && decided <= day)) return [];
    return {
      worker: workerOf(member, records),
      program: getProgram(program).label,
      applied,
      due: limits[0]?.due ?? null,
      days: daysBetween(applied, day),
      review: findLastReview(application, day) ?? null,
      standing: standingOn(application, day),
    };
  }),
);

export const pendingReport = defineReport({
  code: 'CL-101',
  name: 'Pending applications',
  about: 'Applications that were signed and not yet decided on a day, and whether each was on time.',
  family: 'Cases',
  module: 'cases',
  asks: 'day',
  opensOn: 'today',
  pick: pickPending,
  lay: (items) => ({
    ...tableOf(items.toSorted(inOrder), {
      memberIdOf: opensMember,
      group: BY_WORKER,
      columns: [
        ...CASE_COLUMNS,
        { heading: 'Applied', kind: 'day', of: ({ applied }) => applied },
        { heading: 'Due', kind: 'day', of: ({ due }) => due },
        { heading: 'Days pending', kind: 'count', of: ({ days }) => days },
        { heading: 'Last review', kind: 'day', of: ({ review }) => review?.day ?? null },
        { heading: 'Delay reason', kind: 'text', of: ({ review }) => review && DELAY_REASONS[review.reason] },
        { heading: 'Standing', kind: 'code', of: ({ standing }) => STANDINGS[standing] },
      ],
    }),
    counts: keysOf(STANDINGS).map((key) => ({
      label: STANDINGS[key],
      count: items.filter(({ standing }) => standing === key).length,
    })),
  }),
});

const pickDue = pickMembers((member, records, { from, through }) =>
  redeterminationsOf(records)
    .filter(({ month }) => month <= monthOf(through))
    .map(({ program, month }) => ({
      worker: workerOf(member, records),
      program: getProgram(program).label,
      due: month,
      isOverdue: isOverdue(month, from),
    })),
);

export const redeterminationReport = defineReport({
  code: 'CL-102',
  name: 'Redeterminations',
  about:
    'Cases whose next redetermination is due by the end of a period, and which were overdue at its start.',
  family: 'Cases',
  module: 'cases',
  asks: 'period',
  pick: pickDue,
  lay: (items) => ({
    ...tableOf(items.toSorted(inOrder), {
      memberIdOf: opensMember,
      group: BY_WORKER,
      columns: [
        ...CASE_COLUMNS,
        { heading: 'Due month', kind: 'code', of: ({ due }) => formatMonth(due) },
        { heading: 'Overdue', kind: 'code', of: (item) => (item.isOverdue ? 'Overdue' : null) },
      ],
    }),
    counts: [
      { label: 'Due in the period', count: items.filter((item) => !item.isOverdue).length },
      { label: 'Overdue', count: items.filter((item) => item.isOverdue).length },
    ],
  }),
});
