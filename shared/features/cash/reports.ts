import { formatMonth, monthOf } from '@shared/kernel/calendar';
import { Standards } from '@shared/kernel/standards';
import { defineReport, tableOf } from '@shared/reports';
import { byMember, MEMBER_COLUMNS, opensMember, pickMembers } from '../members';
import { accountOf } from './account';
import { owedIn } from './entry';
import { findGrant, totalOf } from './grant';
import { ISSUANCE_KINDS, issuancesOf, METHODS, STATUSES } from './issuance';
import { monthsUsed } from './limits';
import { CASH, isOpen, PAYING_PROGRAMS, shortName } from './program';

const BY_PROGRAM = {
  heading: 'Program',
  of: ({ program }: { program: string }): string => shortName(program),
};
const byProgram = (a: { program: string }, b: { program: string }): number =>
  PAYING_PROGRAMS.indexOf(a.program) - PAYING_PROGRAMS.indexOf(b.program);

const pickIssuances = pickMembers((_, records, { from, through }) =>
  issuancesOf(records)
    .filter(({ day }) => from <= day && day <= through)
    .map(({ program, day, month, kind, method, status, warrant, amount, offset }) => ({
      program,
      day,
      month,
      kind,
      method,
      status,
      warrant,
      amount,
      offset,
    })),
);

export const issuanceRegister = defineReport({
  code: 'issuances',
  name: 'Issuances',
  about: 'Every cash and SNAP payment recorded as issued in a period, with what became of it.',
  family: 'Cases',
  module: 'cash',
  asks: 'period',
  pick: pickIssuances,
  lay: (items) =>
    tableOf(
      items.toSorted((a, b) => byProgram(a, b) || a.day.localeCompare(b.day) || byMember(a, b)),
      {
        memberIdOf: opensMember,
        group: BY_PROGRAM,
        columns: [
          { heading: 'Issued', kind: 'day', of: ({ day }) => day },
          ...MEMBER_COLUMNS,
          { heading: 'For', kind: 'code', of: ({ month }) => formatMonth(month) },
          { heading: 'Kind', kind: 'text', of: ({ kind }) => ISSUANCE_KINDS[kind] },
          {
            heading: 'Method',
            kind: 'text',
            of: ({ method, warrant }) => `${METHODS[method]} ${warrant}`.trim(),
          },
          { heading: 'Status', kind: 'code', of: ({ status }) => STATUSES[status] },
          { heading: 'Amount', kind: 'amount', of: ({ amount }) => amount },
          {
            heading: 'Paid',
            kind: 'amount',
            isTotalled: true,
            of: ({ status, amount }) => (status === 'issued' ? amount : null),
          },
          { heading: 'Offset', kind: 'amount', isTotalled: true, of: ({ offset }) => offset || null },
        ],
      },
    ),
  notes: () => ['Paid leaves out what was returned, stopped, cancelled or replaced.'],
});

const pickCases = pickMembers((_, records, { through }) =>
  PAYING_PROGRAMS.flatMap((program) => {
    const [open, owed] = [isOpen(records, program, through), owedIn(records, program)];
    if (!open && owed === 0) return [];
    const grant = open && findGrant(records, program, monthOf(through));
    const used = program === CASH ? monthsUsed(records, Standards.current(records)) : null;
    return [
      {
        program,
        open,
        owed,
        used,
        benefit: grant ? totalOf(grant) : null,
        balance: accountOf(records, program).balance,
      },
    ];
  }),
);

export const cashCases = defineReport({
  code: 'cash-cases',
  name: 'Cash and SNAP cases',
  about: 'Each case that is open or owes money, with its benefit, months used, claims and EBT balance.',
  family: 'Cases',
  module: 'cash',
  asks: 'day',
  opensOn: 'today',
  pick: pickCases,
  lay: (items) =>
    tableOf(
      items.toSorted((a, b) => byProgram(a, b) || byMember(a, b)),
      {
        memberIdOf: opensMember,
        group: BY_PROGRAM,
        columns: [
          ...MEMBER_COLUMNS,
          { heading: 'Status', kind: 'code', of: ({ open }) => (open ? 'Open' : 'Closed') },
          { heading: 'Monthly benefit', kind: 'amount', isTotalled: true, of: ({ benefit }) => benefit },
          { heading: 'Months used', kind: 'count', of: ({ used }) => used },
          { heading: 'Owed', kind: 'amount', isTotalled: true, of: ({ owed }) => owed },
          { heading: 'In EBT', kind: 'amount', isTotalled: true, of: ({ balance }) => balance },
        ],
      },
    ),
  notes: () => [
    'Months used, what is owed and the EBT balance are as they stand now, whatever the day chosen.',
    'A case in its prorated first month has no monthly benefit yet.',
  ],
});
