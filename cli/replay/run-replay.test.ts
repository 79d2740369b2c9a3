import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPdf } from '../../tests/support/pdf';
import { entering, FACILITY, type Fields, inFacility, refusalOf, replayed, runOn } from '../command.fixture';

const on = '2026-08-10';
const begin = '2026-08-01';
const MEMBER = { aidCategory: '020', eligibleFrom: begin };
const ADMISSION = { on, do: 'admit', code: '1', provider: FACILITY, begin };
const ENTRY = entering(on, begin, inFacility(1500));
const first = (budget: Fields, more: Fields = {}): Fields => ({
  on,
  do: 'set',
  reason: 'IA',
  begin,
  budget,
  ...more,
});
const oneCase = (steps: Fields[], member: Fields = {}, name = 'A case'): Fields => ({
  cases: [{ name, member: { ...MEMBER, ...member }, steps }],
});

test('reports steps, segments with the void ones, and letters', () => {
  const segment = { begin, amount: '1460.00', provider: FACILITY, reason: 'IA' };
  const letter = { date: on, provider: FACILITY };
  expect(replayed(MEMBER, [...ENTRY, { on: '2026-09-21', do: 'discharge', date: '2026-09-18' }])).toEqual({
    name: 'A case',
    steps: [{ ok: true }, { ok: true }, { ok: true }],
    segments: [
      { ...segment, end: null, status: 'void' },
      { ...segment, end: '2026-09-17', status: 'active' },
    ],
    letters: [
      { ...letter, type: 'AS-O-116' },
      { ...letter, type: 'notice-of-obligation' },
      { ...letter, type: 'notice-of-obligation', date: '2026-09-21' },
    ],
  });
});

test('a refused step names its rule, and the history goes on', () => {
  const report = replayed(MEMBER, [
    { ...ADMISSION, provider: '2999000014' },
    ADMISSION,
    { on, do: 'void', begin },
    first(inFacility(1500), { override: 900 }),
    first(inFacility(1500), { reason: 'ROT' }),
    first(inFacility(1500), { override: '$900', comment: 'Ordered on appeal.', end: '12/31/9999' }),
  ]);
  expect(report.steps.map(({ ok, rule }) => ok || rule)).toEqual([
    'ID-11',
    true,
    'INPUT',
    'PP-4',
    'PP-18',
    true,
  ]);
  expect(report.steps[2]?.message).toBe('No active segment begins on 2026-08-01.');
  expect(report.segments).toMatchObject([{ amount: '900.00', end: null }]);
});

test('a warning counts as confirmed', () => {
  const report = replayed({ ...MEMBER, id: '999-000001-011' }, [
    ADMISSION,
    first({ setting: 'CBC', ssa: 1700 }),
  ]);
  expect(report.segments).toMatchObject([{ amount: '59.00' }]);
});

test('a missing standard is gone ahead on', () => {
  const steps = entering('2090-03-05', '2090-03-01', { setting: 'CBC', ssa: 100 });
  expect(replayed(MEMBER, steps).segments).toMatchObject([{ amount: '0.00' }]);
});

test("a budget's what-if figures hold for its step", () => {
  const budget = inFacility(1500, { standards: { nf_personal_needs_allowance: 100 } });
  expect(replayed(MEMBER, [ADMISSION, first(budget)]).segments).toMatchObject([{ amount: '1400.00' }]);
});

test("a budget's locality becomes the member's, unless its step is refused", () => {
  // The allowances take all but the liability: 4,200 less 20, less the limit of group I or II.
  const needy = inFacility(4200, { medicallyNeedy: true, medicaidRate: 8060, nonCoveredMedical: 900 });
  const moved = { ...needy, locality: '001' };
  const amountAfter = (...steps: Fields[]): string | undefined =>
    replayed({ ...MEMBER, locality: '770' }, [ADMISSION, ...steps]).segments[0]?.amount;
  expect(amountAfter(first(moved))).toBe('3758.06');
  expect(amountAfter(first(moved, { reason: 'RCD' }), first(needy))).toBe('3694.42');
});

