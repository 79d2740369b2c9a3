import { Standards, standardKind } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { findMarked } from '../case-budget';
import { example, linesIn, person, section, tried, valuesIn, versionOf } from './evaluator.fixture';

const MANY = { isMultiple: true };
const inEligibility = (lines, trial = {}, more = {}) =>
  tried(versionOf([section('E', 'EL', lines)], more), trial);
const values = (lines, trial = {}, more = {}) => valuesIn(inEligibility(lines, trial, more), 'E');
const data = (selector: object) => ({ type: 'D', selector });
const final = (formula: string, more = {}) => ({ formula, calculation: 'F', ...more });

/** With tables of headquarters' own, as [key, dollars, first day]. */
function withTables(...rows: [string, number, string?][]): Standards {
  const rest = { name: 'budget_table', through: null, source: 'Trial', verified: true, basis: 'entered' };
  const added = rows.map(([key, dollars, effective = '2020-01-01'], place) => ({
    origin: 'statewide',
    number: place + 1,
    row: { ...rest, key, effective, value: dollars * 100 },
  }));
  return Standards.current({ all: (kind) => (kind === standardKind ? added : []) });
}

describe('operators', () => {
  it('adds, subtracts, multiplies and divides by lines, and picks among them', () => {
    const below = { formula: 'SF 145', allowsNegative: true };
    const formulas = [
      'AD 100, MU 200, DV 200',
      'GR 100, GR 200, GR 300',
      'LS 100, LS 200',
      'AB 300',
      'LS 100, LS 300',
    ];
    expect(values([10, 4, below, ...formulas]).slice(2)).toEqual([-145, 10, 10, 4, 145, 0]);
  });

  it('counts people and months', () => {
    const household = [
      person({ wages: 1 }),
      person({}, { age: 5, part: 'covered' }),
      person({}, { age: 6, part: 'covered' }),
      person({ shelter: 9 }, { age: 2, part: 'income' }),
      person({ wages: 1 }, { part: 'CS' }),
    ];
    expect(values(['NA', 'NI', 'II', 'CU', 'MO'], { household, entries: { months: 4 } })).toEqual([
      3, 2, 1, 1, 4,
    ]);
  });

  it("reads each member's own standing and exemptions, and AM adds all copies", () => {
    const version = versionOf([
      section('M', 'CM', ['CL', 'SE', 'NM', 'NT'], MANY),
      section('E', 'EL', ['AM M-300']),
    ]);
    const household = [
      person({}, { thirty: 12, third: 4 }),
      person({ wages: 5 }, { student: 'excluded', thirty: 3, third: 0 }),
    ];
    const sheet = tried(version, { household });
    expect([valuesIn(sheet, 'M'), valuesIn(sheet, 'E')]).toEqual([[1, 1, 12, 4, 0, 0, 3, 0], [15]]);
  });

  it('FM is 0 in the month of entry', () => {
    expect([100, 0].map((answer) => values(['FM'], { answers: { 10: answer } }))).toEqual([[0], [1]]);
  });
});

