import { type Cipher, sha256 } from '@shared/kernel/cipher';
import type { Summary } from '@shared/kernel/digest';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Worker } from '@shared/kernel/office';
import type { StoredRecord } from '@shared/kernel/records';
import type { FeedItem } from '@shared/sync/feed';
import type { Sent } from '@shared/sync/protocol';
import type { Database, Rows } from './database';
import type { Link, Progress } from './link';

/** A command in the outbox. Those saved here count up from 1. Those to send again after a restore come before them. */
export type Queued = Sent & { place: number; isSent: boolean };

export type Key = { subject: string; id: string };

/** Everything that one save or one reply writes. It lands whole or not at all. */
export type Batch = {
  /** Subjects whose records, summary and conflicts are replaced by the ones given. */
  rebuilt?: readonly string[];
  records?: readonly StoredRecord[];
  summaries?: readonly Summary[];
  conflicts?: readonly Key[];
  settled?: readonly Key[];
  /** Feed items that a restore has undone, and new ones. */
  undone?: readonly FeedItem[];
  items?: readonly FeedItem[];
  queued?: readonly Queued[];
  /** Places in the outbox. */
  dequeued?: readonly number[];
  sent?: readonly number[];
  /** Whether all that was sent, and is still in the outbox, must be sent again. */
  sendsAgain?: boolean;
  files?: readonly Uint8Array[];
  droppedFiles?: readonly string[];
  /** All of the office's workers, so that the keyring follows their names, and drops those who left. */
  workers?: readonly Worker[];
  link?: Link;
  progress?: Progress;
  /** The key of the draft that this save completes. */
  finishes?: string;
};

/** Where each value belongs. It is sealed with that, so that one row cannot be passed off as another. */
export const PLACE_OF = {
  feed: ({ scope, version }: Pick<FeedItem, 'scope' | 'version'>): string => `feed/${scope}/${version}`,
  outbox: ({ place }: { place: number }): string => `outbox/${place}`,
  records: ({ subject, id }: Key): string => `records/${subject}/${id}`,
  summaries: ({ subject }: { subject: string }): string => `summaries/${subject}`,
  files: ({ hash }: { hash: string }): string => `files/${hash}`,
  drafts: ({ key }: { key: string }): string => `drafts/${key}`,
};

/** Looking at a member is logged and sent, but is not what a worker calls a change. */
export const isChange = ({ changes, resolves }: LogEntry): boolean =>
  changes.length > 0 || resolves !== undefined;

type SealedRows = {
  [Name in 'feed' | 'outbox' | 'records' | 'summaries' | 'files' | 'progress']: Rows[Name][];
};

/** IDB-5: this comes first, because awaiting WebCrypto inside a transaction commits half of it. */
export async function sealRows(batch: Batch, cipher: Cipher): Promise<SealedRows> {
  const { items = [], queued = [], records = [], summaries = [], files = [], progress } = batch;
  const sealEach = <Value, Clear extends object>(
    values: readonly Value[],
    placeOf: (value: Value) => string,
    clear: (value: Value) => Clear,
  ) =>
    Promise.all(
      values.map(async (value) => ({ ...clear(value), sealed: await cipher.seal(placeOf(value), value) })),
    );
  return {
    feed: await sealEach(items, PLACE_OF.feed, ({ scope, version, hash, subject }) => ({
      scope,
      version,
      hash,
      subject,
    })),
    outbox: await sealEach(queued, PLACE_OF.outbox, ({ place, entry, isSent }) => ({
      place,
      id: entry.id,
      subject: entry.subject,
      isChange: isChange(entry) ? (1 as const) : (0 as const),
      isSent: isSent ? (1 as const) : (0 as const),
    })),
    records: await sealEach(records, PLACE_OF.records, ({ subject, id, shelf }) => ({
      subject,
      id,
      isReference: shelf === 'reference' ? (1 as const) : (0 as const),
    })),
    summaries: await sealEach(summaries, PLACE_OF.summaries, ({ subject }) => ({ subject })),
    progress: await sealEach(
      progress ? [progress] : [],
      () => 'progress',
      () => ({ key: 'progress' as const }),
    ),
    files: await Promise.all(
      files.map(async (bytes) => {
        const hash = await sha256(bytes);
        return { hash, sealed: await cipher.sealBytes(PLACE_OF.files({ hash }), bytes) };
      }),
    ),
  };
}

/** To be run inside a transaction on every table. */
export async function writeRows(database: Database, batch: Batch, rows: SealedRows): Promise<void> {
  const {
    rebuilt = [],
    conflicts = [],
    settled = [],
    undone = [],
    dequeued = [],
    sent = [],
    droppedFiles = [],
  } = batch;
  if (rebuilt.length > 0) {
    await database.records.where('subject').anyOf(rebuilt).delete();
    await database.conflicts.where('subject').anyOf(rebuilt).delete();
    await database.summaries.bulkDelete([...rebuilt]);
  }
  await database.records.bulkPut(rows.records);
  await database.summaries.bulkPut(rows.summaries);
  await database.conflicts.bulkPut(conflicts);
  await database.conflicts.bulkDelete(settled.map(({ subject, id }) => [subject, id]));
  await database.feed.bulkDelete(undone.map(({ scope, version }) => [scope, version]));
  await database.feed.bulkAdd(rows.feed);
  await database.files.bulkDelete([...droppedFiles]);
  await database.files.bulkPut(rows.files);
  await database.outbox.bulkDelete([...dequeued]);
  await database.outbox.bulkAdd(rows.outbox);
  await database.outbox.bulkUpdate(sent.map((key) => ({ key, changes: { isSent: 1 } })));
  if (batch.sendsAgain) await database.outbox.where({ isSent: 1 }).modify({ isSent: 0 });
  await database.progress.bulkPut(rows.progress);
  if (batch.finishes) await database.drafts.delete(batch.finishes);
}
