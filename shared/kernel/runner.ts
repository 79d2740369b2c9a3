import type { Command, Outcome } from './command';
import type { Attempt } from './refusal';

export type Ran<Result> = Attempt<{ result: Result; isChange: boolean }>;

/** Carries out one command for many subjects of an office, on its workstation or from headquarters. */
export type Runner = {
  /** The most inputs that `run` takes. */
  step: number;
  /** One answer for each input. Each is saved whole or not at all, and none in a trial. */
  run<Result>(
    command: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
    isTrial: boolean,
  ): Promise<Ran<Result>[]>;
};

export const ranOf = <Result>(outcome: Outcome<Result>): Ran<Result> =>
  outcome.ok ? { ok: true, result: outcome.result, isChange: outcome.changes.length > 0 } : outcome;
