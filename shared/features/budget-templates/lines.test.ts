import { describeEntry } from '@shared/kernel/describe-change';
import { Standards } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { catalog } from '..';
import { refusalsOf, refused, warned } from '../office.fixture';
import {
  addIdentifier,
  addSection,
  changeSection,
  copySections,
  definitionInWords,
  doubtsAbout,
  EXAMPLES,
  ITEM_TYPES,
  linesOf,
  markSection,
  purgeIdentifier,
  purgeLine,
  purgeSection,
  renumberLines,
  Selector,
  selectsType,
  validate,
} from '.';
import { exampleId, moveVersion, TrialTemplate } from './templates.fixture';

const codes = (trial) => trial.version.sections.map(({ code }) => code);
const reads = (trial, code, number) =>
  definitionInWords(
    linesOf(trial.version).find(({ section, line }) => section.code === code && line.number === number),
    trial.version,
  );
const complete = (trial, sectionCode) => trial.run(markSection, { sectionCode, isComplete: true });

describe('sections', () => {
  it('BT-10 keeps one of each single type, a type for good, and what a formula refers to', () => {
    const trial = new TrialTemplate('GADA');
    const add = (section) => refused(trial.run(addSection, { section }));
    expect(add({ code: 'AGAIN', type: 'EL' })).toEqual(['BT-10']);
    expect(add({ code: 'client', type: 'CM' })).toEqual(['BT-10 section.code']);
    expect(add({ code: 'POST', type: 'PE', isDeeming: true })).toEqual(['BT-10 section.isDeeming']);
    expect(refused(trial.run(changeSection, { section: { code: 'PRE', type: 'PE' } }))).toEqual([
      'BT-10 section.type',
    ]);
    trial.line('ELIG', 400, 'AD PRE:100');
    expect(refusalsOf(trial.run(purgeSection, { sectionCode: 'PRE' }))[0].message).toMatch(
      /^Line 400 of ELIG refers/,
    );
    const purge = (number) =>
      trial.run(purgeLine, { sectionCode: 'ELIG', lineKey: trial.lineAt('ELIG', number).key });
    expect([refused(purge(200)), refused(purge(400))]).toEqual([['BT-10'], []]);
    expect(codes(trial.must(purgeSection, { sectionCode: 'PRE' }))).toEqual(['SPOUSE', 'CLIENT', 'ELIG']);
    expect(trial.section('PRE', 'PR').version.sections[0].lines).toEqual([]);
  });

  it('BT-11 completes a section with lines and no doubled identifier, and an edit reopens it', () => {
    const trial = new TrialTemplate().section('ELIG', 'EL');
    expect(refused(complete(trial, 'ELIG'))).toEqual(['BT-11']);
    for (const number of [100, 200]) trial.line('ELIG', number, { type: 'U', calculation: 'F' });
    expect(refusalsOf(complete(trial, 'ELIG'))[0].message).toMatch(/^Lines 100 and 200 of ELIG share/);
    trial.line('ELIG', 100, { calculation: null });
    complete(trial, 'ELIG');
    expect(trial.failures).toEqual([]);
    trial.line('ELIG', 100, { allowsOverride: true });
    expect(trial.failures).toEqual(['Section ELIG is not marked complete.']);
  });

  it('BT-12 has a completion section just while there is a post-eligibility one', () => {
    const trial = new TrialTemplate().section('A', 'PE').section('B', 'PE');
    expect(trial.version.sections.at(-1)).toMatchObject({
      type: 'PC',
      isComplete: true,
      lines: [{ type: 'PC' }],
    });
    expect(refused(trial.run(addSection, { section: { code: 'C', type: 'PC' } }))).toEqual(['BT-12']);
    expect(refused(trial.line('COMPLETION', 200, { type: 'PC' }))).toEqual(['BT-12']);
    expect(codes(trial.must(purgeSection, { sectionCode: 'A' }))).toEqual(['B', 'COMPLETION']);
    expect(codes(trial.must(purgeSection, { sectionCode: 'B' }))).toEqual([]);
  });
});

