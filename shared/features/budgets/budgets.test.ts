import { Standards } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { memberTasks } from '..';
import { findVersion } from '../budget-templates';
import { voidPerson } from '../cases';
import { TrialCase } from '../cases/cases.fixture';
import { answerQuestion, setExemption, voidFact } from './answers';
import { budgetOfHead } from './budgets.fixture';
import { budgetTitle, completeBudgetsOf, findBudgetValue, isRedone } from './case-budget';
import { circumstancesOf } from './circumstances';
import { completeBudget, discardBudget, saveBudget } from './commands';
import { workOut } from './evaluator';
import { addItem, changeItem, correctItem } from './items';

const STRIKE = { question: 1, words: 'Is the client or the spouse on strike?' };

function caseWithPension() {
  const trial = new TrialCase('2026-03-10');
  const terms = { personId: trial.headId, type: 'pension', amount: 37_000, from: '2026-01' };
  const pension = trial.must(addItem, terms);
  const needy = (entries = {}) => budgetOfHead(trial, 'va-aged-needy', '2026-03', { months: 6, ...entries });
  return { trial, terms, pension, needy };
}

const refusalOf = (outcome) => outcome.refusals?.[0];

describe("the case's facts", () => {
  it('BT-27 gives each month its own amount, and none outside its months or once voided', () => {
    const { trial, terms, pension } = caseWithPension();
    trial.must(correctItem, { ...terms, id: pension.id, through: '2026-06' });
    const raised = trial.must(changeItem, { id: pension.id, amount: 40_000, from: '2026-04' });
    const amounts = () =>
      ['2025-12', '2026-03', '2026-04', '2026-07'].map((month) =>
        circumstancesOf(trial.records, month).items.map(({ amount }) => amount),
      );
    expect(amounts()).toEqual([[], [37_000], [40_000], []]);
    trial.must(voidFact, { id: raised.id });
    expect(amounts()).toEqual([[], [37_000], [], []]);
  });

  it('refuses months that do not fit and care for nobody, and warns of an amount entered twice', () => {
    const { trial, terms, pension } = caseWithPension();
    expect(refusalOf(trial.run(addItem, { ...terms, through: '2025-12' })).field).toBe('through');
    expect(refusalOf(trial.run(addItem, { ...terms, type: 'dependent-care' })).field).toBe('dependentId');
    expect(refusalOf(trial.run(changeItem, { id: pension.id, amount: 1, from: '2026-01' })).field).toBe(
      'from',
    );
    expect(trial.run(addItem, { ...terms, from: '2026-02' }).warnings[0].message).toMatch(/Both will count/);
  });

  it('holds an answer until the next, but a yes to the month of entry for that month only', () => {
    const { trial } = caseWithPension();
    trial.must(answerQuestion, { ...STRIKE, reply: 'no', from: '2026-03' });
    trial.must(answerQuestion, { ...STRIKE, reply: 'yes', from: '2026-01' });
    trial.must(answerQuestion, { question: 10, words: 'Entered?', reply: 'yes', from: '2026-01' });
    const on = (month) =>
      Object.fromEntries(
        circumstancesOf(trial.records, month).answers.map((each) => [each.question, each.value]),
      );
    expect(['2025-12', '2026-01', '2026-02', '2026-03'].map(on)).toEqual([
      {},
      { 1: 100, 10: 100 },
      { 1: 100, 10: 0 },
      { 1: 0, 10: 0 },
    ]);
  });

  it('leaves out the income of someone who was never in the household, and completes no budget that has them', () => {
    const { trial, terms, needy } = caseWithPension();
    const spouse = trial.add('Bo', 'spouse', '1940-02-03');
    trial.must(addItem, { ...terms, personId: spouse.id });
    const people = [
      { personId: trial.headId, part: 'both' },
      { personId: spouse.id, part: 'income' },
    ];
    const { id } = trial.must(saveBudget, needy({ people }));
    trial.must(voidPerson, { id: spouse.id });
    expect([
      circumstancesOf(trial.records, '2026-03').items.length,
      trial.run(completeBudget, { id }).ok,
    ]).toEqual([1, false]);
  });

  it('uses up one month of each exemption a month', () => {
    const { trial } = caseWithPension();
    trial.must(setExemption, { personId: trial.headId, from: '2026-01', thirty: 12, third: 4 });
    const left = ['2025-12', '2026-01', '2026-06'].map(
      (month) => circumstancesOf(trial.records, month).exemptions,
    );
    expect(left).toMatchObject([[], [{ thirty: 12, third: 4 }], [{ thirty: 7, third: 0 }]]);
  });
});

