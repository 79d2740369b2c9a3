import { describe, expect, it } from 'vitest';
import { withdrawLetter } from '../letters';
import { addEligibility } from '../members';
import { type CareGiven, TrialCase, warned } from '../office.fixture';
import { approveCare, findForm, LevelCode, outdatedAuthorizations, voidCare } from '.';
import { printed } from './printed.fixture';

const print = (trial: TrialCase, terms: Partial<CareGiven>) => printed(trial.issue(trial.admit(terms)));

it('LOC-24 picks the letter by level and care category', () => {
  const forms = LevelCode.options.flatMap((code) => {
    const [plain, special] = [findForm({ code, careCategory: null }), findForm({ code, careCategory: '86' })];
    return plain || special ? [`${code} ${plain} ${special}`] : [];
  });
  expect(forms).toEqual([
    '1 AS-O-116 AS-O-117',
    '2 AS-O-116 AS-O-117',
    'L AS-O-118 AS-O-118',
    'D AS-O-119 AS-O-119',
    'F AS-O-115 AS-O-115',
    'J AS-O-115 AS-O-115',
  ]);
  const trial = new TrialCase();
  expect([trial.admit({ code: '9' }).status, trial.queue]).toEqual(['approved', []]);
});

describe('after a letter was mailed', () => {
  const { haven } = new TrialCase();

  it.each<[string, Partial<CareGiven>, number, string[]]>([
    ['level', { code: '2' }, 1, []],
    ['admission', { begin: '2016-03-09' }, 1, []],
    ['category', { careCategory: '89' }, 1, []],
    ['provider', { providerId: haven }, 1, ['LOC-27']],
    ['level, to a waiver', { code: '9' }, 0, ['LOC-27']],
    ['discharge', { end: '2016-03-12', endReason: 'discharged' }, 0, []],
    ['site or source', { site: '02', changeSource: '05' }, 0, []],
  ])('LOC-25 follows a corrected %s', (_, changes, letters, warnings) => {
    const trial = new TrialCase();
    const care = trial.admit();
    trial.mail(trial.issue(care));
    expect(warned(trial.correct(care, changes))).toEqual(warnings);
    expect(trial.queue).toHaveLength(letters);
  });

  it('LOC-27 a void supersedes it, and asks the worker to tell the provider', () => {
    const trial = new TrialCase();
    const care = trial.admit();
    const letter = trial.issue(care);
    trial.mail(letter);
    expect(outdatedAuthorizations(trial.records)).toEqual([]);
    expect(warned(trial.run(voidCare, { id: care.id }))).toEqual(['LOC-27']);
    expect([outdatedAuthorizations(trial.records), trial.queue]).toEqual([[letter], []]);
  });
});

it('LOC-27 asks for an outdated letter to be withdrawn while it is still in the office', () => {
  const trial = new TrialCase();
  const care = trial.admit();
  const letter = trial.issue(care);
  trial.must(voidCare, { id: care.id });
  expect(trial.tasks).toMatchObject([{ rule: 'LOC-27', place: 'letters' }]);
  trial.must(withdrawLetter, { letterId: letter.id });
  expect([trial.tasks, trial.queue]).toEqual([[], []]);
});

it('LOC-26 holds the assisted living letter until approval', () => {
  const trial = new TrialCase('080');
  const { id } = trial.admit({ code: 'F' });
  expect(trial.queue).toEqual([]);
  trial.must(addEligibility, { aidCategory: '012', begin: '2016-03-01' });
  trial.must(approveCare, { id });
  expect(trial.queue).toMatchObject([{ form: 'AS-O-115' }]);
});

const IN_EVERY_LETTER = [
  'March 14, 2016',
  'SAMPLE MANOR NURSING CENTER 400 SPECIMEN ROAD SUITE 2 SAMPLETON VA 24000',
  'Member Example, Ada B. Member ID 250-163451-111',
  '(DMAS) received your enrollment authorization package',
  'Admitted Discharged NPI',
  '03/10/2016 115-437-8347',
  'Tell DMAS at once, or your payment may be late',
  'for providers only, is open Monday to Friday, 8:30 a.m. to 4:30 p.m., except on state holidays',
  '(804) 786-6273 in the Richmond area, or 1-800-552-8627',
];

