import { dayInWords } from '@shared/kernel/calendar';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineLetterCommand, note, OneLetter, unmailed } from './commands';
import { JobPlace, type Letter, letterEventKind, letterKind, outputsOf, statusOf } from './letter';
import { LETTER_RULE } from './letter-type';

/** The job that a letter last went out in. It `isInDoubt` until someone knows whether the letter came out. */
export type Output = JobPlace & { workerId: string; isInDoubt: boolean };

export function findOutput(records: RecordReader, letter: Letter): Output | undefined {
  const events = outputsOf(records, letter);
  const outputs = events.flatMap(({ job, workerId }) => {
    if (!job) return [];
    const isInDoubt = !events.some((each) => each.job?.id === job.id && each.what !== 'sending');
    return { ...job, workerId, isInDoubt };
  });
  return outputs.find(({ isInDoubt }) => isInDoubt) ?? outputs.at(-1);
}

export function checkNotInDoubt(records: RecordReader, letter: Letter): void {
  refuseIf(findOutput(records, letter)?.isInDoubt === true, {
    rule: 'AN-37',
    message: `Letter ${letter.number} may have been printed already. First say whether it came out.`,
  });
}

/**
 * AN-37: saved before a job leaves, so that after a crash the letter is asked about, and neither printed twice nor
 * taken as printed. `isAgain` is for a worker who asked for this one letter, knowing where it stands.
 */
export const beginOutput = defineLetterCommand({
  name: 'letters.beginOutput',
  title: 'Letter put in a print job',
  adds: [letterEventKind],
  permission: 'letters.print',
  input: OneLetter.extend({ job: JobPlace, isAgain: z.boolean().default(false) }),
  decide({ letterId, job, isAgain }, draft, context) {
    const letter = named(draft, letterKind, letterId);
    const status = statusOf(draft, letter);
    refuseIf(isAgain ? status === 'withdrawn' : status !== 'issued', {
      rule: LETTER_RULE,
      message: `This letter has been ${status} meanwhile.`,
    });
    if (status !== 'mailed') checkNotInDoubt(draft, letter);
    refuseIf(!isAgain && letter.hasDeadlines && letter.date < context.today, {
      rule: 'AN-29',
      message: `This letter is dated ${dayInWords(letter.date)}. Print it once more, and it gets today's date.`,
    });
    note(letter, { what: 'sending', job }, draft, context);
  },
});

export const recordOutput = defineLetterCommand({
  name: 'letters.recordOutput',
  title: 'Letter printed or saved',
  adds: [letterEventKind],
  permission: 'letters.print',
  input: OneLetter.extend({ what: JobPlace.shape.how, job: JobPlace.optional() }),
  decide({ letterId, what, job }, draft, context) {
    note(named(draft, letterKind, letterId), { what, ...(job && { job }) }, draft, context);
  },
});

/** AN-37: one job gave no usable letter or, without `jobId`, none did. It waits to be printed again. */
export const spoilOutput = defineLetterCommand({
  name: 'letters.spoilOutput',
  title: 'Letter to be printed again',
  adds: [letterEventKind],
  permission: 'letters.print',
  input: OneLetter.extend({ jobId: Id.optional() }),
  decide({ letterId, jobId }, draft, context) {
    const letter = jobId ? named(draft, letterKind, letterId) : unmailed(letterId, draft);
    const jobs = new Map(outputsOf(draft, letter).map(({ job }) => [job?.id, job]));
    for (const [id, job] of jobs) {
      if (!jobId || id === jobId) note(letter, { what: 'spoiled', ...(job && { job }) }, draft, context);
    }
  },
});
