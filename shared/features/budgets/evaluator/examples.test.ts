import { describe, expect, it } from 'vitest';
import { Version } from '../../budget-templates';
import { findMarked } from '../case-budget';
import { madeUpId } from '../trial';
import { example, linesIn, person, section, tried, valuesIn, versionOf } from './evaluator.fixture';

describe('GADA', () => {
  const couple = (wages: number, pension: number, strike = 0) =>
    tried(example('GADA'), {
      answers: { 1: strike },
      household: [
        person({ support: 20, irregular: 30 }),
        person({ wages, pension, irregular: 15 }, { part: 'income', sectionId: 'SPOUSE' }),
      ],
    });
  const figures = (sheet) => ['PRE', 'SPOUSE', 'CLIENT', 'ELIG'].map((code) => valuesIn(sheet, code));

  it('example a, BT-22: the spouse is deemed first, and the client is eligible', () => {
    const sheet = couple(160, 45);
    expect(sheet.parts.map(({ sectionId }) => sectionId)).toEqual(['PRE', 'SPOUSE', 'CLIENT', 'ELIG']);
    expect(figures(sheet)).toEqual([[0], [160, 90, 70, 45, 0], [20, 70, 45, 135], [135, 150, 0]]);
    expect([sheet.outcome, findMarked(sheet, 'totalCountable')]).toEqual(['eligible', 13_500]);
  });

  it('example b: the unused $40 of the deduction does not reduce unearned income', () => {
    const sheet = couple(50, 140);
    expect(figures(sheet)).toEqual([[0], [50, 90, 0, 140, 0], [20, 0, 140, 160], [160, 150, 10]]);
    expect(sheet.outcome).toBe('ineligible');
    expect(linesIn(sheet, 'SPOUSE')[2].how).toBe('50.00 (line 100) − 90.00 (line 200), held at 0');
  });

  it('example a with a striker, BT-23: the failed pretest ends the budget', () => {
    const sheet = couple(160, 45, 100);
    expect([figures(sheet), sheet.outcome]).toEqual([[[1], [], [], []], 'ineligible']);
  });
});

describe('SSIMN', () => {
  const BILLS = [
    { day: '2025-06-03', description: 'Clinic', amount: 43_200 },
    { day: '2025-06-20', description: 'Hospital', amount: 61_700 },
  ];
  const alone = (pension: number, wages: number, bills: object[]) =>
    tried(example('SSIMN'), { household: [person({ pension, wages })], entries: { months: 6, bills } });
  const balances = (sheet) => sheet.parts.at(-1).bills.rows.map(({ balance }) => balance / 100);

  it('example a, BT-31: two bills meet the excess, and S is the bills', () => {
    const sheet = alone(270, 265, BILLS.toReversed());
    expect(valuesIn(sheet, 'MEMBER')).toEqual([270, 20, 250, 0, 265, 100, 350]);
    expect(valuesIn(sheet, 'ELIG')).toEqual([350, 1, 200, 900, 1049, 0]);
    expect([balances(sheet), sheet.outcome]).toEqual([[468, 0], 'eligible']);
    expect([findMarked(sheet, 'excess'), findMarked(sheet, 'medicalExpenses')]).toEqual([90_000, 104_900]);
    expect(linesIn(sheet, 'MEMBER')[5].how).toBe('265.00 (line 500) − 0.00 (line 400) − 65, then ÷ 2');
  });

  it('example a with only the first bill', () => {
    const sheet = alone(270, 265, BILLS.slice(0, 1));
    expect([findMarked(sheet, 'final'), sheet.outcome]).toEqual([46_800, 'ineligible']);
  });

  it('example b: the rest of the $20 comes off earnings', () => {
    const sheet = alone(10, 361, []);
    expect(valuesIn(sheet, 'MEMBER')).toEqual([10, 20, 0, 10, 361, 143, 143]);
    expect(valuesIn(sheet, 'ELIG')).toEqual([143, 1, 200, 0, 0, 0]);
    expect([balances(sheet), sheet.outcome]).toEqual([[], 'eligible']);
  });
});

