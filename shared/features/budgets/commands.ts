import { formatMonth, Month } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { GroupId, getGroup, PROGRAMS } from '@shared/kernel/packs';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { TaskSource } from '@shared/kernel/task';
import { plural } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { findLine, findVersionFor, linesOf, PERIODS, type Version } from '../budget-templates';
import { defineCaseCommand, namedPerson, offeredProgram } from '../cases';
import {
  budgetName,
  budgetsInProgress,
  type CaseBudget,
  type CompleteBudget,
  caseBudgetKind,
  findFrozen,
  frozenKind,
  namedCompleteBudget,
} from './case-budget';
import { type Circumstances, circumstancesOf } from './circumstances';
import { Entries, isCovered, type LineEntries } from './entries';
import { workOut } from './evaluator';
import type { Sheet } from './sheet';

export const templateTitle = ({ template, label }: Version): string =>
  `${template.name} (${template.code}, version ${label})`;

export const whyNoVersion = ({ group, month }: Pick<CaseBudget, 'group' | 'month'>): string =>
  `No released template serves ${getGroup(group).label} in ${formatMonth(month)}. Ask headquarters for one.`;

/** BT-7 */
const versionFor = (budget: Pick<CaseBudget, 'group' | 'month'>, records: RecordReader): Version =>
  findVersionFor(records, budget.group, budget.month) ??
  refuse({ rule: 'BT-7', field: 'group', message: whyNoVersion(budget) });

/** With the case's facts and the tables as they are now. */
export const sheetOn = (
  version: Version,
  { month, entries }: Pick<CaseBudget, 'month' | 'entries'>,
  records: RecordReader,
  standards: Standards,
): Sheet => workOut({ version, entries, circumstances: circumstancesOf(records, month), standards });

/** BT-21 */
export function checkMonths({ months }: LineEntries, { template }: Version, field: string): void {
  const { mostMonths } = PERIODS[template.period];
  refuseIf(months > mostMonths, {
    rule: 'BT-21',
    field,
    message: `This template covers at most ${plural(mostMonths, 'month')}.`,
    offer: { label: `Use ${plural(mostMonths, 'month')}`, values: { [field]: mostMonths } },
  });
}

export const hasExemption = (version: Version): boolean =>
  linesOf(version).some(({ line }) => line.dependsOnExemption);

function checkEntries(
  { group, entries }: Pick<CaseBudget, 'group' | 'entries'>,
  version: Version,
  records: RecordReader,
): void {
  const { label, allowsExemption } = getGroup(group);
  refuseIf(entries.includesExemption && hasExemption(version) && !allowsExemption, {
    rule: 'BT-25',
    field: 'entries.includesExemption',
    message: `${label} has no earned income exemption.`,
  });
  checkMonths(entries, version, 'entries.months');
  const { people, clientId, overrides } = entries;
  const persons = people.filter(({ part }) => part).map(({ personId }) => namedPerson(records, personId));
  // Someone who left and came back is in the household twice.
  refuseIf(
    new Set(people.map(({ personId }) => personId)).size < people.length ||
      new Set(persons.map(({ memberId }) => memberId)).size < persons.length,
    { rule: INPUT_RULE, message: 'A person can have only one part in a budget.' },
  );
  refuseIf(!people.some((placing) => placing.personId === clientId && isCovered(placing)), {
    rule: 'BT-22',
    field: 'entries.clientId',
    message: 'The client must be one of those who are covered.',
  });
  for (const slot of Object.keys(overrides)) {
    refuseIf(!findLine(version, slot.split('@')[0] ?? '')?.line.allowsOverride, {
      rule: 'BT-25',
      field: `entries.overrides.${slot}.value`,
      message: 'The template allows no override on this line. Open the budget and save it again.',
    });
  }
}

function inProgress(id: string, draft: Draft): CaseBudget {
  const budget = named(draft, caseBudgetKind, id);
  refuseIf(budget.isVoid, { rule: INPUT_RULE, message: 'This budget was discarded. Start a new one.' });
  refuseIf(findFrozen(budget, draft) !== undefined, {
    rule: 'BT-32',
    message: 'This budget is complete and cannot change. Redo it, which makes a new one.',
  });
  return budget;
}

/** It may have lines that are still missing. */
export const saveBudget = defineCaseCommand({
  name: 'budgets.save',
  title: 'Budget saved',
  permission: 'budgets.write',
  input: z.strictObject({
    memberId: Id,
    /** Null for a new one. */
    id: Id.nullable().default(null),
    redoes: Id.nullable().default(null),
    group: GroupId,
    month: Month,
    entries: Entries,
  }),
  decide({ memberId: _, id, ...terms }, draft, context) {
    const old = id === null ? undefined : inProgress(id, draft);
    const redone = terms.redoes === null ? undefined : namedCompleteBudget(draft, terms.redoes, 'redoes');
    const program = PROGRAMS.find(({ groups }) => groups.some((group) => group.id === terms.group));
    if (program && (old ?? redone)?.group !== terms.group)
      offeredProgram(program.id, draft, context, 'group');
    checkEntries(terms, versionFor(terms, draft), draft);
    return draft.put(caseBudgetKind, { ...terms, id: id ?? context.newId(), isVoid: false });
  },
});

export const needsConfirming = ({ parts }: Sheet): boolean => parts.some(({ type }) => type === 'PE');

/** BT-32 */
export const completeBudget = defineCaseCommand({
  name: 'budgets.complete',
  title: 'Budget completed',
  permission: 'budgets.write',
  input: z.strictObject({ memberId: Id, id: Id, isConfirmed: z.boolean().default(false) }),
  decide({ id, isConfirmed }, draft, { newId, today, worker, standards }): CompleteBudget {
    const budget = inProgress(id, draft);
    const version = versionFor(budget, draft);
    checkEntries(budget, version, draft);
    const { outcome, ...sheet } = sheetOn(version, budget, draft, standards);
    if (!outcome)
      refuse({ rule: 'BT-27', message: ['This budget has no outcome yet.', ...sheet.problems].join(' ') });
    refuseIf(needsConfirming({ ...sheet, outcome }) && !isConfirmed, {
      rule: 'BT-32',
      field: 'isConfirmed',
      message: 'Confirm that every post-eligibility section is done.',
    });
    for (const message of sheet.cautions) draft.warn({ rule: 'BT-32', message });
    draft.put(frozenKind, {
      ...{ id: newId(), budgetId: id, day: today, workerId: worker.id },
      ...{ versionId: version.id, template: templateTitle(version) },
      circumstances: circumstancesOf(draft, budget.month),
      sheet: { ...sheet, outcome },
    });
    return namedCompleteBudget(draft, id);
  },
});

export const discardBudget = defineCaseCommand({
  name: 'budgets.discard',
  title: 'Budget discarded',
  permission: 'budgets.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft) {
    draft.put(caseBudgetKind, { ...inProgress(id, draft), isVoid: true });
  },
});

export const budgetTasks: TaskSource = (records) =>
  budgetsInProgress(records).map((budget) => ({
    group: 'Budgets in progress',
    text: `${budgetName(budget, records)}. Complete it, or discard it.`,
    rule: 'BT-32',
    due: null,
    place: 'case/budgets',
  }));

/** Whether the month's income, expenses, answers or exemptions are no longer those that it was completed on. */
export function hasNewFacts(
  { month, frozen: { circumstances: was } }: CompleteBudget,
  records: RecordReader,
): boolean {
  const factsOf = ({ items, answers, exemptions }: Circumstances): unknown => [items, answers, exemptions];
  return !isEqual(factsOf(was), factsOf(circumstancesOf(records, month)));
}
