import { holds } from '@shared/kernel/property.fixture';
import { attempt } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { budget, cents, type Facts } from '../casework.fixture';
import { linesThatDoNotFollow } from '../sum.fixture';
import { ANY_MONTH, type Basis, type Circumstances } from './basis';
import { anyBills, anyBudget } from './budgets.fixture';
import { calculate } from './calculate';
import { deductBills } from './work-down';
import { amountOn, findLine, type LineKey, rateOn } from './worksheet';

const AUGUST_2026: Basis = {
  month: '2026-08',
  household: { locality: '770', hasSpouse: false },
  standards: Standards.shipped,
  mayBeProvisional: false,
};

const sheet = (facts: Facts, basis: Partial<Basis> = {}) =>
  calculate(budget({ ssa: 9000, ...facts }), { ...AUGUST_2026, ...basis });
const line = (key: LineKey, facts: Facts, basis?: Partial<Basis>): number =>
  amountOn(sheet(facts, basis), key) / 100;
const within = (month: Partial<Circumstances>): Partial<Basis> => ({
  circumstances: { ...ANY_MONTH, ...month },
});

function refusal(facts: Facts, basis?: Partial<Basis>) {
  const outcome = attempt(() => sheet(facts, basis));
  return outcome.ok ? undefined : outcome.refusals[0];
}

describe('the worked examples of the policy', () => {
  it('POL example 5: a spouse with a mortgage, and a dependent parent', () => {
    const facts: Facts = {
      ssa: 2950,
      spouse: {
        income: 1420,
        mortgage: 1150,
        taxes: 150,
        insurance: 62.4,
        paysUtilities: true,
        householdSize: 2,
      },
      family: [{ relation: 'parent', income: 700, isTaxDependent: true }],
    };
    expect([line('spousal', facts), line('family', facts)]).toEqual([2210.9, 668.33]);
    expect(sheet(facts).patientPay).toBe(3077);
  });

  it("POL example 6, POL-16: the spouse's need stops at the maximum", () => {
    const facts: Facts = { ssa: 2400, spouse: { income: 2600, rent: 2100, paysUtilities: true } };
    expect(line('spousal', facts)).toBe(1466.5);
    expect(sheet(facts).patientPay).toBe(89_350);
  });

  const NEEDY: Facts = {
    ssa: 0,
    otherIncome: [{ kind: 'pension', amount: 4200 }],
    premiums: [{ kind: 'health', amount: 150 }],
    medicallyNeedy: true,
    dailyRate: 260,
  };

  it('POL example 9: the spenddown is set aside and added back', () => {
    expect(sheet(NEEDY)).toMatchObject({ spenddownLiability: 369_442, patientPay: 401_000 });
    expect(line('rate', NEEDY)).toBe(8060);
  });

  it('POL example 10: an old bill never takes patient pay below the spenddown', () => {
    const billed = deductBills(sheet(NEEDY), [cents(900)]);
    expect([amountOn(billed, 'bills'), amountOn(billed, 'medical'), billed.patientPay]).toEqual([
      31_558, 46_558, 369_442,
    ]);
  });
});

describe('income', () => {
  const gross = (otherIncome: Facts['otherIncome'], rest: Facts = {}) =>
    line('gross', { ssa: 1000, otherIncome, ...rest });

  it.each([
    'auxiliaryGrant',
    'burialInterest',
    'survivorBenefit',
    'careInsurance',
    'paidByOthers',
    'withheldExcepted',
  ] as const)('POL-7: %s is left out, and the worksheet says so', (kind) => {
    const { lines } = sheet({ ssa: 1000, otherIncome: [{ kind, amount: 70 }] });
    expect(findLine(lines, 'gross')).toMatchObject({
      amount: 100_000,
      how: [{ text: `how.leftOut.${kind}`, values: { amount: '$70.00' } }],
    });
  });

  it.each(['pension', 'withheld', 'other'] as const)('POL-7: %s counts', (kind) => {
    expect(gross([{ kind, amount: 70 }])).toBe(1070);
  });

  it('POL-7: interest is taken over all accounts, and counts in full above $10', () => {
    const accounts = (second: number) => [6, second].map((amount) => ({ kind: 'interest' as const, amount }));
    expect([gross(accounts(4)), gross(accounts(4.01))]).toEqual([1000, 1010.01]);
  });

  it('POL-8: a veterans pension counts above $90 in all, or not at all with dependents', () => {
    const both: Facts['otherIncome'] = [
      { kind: 'veteransPension', amount: 60 },
      { kind: 'aidAndAttendance', amount: 100 },
    ];
    expect(gross(both, { veteran: 'alone' })).toBe(1070);
    expect(gross(both.slice(0, 1), { veteran: 'alone' })).toBe(1000);
    expect(gross(both, { veteran: 'withDependents' })).toBe(1000);
    expect(refusal({ otherIncome: both })).toMatchObject({ rule: 'POL-8', field: 'budget.veteran' });
  });

  it('POL-11: the guardian fee is a share of the income that is left out too', () => {
    const facts: Facts = {
      ssa: 1000,
      guardianPercent: 5,
      otherIncome: [{ kind: 'careInsurance', amount: 1000 }],
    };
    expect(line('guardian', facts)).toBe(100);
  });

  it('POL-34: exempt income and further exclusions lower the spenddown, and still count for patient pay', () => {
    const otherIncome: Facts['otherIncome'] = [{ kind: 'pension', amount: 300, isMnExempt: true }];
    const worked = sheet({
      ssa: 4200,
      otherIncome,
      otherMnExclusions: 50,
      medicallyNeedy: true,
      dailyRate: 260,
    });
    expect([worked.spenddownLiability, amountOn(worked, 'gross')]).toEqual([364_442, 450_000]);
  });
});

