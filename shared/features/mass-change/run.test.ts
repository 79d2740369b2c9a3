import { madeUpMemberNumber } from '@shared/sample';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Caseload, carryOut, type Listed, ordersFor, reportsOf, type Upshot, unusedRowsReport } from '.';
import { MONTH } from './mass-change.fixture';

const listed = (place: number, changes: Partial<Listed> = {}): Listed => ({
  subject: `member ${place}`,
  officeId: 'alder',
  officeName: 'Alder',
  memberName: `Sample ${place}`,
  memberNumber: madeUpMemberNumber(place),
  formerNumbers: [],
  workerName: 'Pat',
  upshots: [],
  ...changes,
});

const ordersOf = (places: number[] | null, members: Listed[]) =>
  ordersFor(
    {
      month: MONTH,
      provisional: false,
      rows:
        places?.map((place, at) => ({
          row: at + 2,
          value: { memberNumber: madeUpMemberNumber(place), ssa: place },
        })) ?? null,
    },
    members,
  );

const HEADING = { month: MONTH, date: '2026-12-10', officeName: 'Alder', isPreview: false };

describe('PP-30 the rows of a file', () => {
  it('ID-5 go to the member who has the ID, or else had it', () => {
    const members = [listed(1, { formerNumbers: [2, 3].map(madeUpMemberNumber) }), listed(2), listed(4)];
    const { orders, problems } = ordersOf([2, 3], members);
    expect(orders.map(({ input }) => [input.ssa, input.isMissingFromFile])).toEqual([
      [3, false],
      [2, false],
      [null, true],
    ]);
    expect(problems).toEqual([]);
    expect(ordersOf(null, members).orders.some(({ input }) => input.isMissingFromFile)).toBe(false);
  });

  it('are reported and left out if they match nobody, two records, or a member twice', () => {
    const members = [
      listed(1, { formerNumbers: [madeUpMemberNumber(5)] }),
      listed(2),
      listed(3, { memberNumber: madeUpMemberNumber(2), officeName: 'Birch' }),
    ];
    const { orders, problems } = ordersOf([1, 9, 2, 5], members);
    expect(orders.map(({ input }) => input.ssa)).toEqual([null, null, null]);
    expect(unusedRowsReport(problems, HEADING).rows.map(({ cells }) => [cells[0], cells[2]])).toEqual([
      [3, expect.stringMatching(/^No member has the ID/)],
      [4, expect.stringMatching(/Sample 2 \(Alder\) and Sample 3 \(Birch\)/)],
      [5, expect.stringMatching(/^Row 2 is the same member/)],
    ]);
  });
});

it('a run hands over each order once, an office at a time, and stops when told', () => {
  const offices = fc.array(fc.constantFrom('alder', 'birch', 'cedar'), { maxLength: 30 });
  const property = fc.asyncProperty(
    offices,
    fc.integer({ min: 1, max: 7 }),
    fc.nat(12),
    async (ids, step, last) => {
      const { orders } = ordersOf(
        null,
        ids.map((officeId, place) => listed(place, { officeId })),
      );
      const stop = new AbortController();
      const steps: Listed[][] = [];
      const caseload: Caseload = {
        step,
        list: async () => [],
        async apply(some) {
          if (steps.push(some.map(({ member }) => member)) > last) stop.abort();
          return some.map(() => ({ upshot: null, isChange: true, refusal: null }));
        },
      };
      const answered = await carryOut(orders, caseload, { isTrial: false, signal: stop.signal });
      expect(steps.flat()).toEqual(orders.slice(0, answered.length).map(({ member }) => member));
      expect(answered.length === orders.length || steps.length === last + 1).toBe(true);
      for (const members of steps) expect(new Set(members.map(({ officeId }) => officeId)).size).toBe(1);
    },
  );
  return fc.assert(property, { seed: 30, numRuns: 100 });
});

it('RS-O-070A to 072A list who was recalculated, who was not and why, and each benefit', () => {
  const upshot = (changes: Partial<Upshot>): Upshot => ({
    month: MONTH,
    day: '2026-12-10',
    benefit: { was: 1000, now: 1030 },
    recalculation: null,
    holdups: [],
    ...changes,
  });
  const recalculation = { from: '2027-02', was: 960, now: 990, credit: 0, isProvisional: true };
  const holdups = [{ reason: 'overridden', from: MONTH, detail: '' } as const];
  const reported = [
    { member: listed(4), upshot: null, refusal: 'Being transferred.' },
    { member: listed(3), upshot: upshot({}) },
    { member: listed(2), upshot: upshot({ holdups, benefit: { was: 1000, now: 10_300 } }) },
    { member: listed(1), upshot: upshot({ recalculation, holdups }) },
  ];
  const reports = Object.values(reportsOf(reported, HEADING));
  expect(
    reports.map(({ code, rows }) => [code, ...rows.map(({ cells: [name, , , ...rest] }) => [name, ...rest])]),
  ).toEqual([
    ['RS-O-070A', ['Sample 1', '2027-02-01', 960, 990, 30, null, 'Provisional']],
    [
      'RS-O-071A',
      ['Sample 1', 1030, 'The amount is overridden in January 2027.'],
      ['Sample 2', 10_300, 'The amount is overridden.'],
      ['Sample 4', null, 'Being transferred.'],
    ],
    [
      'RS-O-072A',
      ['Sample 1', 1000, 1030, 30, 'Recalculated'],
      ['Sample 2', 1000, 10_300, 9300, 'Check the amount. Not changed'],
      ['Sample 3', 1000, 1030, 30, 'Already in the budget'],
    ],
  ]);
  expect(reports[0]?.rows[0]?.memberId).toBe('member 1');
  const [statewide] = reportsOf(reported, { ...HEADING, officeName: null }).recalculated.rows;
  expect([statewide?.memberId, statewide?.cells[2]]).toEqual([undefined, 'Alder']);
});
