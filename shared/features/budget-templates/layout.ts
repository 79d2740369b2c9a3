import { Day, EARLIEST_YEAR, LATEST_YEAR, YEAR_OUT_OF_RANGE } from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import { GroupId } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { optionalText, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { Selector } from './selector';
import {
  ADDITIONAL_EDITS,
  COLA_METHODS,
  choiceOf,
  LineType,
  Operator,
  PASS_RULES,
  PERIODS,
  SectionType,
  Status,
} from './vocabulary';

export const MOST = { sections: 30, lines: 100, steps: 20, lineNumber: 9999, suggestions: 10 } as const;

const Instructions = optionalText(225);

/** Capitals and digits, however they were typed. */
const code = (what: string, limit: number): z.ZodString =>
  requiredText(what, limit)
    .toUpperCase()
    .regex(/^[A-Z0-9][A-Z0-9-]*$/, 'Use only letters, digits and hyphens.');

export const TableCode = code('a table', 8);
export const IdentifierCode = code('a code', 1);

/** Permanent, and unique in its version. Formulas hold keys, so renumbering leaves them whole (BT-18). */
export const LineKey = z.string('Choose a line.').regex(/^[A-Za-z0-9]+-[\w-]{1,48}$/, 'Choose a line.');

const NUMBER_RANGE = `Enter a whole number from 1 to ${MOST.lineNumber}.`;
export const LineNumber = z.int(NUMBER_RANGE).min(1, NUMBER_RANGE).max(MOST.lineNumber, NUMBER_RANGE);

const NOT_A_NUMBER = 'Write a number like 65 or 0.5, with at most six decimal places.';

/** A decimal kept as text, so that it stays exact: "65", "0.333333". */
const Constant = z
  .string(NOT_A_NUMBER)
  .overwrite((text) =>
    text
      .trim()
      .replace(/^\$\s*/, '')
      .replace(/^\./, '0.')
      .replace(/,(?=\d{3}(\D|$))/g, ''),
  )
  .regex(/^\d{1,7}(\.\d{1,6})?$/, NOT_A_NUMBER);

export const Step = z.strictObject({
  operator: Operator,
  line: LineKey.nullable().default(null),
  constant: Constant.nullable().default(null),
});
export type Step = z.infer<typeof Step>;

const QUESTION_RANGE = 'Enter a whole number from 1 to 99.';
const flag = z.boolean().default(false);

/** A line that is on file has passed its edits, so every one is complete (BT-11). */
export const Line = z.strictObject({
  key: LineKey,
  number: LineNumber,
  description: requiredText('a description', 40),
  type: LineType,
  instructions: Instructions,
  /** BT-17: the codes of its identifiers. */
  calculation: IdentifierCode.nullable().default(null),
  reporting: IdentifierCode.nullable().default(null),
  allowsNegative: flag,
  allowsOverride: flag,
  multipliesByMonths: flag,
  dependsOnExemption: flag,
  dependsOnLine: LineKey.nullable().default(null),
  fixedValue: Amount.nullable().default(null),
  table: TableCode.nullable().default(null),
  /** Lines with one number share one answer. The description is the question's words. */
  question: z.int(QUESTION_RANGE).min(1, QUESTION_RANGE).max(99, QUESTION_RANGE).nullable().default(null),
  selector: Selector.nullable().default(null),
  steps: z.array(Step).max(MOST.steps, `A formula has at most ${MOST.steps} steps.`).default([]),
  /** BT-16. The percent is in hundredths, so 2.5% is 250, and is 0 in a year with no increase. */
  cola: z
    .strictObject({
      year: z.int('Enter a year.').min(EARLIEST_YEAR, YEAR_OUT_OF_RANGE).max(LATEST_YEAR, YEAR_OUT_OF_RANGE),
      percent: z
        .int('Enter a percentage.')
        .min(0, 'Enter a percentage.')
        .max(9990, 'Enter less than 100%.')
        .default(0),
      hasNoIncrease: flag,
    })
    .nullable()
    .default(null),
});
export type Line = z.infer<typeof Line>;

export const Section = z.strictObject({
  /** Permanent, and unique in its version. */
  code: code('an ID', 12),
  name: optionalText(50),
  type: SectionType,
  isComplete: flag,
  instructions: Instructions,
  /** One copy for each member. Only CM and CO. */
  isMultiple: flag,
  isDeeming: flag,
  isStudentPretest: flag,
  colaMethod: choiceOf(COLA_METHODS, 'Choose a method.').default('BACK_OUT'),
  /** In the order of their numbers. */
  lines: z.array(Line),
});
export type Section = z.infer<typeof Section>;

export const Template = z.strictObject({
  id: Id,
  code: code('an ID', 6),
  name: requiredText('a name', 30),
  instructions: Instructions,
  period: choiceOf(PERIODS, 'Choose a period.'),
  /** BT-26 */
  roundsEarnings: flag,
});
export type Template = z.infer<typeof Template>;

/** BT-29: point to `group` when countable income (A) is within `table` for the budget's persons (B). */
const Suggestion = z.strictObject({ table: TableCode, group: GroupId });

/** All that a budget is worked out from. */
export const Version = z.strictObject({
  id: Id,
  /** With the period and the rounding that were frozen into this version (BT-9). */
  template: Template,
  /** It comes with the product, and its limits are not policy. Say so wherever it shows. */
  isExample: flag,
  label: code('a label', 4),
  status: Status,
  releaseDate: Day.nullable().default(null),
  effective: Day.nullable().default(null),
  superseded: Day.nullable().default(null),
  notes: Instructions,
  passWhen: choiceOf(PASS_RULES, 'Choose when the test is passed.').default('<=0'),
  additionalEdits: choiceOf(ADDITIONAL_EDITS, 'Choose when.').default('N'),
  suggestions: z.array(Suggestion).max(MOST.suggestions, `List at most ${MOST.suggestions}.`).default([]),
  /** The links: the coverage groups that it serves. */
  groups: z.array(GroupId),
  /** In the order of BT-22. */
  sections: z.array(Section),
});
export type Version = z.infer<typeof Version>;

export type PlacedLine = { section: Section; line: Line };
type Sectioned = Pick<Version, 'sections'>;

export const linesOf = ({ sections }: Sectioned): PlacedLine[] =>
  sections.flatMap((section) => section.lines.map((line) => ({ section, line })));

export const findLine = (version: Sectioned, key: string | null): PlacedLine | undefined =>
  linesOf(version).find(({ line }) => line.key === key);

/** "GADA, version 0126" */
export const versionName = ({ template, label }: Pick<Version, 'template' | 'label'>): string =>
  `${template.code}, version ${label}`;

export const sectionName = ({ code, name }: Pick<Section, 'code' | 'name'>): string => name || code;
