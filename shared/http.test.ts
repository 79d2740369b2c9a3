import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createHttp } from './http';
import { type AwkwardServer, startAwkwardServer } from './http.fixture';

let server: AwkwardServer;
beforeEach(async () => {
  server = await startAwkwardServer();
});
afterEach(() => {
  vi.useRealTimers();
  return server.close();
});

const get = (url) => ({ url, method: 'GET', headers: {} });
const call = (name, limits = {}, rest = {}) =>
  createHttp(fetch, limits)({ ...get(`${server.url}/v1/${name}`), ...rest });
const failure = (reason) => ({ status: 'failed', reason: expect.stringContaining(reason) });
const answer = (code, text) => ({ status: 'answered', code, body: new TextEncoder().encode(text) });

test('bytes and headers go out, and any status comes back as an answer', async () => {
  const body = Uint8Array.from({ length: 2 ** 20 }, (_, index) => index % 251);
  const outcome = await call(
    'echo',
    { bytes: body.length },
    { method: 'PUT', headers: { authorization: 'Bearer a' }, body },
  );
  expect(Buffer.from(outcome.body).equals(body)).toBe(true);
  expect(server.requests).toMatchObject([{ method: 'PUT', headers: { authorization: 'Bearer a' } }]);
  expect(await call('refuse')).toEqual(answer(401, 'no'));
  expect(await call('empty')).toEqual(answer(204, ''));
});

test.each([
  ['silent', 'did not answer in time', { silence: 500 }],
  ['stall', 'did not answer in time', { silence: 500 }],
  ['cut', 'line was cut', {}],
  ['cut-chunks', 'line was cut', {}],
  ['redirect', 'sends requests on', {}],
  ['endless', 'answer is larger than 64 MB', {}],
  ['packed', 'answer is larger than 64 MB', {}],
])('SYN-13 %s fails with "%s", and hangs up', async (name, reason, limits) => {
  expect(await call(name, limits)).toEqual(failure(reason));
  await expect.poll(() => server.open.size, { timeout: 20_000 }).toBe(0);
  expect(server.requests.map(({ url }) => url)).not.toContain('/v1/echo');
});

test('a slow answer is waited for as long as it keeps coming', async () => {
  expect(await call('drip', { silence: 2000 })).toEqual(answer(200, '.'.repeat(30)));
});

test('an upload is given more time', async () => {
  expect(await call('late', { silence: 1000 }, { method: 'POST', body: new Uint8Array(100_000) })).toEqual(
    answer(200, 'late'),
  );
});

test('the usual wait is a minute, even if the host ignores the abort', async () => {
  vi.useFakeTimers();
  const settled = vi.fn();
  void createHttp(() => new Promise(() => {}))(get(`${server.url}/v1/echo`)).then(settled);
  await vi.advanceTimersByTimeAsync(59_999);
  expect(settled).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(settled).toHaveBeenCalledWith(failure('in time'));
});

test('no server, no TLS and too large a request each have their reason', async () => {
  expect(
    await call('echo', { bytes: 2 ** 20 }, { method: 'PUT', body: new Uint8Array(2 ** 20 + 1) }),
  ).toEqual(failure('request is larger than 1 MB'));
  expect(await call('', {}, { url: `${server.url.replace('http', 'https')}/v1/echo` })).toEqual(
    failure('No secure connection'),
  );
  await server.close();
  expect(await call('echo')).toEqual(failure('cannot be reached'));
});

test.each([
  ['net::ERR_CERT_AUTHORITY_INVALID', 'does not trust'],
  ['net::ERR_CERT_DATE_INVALID', 'clock'],
  ['net::ERR_TUNNEL_CONNECTION_FAILED', 'proxy'],
  ['net::ERR_CONNECTION_TIMED_OUT', 'in time'],
  ['net::ERR_INTERNET_DISCONNECTED', 'cannot be reached'],
])('%s is put plainly', async (message, reason) => {
  const http = createHttp(() => Promise.reject(new Error(message)));
  expect(await http(get(`${server.url}/v1/echo`))).toEqual(failure(reason));
});

test.each([
  'http://hq.example/v1/sync',
  'http://127.0.0.1.example/v1/sync',
  'https://name:word@hq.example/v1/sync',
  'https://hq.example/other?/v1/',
  'https://hq.example/v1/../other',
  'file:///v1/sync',
  'app://countyline/v1/sync',
  '/v1/sync',
])('%s is never called', async (url) => {
  const pretendFetch = vi.fn();
  expect(await createHttp(pretendFetch)(get(url))).toEqual(failure('address'));
  expect(pretendFetch).not.toHaveBeenCalled();
});
