import { type Report, reportOf } from './report';

const NAMES = ['Sample, Ann', 'Nguyễn, Thị Mẫu', 'Placeholder-Example, Bartholomew', 'O’Test, Zoë'];

/** Row n has an old amount of $1,000 + n, and every fourth amount falls. */
export function sampleReport(count: number, why?: string): Report {
  return reportOf([...Array(count).keys()], {
    code: 'RS-O-070A',
    name: 'Patient pay recalculated',
    subtitle: 'Example County, from January 2027',
    date: '2026-12-10',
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