describe('lines', () => {
  const selecting = (selector) => ({ type: 'D', selector });
  it.each([
    ['BT-13 line.fixedValue', 'ELIG', { type: 'F' }],
    ['BT-13 line.fixedValue', 'ELIG', { type: 'U', fixedValue: 0 }],
    ['BT-13 line.steps', 'ELIG', { type: 'C' }],
    ['BT-13 line.type', 'CLIENT', { type: 'S' }],
    ['BT-13 line.question', 'PRE', { type: 'Q', question: 15 }],
    ['BT-13 line.dependsOnLine', 'ELIG', { type: 'U', dependsOnLine: 'ELIG-300' }],
    ['BT-13 line.dependsOnLine', 'ELIG', { type: 'U', dependsOnLine: 'PRE-100' }],
    ['BT-14 line.selector.whose', 'ELIG', selecting({ data: 'E' })],
    ['BT-14 line.selector.outsider', 'ELIG', selecting({ data: 'E', whose: 'N' })],
    ['BT-14 line.selector.filter', 'CLIENT', selecting({ data: 'E', filter: 'A' })],
    ['BT-14 line.selector.filter', 'CLIENT', selecting({ data: 'U' })],
    ['BT-14 line.selector.filter', 'CLIENT', selecting({ data: 'X', filter: 'A' })],
    ['BT-14 line.selector.types', 'CLIENT', selecting({ data: 'A', filter: 'S' })],
    ['BT-14 line.selector.types', 'CLIENT', selecting({ data: 'U', filter: 'J', types: ['wages'] })],
    ['BT-14 line.selector.types', 'CLIENT', selecting({ data: 'X', filter: 'I', types: ['shelter'] })],
    ['BT-15 line.steps.0.line', 'ELIG', 'AD 999'],
    ['BT-15 line.steps.0.line', 'ELIG', 'AD 300'],
    ['BT-15 line.steps.0.line', 'ELIG', 'AD CLIENT:100'],
    ['BT-15 line.steps.1.constant', 'ELIG', 'AD 100, DF 0.00'],
    ['BT-15 line.steps.0.operator', 'ELIG', 'MU 100'],
    ['BT-15 line.steps.1.operator', 'ELIG', 'AD 100, GR 200'],
    ['BT-15 line.steps.0.operator', 'ELIG', 'PR 100'],
    ['BT-15 line.steps.1.operator', 'ELIG', 'NA, NA'],
    ['BT-15 line.steps.0.operator', 'ELIG', 'TA 100'],
    ['BT-15 line.steps.0.operator', 'ELIG', 'CL'],
    ['INPUT line.steps.0.constant', 'ELIG', 'AF 1e9'],
    ['BT-17 line.calculation', 'CLIENT', { type: 'U', calculation: 'F' }],
    ['BT-17 line.reporting', 'ELIG', { type: 'U', reporting: 'W' }],
  ])('%s refuses a line of %s with %j', (cited, code, given) => {
    expect(refused(new TrialTemplate('GADA').line(code, 250, given))).toEqual([cited]);
  });

  it.each([
    ['AD 100, SU 200, DF 2, AF $1,000.50', '(Line 100 − line 200) ÷ 2 + 1000.50'],
    ['AF 10, MU 100, MF .5', '10 × line 100 × 0.5'],
    ['SU 100, MF 2', '(0 − line 100) × 2'],
    ['AM CLIENT:100, AD PRE:100', 'CLIENT line 100 of all members + PRE line 100'],
    ['LS 100, LS 200', 'The least of line 100 and line 200'],
    ['PR 100, PR 200', 'Line 200, prorated for the days on line 100'],
    ['NI', 'People in the income unit'],
  ])('BT-15 takes %s, which reads "%s"', (formula, words) => {
    const trial = new TrialTemplate('GADA');
    expect(refused(trial.line('ELIG', 250, formula))).toEqual([]);
    expect(reads(trial, 'ELIG', 250)).toBe(words);
  });

  it('BT-14 selects the types that its filter names', () => {
    const chosen = (given) =>
      Object.keys(ITEM_TYPES).filter((type) => selectsType(Selector.parse(given), type));
    expect(chosen({ data: 'E' })).toEqual(['wages', 'self-employment']);
    expect(chosen({ data: 'A', filter: 'S', types: ['wages', 'ssi'] })).toEqual(['wages', 'ssi']);
    expect(chosen({ data: 'U', filter: 'J', types: ['ssi'] })).toEqual(
      chosen({ data: 'U', filter: 'A' }).filter((type) => type !== 'ssi'),
    );
    expect(chosen({ data: 'X', filter: 'J', types: ['medical-care'] })).toEqual([
      'medicare-premium',
      'health-premium',
      'prescriptions',
    ]);
    expect(chosen({ data: 'X', filter: 'K', types: ['shelter', 'work'] })).toEqual([
      'dependent-care',
      'support-paid',
      'utilities',
      'other-expense',
    ]);
  });

  it('BT-15 refuses a circle, even through a sum, and a change that breaks another line', () => {
    const trial = new TrialTemplate('GADA');
    expect(refusalsOf(trial.line('CLIENT', 400, 'AD ELIG:300'))[0].message).toBe(
      'These lines go round in a circle: CLIENT 400 needs ELIG 300 needs ELIG 100 needs CLIENT 400.',
    );
    expect(refusalsOf(trial.line('ELIG', 200, { number: 900 }))[0].message).toBe(
      'Line 300 of ELIG: Line 900 does not come before this line.',
    );
    expect(refused(trial.line('ELIG', 200, { number: 100 }))).toContain('BT-13 line.number');
  });

  it('BT-16 adds increases only to an open section, a year at a time', () => {
    const trial = new TrialTemplate('PICKLE');
    const add = (cola) => refused(trial.line('COLA', 400, { type: 'CO', cola }));
    expect(add({ year: 2022, percent: 590 })).toEqual(['BT-16']);
    trial.must(markSection, { sectionCode: 'COLA', isComplete: false });
    expect(add({ year: 2021, percent: 590 })).toEqual(['BT-16 line.cola.year']);
    expect(add({ year: 2022 })).toEqual(['BT-16 line.cola.percent']);
    expect(add({ year: 2022, hasNoIncrease: true })).toEqual([]);
    expect(refused(trial.run(purgeLine, { sectionCode: 'COLA', lineKey: 'COLA-200' }))).toEqual(['BT-16']);
  });

  it('BT-17 adds an identifier, and purges it only while no line has it', () => {
    const trial = new TrialTemplate('GADA');
    const given = {
      use: 'reporting',
      code: 'z',
      name: 'Limit',
      description: 'The limit.',
      sectionTypes: ['EL'],
    };
    const { id } = trial.headquarters.must(addIdentifier, given);
    expect(refused(trial.headquarters.run(addIdentifier, { ...given, code: 'T' }))).toEqual(['BT-17 code']);
    trial.line('ELIG', 200, { reporting: 'Z' });
    expect(refused(trial.headquarters.run(purgeIdentifier, { id }))).toEqual(['BT-17']);
    trial.line('ELIG', 200, { reporting: null });
    expect(trial.headquarters.run(purgeIdentifier, { id }).ok).toBe(true);
  });

  it('BT-18 single check: 100, 150 and 200 become 1000, 1500 and 2000, and the formula follows', () => {
    const trial = new TrialTemplate().section('ELIG', 'EL');
    for (const number of [100, 150]) trial.line('ELIG', number, { type: 'U' });
    trial.line('ELIG', 200, 'AD 150');
    const renumber = (start, gap) => refused(trial.run(renumberLines, { sectionCode: 'ELIG', start, gap }));
    expect([renumber(0, 1), renumber(1, 0), renumber(9000, 500)].flat()).toEqual([
      'INPUT start',
      'INPUT gap',
      'BT-18 gap',
    ]);
    renumber(1000, 500);
    expect(linesOf(trial.version).map(({ line }) => line.number)).toEqual([1000, 1500, 2000]);
    expect(reads(trial, 'ELIG', 2000)).toBe('Line 1500');
  });

  it('tells the history what changed, in words', () => {
    const trial = new TrialTemplate('GADA');
    const told = (outcome) => describeEntry(outcome, trial.records, catalog).join(' ');
    expect(told(trial.line('ELIG', 200, { fixedValue: 20_000 }))).toContain('amount: $150.00 → $200.00');
    expect(told(trial.line('ELIG', 300, 'AD 100'))).toContain(
      'Subtract a line (ELIG 200) → Add a line (ELIG 100)',
    );
    expect(told(trial.run(moveVersion, { status: 'X' }))).toContain('status: Pending → Cancelled');
  });
});