describe('the spouse', () => {
  const allowance = (spouse: Partial<NonNullable<Facts['spouse']>>) =>
    line('spousal', { spouse: { income: 1000, ...spouse } });

  it('POL-15: the utility standard goes by the size of the household, and only if utilities are paid', () => {
    const home = { rent: 900, condominiumFee: 11.5 };
    expect(allowance(home)).toBe(1805);
    expect(allowance({ ...home, paysUtilities: true, householdSize: 3 })).toBe(2180);
    expect(allowance({ ...home, paysUtilities: true, householdSize: 4 })).toBe(2281);
    expect(allowance({ rent: 500 })).toBe(1705);
  });

  it('POL-17: never below zero', () => expect(allowance({ income: 2705.01 })).toBe(0));

  it('POL-18: only what is handed over', () => {
    expect([0, 600, 5000].map((handedOver) => allowance({ handedOver }))).toEqual([0, 600, 1705]);
  });

  it("POL-19: a hearing officer's figure replaces a lower need, even above the maximum", () => {
    expect([2000, 4500].map((hearingNeed) => allowance({ hearingNeed }))).toEqual([1705, 3500]);
  });

  it('POL-19: a court order is a floor once it is accepted', () => {
    expect(allowance({ courtOrder: 2000 })).toBe(1705);
    expect(allowance({ courtOrder: 2000, orderGround: 'appealsExhausted' })).toBe(2000);
    expect(allowance({ courtOrder: 900, orderGround: 'supervisor' })).toBe(1705);
  });

  it('POL-4: the missing utility standard holds up only a spouse who pays utilities', () => {
    const december = { month: '2026-12' };
    const paying: Facts = { spouse: { income: 1000, rent: 900, paysUtilities: true } };
    expect(sheet({ spouse: { income: 1000, rent: 900 } }, december).provisional).toBe(false);
    expect(refusal(paying, december)?.message).toContain('"Utility standard (1 to 3 people)" is not on file');
    expect(sheet(paying, { ...december, mayBeProvisional: true }).provisional).toBe(true);
  });
});

describe('relatives and children', () => {
  const spouse = { income: 9000 };
  const child = { relation: 'minorChild', income: 0 } as const;

  it('POL-20: each third is rounded before they are added', () => {
    expect(line('family', { spouse, family: [child, child] })).toBe(1803.34);
  });

  it('POL-21: who qualifies', () => {
    const barred = [{ relation: 'sibling' }, { livesElsewhere: true }, { hasDeclined: true }] as const;
    expect(line('family', { spouse, family: barred.map((each) => ({ ...child, ...each })) })).toBe(0);
    expect(line('family', { spouse, childHomes: [{ locality: '770', children: [{ income: 0 }] }] })).toBe(0);
    expect(refusal({ family: [child] })?.rule).toBe('POL-21');
  });

  it("POL-22: each home has its own locality's limit, and Group III outside Virginia", () => {
    const children = (count: number, income = 0) => Array.from({ length: count }, () => ({ income }));
    const homes = (...childHomes: NonNullable<Facts['childHomes']>) => line('family', { childHomes });
    expect(
      homes({ locality: null, children: children(1) }, { locality: '001', children: children(2, 300) }),
    ).toBe(631.26);
    expect(homes({ locality: '001', children: children(10) })).toBe(1269.63);
    expect(homes({ locality: '001', children: children(1), isWithheld: true })).toBe(0);
  });
});

