import { describe, expect, it } from 'vitest';
import { admit } from '../level-of-care';
import { addEligibility, getMember, Particulars, updateMember } from '../members';
import { discharge } from '.';
import { addressOn, Casework, cents, OAK } from './casework.fixture';

const SPOUSE = { name: 'Lee Sample', address: addressOn('9 Example Court') };

const under = (rule: string, work: Casework) => work.tasks.filter((task) => task.rule === rule);
const notified = (): Casework => Casework.notified('2026-01-01', { ssa: 1500 }).on('2026-03-10');

function edit(work: Casework, changes: object): void {
  const particulars = Particulars.strip().parse(getMember(work.records));
  work.must(updateMember, { ...particulars, ...changes, fields: Object.keys(changes) });
}

describe('LOC-16, POL-39: patient pay that no longer fits is due 30 days from', () => {
  it('a move', () => {
    const work = notified();
    work.must(admit, { code: '1', providerId: OAK, begin: '2026-03-05' });
    expect(under('LOC-16', work)).toMatchObject([{ due: '2026-04-04' }]);
  });

  it('the first day without full coverage', () => {
    const work = notified();
    work.must(addEligibility, { aidCategory: '023', begin: '2026-03-01' });
    expect(under('LOC-16', work)).toMatchObject([{ due: '2026-03-31' }]);
  });
});

describe('POL-39: a notice that nobody prints', () => {
  it('is a task in the last week of its 30 days, which a second change does not renew', () => {
    const work = notified();
    work.change('2026-03-10', { ssa: 1400 });
    work.on('2026-04-05').change('2026-04-05', { ssa: 1300 });
    expect(under('POL-39', work)).toMatchObject([
      { from: '2026-04-02', due: '2026-04-09', place: 'letters' },
    ]);
    work.mail();
    expect(under('POL-39', work)).toEqual([]);
  });

  it('is left to its own deadline where it raises the amount', () => {
    const work = notified();
    work.change('2026-03-10', { ssa: 1600 });
    expect([work.due?.mailBy, under('POL-39', work.on('2026-04-05'))]).toEqual(['2026-03-21', []]);
  });
});

describe("PP-22, POL-39: Social Security's report of another benefit", () => {
  const reported = (dollars: number, date = '2026-03-02', rest = {}): Casework => {
    const work = notified();
    edit(work, { benefitOnFile: { amount: cents(dollars), date }, ...rest });
    return work;
  };

  it('is due in 30 days, and outlasts a change of expenses', () => {
    const work = reported(1450);
    work.change('2026-03-10', { ssa: 1500, nonCoveredMedical: 20 }, { reason: 'AL' });
    expect(under('PP-22', work)).toMatchObject([
      { due: '2026-04-01', text: expect.stringMatching(/\$1,450.00 on March 2, 2026.*\$1,500.00/) },
    ]);
  });

  it.each([
    ['entered', 1450, 'IN'],
    ['found to be wrong at a renewal', 1500, 'RE'],
  ])('goes once it is %s', (_, ssa, reason) => {
    const work = reported(1450);
    work.change('2026-03-10', { ssa }, { reason });
    expect(under('PP-22', work)).toEqual([]);
  });

  it('is no task if it agrees, is older than the budget, or is one of two benefits', () => {
    const cases = [
      reported(1500),
      reported(1450, '2025-12-01'),
      reported(1450, '2026-03-02', { dualEntitlement: true }),
    ];
    expect(cases.flatMap((work) => under('PP-22', work))).toEqual([]);
  });
});

it("POL-19: a court's order that would raise the allowance is a task until it applies", () => {
  const ordered = (spouse) =>
    Casework.notified('2026-01-01', { ssa: 2500, spouse }, { member: { spouse: SPOUSE } });
  expect(under('POL-19', ordered({ income: 2000, courtOrder: 100 }))).toEqual([]);
  expect(under('POL-19', ordered({ income: 2000, courtOrder: 1200, handedOver: 300 }))).toEqual([]);
  const spouse = { income: 2000, courtOrder: 1200 };
  const work = ordered(spouse).on('2026-03-10');
  expect(under('POL-19', work)).toMatchObject([{ text: expect.stringContaining('$1,200.00') }]);
  work.change(
    '2026-03-10',
    { ssa: 2500, spouse: { ...spouse, orderGround: 'supervisor' } },
    { reason: 'AL' },
  );
  expect(under('POL-19', work)).toEqual([]);
});

it('POL-63: a spousal allowance with no spouse on file is a task while patient pay goes on', () => {
  const work = Casework.notified('2026-01-01', { ssa: 1500, spousalAllowance: 300 }).on('2026-03-10');
  expect(under('POL-63', work)).toHaveLength(1);
  edit(work, { spouse: SPOUSE });
  expect(under('POL-63', work)).toEqual([]);
  edit(work, { spouse: null });
  expect(under('POL-63', work)).toHaveLength(1);
  work.must(discharge, { date: '2026-03-09' });
  expect(under('POL-63', work)).toEqual([]);
});
