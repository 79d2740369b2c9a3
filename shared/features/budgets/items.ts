import { addMonths, formatMonth, Month } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { Amount, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { choiceOf, ITEM_TYPES } from '../budget-templates';
import { defineCaseCommand, namedPerson, personName, personsOf } from '../cases';

export const ItemType = choiceOf(ITEM_TYPES, 'Choose a type.');
export const DEPENDENT_CARE = 'dependent-care';

const ItemTerms = z.strictObject({
  personId: Id,
  type: ItemType,
  /** Who pays it, or is paid. */
  source: optionalText(60),
  /** For each month. */
  amount: Amount,
  from: Month,
  through: Month.nullable().default(null),
  /** Who is cared for. */
  dependentId: Id.nullable().default(null),
});

/** One person's income or expense of one type, over the months in which it stays the same. */
export const CaseItem = ItemTerms.extend({ id: Id, isVoid: z.boolean() });
export type CaseItem = z.infer<typeof CaseItem>;

export const itemName = ({ type, source }: Pick<CaseItem, 'type' | 'source'>): string =>
  ITEM_TYPES[type].label + (source && ` (${source})`);

export function monthsInWords({ from, through }: Pick<CaseItem, 'from' | 'through'>): string {
  if (through === from) return formatMonth(from);
  return through ? `${formatMonth(from)} to ${formatMonth(through)}` : `${formatMonth(from)} onward`;
}

export const caseItemKind = defineKind({
  name: 'case-item',
  format: 1,
  shelf: 'subject',
  schema: CaseItem,
  describe: (item, records) =>
    `${personName(records, item.personId)}: ${itemName(item)}, ${formatMoney(item.amount)} a month, ${monthsInWords(item)}`,
});

/** Those of a person who was entered by mistake go with that person. */
export const itemsOf = (records: RecordReader): CaseItem[] =>
  records
    .all(caseItemKind)
    .filter(({ isVoid, personId }) => !isVoid && personsOf(records).some(({ id }) => id === personId));

export const holdsIn = ({ from, through }: CaseItem, month: Month): boolean =>
  from <= month && month <= (through ?? month);

function putItem(item: CaseItem, draft: Draft): CaseItem {
  const { personId, type, source, from, through, dependentId } = item;
  namedPerson(draft, personId);
  refuseIf(through !== null && through < from, {
    rule: INPUT_RULE,
    field: 'through',
    message: 'The last month cannot come before the first.',
  });
  const isCare = type === DEPENDENT_CARE;
  refuseIf(isCare && (dependentId === personId || !personsOf(draft).some(({ id }) => id === dependentId)), {
    rule: INPUT_RULE,
    field: 'dependentId',
    message: 'Choose who is cared for. It cannot be the person who pays.',
  });
  const kept = { ...item, dependentId: isCare ? dependentId : null };
  const isAlike = (other: CaseItem): boolean =>
    other.personId === personId &&
    other.type === type &&
    other.source === source &&
    other.dependentId === kept.dependentId;
  const twin = itemsOf(draft).find(
    (other) => other.id !== item.id && isAlike(other) && (holdsIn(other, from) || holdsIn(item, other.from)),
  );
  draft.warn(
    twin && {
      rule: 'BT-27',
      field: 'from',
      message: `${formatMoney(twin.amount)} of this kind is on file for ${monthsInWords(twin)}. Both will count.`,
    },
  );
  return draft.put(caseItemKind, kept);
}

function editable(id: string, draft: Draft): CaseItem {
  const item = named(draft, caseItemKind, id);
  refuseIf(item.isVoid, { rule: INPUT_RULE, message: 'This was voided. Add it again.' });
  return item;
}

export const addItem = defineCaseCommand({
  name: 'budgets.addItem',
  title: 'Income or expense added',
  permission: 'budgets.write',
  input: ItemTerms.extend({ memberId: Id }),
  decide: ({ memberId: _, ...terms }, draft, { newId }) =>
    putItem({ ...terms, id: newId(), isVoid: false }, draft),
});

export const correctItem = defineCaseCommand({
  name: 'budgets.correctItem',
  title: 'Income or expense corrected',
  permission: 'budgets.write',
  input: ItemTerms.extend({ memberId: Id, id: Id }),
  decide: ({ memberId: _, ...terms }, draft) => putItem({ ...editable(terms.id, draft), ...terms }, draft),
});

/** Earlier months keep the old amount. */
export const changeItem = defineCaseCommand({
  name: 'budgets.changeItem',
  title: 'Amount changed',
  permission: 'budgets.write',
  input: ItemTerms.pick({ amount: true, from: true }).extend({ memberId: Id, id: Id }),
  decide({ id, amount, from }, draft, { newId }) {
    const item = editable(id, draft);
    refuseIf(from === item.from || !holdsIn(item, from), {
      rule: INPUT_RULE,
      field: 'from',
      message: `The old amount is for ${monthsInWords(item)}. Choose one of those months after the first, or correct the old amount.`,
    });
    draft.put(caseItemKind, { ...item, through: addMonths(from, -1) });
    return putItem({ ...item, id: newId(), amount, from }, draft);
  },
});