describe("the case's amounts", () => {
  const own = {
    wages: 1,
    pension: 2,
    rental: 4,
    prescriptions: 8,
    'medical-care': 16,
    shelter: 32,
    utilities: 64,
  };
  it.each([
    [{ data: 'E' }, 1],
    [{ data: 'U', filter: 'A' }, 6],
    [{ data: 'U', filter: 'S', types: ['rental'] }, 4],
    [{ data: 'A', filter: 'J', types: ['rental'] }, 3],
    [{ data: 'X', filter: 'I' }, 24],
    [{ data: 'X', filter: 'R' }, 96],
    [{ data: 'X', filter: 'S', types: ['prescriptions', 'shelter'] }, 40],
    [{ data: 'X', filter: 'J', types: ['prescriptions'] }, 16],
    [{ data: 'X', filter: 'K', types: ['shelter'] }, 64],
  ])('BT-14 %j selects %i', (selector, wanted) => {
    expect(values([data({ ...selector, whose: 'I' })], { household: [person(own)] })).toEqual([wanted]);
  });

  it('BT-14 tells the units and the outsiders apart', () => {
    const parts = ['both', 'covered', 'income', '2P', 'CS', 'SS', 'IC', 'AD', null];
    const household = parts.map((part, place) => person({ wages: 2 ** place }, { part }));
    const whose = [
      { whose: 'A' },
      { whose: 'I' },
      ...parts.slice(3, 8).map((outsider) => ({ whose: 'N', outsider })),
    ];
    const lines = whose.map((each) => data({ data: 'E', ...each }));
    expect(values(lines, { household })).toEqual([3, 5, 8, 16, 32, 64, 128]);
  });

  it.each([
    [100.5, 111.25],
    [100.49, 110.25],
  ])('BT-26 rounds only the earned part, %d, to the dollar', (wages, wanted) => {
    const household = [person({ wages, pension: 10.25 })];
    const line = data({ data: 'A', whose: 'I', filter: 'A' });
    expect(values([line], { household }, { template: { roundsEarnings: true } })).toEqual([wanted]);
  });

  it("caps each dependent's care by the table's figure for that age", () => {
    const care = (amount: number, dependentAge: number) => ({ type: 'dependent-care', amount, dependentAge });
    const household = [person({}, { items: [care(25_000, 1), care(19_000, 4), care(5_000, 9)] })];
    const version = versionOf([section('M', 'CM', [{ type: 'A', table: 'CARE' }])]);
    expect(
      valuesIn(tried(version, { household }, withTables(['CARE/0-1', 200], ['CARE/2+', 175])), 'M'),
    ).toEqual([425]);
  });

  it("BT-27 reads a table as it stands on the month's first day, and keeps the row", () => {
    const standards = withTables(['LIMIT/1', 100], ['LIMIT/1', 120, '2025-06-02']);
    const version = versionOf([section('E', 'EL', ['NA', { formula: 'TA 100', type: 'T', table: 'LIMIT' }])]);
    const [june, july] = ['2025-06', '2025-07'].map((month) => tried(version, { month }, standards));
    expect([valuesIn(june, 'E')[1], valuesIn(july, 'E')[1]]).toEqual([100, 120]);
    expect(june.standards).toMatchObject([{ key: 'LIMIT/1', value: 10_000 }]);
  });
});

describe('BT-22 copies', () => {
  const earned = { ...data({ data: 'E' }), calculation: 'R' };
  const unearned = { ...data({ data: 'U', filter: 'A' }), calculation: 'I' };

  it('gives one to the client and to each member whose income counts, and G and H add them', () => {
    const version = versionOf([
      section('M', 'CM', [earned, unearned], MANY),
      section('E', 'EL', [{ type: 'G' }, { type: 'H' }]),
    ]);
    const household = [
      person(),
      person({ wages: 7, ssi: 1 }),
      person(),
      person({ wages: 9 }, { part: 'covered' }),
      person({ wages: 3 }),
    ];
    const sheet = tried(version, { household });
    expect(sheet.parts.map(({ who }) => who)).toEqual(['the client', 'person 2', 'person 5', '']);
    expect(valuesIn(sheet, 'E')).toEqual([10, 1]);
  });

  it('pools a couple in a section that does not repeat, so that they share one exclusion', () => {
    const version = versionOf([
      section('M', 'CM', [unearned, 'AD 100, SF 20']),
      section('E', 'EL', ['AD M-200']),
    ]);
    expect(
      valuesIn(tried(version, { household: [person({ pension: 100 }), person({ pension: 50 })] }), 'E'),
    ).toEqual([130]);
  });

  it("has no outcome until an earning spouse's section is picked", () => {
    const sheet = tried(example('GADA'), {
      answers: { 1: 0 },
      household: [person(), person({ wages: 900 })],
    });
    expect(sheet).toMatchObject({ outcome: null, problems: ['Choose a calculation for person 2.'] });
    expect(valuesIn(sheet, 'ELIG')).toEqual([null, 150, null]);
  });

  it('BT-19j deems from the other ordinary sections in a quarterly template', () => {
    const sections = [
      section('A', 'CM', [{ type: 'I' }], MANY),
      section('B', 'CM', [{ ...earned, calculation: 'N' }], MANY),
    ];
    const household = [person({}, { sectionId: 'A' }), person({ wages: 40 }, { sectionId: 'B' })];
    const deemed = (period: string) =>
      valuesIn(tried(versionOf(sections, { template: { period } }), { household }), 'A');
    expect([deemed('Q'), deemed('M')]).toEqual([[40], [0]]);
  });
});

