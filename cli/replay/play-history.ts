import type { Records } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import { tryMailing } from '@shared/sample';
import type { History, Step } from './history';
import { playStep } from './play-step';
import { Trial } from './trial';

export type StepOutcome = { ok: boolean; rule?: string; message?: string };

export type Played = {
  name: string;
  steps: StepOutcome[];
  records: Records;
  /** Why letters that were due did not go out. */
  undelivered: string[];
};

function outcomeOf(step: Step, trial: Trial): StepOutcome {
  const tried = attempt(() => {
    playStep(step, trial);
    return {};
  });
  const [first] = tried.ok ? [] : tried.refusals;
  return first ? { ok: false, rule: first.rule, message: first.message } : { ok: true, ...trial.remark };
}

/** It throws `Refused` only where the member cannot be added. */
export function playHistory(history: History): Played {
  const trial = new Trial(history);
  const undelivered: string[] = [];
  const steps = history.steps.map((step, place) => {
    const outcome = outcomeOf(step, trial);
    if (history.steps[place + 1]?.on !== step.on) {
      for (const { rule, message } of tryMailing(trial.office, trial.memberId).refusals)
        undelivered.push(`A letter due on ${step.on} was not issued. ${message} (${rule})`);
    }
    return outcome;
  });
  return { name: history.name, steps, records: trial.records, undelivered };
}
