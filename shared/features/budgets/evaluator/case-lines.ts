import { firstDayOf, formatMonth, shortDay } from '@shared/kernel/calendar';
import { divide, sum } from '@shared/kernel/money';
import type { StandardRow } from '@shared/kernel/standards';
import { listInWords } from '@shared/kernel/text';
import {
  ENTRY_MONTH_QUESTION,
  findTableRow,
  INCOME_TYPES,
  isIncomeType,
  type Operator,
  type Selector,
  selectsType,
} from '../../budget-templates';
import { isSameQuestion, questionsOf } from '../answers';
import type { MonthItem } from '../circumstances';
import { isCounted, isCovered } from '../entries';
import { DEPENDENT_CARE, itemName } from '../items';
import { figureText } from '../sheet';
import { hasIncome } from './copies';
import { type Exact, fromHundredths, isZero, whole } from './exact';
import { missing, type Placed, type Reached, type Setting } from './reached';

const DOLLAR = 100;
/** The operator CU means this age, and no other. */
const YOUNG_CHILD = 6;

const namesOf = (people: readonly Placed[]): string => listInWords(people.map(({ name }) => name));

const itemsFor = (people: readonly Placed[], { circumstances }: Setting): MonthItem[] =>
  circumstances.items.filter(({ personId }) => people.some(({ id }) => id === personId));

function selectedPeople({ whose, outsider }: Selector, { copy, people }: Setting): Placed[] {
  if (whose === 'M') return copy.people;
  if (whose === 'N') return people.filter(({ part }) => part !== null && part === outsider);
  return people.filter(whose === 'A' ? isCovered : isCounted);
}

/** BT-14 and BT-26 */
export function selected(selector: Selector, setting: Setting): Reached {
  const people = selectedPeople(selector, setting);
  const items = itemsFor(people, setting).filter(({ type }) => selectsType(selector, type));
  if (items.length === 0) {
    const month = formatMonth(setting.circumstances.month);
    const how = people.length > 0 ? `None is on file for ${month}` : 'Nobody has that part in this budget';
    return { value: whole(0), how };
  }
  const total = (some: MonthItem[]): number => sum(some.map(({ amount }) => amount));
  const earned = total(items.filter(({ type }) => isIncomeType(type) && INCOME_TYPES[type].isEarned));
  const counted = setting.version.template.roundsEarnings ? divide(earned, DOLLAR) * DOLLAR : earned;
  const owner = ({ personId }: MonthItem): string =>
    selector.whose === 'M' && people.length === 1
      ? ''
      : ` of ${namesOf(people.filter(({ id }) => id === personId))}`;
  const terms = items.map((item) => `${itemName(item)}${owner(item)} ${figureText(item.amount)}`).join(' + ');
  const rounding = counted === earned ? '' : `, with earnings rounded to ${figureText(counted)}`;
  return { value: fromHundredths(total(items) - earned + counted), how: terms + rounding };
}

export function answered(question: number, { version, circumstances }: Setting): Reached {
  const asked = questionsOf(version).find((each) => each.question === question);
  const { value, isFigure } =
    circumstances.answers.find((each) => asked && isSameQuestion(each, asked)) ??
    missing(`Question ${question} has no answer for ${formatMonth(circumstances.month)}.`, {
      lacks: { question },
    });
  const reply = isFigure ? figureText(value, true) : value ? 'yes' : 'no';
  return { value: fromHundredths(value), how: `Question ${question} was answered ${reply}`, isCount: true };
}

function rowOf(table: string, index: number, { standards, circumstances, used }: Setting): StandardRow {
  const { month, locality } = circumstances;
  const row =
    findTableRow(standards, { table, index, locality, day: firstDayOf(month) }) ??
    missing(`Table ${table} has no figure for ${index} in ${formatMonth(month)}.`);
  used.add(row);
  return row;
}

