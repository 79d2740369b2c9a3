import { addMonths, Day, firstDayOf, formatMonth, lastDayOf, Month } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { GroupId, getGroup } from '@shared/kernel/packs';
import type { Period } from '@shared/kernel/period';
import { defineKind, Id, type Identified, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse } from '@shared/kernel/refusal';
import { z } from 'zod';
import { Circumstances } from './circumstances';
import { Entries } from './entries';
import { BudgetOutcome, OUTCOMES, Sheet } from './sheet';

/** One filled-in template, which decides eligibility. Patient pay's `Budget` is another thing. */
export const CaseBudget = z.strictObject({
  id: Id,
  group: GroupId,
  /** The first month. */
  month: Month,
  entries: Entries,
  /** The complete budget that it redoes. */
  redoes: Id.nullable(),
  isVoid: z.boolean(),
});
export type CaseBudget = z.infer<typeof CaseBudget>;

/** BT-32: what a complete budget keeps, whatever later becomes of the case's facts, the template and its tables. */
const Frozen = z.strictObject({
  id: Id,
  budgetId: Id,
  day: Day,
  workerId: Id,
  versionId: Id,
  /** The template's name and the version's label. */
  template: z.string(),
  circumstances: Circumstances,
  sheet: Sheet.extend({ outcome: BudgetOutcome }),
});
type Frozen = z.infer<typeof Frozen>;
export type CompleteBudget = CaseBudget & { frozen: Frozen; outcome: BudgetOutcome };

export const caseBudgetKind = defineKind<CaseBudget>({
  name: 'case-budget',
  format: 1,
  shelf: 'subject',
  schema: CaseBudget,
  describe: (budget, records) => budgetName(budget, records),
  isToldWhole: true,
});

export const frozenKind = defineKind<Frozen>({
  name: 'budget-result',
  format: 1,
  shelf: 'subject',
  schema: Frozen,
  describe: ({ budgetId, sheet, template }, records) =>
    `Budget ${budgetNumber({ id: budgetId }, records)} by ${template}: ${OUTCOMES[sheet.outcome].toLowerCase()}`,
  basis: ({ sheet }) => [sheet.reason],
});

/** Counted and not stored, so that two workstations never give out the same number. */
export function budgetNumber({ id }: Identified, records: RecordReader): number {
  return records.all(caseBudgetKind).filter((each) => each.id < id).length + 1;
}

export const budgetName = (budget: CaseBudget, records: RecordReader): string =>
  `Budget ${budgetNumber(budget, records)}: ${getGroup(budget.group).label}, ${formatMonth(budget.month)}`;

export const findFrozen = ({ id }: Identified, records: RecordReader): Frozen | undefined =>
  records.all(frozenKind).find(({ budgetId }) => budgetId === id);

export function budgetTitle(budget: CaseBudget, records: RecordReader): string {
  const outcome = findFrozen(budget, records)?.sheet.outcome;
  return `${budgetName(budget, records)}, ${outcome ? OUTCOMES[outcome].toLowerCase() : 'in progress'}`;
}

export const budgetPeriod = ({ month, entries }: CaseBudget): Period => ({
  begin: firstDayOf(month),
  end: lastDayOf(addMonths(month, entries.months - 1)),
});

/** The oldest first. */
export const budgetsOf = (records: RecordReader): CaseBudget[] =>
  records.all(caseBudgetKind).filter(({ isVoid }) => !isVoid);

export const budgetsInProgress = (records: RecordReader): CaseBudget[] =>
  budgetsOf(records).filter((budget) => !findFrozen(budget, records));

/** The oldest first, with those that have been redone: a decision may rest on one. */
export const completeBudgetsOf = (records: RecordReader): CompleteBudget[] =>
  budgetsOf(records).flatMap((budget) => {
    const frozen = findFrozen(budget, records);
    return frozen ? [{ ...budget, frozen, outcome: frozen.sheet.outcome }] : [];
  });

export const findCompleteBudget = (records: RecordReader, id: string | null): CompleteBudget | undefined =>
  completeBudgetsOf(records).find((budget) => budget.id === id);

/** For a command whose input names a budget in `field`. */
export const namedCompleteBudget = (records: RecordReader, id: string, field = 'budgetId'): CompleteBudget =>
  findCompleteBudget(records, id) ??
  refuse({ rule: INPUT_RULE, field, message: 'Choose a budget of this case that is complete.' });

export const isRedone = ({ id }: CaseBudget, records: RecordReader): boolean =>
  completeBudgetsOf(records).some(({ redoes }) => redoes === id);

/** BT-17: what other features may read, as the section type, the kind of identifier and its code. */
const MARKS = {
  final: ['EL', 'calculation', 'F'],
  excess: ['EL', 'calculation', 'E'],
  countable: ['EL', 'calculation', 'A'],
  persons: ['EL', 'calculation', 'B'],
  totalCountable: ['EL', 'reporting', 'T'],
  householdSize: ['EL', 'reporting', 'H'],
  medicalExpenses: ['EL', 'reporting', 'S'],
  parentsCountable: ['CM', 'reporting', 'D'],
  parents: ['CM', 'reporting', 'N'],
  grossEarned: ['CM', 'reporting', 'U'],
  grossUnearned: ['CM', 'reporting', 'V'],
  grossRent: ['CM', 'reporting', 'W'],
  fullLiability: ['PE', 'calculation', 'P'],
  partialLiability: ['PE', 'calculation', 'Q'],
  supplement: ['PE', 'calculation', 'O'],
  purchasePremium: ['PE', 'calculation', 'M'],
  familyPremium: ['PE', 'calculation', 'V'],
  eligibleDays: ['PE', 'reporting', 'Q'],
} as const;
type Mark = keyof typeof MARKS;

/** In hundredths, even for a count, and summed over the copies of its section. Undefined where no line gives it. */
export function findMarked({ parts }: Pick<Sheet, 'parts'>, mark: Mark): number | undefined {
  const [type, kind, code] = MARKS[mark];
  const lines = parts.flatMap((part) =>
    part.type === type ? part.lines.filter((line) => line[kind] === code) : [],
  );
  const values = lines.flatMap(({ value }) => value ?? []);
  return lines.length > 0 && values.length === lines.length ? sum(values) : undefined;
}

/** Such as `findBudgetValue(budget, 'excess')`, the cents to spend down over all of the budget's months. */
export const findBudgetValue = ({ frozen }: CompleteBudget, mark: Mark): number | undefined =>
  findMarked(frozen.sheet, mark);
