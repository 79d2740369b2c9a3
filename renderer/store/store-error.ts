import { inOneText, Refused } from '@shared/kernel/refusal';
import { Problem } from '@shared/sync/problem';
import { Dexie } from 'dexie';
import { noteError } from './recent-failures';

/** A failure whose message is written for the worker, and holds nothing personal. */
export class StoreError extends Error {}

export const NEWER_RECORDS =
  'These records were saved by a newer Countyline. Install the newer version to open them.';

/** Every failure that a worker is told of passes here, so this also counts it for the diagnostics. */
export function explainFailure(error: unknown): string {
  if (!(error instanceof Refused)) noteError(error);
  if (error instanceof StoreError || error instanceof Problem) return error.message;
  if (error instanceof Refused) return inOneText(error.refusals);
  const names = error instanceof Error ? [error.name, Reflect.get(error, 'inner')?.name] : [];
  if (names.includes('QuotaExceededError')) return 'The disk is full. Free some space, then try again.';
  if (error instanceof Dexie.AbortError)
    return 'This could not be written to the disk. Check that the disk has room, then try again.';
  if (names.includes('OperationError')) return 'Some stored data is damaged and cannot be read.';
  return `Something went wrong${error instanceof Error ? `: ${error.message}` : '.'}`;
}
