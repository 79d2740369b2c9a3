import { Day, formatDay } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { LetterDocument } from '@shared/letters/document';
import { z } from 'zod';

/** A letter as it was issued. It is never changed: what becomes of it is told by other records. */
export const Letter = z.strictObject({
  id: Id,
  /** Letters that were issued together, such as one notice for each of two providers, stand or fall together. */
  issueId: Id,
  /** The issue that this one takes as read, telling only what has changed since. */
  buildsOn: Id.nullable().default(null),
  /** Counts the member's letters from 1. */
  number: z.int().min(1),
  /** The `LetterType` that wrote it. */
  type: z.string(),
  form: z.string(),
  title: z.string(),
  about: z.string(),
  date: Day,
  workerId: Id,
  providerId: Id,
  /** What it tells of, in the terms of its type, which reads this to know what is still untold. */
  covers: z.array(z.string()),
  /** Its deadlines count from its date, so it must be mailed on that day. */
  hasDeadlines: z.boolean(),
  copies: z.array(LetterDocument).min(1),
});
export type Letter = z.infer<typeof Letter>;

export const letterKind = defineKind({
  name: 'letter',
  format: 1,
  shelf: 'subject',
  schema: Letter,
  describe: ({ number, title, about }) => `Letter ${number}: ${title}. ${about}`,
});

export const EVENT_LABELS = {
  printed: 'Printed',
  saved: 'Saved as PDF',
  mailed: 'Mailed',
  withdrawn: 'Withdrawn',
} as const;

export const LetterEvent = z.strictObject({
  id: Id,
  letterId: Id,
  what: z.enum(['printed', 'saved', 'mailed', 'withdrawn']),
  day: Day,
  workerId: Id,
});
export type LetterEvent = z.infer<typeof LetterEvent>;

const numberOf = (records: RecordReader, letterId: string): number =>
  records.get(letterKind, letterId).number;

export const letterEventKind = defineKind({
  name: 'letter-event',
  format: 1,
  shelf: 'subject',
  schema: LetterEvent,
  describe: ({ letterId, what, day }, records) =>
    `Letter ${numberOf(records, letterId)}: ${EVENT_LABELS[what]} on ${formatDay(day)}`,
});

/** The SHA-256 of each copy's PDF. The bytes are kept apart from the records, under these hashes. */
export const LetterFiles = z.strictObject({ id: Id, letterId: Id, hashes: z.array(z.hash('sha256')).min(1) });
export type LetterFiles = z.infer<typeof LetterFiles>;

export const letterFilesKind = defineKind({
  name: 'letter-files',
  format: 1,
  shelf: 'subject',
  schema: LetterFiles,
  describe: ({ letterId }, records) => `Letter ${numberOf(records, letterId)}: PDF kept for reprints`,
});

export type LetterStatus = 'issued' | 'printed' | 'mailed' | 'withdrawn';

export const eventsOf = (records: RecordReader, letter: Letter): LetterEvent[] =>
  records.all(letterEventKind).filter(({ letterId }) => letterId === letter.id);

export const findFiles = (records: RecordReader, letter: Letter): LetterFiles | undefined =>
  records.all(letterFilesKind).find(({ letterId }) => letterId === letter.id);

export function statusOf(records: RecordReader, letter: Letter): LetterStatus {
  const events = eventsOf(records, letter).map(({ what }) => what);
  if (events.includes('mailed')) return 'mailed';
  if (events.includes('withdrawn')) return 'withdrawn';
  return events.length > 0 ? 'printed' : 'issued';
}

/** Whether it is still in the office, to be mailed or withdrawn. */
export const awaitsMailing = (records: RecordReader, letter: Letter): boolean =>
  ['issued', 'printed'].includes(statusOf(records, letter));

/** Oldest first. */
export const lettersOf = (records: RecordReader): Letter[] =>
  records.all(letterKind).toSorted((a, b) => a.number - b.number);

/** The letters of one type that have not been withdrawn, oldest first. */
export function standingLetters(records: RecordReader, type: string): Letter[] {
  return lettersOf(records).filter(
    (letter) => letter.type === type && statusOf(records, letter) !== 'withdrawn',
  );
}

/**
 * As `standingLetters`, less any issue that only partly went out, and any that builds on such a one or on a
 * withdrawn one: what they told of must be told again.
 */
export function wholeIssues(records: RecordReader, type: string): Letter[] {
  const letters = lettersOf(records).filter((letter) => letter.type === type);
  const broken = new Set<string | null>();
  for (const letter of letters) {
    if (statusOf(records, letter) === 'withdrawn' || broken.has(letter.buildsOn)) broken.add(letter.issueId);
  }
  return letters.filter(({ issueId }) => !broken.has(issueId));
}