it('BT-23 runs a student pretest only where a student is in the income unit', () => {
  const pretest = section('P', 'PR', [{ formula: 'AF 1', calculation: 'T' }], { isStudentPretest: true });
  const version = versionOf([pretest, section('E', 'EL', [final('AF 0')])]);
  const outcomeWith = (part: string) =>
    tried(version, { household: [person(), person({}, { part, student: 'counted' })] }).outcome;
  expect([outcomeWith('income'), outcomeWith('covered')]).toEqual(['ineligible', 'eligible']);
});

describe('BT-25', () => {
  const overridable = { formula: 'AF 10', allowsOverride: true, multipliesByMonths: true };
  const overrides = { 'E-200': { value: 700, reason: 'By the hearing officer' } };

  it('puts a failed dependency before an override, and an override before the computed value', () => {
    const line = (first: number) =>
      linesIn(
        inEligibility([first, { ...overridable, dependsOnLine: 'E-100' }], {
          entries: { months: 3, overrides },
        }),
        'E',
      )[1];
    expect(line(0)).toMatchObject({
      value: 0,
      override: null,
      how: 'Not used, as 0.00 (line 100) is not above 0',
    });
    expect(line(1)).toMatchObject({
      value: 700,
      override: { computed: 3000, reason: 'By the hearing officer' },
    });
  });

  it('ignores an override that the line does not allow, and lets one stand in for what is missing', () => {
    expect(values([1, 5], { entries: { overrides } })).toEqual([1, 5]);
    expect(
      values([0, { formula: 'AF 1, DV 100', allowsOverride: true }], { entries: { overrides } }),
    ).toEqual([0, 7]);
  });

  it('gives 0 for a line of the exemption unless that is included', () => {
    const line = { formula: 'AF 30', dependsOnExemption: true };
    expect(
      [false, true].map((includesExemption) => values([line], { entries: { includesExemption } })),
    ).toEqual([[0], [30]]);
  });
});

it('BT-26 is exact within a line, rounds halves away from zero, and passes on the rounded value', () => {
  const third = { formula: 'AF 100, DF 3', multipliesByMonths: true };
  const lines = [
    'AF 1.005',
    { formula: 'SF 1.005', allowsNegative: true },
    'AF 100, DF 3, MF 3',
    'AF 100, DF 3',
    'AD 400, MF 3',
    third,
  ];
  expect(values(lines, { entries: { months: 3 } })).toEqual([1.01, -1.01, 100, 33.33, 99.99, 100]);
});

it.each([
  [{ type: 'U' }, 'Enter a figure'],
  [{ type: 'Q', question: 4 }, 'Question 4 has no answer for June 2025.'],
  ['FM', 'Question 10 has no answer'],
  ['NM', 'exemption months of the client are not on file'],
  [{ formula: 'TA 100', type: 'T', table: 'TESTMNIL' }, 'Table TESTMNIL has no figure for 0 in June 2025.'],
  [{ formula: 'TA 200', type: 'T', table: 'TESTMNIL' }, 'looked up by a whole number'],
  ['AF 5, DV 100', 'It cannot be divided by 0.00 (line 100).'],
  ['AF 9999999, MF 9999999, MF 9999999', 'too large'],
  ['AD 400', 'depend on itself'],
])('BT-27 %j is an error on its line, and there is no outcome', (line, problem) => {
  const sheet = inEligibility([0, 1.5, line, final('AD 300')]);
  expect(valuesIn(sheet, 'E')).toEqual([0, 1.5, null, null]);
  expect(sheet).toMatchObject({ outcome: null, problems: [expect.stringContaining(problem)] });
});

