import { describeEntry } from '@shared/kernel/describe-change';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { catalog } from '..';
import { openHeadquarters } from '../headquarters.fixture';
import { refusalsOf, refused, warned } from '../office.fixture';
import { paragraphKeys } from '../wording';
import {
  actionsOfType,
  COVERAGE_NAMES,
  copyMappings,
  coverageOfGroup,
  deleteRule,
  faultsOf,
  findRow,
  keyOf,
  NOTICE_RULES,
  noticeRulesOf,
  paragraphsOfAction,
  restoreRule,
  SHIPPED_RULES,
  saveRule,
  TABLE_NAMES,
  type TableName,
} from '.';
import { lostRights } from './consequences';

const TODAY = '2026-04-23';
let headquarters: MemoryOffice;
beforeEach(() => {
  headquarters = openHeadquarters(TODAY);
});

const records = () => headquarters.recordsOf(NOTICE_RULES);
const rules = () => noticeRulesOf(records());
const add = (table: TableName, row: object) => headquarters.run(saveRule, { table, isNew: true, row });
const remove = (table: TableName, key: string) => headquarters.run(deleteRule, { table, key });
const restore = (table: TableName, key: string) => headquarters.run(restoreRule, { table, key });
const copy = (from: string, to: string) => headquarters.run(copyMappings, { from, to });
const messageOf = (outcome) => (outcome.ok ? outcome.warnings : refusalsOf(outcome))[0]?.message;

function change(table: TableName, key: string, changes: object) {
  const { hasOwnWords, ...row } = findRow(rules(), table, key) ?? {};
  return headquarters.run(saveRule, { table, row: { ...row, ...changes } });
}

const TYPE = { code: '18-X', description: 'Trial notice' };
const SUB = { code: 'S70', description: 'Voting', kind: 'sub', sequence: 35 };

describe('the shipped tables', () => {
  it('AN-40 to AN-44 pass every edit, and each row saves unchanged', () => {
    expect(faultsOf(SHIPPED_RULES, paragraphKeys(records(), TODAY))).toEqual([]);
    for (const table of TABLE_NAMES) {
      const keys = SHIPPED_RULES[table].map((row) => keyOf(table, row));
      expect(new Set(keys).size).toBe(keys.length);
      for (const key of keys) expect(change(table, key, {}), key).toMatchObject({ ok: true, changes: [] });
    }
  });

  it('AN-47 give every coverage of a program with cases a setting, in a group that has mappings', () => {
    const unset = [...COVERAGE_NAMES.keys()].filter((id) => !findRow(SHIPPED_RULES, 'coverageSettings', id));
    expect(unset).toEqual([]);
    const mapped = SHIPPED_RULES.groupMappings.map(({ noticeGroup }) => noticeGroup);
    for (const { noticeGroup, makesNotices } of SHIPPED_RULES.coverageSettings)
      if (makesNotices) expect(mapped).toContain(noticeGroup);
  });
});

