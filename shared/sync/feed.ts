import { z } from 'zod';
import type { Catalog } from '../kernel/catalog';
import { Change } from '../kernel/changes';
import { filesIn, LogEntry } from '../kernel/log-entry';
import { Id } from '../kernel/records';

/** Why headquarters set a command aside. `notes` are what deciding it again had to say. */
export const Objection = z.strictObject({
  cause: z.enum([
    'clash',
    'held',
    'worker',
    'workstation',
    'date',
    'moved',
    'settled',
    'unreadable',
    'repeat',
  ]),
  notes: z.array(z.string()),
});
export type Objection = z.infer<typeof Objection>;

/** Whether someone must look at a command that was set aside, and later work waits for that. A repeat has lost nothing. */
export const needsSettling = (cause: Objection['cause'] | null | undefined): boolean =>
  !!cause && cause !== 'repeat';

export const objection = (cause: Objection['cause'], ...notes: string[]): Objection => ({ cause, notes });

/**
 * A command with headquarters' answer. Only headquarters can make the seal, so after a restore it can take its
 * own word back from any workstation.
 */
export const Ruling = z.strictObject({
  entry: LogEntry,
  objection: Objection.nullable(),
  seal: z.hash('sha256'),
});
export type Ruling = z.infer<typeof Ruling>;

const LentRecord = Change.omit({ edits: true }).extend({ data: z.looseObject({ id: Id }) });

export const Happening = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('command'), ruling: Ruling }),
  // A command that counts only in another office, such as one that came after its subject had left.
  z.strictObject({ type: z.literal('passed-on'), ruling: Ruling }),
  z.strictObject({ type: z.literal('departure'), to: Id }),
  z.strictObject({ type: z.literal('arrival'), history: z.array(Ruling) }),
  z.strictObject({ type: z.literal('loan'), record: LentRecord }),
]);
export type Happening = z.infer<typeof Happening>;

/** `hash` depends on everything before it, so two feeds that agree on it agree so far. */
export const Checkpoint = z.strictObject({ version: z.int32().min(1), hash: z.hash('sha256') });
export type Checkpoint = z.infer<typeof Checkpoint>;

/** Each scope has one feed: all that has happened in it, numbered from 1 and never changed. */
export const FeedItem = Checkpoint.extend({ scope: Id, subject: Id, at: z.iso.datetime(), what: Happening });
export type FeedItem = z.infer<typeof FeedItem>;

export function rulingsIn({ what }: FeedItem): Ruling[] {
  if ('ruling' in what) return [what.ruling];
  return what.type === 'arrival' ? what.history : [];
}

/** The items of one subject in one scope, less those from before it last left. */
export function sinceDeparture(items: readonly FeedItem[]): FeedItem[] {
  const departure = items.findLastIndex(({ what }) => what.type === 'departure');
  return items.slice(departure + 1).filter(({ what }) => what.type !== 'passed-on');
}

export const historyIn = (items: readonly FeedItem[]): Ruling[] => sinceDeparture(items).flatMap(rulingsIn);

/** The hashes of the files that these commands name. One that was set aside names none. */
export const filesNamedBy = (
  commands: readonly { entry: LogEntry; objection?: Objection | null }[],
  catalog: Catalog,
): string[] => commands.flatMap(({ entry, objection }) => (objection ? [] : filesIn(entry, catalog)));