describe('a budget', () => {
  it.each([
    ['BT-7', { group: 'va-qmb' }, {}],
    ['BT-21', {}, { months: 7 }],
    ['BT-21', { group: 'wv-ga' }, { months: 2 }],
    ['BT-22', {}, { people: [] }],
    ['BT-25', {}, { overrides: { 'ELIG-100': { value: 1, reason: 'Because' } } }],
    ['INPUT', {}, { overrides: { 'ELIG-100': { value: 1, reason: ' ' } } }],
  ])('%s refuses %j with %j', (rule, terms, entries) => {
    const { trial, needy } = caseWithPension();
    expect(refusalOf(trial.run(saveBudget, { ...needy(entries), ...terms })).rule).toBe(rule);
  });

  it('BT-27 is saved with a question open, and completed only once that very question is answered', () => {
    const { trial } = caseWithPension();
    const { id } = trial.must(saveBudget, budgetOfHead(trial, 'wv-ga', '2026-03'));
    trial.must(answerQuestion, {
      question: 1,
      words: 'Is the client a veteran?',
      reply: 'no',
      from: '2026-03',
    });
    expect(refusalOf(trial.run(completeBudget, { id })).message).toMatch(
      /Strike, line 100: Question 1 has no answer/,
    );
    trial.must(answerQuestion, { ...STRIKE, reply: 'no', from: '2026-03' });
    expect(findBudgetValue(trial.must(completeBudget, { id }), 'final')).toBe(22_000);
  });

  it('BT-32 is frozen with its inputs, version and standards, and redoing it makes a new one', () => {
    const { trial, terms, pension, needy } = caseWithPension();
    const { id } = trial.must(saveBudget, needy());
    const { warnings, result: first } = trial.run(completeBudget, { id });
    expect(warnings.map(({ message }) => message)).toEqual([
      'This template is an example. Its limits are not policy.',
    ]);
    expect([first.outcome, findBudgetValue(first, 'excess')]).toEqual(['ineligible', 90_000]);

    trial.must(correctItem, { ...terms, id: pension.id, amount: 20_000 });
    expect(completeBudgetsOf(trial.records)).toEqual([first]);
    const { versionId, circumstances, sheet } = first.frozen;
    const version = findVersion(trial.records, versionId);
    expect(workOut({ version, circumstances, entries: first.entries, standards: Standards.shipped })).toEqual(
      sheet,
    );
    expect(sheet.standards).toMatchObject([{ key: 'TESTMNIL/1', value: 20_000 }]);
    for (const [command, given] of [
      [saveBudget, needy()],
      [completeBudget, {}],
      [discardBudget, {}],
    ])
      expect(refusalOf(trial.run(command, { ...given, id })).rule).toBe('BT-32');

    const second = trial.must(saveBudget, { ...needy(), redoes: id });
    expect(isRedone(first, trial.records)).toBe(false);
    trial.must(completeBudget, { id: second.id });
    expect(isRedone(first, trial.records)).toBe(true);
    expect(budgetTitle(second, trial.records)).toBe('Budget 2: Aged, medically needy, March 2026, eligible');
  });

  it('warns before it is completed on no income at all', () => {
    const { trial, pension, needy } = caseWithPension();
    trial.must(voidFact, { id: pension.id });
    const { warnings } = trial.run(completeBudget, { id: trial.must(saveBudget, needy()).id });
    expect(warnings.at(-1).message).toMatch(/^No income is on file for March 2026/);
  });

  it('is on Today while it is in progress', () => {
    const { trial, needy } = caseWithPension();
    const tasks = () =>
      memberTasks
        .compute(trial.records, { month: '2026-03', standards: Standards.shipped })
        .filter(({ rule }) => rule === 'BT-32');
    const { id } = trial.must(saveBudget, needy());
    expect(tasks()).toMatchObject([{ group: 'Budgets in progress', place: 'case/budgets' }]);
    trial.must(discardBudget, { id });
    expect(tasks()).toEqual([]);
  });
});
