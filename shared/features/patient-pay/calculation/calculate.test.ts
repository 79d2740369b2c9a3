import { attempt } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { budget, cents, type Facts } from '../casework.fixture';
import { linesThatDoNotFollow } from '../sum.fixture';
import { type Basis, calculate } from './calculate';
import { amountOn, findLine, type LineKey } from './worksheet';

const AUGUST_2026: Basis = {
  month: '2026-08',
  household: { locality: '770', hasSpouse: false },
  standards: Standards.shipped,
  mayBeProvisional: false,
};

const sheet = (facts: Facts, basis: Partial<Basis> = {}) =>
  calculate(budget(facts), { ...AUGUST_2026, ...basis });
const pay = (facts: Facts, basis?: Partial<Basis>): number => sheet(facts, basis).patientPay / 100;
const line = (key: LineKey, facts: Facts): number => amountOn(sheet(facts), key) / 100;

function refusal(facts: Facts, basis?: Partial<Basis>) {
  const outcome = attempt(() => sheet(facts, basis));
  return outcome.ok ? undefined : outcome.refusals[0];
}

const NEEDY = { otherUnearned: 4200, medicallyNeedy: true, nonCoveredMedical: 150, medicaidRate: 8060 };

describe('the worked examples of the policy', () => {
  it.each<[string, Facts, number]>([
    ['1', { ssa: 1310, earned: 241.35, therapeuticWork: true, guardianFee: 100 }, 1275.6],
    ['2', { otherUnearned: 1100, earned: 60, therapeuticWork: true }, 1060],
    ['3a', { setting: 'CBC', ssa: 1900, earned: 400, hoursPerWeek: 10 }, 259],
    ['3b', { setting: 'CBC', ssa: 1900, earned: 400, hoursPerWeek: 3 }, 659],
    ['4', { setting: 'CBC', ssa: 1400, earned: 1500, hoursPerWeek: 15 }, 0],
    ['9', NEEDY, 4010],
    ['10', { ...NEEDY, nonCoveredMedical: 1050 }, 3694.42],
  ])('POL example %s', (_, facts, answer) => expect(pay(facts)).toBe(answer));
});

describe('income', () => {
  it('PP-2, POL-7: adds every employer, and leaves SSI out', () => {
    const jobs = [100, 50.01].map((amount) => ({ employer: '', amount: cents(amount) }));
    const worksheet = calculate({ ...budget({ ssa: 700, otherUnearned: 20, ssi: 30 }), jobs }, AUGUST_2026);
    expect(amountOn(worksheet, 'gross')).toBe(87001);
  });

  it('POL-9, POL-17, POL-20, POL-23: each allowance takes what is left, and keeps its entitlement', () => {
    const facts = {
      ssa: 1000,
      spousalAllowance: 900,
      familyAllowance: 100,
      nonCoveredMedical: 5,
      homeMaintenance: 7,
    };
    const { lines, patientPay } = sheet(facts);
    const taken = (['personal', 'spousal', 'family', 'medical', 'home'] as const).map((key) =>
      findLine(lines, key),
    );
    expect(taken.map((each) => each?.amount)).toEqual([4000, 90000, 6000, 0, 0]);
    expect(taken.map((each) => each?.entitled)).toEqual([4000, 90000, 10000, 500, 700]);
    expect(patientPay).toBe(0);
  });

  it('POL-9, POL-29: home maintenance is for a facility alone', () => {
    expect(pay({ ssa: 2000, homeMaintenance: 300 })).toBe(1660);
    expect(pay({ setting: 'CBC', ssa: 2000, homeMaintenance: 300 })).toBe(359);
  });

  it.each([
    [959.99, 959.99],
    [960, 960],
    [960.01, 960],
  ])('POL-32: with a rate of %d, $960 left gives %d', (medicaidRate, answer) => {
    expect(pay({ ssa: 1000, medicaidRate })).toBe(answer);
  });
});

describe('the personal allowance', () => {
  it.each([
    ['NF', '2012-06', 1960],
    ['NF', '2026-08', 1960],
    ['CBC', '2012-06', 849],
    ['CBC', '2025-12', 404],
    ['CBC', '2026-01', 359],
    ['PACE', '2026-01', 359],
  ] as const)('PP-3, POL-3, POL-10, POL-13: follows %s in %s', (setting, month, answer) => {
    expect(pay({ setting, ssa: 2000 }, { month })).toBe(answer);
  });

  it('PP-3: a typed allowance replaces the whole of the calculated one', () => {
    expect(pay({ ssa: 1000, guardianFee: 20, personalAllowance: 55 })).toBe(945);
  });

  it.each<[Facts, number]>([
    [{ guardianFee: 49.99 }, 49.99],
    [{ guardianFee: 50.01 }, 50],
    [{ guardianPercent: 3 }, 30],
    [{ guardianPercent: 6 }, 50],
    [{ guardianFee: 100, ssi: 200 }, 60],
  ])('POL-11: on $1,000, a guardian with %o is allowed %d', (facts, fee) => {
    expect(line('guardian', { ssa: 1000, ...facts })).toBe(fee);
  });

  it('POL-11: refuses a fee given both ways', () => {
    expect(refusal({ ssa: 1000, guardianFee: 10, guardianPercent: 1 })?.rule).toBe('POL-11');
  });

  it.each([
    [74.99, 74.99],
    [75, 75],
    [75.01, 75.01],
    [304.98, 189.99],
    [305, 190],
    [900, 190],
  ])('POL-1, POL-12: of %d earned in treatment, %d is kept', (earned, kept) => {
    expect(line('earnings', { earned, therapeuticWork: true })).toBe(kept);
  });

  it('POL-12: other work in a facility keeps nothing', () => {
    expect(pay({ ssa: 1000, earned: 60 })).toBe(1020);
  });

  it.each([
    [3.9, 0],
    [4, 1988],
    [19.9, 1988],
    [20, 2982],
  ])('POL-14: at %d hours a week, up to %d is kept', (hoursPerWeek, kept) => {
    expect(line('earnings', { setting: 'CBC', earned: 3500, hoursPerWeek })).toBe(kept);
  });

  it('POL-14: needs the hours for a waiver, and gives PACE nothing', () => {
    expect(refusal({ setting: 'CBC', earned: 10 })?.field).toBe('budget.hoursPerWeek');
    expect(pay({ setting: 'PACE', ssa: 1700, earned: 100, hoursPerWeek: 30 })).toBe(159);
  });

  it.each([
    [1340.99, 2981.99],
    [1341.01, 2982],
  ])('POL-13: with %d earned, the whole allowance is %d', (earned, allowance) => {
    expect(line('personal', { setting: 'CBC', ssa: 2000, earned, hoursPerWeek: 20 })).toBe(allowance);
  });
});