describe('a change', () => {
  it('lies over the shipped row, can be taken back, and is told in the history as it was made', () => {
    change('noticeTypes', '18-CH', { description: 'For children' });
    expect(findRow(rules(), 'noticeTypes', '18-CH')?.description).toBe('For children');
    expect(rules()).toBe(rules());
    expect(rules().actionCodes).toBe(SHIPPED_RULES.actionCodes);
    restore('noticeTypes', '18-CH');
    add('noticeTypes', TYPE);
    remove('noticeTypes', '18-X');
    expect(rules()).toEqual(SHIPPED_RULES);
    const shipped = findRow(SHIPPED_RULES, 'noticeTypes', '18-CH')?.description;
    expect(headquarters.log.slice(1).flatMap((entry) => describeEntry(entry, records(), catalog))).toEqual([
      `Notice type 18-CH (For children). Description: ${shipped} → For children`,
      `Notice type 18-CH (${shipped}). Description: For children → ${shipped}`,
      'Added: notice type 18-X (Trial notice). Description: Trial notice. Active: yes',
      'Deleted: notice type 18-X (Trial notice)',
    ]);
  });

  it('is refused for a row that is not there, and so is a way back from nothing', () => {
    expect(messageOf(change('noticeTypes', '18-X', TYPE))).toBe('This notice type is not on file.');
    expect(messageOf(remove('actionCodes', 'constructor'))).toBe('This action is not on file.');
    expect(messageOf(restore('noticeTypes', '18-G'))).toMatch(/as it was shipped/);
    add('noticeTypes', TYPE);
    expect(messageOf(restore('noticeTypes', '18-X'))).toMatch(/comes with Countyline/);
  });

  it('brings back a deleted row only once what it names is back', () => {
    remove('typeMappings', '18-CH|S54');
    for (const { noticeType, action } of rules().typeMappings)
      if (noticeType === '18-BCC') remove('typeMappings', `18-BCC|${action}`);
    for (const { noticeGroup, action, noticeType } of rules().groupMappings)
      if (noticeType === '18-BCC') remove('groupMappings', `${noticeGroup}|${action}`);
    expect(remove('noticeTypes', '18-BCC').ok).toBe(true);
    expect(messageOf(restore('groupMappings', 'BCC|A01'))).toBe('There is no notice type 18-BCC.');
    restore('noticeTypes', '18-BCC');
    expect(restore('groupMappings', 'BCC|A01').ok).toBe(true);
  });
});

