import type { z } from 'zod';
import { hire, type TrialCase } from '../office.fixture';
import { type Assessment, addAssessment, correctAssessment, firstAnswers, headerOf } from '.';

export type AssessmentGiven = Omit<z.input<typeof addAssessment.input>, 'memberId'>;

/** A sound screening for a nursing facility by Mock Haven on March 1, 2016, but for `changes`. */
export function screening(
  trial: TrialCase,
  { answers, ...changes }: Partial<AssessmentGiven> = {},
): AssessmentGiven {
  return {
    date: '2016-03-01',
    source: 'PSAC',
    form: 'short',
    screenerId: trial.haven,
    answers: { ...firstAnswers(changes.form ?? 'short'), authorization: '1', ...answers },
    ...changes,
  };
}

export const assess = (trial: TrialCase, changes: Partial<AssessmentGiven> = {}): Assessment =>
  trial.must(addAssessment, screening(trial, changes));

export function correct(
  trial: TrialCase,
  was: Assessment,
  changes: Partial<AssessmentGiven> = {},
): Assessment {
  const header = headerOf(was);
  const fields = Object.keys(changes).filter((field): field is keyof typeof header => field in header);
  return trial.must(correctAssessment, { ...header, id: was.id, fields, ...changes });
}

/** Puts a new worker at the keyboard. */
export function handOver({ office }: TrialCase): void {
  office.workerId = hire(office, 'worker');
}
