import { z } from 'zod';

/** The keys of a table, as a choice. */
export const choiceOf = <Key extends string>(
  table: Record<Key, unknown>,
  message: string,
): z.ZodEnum<{ [Each in Key]: Each }> => z.enum(Object.keys(table) as Key[], message);

/** BT-21 */
export const PERIODS = {
  M: { label: 'Monthly', mostMonths: 1 },
  Q: { label: 'Quarterly', mostMonths: 3 },
  H: { label: 'Up to six months', mostMonths: 6 },
} as const;

export const STATUSES = { P: 'Pending', T: 'Test', C: 'Current', O: 'Obsolete', X: 'Cancelled' } as const;
export const Status = choiceOf(STATUSES, 'Choose a status.');
export type Status = z.infer<typeof Status>;

/** BT-28 */
export const PASS_RULES = {
  '<=0': 'Income is at or below the limit',
  '<0': 'Income is below the limit',
} as const;

/** BT-29: when a budget points the worker to other coverage. */
export const ADDITIONAL_EDITS = {
  N: 'Never',
  I: 'When ineligible',
  E: 'When eligible',
  B: 'Whatever the outcome',
} as const;

/** BT-30 */
export const COLA_METHODS = {
  BACK_OUT: 'Take the rise back out of the benefit',
  PERCENT: 'Take the percentage of the benefit',
} as const;

/** In the order of BT-22. */
export const SECTION_TYPES = {
  PR: 'Pretest',
  CO: 'Cost-of-living increases',
  CM: 'Member calculation',
  EL: 'Eligibility',
  SD: 'Spenddown',
  PE: 'Post-eligibility',
  PC: 'Completion',
} as const;
export const SectionType = choiceOf(SECTION_TYPES, 'Choose a type of section.');
export type SectionType = z.infer<typeof SectionType>;

export const CALCULATING: readonly SectionType[] = ['PR', 'CM', 'EL', 'PE'];

export type LinePart = 'fixedValue' | 'steps' | 'table' | 'selector' | 'question' | 'cola';
type LineRule = {
  label: string;
  allowedIn: readonly SectionType[];
  /** BT-13 */
  needs: readonly LinePart[];
  /** BT-19: a type of section that the version must have. */
  reads?: SectionType;
  /** The calculation identifier of the member lines that it adds up. */
  sums?: string;
};

const lineType = (
  label: string,
  allowedIn: readonly SectionType[],
  more: Partial<LineRule> = {},
): LineRule => ({
  label,
  allowedIn,
  needs: [],
  ...more,
});

/** The last three are the only lines of the sections that they are named after (BT-12, BT-16). */
export const LINE_TYPES = {
  U: lineType('Typed by the worker', CALCULATING),
  F: lineType('Fixed amount', CALCULATING, { needs: ['fixedValue'] }),
  C: lineType('Formula', CALCULATING, { needs: ['steps'] }),
  T: lineType('Standard from a table', CALCULATING, { needs: ['table', 'steps'] }),
  D: lineType("The case's income or expenses", CALCULATING, { needs: ['selector'] }),
  Q: lineType('Answer to a question', CALCULATING, { needs: ['question'] }),
  S: lineType("Members' countable income", ['EL'], { reads: 'CM', sums: 'C' }),
  G: lineType("Members' countable earnings", ['EL', 'PE'], { reads: 'CM', sums: 'R' }),
  H: lineType("Members' countable unearned income", ['EL', 'PE'], { reads: 'CM', sums: 'I' }),
  I: lineType('Deemed earnings', ['CM'], { sums: 'N' }),
  Z: lineType('Deemed unearned income', ['CM'], { sums: 'U' }),
  B: lineType('Total of the bills', ['EL'], { reads: 'SD' }),
  E: lineType('Total of the cost-of-living increases', ['EL', 'CM'], { reads: 'CO' }),
  A: lineType('Dependent care, capped by a table', ['CM'], { needs: ['table'] }),
  SD: lineType('Bill', ['SD']),
  CO: lineType("One year's increase", ['CO'], { needs: ['cola'] }),
  PC: lineType('Confirmation', ['PC']),
};
export const LineType = choiceOf(LINE_TYPES, 'Choose a type of line.');
export type LineType = z.infer<typeof LineType>;

type OperatorRule = {
  label: string;
  operand: 'line' | 'constant' | 'none';
  /** Mixable steps go with each other. Any other goes only with its own kind: repeated, as a pair, or alone. */
  form: 'mixable' | 'repeated' | 'pair' | 'alone';
};

const mixable = (label: string, operand: 'line' | 'constant'): OperatorRule => ({
  label,
  operand,
  form: 'mixable',
});
const onLines = (label: string, form: OperatorRule['form']): OperatorRule => ({
  label,
  operand: 'line',
  form,
});
const fact = (label: string): OperatorRule => ({ label, operand: 'none', form: 'alone' });

export const OPERATORS = {
  AD: mixable('Add a line', 'line'),
  SU: mixable('Subtract a line', 'line'),
  MU: mixable('Multiply by a line', 'line'),
  DV: mixable('Divide by a line', 'line'),
  AF: mixable('Add a number', 'constant'),
  SF: mixable('Subtract a number', 'constant'),
  MF: mixable('Multiply by a number', 'constant'),
  DF: mixable('Divide by a number', 'constant'),
  AM: mixable('Add a line for all members', 'line'),
  GR: onLines('The greatest of', 'repeated'),
  LS: onLines('The least of', 'repeated'),
  PR: onLines('Prorate: days, then amount', 'pair'),
  TA: onLines('Look up the table by', 'alone'),
  AB: onLines('The absolute value of', 'alone'),
  NA: fact('People in the assistance unit'),
  NI: fact('People in the income unit'),
  II: fact('People in the income unit who have income'),
  CU: fact('Children under 6 in the assistance unit'),
  NM: fact('Months left of the $30 exemption'),
  NT: fact('Months left of the one-third exemption'),
  MO: fact('Months in the budget'),
  CL: fact('1 for the client, else 0'),
  SE: fact('0 for a student whose earnings are excluded, else 1'),
  FM: fact('0 in the month of entry to the institution, else 1'),
};
export const Operator = choiceOf(OPERATORS, 'Choose what this step does.');
export type Operator = z.infer<typeof Operator>;

/** The question whose yes makes `FM` zero. */
export const ENTRY_MONTH_QUESTION = 10;