describe('premiums', () => {
  const medical = (
    premium: NonNullable<Facts['premiums']>[number],
    facts: Facts = {},
    basis?: Partial<Basis>,
  ) => line('medical', { premiums: [premium], ...facts }, basis);

  it('POL-24: a premium is spread over the months that it covers', () => {
    expect(medical({ kind: 'dental', amount: 100, months: 3 }, { nonCoveredMedical: 10 })).toBe(43.33);
  });

  it('POL-24: no Part D for PACE, and long-term-care insurance in the month of admission only', () => {
    expect(medical({ kind: 'partD', amount: 30 }, { setting: 'PACE' })).toBe(0);
    expect(
      [1, 2].map((monthOfStay) => medical({ kind: 'longTermCare', amount: 80 }, {}, within({ monthOfStay }))),
    ).toEqual([80, 0]);
  });

  it.each(['indemnity', 'narrow', 'dues'] as const)('POL-24: %s is refused', (kind) => {
    expect(refusal({ premiums: [{ kind, amount: 20 }] })).toMatchObject({
      rule: 'POL-24',
      field: 'budget.premiums.0.kind',
    });
  });

  it('POL-25: Medicare stops at the buy-in, except in a closed month', () => {
    const [partB, after] = [{ kind: 'medicareB', amount: 202.9 } as const, within({ isBeforeBuyIn: false })];
    expect([medical(partB, {}, after), medical(partB, { isClosedMonth: true }, after)]).toEqual([0, 202.9]);
  });
});

describe('the home', () => {
  it('POL-29: for six months, or for one after assisted living', () => {
    const months = (keepsHome: Facts['keepsHome']) =>
      [1, 2, 6, 7].map((monthOfStay) => line('home', { keepsHome }, within({ monthOfStay })));
    expect(months('returnExpected')).toEqual([485.58, 485.58, 485.58, 0]);
    expect(months('fromAssistedLiving')).toEqual([485.58, 0, 0, 0]);
    expect(line('home', { setting: 'CBC', keepsHome: 'returnExpected' })).toBe(0);
  });

  it('POL-30: with a spouse, only if the spouse lives elsewhere', () => {
    const home = (livesElsewhere: boolean) =>
      line('home', { keepsHome: 'returnExpected', spouse: { income: 9000, livesElsewhere } });
    expect([home(false), home(true)]).toEqual([0, 485.58]);
  });

  it('POL-9: bills come before the home', () => {
    const billed = deductBills(sheet({ ssa: 1040, keepsHome: 'returnExpected' }), [cents(800)]);
    expect(findLine(billed.lines, 'home')).toMatchObject({ amount: 20_000, entitled: 48_558 });
  });
});

it('POL-31: the rate by the day, by the hour, and for PACE', () => {
  expect(line('rate', { dailyRate: 260 }, within({ daysOfCare: 9 }))).toBe(2340);
  expect(line('rate', { setting: 'CBC', hourlyRate: 21.55, hoursOfCare: 110.5 })).toBe(2381.28);
  expect(line('rate', { setting: 'PACE', medicaidRate: 4000, partDInRate: 35 })).toBe(3965);
  expect(refusal({ dailyRate: 260, medicaidRate: 8060 })?.rule).toBe('POL-31');
});

it('POL-38: a short stay costs its days before coverage and the rest of the spenddown', () => {
  expect(sheet({ shortStay: { days: 4, privateRate: 340, balance: 120.5 } }).patientPay).toBe(148_050);
});

it.each<Facts>([
  { spouse: { income: 0 }, spousalAllowance: 5 },
  { childHomes: [{ locality: null, children: [{ income: 0 }] }], familyAllowance: 5 },
  { keepsHome: 'shortStay', homeMaintenance: 5 },
])('an allowance is typed or worked out, never both: %j', (facts) => {
  expect(refusal(facts)?.message).toContain('not both');
});

it('POL-9 and POL-32: deductions and what remains equal the income, and patient pay lies between zero and the rate', () => {
  holds(
    fc.property(anyBudget, anyBills, (facts, bills) => {
      const worked = deductBills(calculate(facts, AUGUST_2026), bills);
      const taken = (['spenddown', 'personal', 'spousal', 'family', 'medical', 'home', 'left'] as const).map(
        (key) => amountOn(worked, key),
      );
      expect(taken.reduce((a, b) => a + b)).toBe(amountOn(worked, 'gross'));
      expect(taken.every((amount) => Number.isInteger(amount) && amount >= 0)).toBe(true);
      expect(worked.patientPay).toBeGreaterThanOrEqual(0);
      expect(worked.patientPay).toBeLessThanOrEqual(rateOn(worked));
      expect(
        linesThatDoNotFollow([...worked.lines, { key: 'patientPay', amount: worked.patientPay }]),
      ).toEqual([]);
    }),
  );
});