describe('validation', () => {
  it("BT-19 passes each example, and says of a copy that its limits are still the example's", () => {
    const { records } = new TrialTemplate();
    for (const example of EXAMPLES) {
      expect(validate(example, records, Standards.shipped)).toEqual([]);
      expect(doubtsAbout(example).length).toBeGreaterThan(0);
    }
  });

  it('BT-19 reports every failure, on demand and at the move to Test', () => {
    const trial = new TrialTemplate();
    expect(trial.failures).toEqual(['A section of the type "Eligibility" is needed.']);
    trial.section('ELIG', 'EL').section('PRE', 'PR');
    for (const [place, type] of ['S', 'B', 'E'].entries()) trial.line('ELIG', place + 1, { type });
    trial.line('ELIG', 4, { type: 'T', table: 'NONE', steps: trial.steps('ELIG', 'TA 1') });
    expect(trial.failures).toEqual([
      'Section PRE has no lines.',
      'Section PRE is not marked complete.',
      'One line of ELIG must have the calculation identifier F, "Final amount".',
      'Section ELIG is not marked complete.',
      'Line 1 of ELIG needs a section of the type "Member calculation".',
      'Line 2 of ELIG needs a section of the type "Spenddown".',
      'Line 3 of ELIG needs a section of the type "Cost-of-living increases".',
      'Line 4 of ELIG reads the table NONE, which is not on file.',
    ]);
    expect(refusalsOf(trial.run(moveVersion, { status: 'T' })).map(({ message }) => message)).toEqual(
      trial.failures,
    );
    expect(trial.section('OWN', 'CM').failures).toContainEqual(
      expect.stringMatching(/OWN must have .* identifier C/),
    );
  });

  it('BT-19 (j) takes no deeming section as the source of deemed income in a quarterly template', () => {
    expect(new TrialTemplate('GADA', { period: 'Q' }).failures).toEqual([
      expect.stringMatching(/line 200 of CLIENT .* identifier N from line 300 of SPOUSE/),
      expect.stringMatching(/line 300 of CLIENT .* identifier U from line 400 of SPOUSE/),
    ]);
  });
});

