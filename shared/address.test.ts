import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkAddress, whyNotToCall } from './address';

test.each([
  [' HQ.example ', 'https://hq.example'],
  ['hq.example:8443/', 'https://hq.example:8443'],
  ['HTTPS://hq.example:443/countyline/index.html?a=1#/today', 'https://hq.example/countyline'],
  ['https://hq.example/v1/', 'https://hq.example'],
  ['https-gateway.example', 'https://https-gateway.example'],
  ['http://localhost:4690', 'http://localhost:4690'],
  ['http://127.0.0.1:4690/', 'http://127.0.0.1:4690'],
  ['http://[::1]:4690', 'http://[::1]:4690'],
])('"%s" is tidied to %s', (typed, url) => {
  expect(checkAddress(typed)).toEqual({ url });
});

test.each([
  [' ', 'Enter the address'],
  ['head quarters', 'not an address'],
  ['https//hq.example', 'not an address'],
  ['https:/hq.example', 'not an address'],
  ['https://', 'not an address'],
  ['hq,example', 'not an address'],
  ['hq.example:99999', 'not an address'],
  ['http://hq.example', 'must start with https://'],
  ['ftp://hq.example', 'must start with https://'],
  ['pat@hq.example', 'name and password'],
  ['a'.repeat(2001), 'at most 2000'],
])('"%s" is refused', (typed, problem) => {
  expect(checkAddress(typed)).toEqual({ problem: expect.stringContaining(problem) });
});

test('whatever is accepted may be called', () => {
  const typed = fc.oneof(fc.string(), fc.webUrl({ withFragments: true, withQueryParameters: true }));
  fc.assert(
    fc.property(typed, (text) => {
      const checked = checkAddress(text);
      fc.pre('url' in checked);
      expect(whyNotToCall(`${checked.url}/v1/sync`)).toBeUndefined();
    }),
    { seed: 1, numRuns: 500 },
  );
});
