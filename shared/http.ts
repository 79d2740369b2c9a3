import { whyNotToCall } from './address';
import type { Http, HttpOutcome, HttpRequest } from './platform';

/** As much of `fetch` as is used here. */
export type Fetch = (url: string, init: FetchInit) => Promise<Answer>;

type FetchInit = typeof plainRequest &
  Pick<HttpRequest, 'method' | 'headers'> & { body?: Uint8Array<ArrayBuffer>; signal: AbortSignal };

type Answer = { status: number; body: ReadableStream<Uint8Array> | null };

export type HttpLimits = {
  /** The most bytes in a request, and in an answer once it is decompressed. */
  bytes: number;
  /** How long to wait for the next byte, in milliseconds. */
  silence: number;
  /** `fetch` does not report an upload's progress, so it is given the time that it would take at this rate. */
  uploadBytesPerSecond: number;
};

const MEGABYTE = 2 ** 20;

const usualLimits: HttpLimits = { bytes: 64 * MEGABYTE, silence: 60_000, uploadBytesPerSecond: 2000 };

const plainRequest = {
  credentials: 'omit',
  cache: 'no-store',
  redirect: 'manual',
  referrerPolicy: 'no-referrer',
} as const;

const timedOut = 'Headquarters did not answer in time. The line may be down or very slow.';
const cut = 'The line was cut before the whole answer arrived.';
const redirected = 'This address sends requests on to another. Check it, or sign in to the network.';
const unreachable = 'Headquarters cannot be reached. The line may be down, or the address wrong.';

/** Matched against Chromium's and Node's errors. A browser tells a page none of this. */
const reasons: [RegExp, string][] = [
  [
    /ERR_CERT_DATE|CERT_HAS_EXPIRED|CERT_NOT_YET/,
    "The certificate of headquarters is out of date, or this computer's clock is wrong.",
  ],
  [/CERT|UNABLE_TO_VERIFY/, 'This computer does not trust the certificate of headquarters.'],
  [/ERR_SSL/, 'No secure connection could be made. Check that headquarters uses https at this address.'],
  [/PROXY|TUNNEL/, "The office's proxy server did not let the request through."],
  [/TIMED_?OUT|TIMEOUT/, timedOut],
];

export function createHttp(fetch: Fetch, otherLimits: Partial<HttpLimits> = {}): Http {
  const limits = { ...usualLimits, ...otherLimits };
  const tooLarge = (what: string): HttpOutcome =>
    failed(`The ${what} is larger than ${limits.bytes / MEGABYTE} MB.`);

  async function exchange(
    request: HttpRequest,
    signal: AbortSignal,
    onHeard: () => void,
  ): Promise<HttpOutcome> {
    const { url, method, headers } = request;
    const response = await fetch(url, {
      method,
      headers,
      body: request.body && new Uint8Array(request.body),
      signal,
      ...plainRequest,
    });
    // A browser hides a redirect behind the status 0.
    if ([0, 301, 302, 303, 307, 308].includes(response.status)) return failed(redirected);
    try {
      const body = await readUpTo(limits.bytes, response, onHeard);
      return body ? { status: 'answered', code: response.status, body } : tooLarge('answer');
    } catch {
      return failed(cut);
    }
  }

  return async (request) => {
    const size = request.body?.length ?? 0;
    const problem = whyNotToCall(request.url);
    if (problem) return failed(problem);
    if (size > limits.bytes) return tooLarge('request');

    const line = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    // The timer settles this itself, so that nothing depends on how a host's `fetch` reports an abort.
    const outcome = await new Promise<HttpOutcome>((resolve) => {
      const waitFor = (milliseconds: number): void => {
        clearTimeout(timer);
        if (!line.signal.aborted) timer = setTimeout(() => resolve(failed(timedOut)), milliseconds);
      };
      waitFor(limits.silence + (1000 * size) / limits.uploadBytesPerSecond);
      exchange(request, line.signal, () => waitFor(limits.silence)).then(resolve, (error: unknown) =>
        resolve(failed(explain(error))),
      );
    });
    clearTimeout(timer);
    if (outcome.status === 'failed') line.abort();
    return outcome;
  };
}

async function readUpTo(
  limit: number,
  response: Answer,
  onHeard: () => void,
): Promise<Uint8Array | undefined> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    onHeard();
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > limit) return undefined;
    chunks.push(value);
  }
  const body = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    body.set(chunk, offset);
    offset += chunk.length;
  }
  return body;
}

function explain(error: unknown): string {
  const { message, cause } = error as { message?: string; cause?: { code?: string } };
  return reasons.find(([pattern]) => pattern.test(`${message} ${cause?.code}`))?.[1] ?? unreachable;
}

const failed = (reason: string): HttpOutcome => ({ status: 'failed', reason });