describe('the edits', () => {
  const MAPPING = { noticeGroup: 'BCC', action: 'A08', noticeType: '18-BCC', paragraph: 'A08' };
  const STATEMENT = { noticeType: 'RI', action: 'S52', paragraph: 'S52' };
  it.each<[string, TableName, object]>([
    ['AN-40 row.code', 'noticeTypes', { ...TYPE, code: '18-g' }],
    ['INPUT row.code', 'noticeTypes', { ...TYPE, code: 'A|B' }],
    ['INPUT row.description', 'noticeTypes', { ...TYPE, description: ' ' }],
    ['INPUT row.description', 'noticeTypes', { ...TYPE, description: '通知' }],
    ['AN-41 row.code', 'actionCodes', { ...SUB, code: 'A01' }],
    ['INPUT row.sequence', 'actionCodes', { ...SUB, sequence: 100 }],
    ['INPUT row.kind', 'actionCodes', { ...SUB, kind: undefined }],
    ['AN-41 row.subs', 'actionCodes', { ...SUB, subs: ['S52'] }],
    ['AN-41 row.subs', 'actionCodes', { ...SUB, kind: 'primary', subs: ['S99'] }],
    ['AN-41 row.subs', 'actionCodes', { ...SUB, kind: 'primary', subs: ['A01'] }],
    ['AN-42 row.noticeGroup', 'groupMappings', { ...MAPPING, noticeGroup: 'NONE' }],
    ['AN-42 row.noticeType', 'groupMappings', { ...MAPPING, noticeType: '18-X' }],
    ['AN-42 row.action', 'groupMappings', { ...MAPPING, action: 'S52' }],
    ['AN-42 row.action', 'groupMappings', { ...MAPPING, action: 'A01' }],
    ['AN-42 row.paragraph', 'groupMappings', { ...MAPPING, paragraph: null }],
    ['AN-42 row.paragraph', 'groupMappings', { ...MAPPING, paragraph: 'unpublished' }],
    ['AN-43 row.noticeType', 'typeMappings', { ...STATEMENT, noticeType: '18-X' }],
    ['AN-43 row.action', 'typeMappings', { ...STATEMENT, action: 'A01' }],
    ['AN-43 row.action', 'typeMappings', { ...STATEMENT, noticeType: '18-G' }],
    ['AN-43 row.paragraph', 'typeMappings', { ...STATEMENT, paragraph: 'unpublished' }],
    ['INPUT row.paragraph', 'typeMappings', { ...STATEMENT, paragraph: null }],
    ['AN-47 row.coverage', 'coverageSettings', { coverage: 'none', makesNotices: true }],
    ['INPUT row.makesNotices', 'coverageSettings', { coverage: 'la-child' }],
  ])('AN-44 and the others refuse with %s (%#)', (refusal, table, row) => {
    expect(refused(add(table, row))).toEqual([refusal]);
  });

  it('AN-41 AN-42 AN-43 take good rows, any number of statements, and no paragraph where none is needed', () => {
    const subs = rules().actionCodes.flatMap(({ code, kind }) => (kind === 'sub' ? code : []));
    expect(subs.length).toBeGreaterThan(10);
    const outcomes = [
      add('actionCodes', { ...SUB, code: 'A99', kind: 'primary', subs }),
      add('typeMappings', STATEMENT),
      add('groupMappings', { ...MAPPING, paragraph: null, isActive: false }),
      add('groupMappings', { ...MAPPING, action: 'R01', paragraph: null }),
    ];
    expect(outcomes.map(warned)).toEqual([[], [], [], []]);
    expect(refused(change('groupMappings', 'BCC|A08', { isActive: true }))).toEqual(['AN-42 row.paragraph']);
  });

  it('AN-40 AN-41 keep what a mapping or an action uses', () => {
    add('noticeTypes', TYPE);
    add('actionCodes', SUB);
    add('typeMappings', { noticeType: '18-X', action: 'S70', paragraph: 'S52' });
    const inUse = 'This is in use. First change the mapping of S70 (Voting) on notice type 18-X.';
    expect(refusalsOf(remove('noticeTypes', '18-X'))).toEqual([{ rule: 'AN-40', message: inUse }]);
    expect(refusalsOf(remove('actionCodes', 'S70'))).toEqual([{ rule: 'AN-41', message: inUse }]);
    expect(messageOf(change('actionCodes', 'S70', { kind: 'primary' }))).toBe(inUse);
    expect(messageOf(remove('actionCodes', 'A07'))).toMatch(/for group .* others\.$/);
    expect(messageOf(remove('actionCodes', 'S57'))).toMatch(/the action A15/);
    remove('typeMappings', '18-X|S70');
    expect([remove('noticeTypes', '18-X').ok, remove('actionCodes', 'S70').ok]).toEqual([true, true]);
  });

  it('AN-42 copying skips the actions that are there, counts, and can make a group', () => {
    const total = rules().groupMappings.filter(({ noticeGroup }) => noticeGroup === 'BCC').length;
    expect(refused(change('coverageSettings', 'la-cancer', { noticeGroup: 'TB' }))).toEqual([
      'AN-47 row.noticeGroup',
    ]);
    expect(copy('BCC', 'tb')).toMatchObject({ result: { copied: total, total } });
    change('groupMappings', 'TB|A01', { noticeType: '18-G' });
    remove('groupMappings', 'TB|A07');
    expect(copy('BCC', 'TB')).toMatchObject({ result: { copied: 1, total } });
    expect(findRow(rules(), 'groupMappings', 'TB', 'A01')?.noticeType).toBe('18-G');
    expect([copy('BCC', 'TB'), copy('TB', 'TB'), copy('NONE', 'TB')].flatMap(refused)).toEqual([
      'AN-42 to',
      'AN-42 to',
      'AN-42 from',
    ]);
    expect(warned(change('coverageSettings', 'la-cancer', { noticeGroup: 'TB' }))).toEqual([]);
    expect(coverageOfGroup(rules(), 'TB')).toEqual([COVERAGE_NAMES.get('la-cancer')]);
  });

  it('AN-47 a coverage keeps its setting', () => {
    expect(refusalsOf(remove('coverageSettings', 'la-child'))).toMatchObject([{ rule: 'AN-47' }]);
  });
});

