import type { MemoryOffice } from '@shared/kernel/memory-office';
import { ranOf } from '@shared/kernel/runner';
import { Standards } from '@shared/kernel/standards';
import type { z } from 'zod';
import { type Candidate, candidateDigest } from './candidate';
import { saveMailing } from './commands';
import { findMailing, type Standing } from './mailing';
import type { Request } from './request';
import { freezeRun, queueLetters, type Reach, type SentRow } from './run';
import { type Pool, piecesFor, sortedPieces } from './select';
import { isOf, sentOf } from './sent';

export type RequestGiven = Partial<z.input<typeof Request>>;

export const LABELS = {
  name: 'Trial',
  audience: 'members',
  isForAll: true,
  output: 'labels',
  labelType: '5160',
} as const;

const subjectsOf = (office: MemoryOffice): string[] => [...new Set(office.log.map(({ subject }) => subject))];

export function poolOf(office: MemoryOffice): Pool {
  const { officeId, today } = office;
  const members = subjectsOf(office).flatMap((subject): Candidate[] => {
    const facts = candidateDigest.compute(office.recordsOf(subject), {
      month: '',
      standards: Standards.shipped,
    });
    return facts ? [{ ...facts, subject, officeId }] : [];
  });
  return { members, reference: office.recordsOf(''), officeId, today };
}

export const reachOf = (office: MemoryOffice): Reach => ({
  officeId: office.officeId,
  load: async (subject) => office.recordsOf(subject),
  runnerFor: () => ({
    step: 2,
    run: async (command, inputs) => inputs.map((each) => ranOf(office.run(command, each))),
  }),
});

export function standingOf(office: MemoryOffice, id: string): Standing {
  const mailing = findMailing(office.recordsOf(id));
  if (!mailing) throw new Error('No such mailing');
  return mailing;
}

export const sentIn = (office: MemoryOffice, id: string): SentRow[] =>
  subjectsOf(office).flatMap((subject) =>
    sentOf(office.recordsOf(subject))
      .filter((sent) => isOf(id, sent))
      .map((sent) => ({ ...sent, subject, officeId: office.officeId })),
  );

/** Saves and runs a mailing, which is labels for all members but for `changes`. It queues no letter. */
export async function frozenMailing(office: MemoryOffice, changes: RequestGiven): Promise<Standing> {
  const mailingId = office.newId();
  office.must(saveMailing, { ...LABELS, ...changes, mailingId });
  const saved = standingOf(office, mailingId);
  const pieces = sortedPieces(piecesFor(saved.request, poolOf(office)), saved.request);
  await freezeRun(saved, { pieces, listId: office.newId(), coverage: 'Never synced.' }, reachOf(office));
  return standingOf(office, mailingId);
}

export const letterRequest = (letterId: string): RequestGiven => ({
  output: 'letter',
  labelType: null,
  letterId,
});

/** Makes a letter of the directory due for all members, but for `changes`. */
export async function mailLetter(
  office: MemoryOffice,
  letterId: string,
  changes: RequestGiven = {},
): Promise<Standing> {
  const mailing = await frozenMailing(office, { ...letterRequest(letterId), ...changes });
  await queueLetters(mailing, reachOf(office));
  return standingOf(office, mailing.id);
}