describe('PICKLE', () => {
  const slot = (number: number) => `COLA-${number}@${madeUpId(0)}`;
  function pickle(colaMethod: string, entries: object = {}, month = '2025-06') {
    const model = example('PICKLE');
    const version = Version.parse({
      ...model,
      sections: model.sections.map((each) => ({ ...each, colaMethod })),
    });
    const given = { ssiLostIn: 2023, typed: { [slot(100)]: 110_000 }, ...entries };
    return tried(version, { month, household: [person({ 'social-security': 1100 })], entries: given });
  }
  const benefits = (sheet) => linesIn(sheet, 'COLA').map(({ cola }) => cola.benefit);

  it('example BACK_OUT, BT-30', () => {
    const sheet = pickle('BACK_OUT');
    expect([benefits(sheet), valuesIn(sheet, 'COLA')]).toEqual([
      [110_000, 107_317, null],
      [26.83, 33.28, 0],
    ]);
    expect(valuesIn(sheet, 'MEMBER')).toEqual([1100, 60.11, 1019.89]);
    expect([valuesIn(sheet, 'ELIG'), sheet.outcome, sheet.cautions]).toEqual([
      [1019.89, 1019, 0.89],
      'ineligible',
      [],
    ]);
  });

  it('example PERCENT, BT-30', () => {
    const sheet = pickle('PERCENT');
    expect([benefits(sheet), valuesIn(sheet, 'COLA')]).toEqual([
      [110_000, 107_250, null],
      [27.5, 34.32, 0],
    ]);
    expect(valuesIn(sheet, 'MEMBER')).toEqual([1100, 61.82, 1018.18]);
    expect([valuesIn(sheet, 'ELIG'), sheet.outcome]).toEqual([[1018.18, 1019, 0], 'eligible']);
  });

  it('BT-30 takes a typed benefit in place of the one carried down', () => {
    const sheet = pickle('PERCENT', { typed: { [slot(100)]: 110_000, [slot(200)]: 100_000 } });
    expect(valuesIn(sheet, 'COLA')).toEqual([27.5, 32, 0]);
  });

  it('BT-30 leaves out a rise that comes after the budget month, and tells of years that the template lacks', () => {
    const earlier = pickle('PERCENT', { typed: { [slot(200)]: 100_000 } }, '2024-12');
    expect(valuesIn(earlier, 'COLA')).toEqual([0, 32, 0]);
    expect(pickle('PERCENT', { ssiLostIn: 2021 }).cautions).toEqual([
      expect.stringContaining('no increase for 2022,'),
    ]);
  });

  it.each([
    [{ ssiLostIn: null }, 'Enter the year in which SSI was lost.'],
    [{ ssiLostIn: 2027 }, 'cannot come after the budget month.'],
    [{ typed: {} }, 'Enter the monthly benefit in 2025'],
  ])('BT-27 has no outcome with %j', (entries, problem) => {
    expect(pickle('BACK_OUT', entries)).toMatchObject({
      outcome: null,
      problems: [expect.stringContaining(problem)],
    });
  });
});

describe('single checks', () => {
  const last = (lines, month = '2025-06') =>
    valuesIn(tried(versionOf([section('E', 'EL', lines)]), { month }), 'E').at(-1);

  it.each([
    [10, '2025-06', 50],
    [10, '2025-07', 48.39],
    [0, '2025-06', 150],
    [35, '2025-06', 150],
  ])('example PR: %i days of 150.00 in %s are %d', (days, month, wanted) => {
    expect(last([days, 150, 'PR 100, PR 200'], month)).toBe(wanted);
  });

  it('example of mixed formulas, BT-24: no precedence, and 0 after each negative step', () => {
    expect(last(['AF 100, SF 150, AF 80'])).toBe(80);
    expect(last([{ formula: 'AF 100, SF 150, AF 80', allowsNegative: true }])).toBe(30);
    expect(last(['AF 10, AF 5, MF 2'])).toBe(30);
  });
});
