import { Standards } from '@shared/kernel/standards';
import { EXAMPLES, Version } from '../../budget-templates';
import type { Sheet } from '../sheet';
import { runTrial, Trial } from '../trial';

export const cents = (dollars: number): number => Math.round(dollars * 100);

export const example = (code: string): Version => EXAMPLES.find(({ template }) => template.code === code);

/** Steps are written as in "AD 100, SU OTHER-200, DF 2". */
function stepsOf(formula: string, section: string) {
  return formula.split(', ').map((step) => {
    const [operator, operand] = step.split(' ');
    if (!operand) return { operator };
    if (/^[ASMD]F$/.test(operator)) return { operator, constant: operand };
    return { operator, line: operand.includes('-') ? operand : `${section}-${operand}` };
  });
}

/** A line is a fixed amount in dollars, a formula, or its own fields. They are numbered 100, 200 and so on. */
export function section(code: string, type: string, lines: (number | string | object)[], more: object = {}) {
  const fieldsOf = (line) => {
    if (typeof line === 'number') return { type: 'F', fixedValue: cents(line) };
    const { formula, ...rest } = typeof line === 'string' ? { formula: line } : line;
    return formula ? { type: 'C', steps: stepsOf(formula, code), ...rest } : rest;
  };
  const numbered = lines.map((line, place) => {
    const number = 100 * (place + 1);
    return { key: `${code}-${number}`, number, description: 'A line', ...fieldsOf(line) };
  });
  return { code, type, lines: numbered, ...more };
}

export function versionOf(
  sections: object[],
  { template = {}, ...more }: Record<string, unknown> = {},
): Version {
  const model = example('SSIMN');
  return Version.parse({
    ...model,
    isExample: false,
    template: { ...model.template, ...template },
    sections,
    ...more,
  });
}

/** `amounts` are dollars by type. */
export const person = (amounts: Record<string, number> = {}, more: object = {}) => ({
  age: 40,
  part: 'both',
  items: Object.entries(amounts).map(([type, dollars]) => ({ type, amount: cents(dollars) })),
  ...more,
});

export function tried(
  version: Version,
  { entries = {}, ...trial }: Record<string, unknown> = {},
  standards = Standards.shipped,
): Sheet {
  const given = { month: '2025-06', household: [person()], entries: { months: 1, ...entries }, ...trial };
  return runTrial(version, Trial.parse(given), standards);
}

export const linesIn = ({ parts }: Sheet, code: string) =>
  parts.flatMap(({ sectionId, lines }) => (sectionId === code ? lines : []));

/** In dollars, through all the copies of a section. */
export const valuesIn = (sheet: Sheet, code: string) =>
  linesIn(sheet, code).map(({ value }) => (value === null ? null : value / 100));
