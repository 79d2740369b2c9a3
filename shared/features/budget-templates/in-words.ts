import { formatMoney } from '@shared/kernel/money';
import { listInWords } from '@shared/kernel/text';
import { findLine, type PlacedLine, type Step, type Version } from './layout';
import { ITEM_TYPES, OUTSIDERS, SELECTED_DATA, type Selector, WHOSE } from './selector';
import { LINE_TYPES, OPERATORS, type Operator } from './vocabulary';

type Sectioned = Pick<Version, 'sections'>;

const lowered = (text: string): string => text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());

const SIGNS: Partial<Record<Operator, string>> = {
  AD: '+',
  AF: '+',
  AM: '+',
  SU: '−',
  SF: '−',
  MU: '×',
  MF: '×',
  DV: '÷',
  DF: '÷',
};

function lineInWords(key: string | null, { section }: PlacedLine, version: Sectioned): string {
  const found = findLine(version, key);
  if (!found) return 'a line';
  return `${found.section.code === section.code ? '' : `${found.section.code} `}line ${found.line.number}`;
}

/** Steps apply strictly in order (BT-24), so brackets show where that is not the order of arithmetic. */
function sumInWords(steps: readonly Step[], operand: (step: Step) => string): string {
  let [text, isLoose] = ['', false];
  for (const step of steps) {
    const sign = SIGNS[step.operator] ?? '';
    const isSum = sign === '+' || sign === '−';
    if (text === '') text = sign === '+' ? operand(step) : `0 ${sign} ${operand(step)}`;
    else text = `${isLoose && !isSum ? `(${text})` : text} ${sign} ${operand(step)}`;
    isLoose = isSum && text !== operand(step);
  }
  return text;
}

function formulaInWords(placed: PlacedLine, version: Sectioned): string {
  const { steps, table } = placed.line;
  const operand = ({ operator, line, constant }: Step): string =>
    constant ?? lineInWords(line, placed, version) + (operator === 'AM' ? ' of all members' : '');
  const [first, operands] = [steps[0]?.operator, steps.map(operand)];
  if (!first) return LINE_TYPES.C.label;
  const { form, operand: takes, label } = OPERATORS[first];
  if (form === 'mixable') return sumInWords(steps, operand);
  if (first === 'TA') return `Table ${table}, by ${operands[0]}`;
  if (first === 'PR') return `${operands[1]}, prorated for the days on ${operands[0]}`;
  return takes === 'none' ? label : `${label} ${listInWords(operands)}`;
}

function selectorInWords({ data, whose, outsider, filter, types }: Selector): string {
  const kind =
    data === 'X' && filter !== 'S'
      ? `${filter === 'I' || filter === 'J' ? 'Medical' : 'Regular'} expenses`
      : SELECTED_DATA[data];
  const listed = listInWords(types.map((type) => `"${ITEM_TYPES[type].label}"`));
  const narrowing = listed && `, ${filter === 'S' ? 'only' : 'except'} ${listed}`;
  return `${kind} of ${lowered(outsider ? OUTSIDERS[outsider] : WHOSE[whose])}${narrowing}`;
}

function valueInWords(placed: PlacedLine, version: Sectioned): string {
  const { type, fixedValue, selector, question, table, cola, steps } = placed.line;
  if (fixedValue !== null) return formatMoney(fixedValue);
  if (selector) return selectorInWords(selector);
  if (question !== null) return `Question ${question}: 1 for yes, 0 for no`;
  if (cola) return `${cola.year}: ${cola.hasNoIncrease ? 'no increase' : `${cola.percent / 100}%`}`;
  if (steps.length > 0) return formulaInWords(placed, version);
  return table ? `Dependent care, capped by table ${table}` : LINE_TYPES[type].label;
}

/** Where a line's value comes from: "(Line 500 − line 400 − 65) ÷ 2". */
export const definitionInWords = (placed: PlacedLine, version: Sectioned): string =>
  valueInWords(placed, version).replace(/^\(*l/, (start) => start.toUpperCase());

export function optionsInWords(placed: PlacedLine, version: Sectioned): string[] {
  const { line } = placed;
  return [
    line.multipliesByMonths && "Times the budget's months",
    line.type === 'C' && line.allowsNegative && 'May be negative',
    line.allowsOverride && 'The worker may override it',
    line.dependsOnExemption && 'Only with the earned income exemption',
    line.dependsOnLine && `Only if ${lineInWords(line.dependsOnLine, placed, version)} is above zero`,
  ].flatMap((option) => option || []);
}
