import { workbookOf } from '@shared/tables/tables.fixture';
import { expect, test } from 'vitest';
import { countyline, type Fields, refusalOf, runOn } from '../command.fixture';

const budget = (fields: Fields): Fields => ({ id: 'a', month: '2026-08', setting: 'NF', ...fields });

function calculated(...budgets: Fields[]): Fields[] {
  const { status, stdout, stderr } = runOn('calculate', budgets.map(budget), '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

test('gives every figure, and a worksheet that explains them', () => {
  const allowances = {
    spousalAllowance: 500,
    familyAllowance: 300,
    nonCoveredMedical: 200,
    homeMaintenance: 400,
  };
  const [result] = calculated({
    ssa: '$1,310',
    earned: 241.35,
    therapeuticWork: true,
    guardianFee: '100',
    ...allowances,
  });
  expect(result).toEqual({
    id: 'a',
    grossIncome: '1551.35',
    personalAllowance: '275.75',
    spousalAllowance: '500.00',
    familyAllowance: '300.00',
    nonCoveredMedical: '200.00',
    homeMaintenance: '275.60',
    spenddownLiability: '0.00',
    patientPay: '0.00',
    provisional: false,
    worksheet: expect.arrayContaining([
      {
        key: 'guardian',
        label: 'Guardian fee',
        amount: '77.57',
        rule: 'POL-11',
        notes: ['The guardian charges $100.00. The limit is 5% of $1,551.35.'],
      },
    ]),
  });
});

test('passes each field to the rules, and keeps the order', () => {
  const waiver = { setting: 'CBC', ssa: 1900, earned: 400 };
  const needy = { otherUnearned: 4200, medicallyNeedy: true, medicaidRate: 8060 };
  expect(
    calculated(
      { ...waiver, hoursPerWeek: 10 },
      waiver,
      { ssa: 1000, ssi: 200, guardianPercent: 2.5 },
      { ...needy, locality: '770', mnExemptIncome: 50 },
      { ...needy, spenddownLiability: 3000, medicaidRate: 4000 },
      { ssa: 1000, standards: { nf_personal_needs_allowance: '60.50' } },
      { ...waiver, hoursPerWeek: 3, standards: { cbc_earnings_low_hours: 2 } },
      { ...waiver, month: '2090-01', id: 7 },
    ),
  ).toMatchObject([
    { patientPay: '259.00' },
    { patientPay: '659.00' },
    { personalAllowance: '70.00', patientPay: '930.00' },
    { grossIncome: '4250.00', spenddownLiability: '3694.42', patientPay: '4210.00' },
    { spenddownLiability: '3000.00', patientPay: '4000.00' },
    { patientPay: '939.50' },
    { patientPay: '259.00' },
    { id: 7, provisional: true },
  ]);
});

test('prints a table without --json', () => {
  const budgets = [
    budget({ ssa: 1500 }),
    budget({ id: 'Far ahead', month: '2090-01', setting: 'CBC', ssa: 90 }),
  ];
  expect(runOn('calculate', budgets).stdout.split('\n')).toEqual([
    'Budget     Month       Gross  Personal  Spouse  Family  Medical  Home  Spenddown  Patient pay',
    'a          2026-08  1,500.00     40.00    0.00    0.00     0.00  0.00       0.00     1,460.00',
    'Far ahead  2090-01     90.00     90.00    0.00    0.00     0.00  0.00       0.00         0.00  provisional',
    '',
  ]);
});

test('a budget that the rules refuse is named, and no result is printed', () => {
  const budgets = [budget({ ssa: 900 }), budget({ id: 'No rate', medicallyNeedy: true })];
  expect(refusalOf(runOn('calculate', budgets))).toEqual([
    'in.json: budget 2 ("No rate"): A medically needy budget needs the Medicaid rate for the month. (PP-3)',
  ]);
});

test('every faulty field is reported with its place', () => {
  const faulty = {
    SSA: 1,
    earned: 1.005,
    ssi: -1,
    setting: 'home',
    month: undefined,
    standards: { rent: 1 },
  };
  expect(refusalOf(runOn('calculate', [budget(faulty), 5])).toSorted()).toEqual([
    'in.json: budget 1 ("a"), earned: An amount has at most two decimal places. Found 1.005.',
    'in.json: budget 1 ("a"), month: This field is missing.',
    'in.json: budget 1 ("a"), setting: Use one of "NF", "CBC", "PACE". Found "home".',
    'in.json: budget 1 ("a"), ssi: An amount cannot be negative. Found -1.',
    'in.json: budget 1 ("a"), standards: Unknown field "rent".',
    'in.json: budget 1 ("a"): Unknown field "SSA".',
    'in.json: budget 2: This must be an object, in { }. Found 5.',
  ]);
});

test('works out allowances from facts (POL-15 to POL-29)', () => {
  const spouse = { income: 1000, shelterCosts: 900, paysUtilities: true };
  const standards = { mmna_standard: 2000, excess_shelter_standard: 600 };
  const [plain, sheltered, withheld, family, children, medical] = calculated(
    { ssa: 4000, spouse: { income: 1000 }, standards },
    { ssa: 4000, spouse: { ...spouse, paysUtilities: false }, standards },
    { ssa: 4000, spouse: { ...spouse, madeAvailable: false } },
    { ssa: 4000, spouse, familyIncomes: [500, 2000], standards },
    { ssa: 1700, locality: '001', keepsHome: true, childHomes: [{ locality: '770', incomes: [150, 150] }] },
    { ssa: 1000, premiums: [100, '50.50'], bills: [300, 900] },
  );
  expect([plain, sheltered, withheld].map((each) => each?.spousalAllowance)).toEqual([
    '1000.00',
    '1300.00',
    '0.00',
  ]);
  expect(family).toMatchObject({ familyAllowance: '500.00' });
  expect(children).toMatchObject({
    familyAllowance: '297.87',
    homeMaintenance: '421.94',
    patientPay: '940.19',
  });
  expect(medical).toMatchObject({ nonCoveredMedical: '960.00', patientPay: '0.00' });
});

test('CSV and Excel give what JSON gives', async () => {
  const headings = [
    'ID',
    'Month',
    'Setting',
    'Social Security',
    'Guardian percent',
    'Locality',
    'keeps_home',
  ];
  const csv = `August\r\n${headings.join(';')}\r\na;Aug-26;nf;$1,700.00;2.5%;1;yes\r\na;8/2026;CBC;;;;\r\n`;
  const rows = [
    ['a', new Date('2026-08-01'), 'NF', 1700, 2.5, 1, true],
    ['a', '2026-08', 'CBC'],
  ];
  const expected = calculated(
    { ssa: 1700, guardianPercent: 2.5, locality: '001', keepsHome: true },
    { setting: 'CBC' },
  );
  for (const content of [csv, await workbookOf([headings, ...rows])])
    expect(JSON.parse(countyline(['calculate', 'in', '--json'], { in: content }).stdout)).toEqual(expected);
});

test.each([
  ['id,month,setting,earnd\na,2026-08,NF,5', 'Row 1, column "earnd": There is no such column.'],
  ['id,month,setting\na,2026-08-15,NF', 'Row 2, column "month": Write a month like 2026-03'],
  ['id,month,setting,guardianPercent\na,2026-08,NF,0.05', 'Row 2, column "guardianPercent": This could be'],
  ['id,month,setting,medicallyNeedy\n\na,2026-08,NF,y', 'Row 3 ("a"): A medically needy budget needs'],
])('a faulty table is refused with its place: %#', (content, message) => {
  expect(refusalOf(countyline(['calculate', 'in.csv'], { 'in.csv': content }))).toEqual([
    expect.stringContaining(`in.csv: ${message}`),
  ]);
});