it.each([
  ['<=0', ['eligible', 'eligible', 'ineligible']],
  ['<0', ['eligible', 'ineligible', 'ineligible']],
])('BT-28 %s, a cent below, at and above the limit', (passWhen, wanted) => {
  const outcomeAt = (income: number) =>
    inEligibility([income, final('AD 100, SF 100', { allowsNegative: true })], {}, { passWhen }).outcome;
  expect([99.99, 100, 100.01].map(outcomeAt)).toEqual(wanted);
});

it('BT-29 points to other coverage whose limit is met, on the outcomes that the version names', () => {
  const advice = (income: number, additionalEdits: string) => {
    const lines = [
      { formula: `AF ${income}`, calculation: 'A' },
      { formula: 'NA', calculation: 'B' },
      final('AD 100, SF 100'),
    ];
    return inEligibility(
      lines,
      {},
      { additionalEdits, suggestions: [{ table: 'TESTMNIL', group: 'va-qmb' }] },
    ).advice;
  };
  expect(advice(200, 'I')).toEqual([
    'Try Medicare costs only (QMB) too: countable income of 200.00 is within its limit of 200.00.',
  ]);
  const others = [
    advice(201, 'I'),
    advice(50, 'I'),
    advice(50, 'E'),
    advice(200, 'E'),
    advice(50, 'B'),
    advice(200, 'N'),
  ];
  expect(others.map(({ length }) => length)).toEqual([0, 0, 1, 0, 1, 0]);
});

it('BT-32 works out post-eligibility only for someone eligible', () => {
  const liability = (over: number) => {
    const after = section('P', 'PE', [{ formula: 'AF 75', calculation: 'P' }]);
    return findMarked(tried(versionOf([section('E', 'EL', [final(`AF ${over}`)]), after])), 'fullLiability');
  };
  expect([liability(0), liability(1)]).toEqual([7500, undefined]);
});

describe('BT-33 one section alone', () => {
  it('takes what comes from elsewhere as typed, and the counts for NA', () => {
    const entries = { months: 6, typed: { 'ELIG-100': 35_000, 'ELIG-500': 10_000 } };
    const sheet = tried(example('SSIMN'), { section: 'ELIG', covered: 2, entries });
    expect([sheet.parts.length, valuesIn(sheet, 'ELIG'), sheet.outcome]).toEqual([
      1,
      [350, 2, 275, 450, 100, 350],
      'ineligible',
    ]);
  });

  it("asks for another section's lines, and runs post-eligibility without an outcome", () => {
    const version = versionOf([section('M', 'CM', [5], MANY), section('P', 'PE', ['AM M-100', 'NI', 'II'])]);
    expect(tried(version, { section: 'P' }).problems).toHaveLength(2);
    const sheet = tried(version, {
      section: 'P',
      counted: 3,
      entries: { typed: { 'M-100': 900, 'P-300': 200 } },
    });
    expect([valuesIn(sheet, 'P'), sheet.problems, sheet.outcome]).toEqual([[9, 3, 2], [], null]);
  });

  it('takes the excess for the bills as typed', () => {
    const bills = [{ day: '2025-06-03', description: 'Clinic', amount: 43_200 }];
    const sheet = tried(example('SSIMN'), {
      section: 'BILLS',
      entries: { months: 6, bills, typed: { 'ELIG-400': 90_000 } },
    });
    expect(sheet.parts.at(-1).bills).toMatchObject({ excess: 90_000, rows: [{ balance: 46_800 }] });
  });
});