describe('what members would lose', () => {
  it.each<[string, () => unknown]>([
    ['an inactive mapping', () => change('groupMappings', 'BCC|A01', { isActive: false })],
    ['a deleted mapping', () => remove('groupMappings', 'BCC|A01')],
    ['an inactive type', () => change('noticeTypes', '18-BCC', { isActive: false })],
    ['no group', () => change('coverageSettings', 'la-cancer', { noticeGroup: null })],
    ['no notices', () => change('coverageSettings', 'la-cancer', { makesNotices: false })],
  ])('AN-13 warns of decisions left without a notice by %s', (_, work) => {
    const outcome = work();
    expect(outcome).toMatchObject({ ok: true, warnings: [{ rule: 'AN-13' }] });
    expect(messageOf(outcome)).toContain('A01 (Approval)');
    expect(messageOf(outcome)).toContain(COVERAGE_NAMES.get('la-cancer'));
  });

  it('AN-13 is silent where the program still tells of it', () => {
    const denial = { noticeGroup: 'BCC', action: 'R01', noticeType: '18-BCC' };
    add('groupMappings', denial);
    expect(warned(remove('groupMappings', 'BCC|R01'))).toEqual([]);
    expect(messageOf(add('groupMappings', { ...denial, isActive: false }))).toMatch(
      /^No notice would tell of R01/,
    );
  });

  it('warns when the form for a hearing would go, and not for another statement', () => {
    expect(messageOf(remove('typeMappings', '18-CH|S53'))).toMatch(/form to ask for a hearing/);
    expect(warned(remove('typeMappings', '18-CH|S54'))).toEqual([]);
  });

  it.each<[string, () => unknown]>([
    ['an approval', () => change('actionCodes', 'A01', { subs: ['S52'] })],
    ['a closure', () => change('actionCodes', 'C01', { subs: [] })],
    ['a type', () => add('typeMappings', { noticeType: '18-G', action: 'S55', paragraph: 'S55' })],
    ["a statement's words", () => change('typeMappings', '18-G|S53', { paragraph: 'S55' })],
    ["an action's words", () => change('groupMappings', 'BCC|A01', { paragraph: 'S55' })],
    ['a group', () => change('groupMappings', 'BCC|A01', { noticeType: '18-PE' })],
    ['a group without coverage', () => change('groupMappings', 'EXPARTE|A01', { noticeType: '18-PE' })],
    ['a coverage', () => change('coverageSettings', 'la-child', { noticeGroup: 'PE' })],
  ])('AN-27 refuses to take the right of appeal from %s', (_, work) => {
    expect(refusalsOf(work())).toMatchObject([{ rule: 'AN-27' }]);
  });
});

it('AN-39 answers the set-up inquiries', () => {
  const actions = actionsOfType(SHIPPED_RULES, '18-PE').map(({ action }) => action);
  const kinds = actions.map(({ kind }) => kind);
  expect(kinds).toEqual(kinds.toSorted());
  expect(actions.map(({ code }) => code)).toEqual(expect.arrayContaining(['A01', 'I10', 'A06', 'S55']));
  expect(actions.map(({ code }) => code)).not.toContain('S53');
  expect(paragraphsOfAction(SHIPPED_RULES, 'M21')).toEqual([
    { paragraph: 'M21', types: expect.arrayContaining(['18-G', '18-CH']) },
    { paragraph: 'M21-ssi', types: ['18-SSI'] },
  ]);
  expect(coverageOfGroup(SHIPPED_RULES, 'MSP')).toEqual(
    ['la-qmb', 'la-slmb', 'la-qi'].map((id) => COVERAGE_NAMES.get(id)),
  );
});

it('no run of changes leaves a row that names nothing, or a right taken away', () => {
  const anyRow = fc.constantFrom(...TABLE_NAMES).chain((table) =>
    fc.record({
      table: fc.constant(table),
      key: fc.constantFrom(...SHIPPED_RULES[table].map((row) => keyOf(table, row))),
      other: fc.constantFrom<object>(...SHIPPED_RULES[table]),
      field: fc.nat(),
      step: fc.constantFrom('change', 'change', 'remove', 'restore'),
    }),
  );
  holds(
    fc.property(fc.array(anyRow, { minLength: 8, maxLength: 16 }), (steps) => {
      headquarters = openHeadquarters(TODAY);
      for (const { table, key, other, field, step } of steps) {
        const fields = Object.entries(other);
        if (step === 'change') change(table, key, Object.fromEntries([fields[field % fields.length]]));
        else (step === 'remove' ? remove : restore)(table, key);
      }
      expect([...faultsOf(rules(), paragraphKeys(records(), TODAY)), ...lostRights(rules())]).toEqual([]);
    }),
    25,
  );
});