/** Each fact, with the letters that state it. No other letter may. */
const FACTS: [fact: RegExp, forms: string][] = [
  [/Type of service Member ID.*The type is set when the assessment is reviewed/, '115 116 119'],
  [/NPI F 250.*F = Regular assisted living; J = Intensive assisted living/, '115'],
  [/NPI 1 250.*1 = Nursing facility, Medicaid; 2 = Nursing facility, Medicare and Medicaid/, '116'],
  [/NPI D 250.*D = Hospice/, '119'],
  [/NPI Care category.*set when the admission is reviewed. Do not put it on your bill/, '117 118'],
  [/8347 Vent Dependent/, '117'],
  [/8347 Complex/, '118'],
  [/Medicaid in the right program designation/, '115'],
  [/Medicaid in the right aid category/, '119'],
  [/qualifies for the level of care that was assessed.*DMAS contract for that level/, '115 119'],
  [/Note all Medicare\/Medicaid residents on the assessment form/, '116'],
  [
    /using this type of service until.*discharged or dies. Tell the Long Term Care Unit at \(804\) 225-4222/,
    '116 117 118',
  ],
  [/no longer meets the criteria for specialized care. Tell the same unit/, '117 118'],
  [/30 days in a hospital, or more than 30 days without Medicaid.*new assessment/, '116 117 118'],
  [/60 days for state facilities/, '116'],
  [/Medicare benefits run out. Type 2 then becomes type 1. Tell the same unit/, '116'],
  [/must make sure of the member’s eligibility.*MediCall or ARS/, '116 117 118 119'],
  [/005, 006, 007, 008, 009, 012, 023, 032, 043, 052, 053, 055, 056, 063, 080/, '116 117 118 119'],
  [/local eligibility worker (to correct|corrects) the (aid )?category.* tell DMAS/, '116 117 118 119'],
  [/not paid until|there is no payment/, '116 117 118 119'],
];

const LETTERS: [form: string, terms: Partial<CareGiven>][] = [
  ['115', { code: 'F' }],
  ['116', { code: '1' }],
  ['117', { code: '1', careCategory: '86' }],
  ['118', { code: 'L', careCategory: '89' }],
  ['119', { code: 'D' }],
];

function expectFacts(text: string, form: string): void {
  for (const fact of [...IN_EVERY_LETTER, `AS-O-${form} · Letter 1`]) expect(text).toContain(fact);
  for (const [fact, forms] of FACTS) expect(fact.test(text), fact.source).toBe(forms.includes(form));
  expect(text).not.toMatch(/728-?01-?0001/);
}

it.each(LETTERS)(
  'LOC-28 and LOC-29 an approved AS-O-%s states its facts on one page',
  async (form, terms) => {
    const text = await print(new TrialCase(), terms);
    expectFacts(text, form);
    expect(text).toContain('approved it as shown');
    expect(text.includes('you may now bill for Ada B. Example')).toBe(['115', '116', '119'].includes(form));
  },
);

it.each(LETTERS.slice(1))(
  'LOC-26 a pending AS-O-%s states them too, with no leave to bill',
  async (form, terms) => {
    const text = await print(new TrialCase('007'), terms);
    expectFacts(text, form);
    expect(text).toMatch(/Pending: do not bill for Ada B. Example yet.*aid category 007 does not cover/);
    expect(text).not.toMatch(/may now bill|approved it|Approved:/);
  },
);

it('LOC-26 blames no aid category when there was no eligibility', async () => {
  const text = await print(new TrialCase(null), {});
  expect(text).toMatch(/found no Medicaid eligibility for these dates.*review the member’s eligibility/);
});

it('LOC-28 gives a discharge date, and LOC-29 leaves a missing category blank', async () => {
  const text = await print(new TrialCase(), { code: 'L', end: '2016-03-12', endReason: 'discharged' });
  expect(text).toContain('03/10/2016 03/12/2016 115-437-8347 The care category');
});

it.each([
  { firstName: 'MAXIMILIANA', lastName: 'MOCKWOMAN' },
  { firstName: 'Wilhelmina Maximiliana', lastName: 'Examplewright-Samplemacher', suffix: 'III' },
])('keeps the fullest letter to one page for $lastName', async (name) => {
  for (const aidCategory of ['020', '012']) {
    expect(await print(new TrialCase(aidCategory, name), {})).toContain(name.firstName.split(' ')[0]);
  }
});
