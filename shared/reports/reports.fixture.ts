import { type Report, reportOf } from './report';

const NAMES = ['Sample, Ann', 'Nguyễn, Thị Mẫu', 'Placeholder-Example, Bartholomew', 'O’Test, Zoë'];

/** Row n has an old amount of $1,000 + n, and every fourth amount falls. */
export function sampleReport(count: number, why?: string): Report {
  return reportOf([...Array(count).keys()], {
    code: 'RS-O-070A',
    name: 'Patient pay recalculated',
    subtitle: 'Example County, from January 2027',
    date: '2026-12-10',
    time: '9:41 AM',
    memberIdOf: (n) => `member-${n}`,
    columns: [
      { heading: 'Member', kind: 'text', of: (n) => NAMES[n % NAMES.length] ?? '' },
      { heading: 'Member ID', kind: 'code', of: (n) => `000-${String(n).padStart(6, '0')}-001` },
      { heading: 'From', kind: 'day', of: (n) => (n === 1 ? null : '2027-01-01') },
      { heading: 'Old amount', kind: 'amount', isTotalled: true, of: (n) => 100_000 + 100 * n },
      { heading: 'Change', kind: 'amount', isTotalled: true, of: (n) => (n % 4 === 3 ? -1250 : 4100) },
      ...(why ? [{ heading: 'Why', kind: 'text' as const, of: () => why }] : []),
    ],
  });
}

const MEMBER = { heading: 'Member', kind: 'code' } as const;

export const groupedReport: Report = {
  code: 'T-1',
  name: 'Grouped',
  subtitle: 'Example County, as of 12/10/2026',
  date: '2026-12-10',
  coverage: 'Covers Example County.',
  warning: 'One record is left out.',
  groupedBy: 'Provider',
  columns: [MEMBER, { heading: 'Amount', kind: 'amount', isTotalled: true }],
  rows: [
    { memberId: 'a', group: '=Haven', cells: ['Ann', 100] },
    { memberId: 'a', group: '=Haven', cells: ['Ann', 200] },
    { memberId: 'b', group: 'Manor', cells: ['Bea', 900] },
    { memberId: 'c', group: 'No provider', cells: ['Cal', null] },
  ],
  sections: [
    {
      title: 'Others',
      columns: [MEMBER, { heading: 'Code', kind: 'code' }],
      rows: [{ cells: ['Dee', '020'] }],
    },
    { title: 'Empty', columns: [MEMBER], rows: [] },
  ],
  counts: [{ label: 'Read', count: 1234 }],
  notes: ['A note.'],
};
