import type { Finding } from '@shared/kernel/refusal';
import { operandsOf } from './editing';
import { findLine, linesOf, type PlacedLine, type Section, type Step, type Version } from './layout';
import { LINE_TYPES, OPERATORS } from './vocabulary';

const rule = 'BT-15';

function findFormFault({ operator }: Step, place: number, { line, section }: PlacedLine): string | undefined {
  const { form, label } = OPERATORS[operator];
  const first = line.steps[0]?.operator ?? operator;
  if (line.type === 'T' && operator !== 'TA') return 'A line from a table has one step, which looks it up.';
  if (line.type !== 'T' && operator === 'TA') return 'Only a line from a table can look one up.';
  if (place > 0 && OPERATORS[first].form === 'alone')
    return `"${OPERATORS[first].label}" takes no further step.`;
  if (operator !== first && (form !== 'mixable' || OPERATORS[first].form !== 'mixable'))
    return `"${label}" cannot be mixed with "${OPERATORS[first].label}". Give it a line of its own.`;
  if (place === 0 && form === 'pair' && line.steps.length !== 2)
    return 'Prorating takes exactly two steps: the line of days, and then the line of the amount.';
  if (place === 0 && form === 'repeated' && line.steps.length < 2)
    return 'Give at least two lines to compare.';
  if (place === 0 && ['MU', 'DV', 'MF', 'DF'].includes(operator))
    return 'A formula starts at zero, so add something before you multiply or divide.';
  if (['CL', 'SE'].includes(operator) && section.type !== 'CM')
    return 'Only a member calculation can use this.';
  return undefined;
}

/** Why a line cannot read `operand`, if it cannot. */
export function findWhyUnreadable(
  operand: PlacedLine,
  { section, line }: { section: Section; line: { number: number } },
  operator: Step['operator'],
): string | undefined {
  const { code, type, isMultiple } = operand.section;
  if (code === section.code) {
    if (operand.line.number >= line.number)
      return `Line ${operand.line.number} does not come before this line.`;
    return undefined;
  }
  if (type === 'SD' || type === 'PC') return `The lines of ${code} hold no amount that a formula can use.`;
  if (isMultiple && operator !== 'AM')
    return `Each member has a copy of ${code}, so its lines can only be added for all members.`;
  return undefined;
}

function findOperandFault(step: Step, placed: PlacedLine, version: Version): [string, string] | undefined {
  const { operand } = OPERATORS[step.operator];
  if (operand !== 'line' && step.line !== null) return ['line', 'This step takes no line.'];
  if (operand !== 'constant' && step.constant !== null) return ['constant', 'This step takes no number.'];
  if (operand === 'constant' && step.constant === null) return ['constant', 'Enter a number.'];
  if (step.operator === 'DF' && Number(step.constant) === 0)
    return ['constant', 'Nothing can be divided by zero.'];
  if (operand !== 'line') return undefined;
  const found = findLine(version, step.line);
  const why = found ? findWhyUnreadable(found, placed, step.operator) : 'Choose a line of this version.';
  return why === undefined ? undefined : ['line', why];
}

/** BT-15, and the forms that the operators take. */
export function formulaEdits(placed: PlacedLine, version: Version): Finding[] {
  return placed.line.steps.flatMap((step, place) => {
    const form = findFormFault(step, place, placed);
    const [part, message] = form ? ['operator', form] : (findOperandFault(step, placed, version) ?? []);
    return message ? { rule, field: `steps.${place}.${part}`, message } : [];
  });
}

/** The member lines that a summing line adds up. In a quarterly template, BT-19 has deemed income in other sections. */
function summedBy({ section: own, line: { type } }: PlacedLine, version: Version): string[] {
  const { sums, reads } = LINE_TYPES[type];
  const isSource = (section: Section): boolean => {
    if (section.type !== 'CM' || reads === 'CM') return section.type === 'CM';
    const isBetweenMembers = version.template.period === 'Q' && !own.isDeeming;
    return isBetweenMembers ? !section.isDeeming && section.code !== own.code : section.isDeeming;
  };
  return linesOf(version).flatMap(({ section, line }) =>
    line.calculation === sums && isSource(section) ? line.key : [],
  );
}

/** BT-15: lines that need each other's values, the first of them again at the end. */
export function findCycle(version: Version): PlacedLine[] | undefined {
  const byKey = new Map(linesOf(version).map((placed) => [placed.line.key, placed]));
  const cleared = new Set<string>();
  function visit(key: string, path: PlacedLine[]): PlacedLine[] | undefined {
    const placed = byKey.get(key);
    if (!placed || cleared.has(key)) return undefined;
    if (path.includes(placed)) return [...path.slice(path.indexOf(placed)), placed];
    const summed = LINE_TYPES[placed.line.type].sums ? summedBy(placed, version) : [];
    const cycle = visitAll([...operandsOf(placed.line), ...summed], [...path, placed]);
    cleared.add(key);
    return cycle;
  }
  function visitAll(keys: Iterable<string>, path: PlacedLine[]): PlacedLine[] | undefined {
    for (const key of keys) {
      const cycle = visit(key, path);
      if (cycle) return cycle;
    }
    return undefined;
  }
  return visitAll(byKey.keys(), []);
}
