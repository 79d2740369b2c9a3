import { Day, formatDay } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { LetterDocument } from '@shared/letters/document';
import { PAGE_WORDS } from '@shared/letters/language';
import { z } from 'zod';
import type { LetterFormat } from '../members';

/** A record that a letter tells of, with the facts that it gave, which outlast the record. */
export const Cover = z.object({ id: Id }).catchall(z.union([z.string(), z.number(), z.null()]));
export type Cover = z.infer<typeof Cover>;

/** AN-1, AN-31: one action as it was printed. `paragraph` is null where the decision worded it. */
export const PrintedAction = z.strictObject({
  code: z.string(),
  description: z.string(),
  paragraph: z.strictObject({ key: z.string(), version: z.int() }).nullable(),
  persons: z.array(z.string()),
  values: z.record(z.string(), z.string()),
});
export type PrintedAction = z.infer<typeof PrintedAction>;

/** AN-25: why each copy of a notice was sent. */
export const COPY_ROLES = {
  member: 'Member',
  representative: 'Authorized representative',
  spouse: 'Spouse',
  'application-center': 'Application center',
  'qualified-provider': 'Qualified provider',
  provider: 'Provider',
  'waiver-bureau': 'Waiver bureau',
} as const;
export type CopyRole = keyof typeof COPY_ROLES;

/** AN-1, AN-31: what a notice about a case was made of. */
export const Makeup = z.strictObject({
  noticeType: z.strictObject({ code: z.string(), description: z.string() }),
  /** In print order. */
  actions: z.array(PrintedAction),
  /** One for each copy, in their order. */
  roles: z.array(z.enum(Object.keys(COPY_ROLES) as CopyRole[])),
  /** AN-26: the worker whom it names, who need not be the one who issued it. */
  sender: z.strictObject({ id: Id, name: z.string() }),
  /** The paragraph that a worker added. */
  addition: z.string(),
  /** AN-28: why it gives less notice than usual. */
  exceptions: z.array(z.string()),
});
export type Makeup = z.infer<typeof Makeup>;

/** A letter as it was issued. It is never changed: what becomes of it is told by other records. */
export const Letter = z.strictObject({
  id: Id,
  /** Letters that were issued together, such as one notice for each of two providers, stand or fall together. */
  issueId: Id,
  /** The issue that this one takes as read, telling only what has changed since. */
  buildsOn: Id.nullable().default(null),
  /** The key under which it was due. */
  dueKey: z.string(),
  /** The unwithdrawn letters of the same type that its issuer had on file, and that could be its twins. */
  follows: z.array(Id),
  /** The superseded letters that it asks its reader to set aside. */
  corrects: z.array(Id),
  /** Counts its subject's letters from 1. Two workstations can give out the same number. */
  number: z.int().min(1),
  /** The `LetterType` that wrote it. */
  type: z.string(),
  form: z.string(),
  /** In English, as the worker reads it. Each copy has its own. */
  title: z.string(),
  about: z.string(),
  date: Day,
  workerId: Id,
  /** Null where it is about no provider. */
  providerId: Id.nullable(),
  /** The mailing that it is one letter of, and its place in that. */
  batch: z.strictObject({ id: Id, name: z.string(), place: z.int().min(0) }).optional(),
  /** What it tells of, in the terms of its type, which reads this to know what is still untold. */
  covers: z.array(Cover),
  /** Its deadlines count from its date, so it must be mailed on that day. */
  hasDeadlines: z.boolean(),
  /** Its reader's language on its date, where the letter could not be written in that. */
  translateInto: z.string().nullable().default(null),
  /** Only a notice about a case has one. */
  makeup: Makeup.optional(),
  copies: z.array(LetterDocument).min(1),
});
export type Letter = z.infer<typeof Letter>;

export function formatOf({ copies: [copy], translateInto }: Letter): LetterFormat {
  return { language: copy?.language ?? 'en', isLargePrint: copy?.isLargePrint ?? false, translateInto };
}

/** AN-2: tells a letter from any other, whichever workstation numbered it. */
export function shortReference(id: string): string {
  const mixed = (Number.parseInt(id.slice(0, 8), 16) ^ Number.parseInt(id.slice(-8), 16)) >>> 0;
  const digits = mixed.toString(16).toUpperCase().padStart(8, '0');
  return `${digits.slice(0, 4)}-${digits.slice(4)}`;
}