test('a new benefit takes effect in January, or the step says why not (PP-30, PP-31)', () => {
  const cola = { on: '2026-12-07', do: 'cola', year: 2027, ssa: 1542 };
  const active = replayed(MEMBER, [...ENTRY, cola]).segments.filter(({ status }) => status === 'active');
  expect(active).toMatchObject([
    { amount: '1460.00', end: '2026-12-31' },
    { amount: '1502.00', begin: '2027-01-01' },
  ]);
  const overridden = first(inFacility(1500), { override: 900, comment: 'Ordered on appeal.' });
  expect(replayed(MEMBER, [ADMISSION, overridden, cola]).steps[2]).toEqual({
    ok: true,
    rule: 'PP-31',
    message: 'Not changed: The amount is overridden.',
  });
});

test('a bill is carried over, and deducted once however often a budget lists it (POL-28)', () => {
  const change = (day: string, bills: number[]): Fields => ({
    on: day,
    do: 'change',
    reason: 'AL',
    changed: day,
    reported: day,
    budget: inFacility(1040, { bills }),
  });
  const { steps, segments } = replayed(MEMBER, [
    ADMISSION,
    first(inFacility(1040, { bills: [1300] })),
    change('2026-08-12', [1300]),
    change('2026-10-05', [1300, 200]),
    { on: '2026-10-06', do: 'retroactiveAllowance', begin, budget: inFacility(1040, { bills: [75] }) },
  ]);
  const amountIn = (month: string): string | undefined =>
    segments.findLast(({ status, begin }) => status === 'active' && begin <= `2026-${month}-01`)?.amount;
  expect(steps.map(({ ok, rule }) => ok || rule)).toEqual([true, true, true, true, 'POL-28']);
  expect(['08', '09', '10', '11', '12'].map(amountIn)).toEqual([
    '0.00',
    '700.00',
    '1000.00',
    '800.00',
    '1000.00',
  ]);
});

test('a letter that cannot be issued is explained, and the results stand', () => {
  const { status, stdout, stderr } = runOn('replay', oneCase(ENTRY, { lastName: '王' }));
  expect(status).toBe(0);
  expect(JSON.parse(stdout).cases[0]).toMatchObject({ segments: [{ amount: '1460.00' }], letters: [] });
  expect(stderr).toContain("A letter due on 2026-08-10 was not issued. The letter's font cannot print 王");
});

test.each([
  [oneCase([{ ...ADMISSION, room: 4 }]), ', step 1: Unknown field "room".'],
  [oneCase([ADMISSION, first(inFacility(1, { id: 'a' }))]), ', step 2, budget: Unknown field "id".'],
  [oneCase([{ on, do: 'cola', year: 27, ssa: 1550 }]), ', step 1, year: The year must lie between'],
  [oneCase([{ on, do: 'marry' }]), ', step 1, do: Use admit, set, change,'],
  [oneCase([{ ...ADMISSION, begin: '8/1/26' }]), ', step 1, begin: Write a real date as YYYY-MM-DD.'],
  [oneCase([ADMISSION, { ...ADMISSION, on: begin }]), ', step 2, on: Steps go in date order'],
  [oneCase([], { eligibleThrough: '2026-01-31' }), ', member: The last day cannot come before the first.'],
  [oneCase(Array(101).fill(ADMISSION)), ', steps: Keep to 100 steps in a case.'],
])('a faulty history is refused with its place: %#', (input, message) => {
  expect(refusalOf(runOn('replay', input))).toEqual([
    expect.stringContaining(`in.json: case 1 ("A case")${message}`),
  ]);
});

test('--pdf writes each letter under a name of its own making', async () => {
  const input = oneCase(ENTRY, { firstName: '../Lan', lastName: 'Nguyễn' }, '../../escape');
  const { stdout, folder } = runOn('replay', input, '--pdf', join('out', 'letters'));
  const names = ['case-001-letter-001-AS-O-116.pdf', 'case-001-letter-002-notice-of-obligation.pdf'];
  const files: string[] = JSON.parse(stdout).cases[0].letters.map(({ file }: Fields) => file);
  expect(files).toEqual(names.map((name) => join('out', 'letters', name)));
  expect(readdirSync(join(folder, 'out', 'letters'))).toEqual(names);

  const [authorization, notice] = await Promise.all(
    files.map((file) => readPdf(readFileSync(join(folder, file)))),
  );
  expect(authorization?.[0]?.text).toContain('299-900-0013');
  expect(notice?.[0]?.text).toContain('Lan Nguyễn');
  expect(notice?.[0]?.text).toContain('$1,460.00');
});

test('--pdf refuses a place that is no folder', () => {
  expect(refusalOf(runOn('replay', oneCase(ENTRY), '--pdf', 'in.json'))).toEqual([
    'in.json: This is a file, not a folder.',
  ]);
});
