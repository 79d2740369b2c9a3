import type { Inquiry } from '@shared/kernel/inquiry';
import type { Watch } from '@shared/kernel/watch';
import { endpointOfParts, type Part, type Whence } from '@shared/sync/administration';
import type { SyncClient } from './sync-client';

/**
 * The whole answer to an inquiry that `comesInParts`, in the order of its subjects. Once `signal` is aborted it
 * gives only what has come, so look at the signal before using the rows.
 */
export async function askInParts<Input, Row extends object, Given>(
  client: SyncClient,
  inquiry: Inquiry<Input, Row, Given>,
  question: NoInfer<Given>,
  { signal, onProgress }: Watch = {},
): Promise<(Row & Whence)[]> {
  const endpoint = endpointOfParts(inquiry);
  const parts: Part<Row>[] = [];
  while (parts.at(-1)?.next !== null && !signal?.aborted) {
    const part = await client.ask(endpoint, { question, resume: parts.at(-1)?.next });
    parts.push(part);
    if (part.next) onProgress?.(part.next.done, part.next.total);
  }
  return parts.flatMap(({ rows }) => rows);
}
