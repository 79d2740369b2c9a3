import { expect, test } from 'vitest';
import { countyline, type Run } from '../command.fixture';

const check = (content: string, ...flags: string[]): Run =>
  countyline(['import', 'cola', 'in.csv', '--check', ...flags], { 'in.csv': content });

test('the template passes its own check', () => {
  const { status, stdout, stderr } = check(countyline(['import', 'cola', '--template']).stdout);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.split('\n')).toEqual([
    'Row  Member ID       New monthly benefit',
    '2    000-000000-019             1,542.00',
    '3    000-000000-027               987.50',
    '',
  ]);
});

test('prints the sound rows and every problem, and exits 1', () => {
  const { status, stdout, stderr } = check(
    `Name,ID,SSA\nAnn,250163451111,900\n${'Bob,2.5E+11,5\n'.repeat(30)}`,
    '--json',
  );
  const { rows, problems, notes } = JSON.parse(stdout);
  expect({ status, rows, notes }).toEqual({
    status: 1,
    rows: [{ row: 2, memberId: '250163451111', newMonthlyBenefit: '900.00' }],
    notes: ['Not used: "Name".'],
  });
  expect(problems[29]).toEqual({
    row: 32,
    column: 'ID',
    message: expect.stringContaining('digits are lost'),
  });
  expect(stderr).toMatch(/in.csv: Row 32, column "ID": .*\nin.csv: 30 problems, and 1 sound row.\n$/);
});
