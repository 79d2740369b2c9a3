import type { Excerpt, FileKind } from '@shared/imports';
import type { Day } from '@shared/kernel/calendar';
import type { FileToSave } from '@shared/platform';
import type { Matching, TableReading, WrittenTable } from '@shared/tables';
import { type Background, inBackground } from '../../platform/background';
import type { FileJobs } from './file-worker';

export const FORMATS = { xlsx: 'Excel', csv: 'CSV' } as const;
export type Format = keyof typeof FORMATS;

/** `matching` is there once a person has corrected it. */
export type OpenFile = { name: string; bytes: Uint8Array; kind: FileKind; matching?: Matching };

const WORDS = { failed: 'The file worker failed', stopped: 'The file worker was stopped' };

/** The worker ends with its job, so that no file's contents outlast the page or the lock. */
async function withWorker<Result>(
  job: (worker: Background<FileJobs>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = inBackground<FileJobs>(
    () => new Worker(new URL('./file-worker.ts', import.meta.url), { type: 'module' }),
    WORDS,
  );
  signal?.addEventListener('abort', worker.stop);
  try {
    return await job(worker);
  } finally {
    signal?.removeEventListener('abort', worker.stop);
    worker.stop();
  }
}

export const readFile = (
  { bytes, kind, matching }: OpenFile,
  today: Day,
  signal: AbortSignal,
): Promise<TableReading<unknown>> =>
  withWorker(async ({ ask }) => {
    const reading = await ask('read', bytes, kind.name, today, matching);
    for (let more = await ask('moreRows'); more.length > 0; more = await ask('moreRows'))
      reading.rows.push(...more);
    return reading;
  }, signal);

export const readExcerpt = ({ bytes, kind }: OpenFile, today: Day, rows: number[]): Promise<Excerpt> =>
  withWorker(({ ask }) => ask('excerpt', bytes, kind.name, today, rows));

export const fileOf = (table: WrittenTable, name: string, format: Format): Promise<FileToSave> =>
  withWorker(async ({ ask }) => ({
    name: `${name}.${format}`,
    bytes: await ask('write', table, format, name),
  }));
