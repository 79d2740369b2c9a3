import type { Finding } from '@shared/kernel/refusal';
import type { Section } from './layout';
import {
  EXPENSE_FILTERS,
  EXPENSE_TYPES,
  INCOME_FILTERS,
  INCOME_TYPES,
  ITEM_TYPES,
  type ItemType,
  isIncomeType,
  type Selector,
} from './selector';

type Narrowing = Pick<Selector, 'data' | 'filter'>;

export function filtersFor(data: Selector['data']): Readonly<Record<string, string>> {
  return { E: {}, U: INCOME_FILTERS, A: INCOME_FILTERS, X: EXPENSE_FILTERS }[data];
}

/** The types that it makes sense to list. There are none where the filter takes no list. */
export function typesFor({ data, filter }: Narrowing): ItemType[] {
  if (!filter || !'SJK'.includes(filter) || !(filter in filtersFor(data))) return [];
  return (Object.keys(ITEM_TYPES) as ItemType[]).filter((type) =>
    isIncomeType(type)
      ? data === 'A' || (data === 'U' && !INCOME_TYPES[type].isEarned)
      : data === 'X' && (filter === 'S' || EXPENSE_TYPES[type].isMedical === (filter === 'J')),
  );
}

/** BT-14 */
export function selectorEdits(selector: Selector, section: Section): Finding[] {
  const { data, whose, outsider, filter, types } = selector;
  const allowed = typesFor(selector);
  const edits: [boolean, string, string][] = [
    [whose === 'M' && section.type !== 'CM', 'whose', 'Only a member calculation is about one member.'],
    [whose === 'N' && outsider === null, 'outsider', 'Choose who it is.'],
    [whose !== 'N' && outsider !== null, 'outsider', 'Name a person only for someone outside the budget.'],
    [data === 'E' && filter !== null, 'filter', 'Earned income takes no filter.'],
    [data !== 'E' && !((filter ?? '') in filtersFor(data)), 'filter', 'Choose which types count.'],
    [allowed.length > 0 && types.length === 0, 'types', 'List at least one type.'],
    [types.some((type) => !allowed.includes(type)), 'types', 'A listed type does not go with this filter.'],
  ];
  return edits.flatMap(([isWrong, part, message]) =>
    isWrong ? { rule: 'BT-14', field: `selector.${part}`, message } : [],
  );
}