describe('copying', () => {
  const copy = (trial, sourceId, sectionCodes, newCode) =>
    trial.run(copySections, { sourceId, sectionCodes, newCode });

  it('BT-20 copies every section with the links, after confirmation, and some without them', () => {
    const [whole, part] = [new TrialTemplate(), new TrialTemplate()];
    expect(warned(copy(whole, exampleId('GADA'), ['PRE', 'SPOUSE', 'CLIENT', 'ELIG']))).toEqual(['BT-20']);
    expect(whole.version).toMatchObject({ groups: ['wv-ga'], sections: EXAMPLES[0].sections });
    copy(part, exampleId('GADA'), ['PRE', 'ELIG']);
    expect([codes(part), part.version.groups]).toEqual([['PRE', 'ELIG'], []]);
  });

  it('BT-20 renames a single section, whose formulas then read its own lines', () => {
    const trial = new TrialTemplate('GADA');
    expect(refused(copy(trial, trial.versionId, ['CLIENT']))).toEqual(['BT-10']);
    expect(refused(copy(trial, trial.versionId, ['CLIENT', 'SPOUSE'], 'NEW'))).toEqual(['BT-20 newCode']);
    expect(refused(copy(trial, trial.versionId, ['ELIG'], 'NEW'))).toEqual(['BT-10']);
    copy(trial, trial.versionId, ['CLIENT'], 'CHILD');
    expect(reads(trial, 'CHILD', 400)).toBe('Line 100 + line 200 + line 300');
    const keys = linesOf(trial.version).map(({ line }) => line.key);
    expect(new Set(keys).size).toBe(keys.length);
  });

  it('BT-20 needs the sections that a formula refers to, and makes the completion section anew', () => {
    const trial = new TrialTemplate('GADA').section('POST', 'PE');
    trial.line('POST', 100, 'AD ELIG:200');
    const sourceId = trial.versionId;
    expect(refused(copy(trial.start('OTHER'), sourceId, ['POST']))).toEqual(['BT-20']);
    trial.section('ELIG', 'EL').line('ELIG', 200, { type: 'U' });
    expect(warned(copy(trial, sourceId, ['POST']))).toEqual(['BT-20', 'BT-20']);
    expect([codes(trial), reads(trial, 'POST', 100)]).toEqual([
      ['ELIG', 'POST', 'COMPLETION'],
      'ELIG line 200',
    ]);
  });
});
