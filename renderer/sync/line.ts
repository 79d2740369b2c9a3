import type { Http } from '@shared/platform';
import { type Endpoint, PROTOCOL, PROTOCOL_HEADER, WORKER_HEADER } from '@shared/sync/endpoint';
import { pack, REPLY_DEPTH_LIMIT, readJson } from '@shared/sync/packing';
import { Problem, ProblemBody } from '@shared/sync/problem';
import { StoreError } from '../store';

/** Nothing came back that was headquarters' answer. Whether the request arrived is unknown. */
export class NoLine extends StoreError {}

export type Route = { http: Http; address: string; secret?: string; workerId?: string };

function jsonIn(body: Uint8Array): unknown {
  try {
    return readJson(body, REPLY_DEPTH_LIMIT);
  } catch {
    return undefined;
  }
}

/** SYN-3: only an answer of the endpoint's own shape counts. A proxy can say 200 to anything. */
export async function call<Output, Given>(
  { http, address, secret, workerId }: Route,
  endpoint: Endpoint<unknown, Output, Given>,
  input: NoInfer<Given>,
): Promise<Output> {
  const outcome = await http({
    url: address.replace(/\/$/, '') + endpoint.path,
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'content-encoding': 'gzip',
      [PROTOCOL_HEADER]: String(PROTOCOL),
      ...(secret && { authorization: `Bearer ${secret}` }),
      ...(workerId && { [WORKER_HEADER]: workerId }),
    },
    body: await pack(input),
  });
  if (outcome.status === 'failed') throw new NoLine(outcome.reason);
  const value = jsonIn(outcome.body);
  const answer = endpoint.output.safeParse(value);
  if (outcome.code === 200 && answer.success) return answer.data;
  const refusal = ProblemBody.safeParse(value);
  if (refusal.success) throw new Problem(refusal.data.problem, refusal.data.message);
  throw new NoLine(
    `Something other than headquarters answered (HTTP ${outcome.code}). It may be a proxy, or the network's sign-in page.`,
  );
}