describe('standards', () => {
  const WAIVER = { setting: 'CBC', ssa: 2000 } as const;

  it('POL-3: keeps the rows that were used, and no others', () => {
    expect(sheet(WAIVER).standards).toMatchObject([{ name: 'cbc_maintenance_allowance', value: 164100 }]);
  });

  it('POL-4: names a missing standard, and goes on only when asked to', () => {
    expect(refusal(WAIVER, { month: '2199-01' })).toMatchObject({
      rule: 'POL-4',
      message: expect.stringContaining('Personal maintenance allowance'),
      offer: { values: { provisional: true } },
    });
    expect(sheet(WAIVER, { month: '2199-01', mayBeProvisional: true }).provisional).toBe(true);
  });

  it('POL-4: with no earlier figure there is nothing to go ahead on', () => {
    const found = refusal(WAIVER, { month: '2011-06', mayBeProvisional: true });
    expect([found?.rule, found?.offer]).toEqual(['POL-4', undefined]);
  });

  it('POL-5: estimates a missing year as 165% of SSI, rounded up to the dollar', () => {
    expect(pay(WAIVER, { month: '2014-06', mayBeProvisional: true })).toBe(2000 - 1190);
  });
});

describe('medically needy members', () => {
  it('PP-3: need the Medicaid rate', () => {
    expect(refusal({ ssa: 4000, medicallyNeedy: true })?.field).toBe('budget.medicaidRate');
  });

  it.each<[Facts, number]>([
    [{ ssa: 4200 }, 3694.42],
    [{ ssa: 4200, mnExemptIncome: 300 }, 3694.42],
    [{ ssa: 4200, earned: 265 }, 3794.42],
    [{ ssa: 5, earned: 4080 }, 1514.42],
    [{ ssa: 400 }, 0],
  ])('POL-34: %o has a liability of %d', (facts, liability) => {
    expect(sheet({ ...facts, medicallyNeedy: true, medicaidRate: 9000 }).spenddownLiability).toBe(
      cents(liability),
    );
  });

  it('POL-34: needs a locality, unless the liability is given', () => {
    const basis = { household: { locality: null, hasSpouse: false } };
    expect(refusal(NEEDY, basis)?.rule).toBe('POL-34');
    expect(pay({ ...NEEDY, spenddownLiability: 3000 }, basis)).toBe(4010);
  });

  it('POL-36, POL-37: the liability is a floor only in a facility, with no spouse, and within the rate', () => {
    const facts = { ...NEEDY, nonCoveredMedical: 1050 };
    expect(pay({ ...facts, medicaidRate: 3694.42 })).toBe(3694.42);
    expect(pay({ ...facts, medicaidRate: 3694.41 })).toBe(3110);
    expect(pay(facts, { household: { locality: '770', hasSpouse: true } })).toBe(3110);
    expect(pay({ ...facts, setting: 'CBC' })).toBe(1509);
  });
});

it('PP-29: every worksheet adds up, line by line', () => {
  const dollars = fc.oneof(
    fc.constant(0),
    fc.integer({ min: 0, max: 400_000 }).map((amount) => amount / 100),
  );
  const anyFacts = fc.record({
    setting: fc.constantFrom('NF', 'CBC', 'PACE'),
    ssa: dollars,
    ssi: dollars,
    otherUnearned: dollars,
    mnExemptIncome: dollars,
    earned: dollars,
    therapeuticWork: fc.boolean(),
    hoursPerWeek: fc.integer({ min: 0, max: 40 }),
    guardianFee: dollars,
    spousalAllowance: dollars,
    familyAllowance: dollars,
    nonCoveredMedical: dollars,
    homeMaintenance: dollars,
    medicallyNeedy: fc.boolean(),
    spenddownLiability: fc.option(dollars),
    medicaidRate: dollars,
  });
  fc.assert(
    fc.property(anyFacts, (facts) => {
      const { lines, patientPay } = sheet(facts);
      expect(linesThatDoNotFollow([...lines, { key: 'patientPay', amount: patientPay }])).toEqual([]);
    }),
    { numRuns: 1000, seed: 1470 },
  );
});