export function lookedUp(table: string, index: Reached, setting: Setting): Reached {
  if (index.value.per !== 1n)
    missing(`Table ${table} is looked up by a whole number, and not by ${index.how}.`);
  const { value, effective } = rowOf(table, Number(index.value.count), setting);
  return {
    value: fromHundredths(value),
    how: `Table ${table} for ${index.how}, in force from ${shortDay(effective)}`,
  };
}

/** What is paid for each dependent, up to the table's figure for that dependent's age. */
export function dependentCare(table: string, setting: Setting): Reached {
  const items = itemsFor(setting.copy.people, setting).filter(({ type }) => type === DEPENDENT_CARE);
  const dependents = new Map(
    items.map(({ dependent }) => [dependent?.id, dependent ?? missing('Say who is cared for.')]),
  );
  const costs = [...dependents.values()].map(({ id, name, age }) => {
    const paid = sum(items.flatMap(({ dependent, amount }) => (dependent?.id === id ? amount : [])));
    const allowed = Math.min(paid, rowOf(table, age, setting).value);
    const cap = allowed < paid ? ` (the cap; ${figureText(paid)} is paid)` : '';
    return { allowed, how: `${name} ${figureText(allowed)}${cap}` };
  });
  return {
    value: fromHundredths(sum(costs.map(({ allowed }) => allowed))),
    how:
      costs.map(({ how }) => how).join(' + ') ||
      `None is on file for ${formatMonth(setting.circumstances.month)}`,
  };
}

const counting = (people: readonly Placed[], what: string): Reached => ({
  value: whole(people.length),
  how: `${what}: ${namesOf(people) || 'nobody'}`,
});

/** The member's, or outside a member calculation the client's. */
function monthsLeft(which: 'thirty' | 'third', { copy, circumstances }: Setting): Reached {
  const { id, name } = copy.people[0] ?? missing('Choose the client.');
  const left =
    circumstances.exemptions.find(({ personId }) => personId === id) ??
    missing(`The exemption months of ${name} are not on file.`, { lacks: { exemptionOf: id } });
  return { value: whole(left[which]), how: `Left to ${name} in ${formatMonth(circumstances.month)}` };
}

const either = (is: boolean, [ifSo, ifNot]: [Exact, Exact], [yes, no]: [string, string]): Reached =>
  is ? { value: ifSo, how: yes } : { value: ifNot, how: no };
const [ONE, NONE] = [whole(1), whole(0)];

/** The operators that have no operand. */
export const COUNTS: Partial<Record<Operator, (setting: Setting) => Reached>> = {
  NA: ({ people }) => counting(people.filter(isCovered), 'Covered'),
  NI: ({ people }) => counting(people.filter(isCounted), 'Income counts'),
  II: ({ people, circumstances }) =>
    counting(
      people.filter((person) => isCounted(person) && hasIncome(person, circumstances)),
      'With income that counts',
    ),
  CU: ({ people }) =>
    counting(
      people.filter((person) => isCovered(person) && person.age < YOUNG_CHILD),
      `Covered and under ${YOUNG_CHILD}`,
    ),
  NM: (setting) => monthsLeft('thirty', setting),
  NT: (setting) => monthsLeft('third', setting),
  MO: ({ entries }) => ({ value: whole(entries.months), how: "The budget's months" }),
  CL: ({ copy, entries }) =>
    either(
      copy.people.some(({ id }) => id === entries.clientId),
      [ONE, NONE],
      ['The client', 'Not the client'],
    ),
  SE: ({ copy }) =>
    either(
      copy.people.every(({ student }) => student === 'excluded'),
      [NONE, ONE],
      ['A student whose earnings are excluded', 'Earnings count'],
    ),
  FM: (setting) =>
    either(
      isZero(answered(ENTRY_MONTH_QUESTION, setting).value),
      [ONE, NONE],
      ['Not the month of entry', 'The month of entry'],
    ),
};
