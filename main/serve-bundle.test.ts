import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../tests/support/scratch-folder';
import { serveBundle } from './serve-bundle';

function request(url: string): Promise<Response> {
  const folder = scratchFolder({
    'app/index.html': 'home',
    'app/assets/a worker.mjs': 'worker',
    'app-private/note.txt': 'private',
    'note.txt': 'private',
  });
  return serveBundle(join(folder, 'app'), url);
}

test('the root is the home page, under the content policy', async () => {
  const response = await request('app://countyline/#/members');
  expect(await response.text()).toBe('home');
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('a module is served as a script', async () => {
  const response = await request('app://countyline/assets/a%20worker.mjs?v=1');
  expect([await response.text(), response.headers.get('Content-Type')]).toEqual([
    'worker',
    'text/javascript',
  ]);
});

test.each([
  'app://countyline/../note.txt',
  'app://countyline/..%2Fnote.txt',
  'app://countyline/%2e%2e%2fapp-private/note.txt',
  'app://countyline/..%5Cnote.txt',
  'app://countyline/index.html%00',
  'app://countyline/%',
  'app://countyline/assets',
  'app://countyline/missing.js',
  'app://elsewhere/index.html',
])('%s is not found', async (url) => {
  expect((await request(url)).status).toBe(404);
});