export const letterKind = defineKind({
  name: 'letter',
  format: 1,
  shelf: 'subject',
  schema: Letter,
  describe: ({ number, title, about }) => `Letter ${number}: ${title}. ${about}`,
});

export const EVENT_LABELS = {
  sending: 'Put in a print job',
  printed: 'Printed',
  saved: 'Saved as PDF',
  spoiled: 'Set back, to be printed again',
  mailed: 'Mailed',
  withdrawn: 'Withdrawn',
  checked: 'Checked against its twin',
  retracted: 'Reader told that it does not hold',
} as const;

/** A letter's place in one job for the printer, or in one file. Ids of jobs sort by time. */
export const JobPlace = z.strictObject({ id: Id, place: z.int().min(0), how: z.enum(['printed', 'saved']) });
export type JobPlace = z.infer<typeof JobPlace>;

export const LetterEvent = z.strictObject({
  id: Id,
  letterId: Id,
  what: z.enum(['sending', 'printed', 'saved', 'spoiled', 'mailed', 'withdrawn', 'checked', 'retracted']),
  job: JobPlace.optional(),
  day: Day,
  workerId: Id,
});
export type LetterEvent = z.infer<typeof LetterEvent>;

function nameOf(records: RecordReader, letterId: string): string {
  const letter = records.find(letterKind, letterId);
  return letter ? `Letter ${letter.number}` : 'A letter that is not on file';
}

export const letterEventKind = defineKind({
  name: 'letter-event',
  format: 1,
  shelf: 'subject',
  schema: LetterEvent,
  describe: ({ letterId, what, day }, records) =>
    `${nameOf(records, letterId)}: ${EVENT_LABELS[what]} on ${formatDay(day)}`,
});

/** The SHA-256 of each copy's PDF. The bytes are kept apart from the records, under these hashes. */
export const LetterFiles = z.strictObject({ id: Id, letterId: Id, hashes: z.array(z.hash('sha256')).min(1) });
export type LetterFiles = z.infer<typeof LetterFiles>;

export const letterFilesKind = defineKind({
  name: 'letter-files',
  format: 1,
  shelf: 'subject',
  schema: LetterFiles,
  files: ({ hashes }) => hashes,
  describe: ({ letterId }, records) => `${nameOf(records, letterId)}: PDF kept for reprints`,
});

export type LetterStatus = 'issued' | 'printed' | 'mailed' | 'withdrawn';

export const eventsOf = (records: RecordReader, letter: Letter): LetterEvent[] =>
  records.all(letterEventKind).filter(({ letterId }) => letterId === letter.id);

export const hasEvent = (records: RecordReader, letter: Letter, what: LetterEvent['what']): boolean =>
  eventsOf(records, letter).some((event) => event.what === what);

/** More than one set only where two workstations each printed it first. */
export const filesOf = (records: RecordReader, letter: Letter): LetterFiles[] =>
  records.all(letterFilesKind).filter(({ letterId }) => letterId === letter.id);

/** Its steps towards paper or a file, less those of any job that was spoiled. */
export function outputsOf(records: RecordReader, letter: Letter): LetterEvent[] {
  const events = eventsOf(records, letter);
  const spoiled = events.filter(({ what }) => what === 'spoiled').map(({ job }) => job?.id);
  return events.filter(
    ({ what, job }) => ['sending', 'printed', 'saved'].includes(what) && !spoiled.includes(job?.id),
  );
}

/** Mailing outweighs a withdrawal on another workstation, because the reader has the letter. */
export function statusOf(records: RecordReader, letter: Letter): LetterStatus {
  const events = eventsOf(records, letter).map(({ what }) => what);
  if (events.includes('mailed')) return 'mailed';
  if (events.includes('withdrawn')) return 'withdrawn';
  return outputsOf(records, letter).some(({ what }) => what !== 'sending') ? 'printed' : 'issued';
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

/** For pages that are made again from the frozen content. The reference is at the foot of every page. */
export function asCopy(document: LetterDocument): LetterDocument {
  const { copy } = PAGE_WORDS[document.language];
  return { ...document, title: `${copy}: ${document.title}`, reference: `${copy}  ·  ${document.reference}` };
}
