import { dateOf, lastDayOf, type Month } from '@shared/kernel/calendar';
import { capitalized, listInWords } from '@shared/kernel/text';
import type { Line, Operator, Step } from '../../budget-templates';
import {
  type Exact,
  fromDecimal,
  isNegative,
  isZero,
  lesser,
  minus,
  over,
  plus,
  times,
  whole,
  ZERO,
} from './exact';
import { missing, type Reached } from './reached';

/** Gives a step's line, with words such as "160.00 (line 100)" as its `how`. */
type ReadOperand = (step: Step) => Reached;

type Arithmetic = { sign: string; apply(running: Exact, operand: Exact): Exact };
const ADD: Arithmetic = { sign: '+', apply: plus };
const SUBTRACT: Arithmetic = { sign: '−', apply: minus };
const MULTIPLY: Arithmetic = { sign: '×', apply: times };
const DIVIDE: Arithmetic = { sign: '÷', apply: over };

const MIXABLE: Partial<Record<Operator, Arithmetic>> = {
  ...{ AD: ADD, AF: ADD, AM: ADD, SU: SUBTRACT, SF: SUBTRACT },
  ...{ MU: MULTIPLY, MF: MULTIPLY, DV: DIVIDE, DF: DIVIDE },
};

const HELD = ', held at 0';

/** BT-24: from 0, strictly in order. "Then" stands wherever a reader might otherwise assume precedence. */
function mixed({ steps, allowsNegative }: Line, read: ReadOperand): Reached {
  let [value, how, needsThen] = [ZERO, '', false];
  for (const step of steps) {
    const arithmetic =
      MIXABLE[step.operator] ?? missing(`${step.operator} cannot be mixed with other steps.`);
    const operand =
      step.constant === null ? read(step) : { value: fromDecimal(step.constant), how: step.constant };
    if (arithmetic === DIVIDE && isZero(operand.value)) missing(`It cannot be divided by ${operand.how}.`);
    value = arithmetic.apply(value, operand.value);
    const scales = arithmetic === MULTIPLY || arithmetic === DIVIDE;
    if (how) how += `${needsThen || scales ? ', then' : ''} ${arithmetic.sign} ${operand.how}`;
    else how = arithmetic === ADD ? operand.how : `0 ${arithmetic.sign} ${operand.how}`;
    const isHeld = isNegative(value) && !allowsNegative;
    if (isHeld) [value, how] = [ZERO, how + HELD];
    needsThen = scales || isHeld;
  }
  return { value, how };
}

function prorated([days, amount]: Reached[], month: Month): Reached {
  if (!days || !amount) return missing('Prorating needs the days and the amount.');
  if (isZero(days.value))
    return { value: amount.value, how: `All of ${amount.how}: no days means the whole month` };
  const length = dateOf(lastDayOf(month));
  const share = times(over(amount.value, whole(length)), days.value);
  const value = lesser(share, amount.value);
  const cap = isZero(minus(share, value)) ? '' : ', capped at the whole amount';
  return { value, how: `${amount.how} ÷ ${length} days × ${days.how}${cap}` };
}

function unmixed(operator: Operator, operands: Reached[], month: Month): Reached {
  if (operator === 'PR') return prorated(operands, month);
  const [values, names] = [operands.map(({ value }) => value), listInWords(operands.map(({ how }) => how))];
  const greatest = (all: Exact[]): Exact => all.reduce((a, b) => (lesser(a, b) === a ? b : a));
  if (operator === 'LS') return { value: values.reduce(lesser), how: `The least of ${names}` };
  if (operator === 'GR') return { value: greatest(values), how: `The greatest of ${names}` };
  return {
    value: greatest(values.flatMap((each) => [each, minus(ZERO, each)])),
    how: `${names}, without its sign`,
  };
}

/** A formula whose steps read lines and numbers. */
export function formulaOf(line: Line, read: ReadOperand, month: Month): Reached {
  const { operator } = line.steps[0] ?? missing('The formula has no steps.');
  if (MIXABLE[operator]) return mixed(line, read);
  const { value, how } = unmixed(operator, line.steps.map(read), month);
  return isNegative(value) && !line.allowsNegative
    ? { value: ZERO, how: how + HELD }
    : { value, how: capitalized(how) };
}
