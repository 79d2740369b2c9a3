import type { z } from 'zod';
import type { Day } from './calendar';
import { plainMessage } from './plain-message';
import type { StandardName } from './standard-names';

/** A way on from a refusal: other values for the same form, by field, or another command to run first. */
export type Offer =
  { label: string; values: Record<string, unknown> } | { label: string; command: string; input: unknown };

/** POL-4: a figure that was looked up and is not on file. */
export type MissingFigure = { name: StandardName; key: string; day: Day };

/** Why something cannot be done, or deserves a second look. The message says what to do. */
export type Finding = {
  rule: string;
  field?: string;
  message: string;
  offer?: Offer;
  missing?: MissingFigure;
};

export const inOneText = (findings: readonly Finding[]): string =>
  findings.map(({ message }) => message).join(' ');

/** Unwinds a decision. It never leaves `attempt`, which turns it into a value. */
export class Refused extends Error {
  constructor(readonly refusals: Finding[]) {
    super(`Refused by ${refusals.map(({ rule }) => rule).join(', ')}`);
  }
}

export function refuse(refusal: Finding): never {
  throw new Refused([refusal]);
}

export function refuseIf(isWrong: boolean, refusal: Finding): void {
  if (isWrong) refuse(refusal);
}

/** Refuses for all of these at once, unless there are none. */
export function refuseAll(refusals: Finding[]): void {
  if (refusals.length > 0) throw new Refused(refusals);
}

export type Attempt<Success> = ({ ok: true } & Success) | { ok: false; refusals: Finding[] };

export function attempt<Success>(work: () => Success): Attempt<Success> {
  try {
    return { ok: true, ...work() };
  } catch (error) {
    if (error instanceof Refused) return { ok: false, refusals: error.refusals };
    throw error;
  }
}

/** The rule id of input that is missing or has the wrong shape. */
export const INPUT_RULE = 'INPUT';

function findingOf(issue: z.core.$ZodIssue): Finding {
  const rule = issue.code === 'custom' && issue.params?.rule ? String(issue.params.rule) : INPUT_RULE;
  return { rule, ...(issue.path.length > 0 && { field: issue.path.join('.') }), message: issue.message };
}

/** It gives one refusal for each field that is wrong. */
export function parseOrRefuse<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const parsed = schema.safeParse(input, { error: plainMessage });
  if (parsed.success) return parsed.data;
  const byField = new Map<string | undefined, Finding>();
  for (const finding of parsed.error.issues.map(findingOf))
    if (!byField.has(finding.field)) byField.set(finding.field, finding);
  throw new Refused([...byField.values()]);
}
