import type { ProblemKind } from '@shared/sync/problem';

/** An error's name and message can be any text, and can quote a record, so only a name from this list is kept. */
const NAMES = [
  'AbortError',
  'ConstraintError',
  'DatabaseClosedError',
  'DataError',
  'InvalidStateError',
  'NotAllowedError',
  'NotFoundError',
  'OperationError',
  'QuotaExceededError',
  'RangeError',
  'SyntaxError',
  'TypeError',
  'UnknownError',
  'VersionError',
  'ZodError',
] as const;

type Kind = (typeof NAMES)[number] | 'other' | `sync: ${ProblemKind | 'no-line' | 'workstation'}`;

export type Failure = { kind: Kind; times: number; lastAt: string };

const failures = new Map<Kind, Failure>();

export function noteFailure(kind: Kind): void {
  failures.set(kind, { kind, times: (failures.get(kind)?.times ?? 0) + 1, lastAt: new Date().toISOString() });
}

export function noteError(error: unknown): void {
  // Dexie keeps the browser's own error as `inner`.
  const chain = error instanceof Error ? [error.cause, Reflect.get(error, 'inner'), error] : [];
  const known = chain.flatMap((link) => NAMES.filter((name) => link instanceof Error && link.name === name));
  noteFailure(known[0] ?? 'other');
}

/** Since the app was started. */
export const recentFailures = (): Failure[] => [...failures.values()];
