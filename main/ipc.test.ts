import { expect, test } from 'vitest';
import { createHandlers } from './ipc';

const handlers = createHandlers({
  printers: async () => [{ name: 'Mail_Room', label: 'Mail room' }],
  print: async () => ({ status: 'sent' }),
  saveFile: async () => ({ status: 'saved' }),
  http: async () => ({ status: 'failed', reason: 'No line.' }),
});

const app = { senderFrame: { url: 'app://countyline/#/letters', parent: null } };

test("the app's top frame is heard", async () => {
  expect(await handlers.printers(app, undefined)).toHaveLength(1);
  expect(await handlers.print(app, { printer: null, duplex: false })).toEqual({ status: 'sent' });
  expect(await handlers.saveFile(app, { name: 'a.pdf', bytes: new Uint8Array() })).toEqual({
    status: 'saved',
  });
});

test.each([
  ['a frame that is gone', null],
  ['an inner frame', { url: 'app://countyline/', parent: {} }],
  ['another host', { url: 'app://countyline.example/', parent: null }],
  ['another scheme', { url: 'https://countyline/', parent: null }],
  ['a frame with no address', { url: '', parent: null }],
])('%s is refused', async (_name, senderFrame) => {
  await expect(handlers.printers({ senderFrame }, undefined)).rejects.toThrow('did not come from Countyline');
});

test.each([
  ['print', undefined],
  ['print', { printer: 7, duplex: false }],
  ['print', { printer: null, duplex: false, copies: 99 }],
  ['saveFile', { name: '', bytes: new Uint8Array() }],
  ['saveFile', { name: 'a.pdf', bytes: 'text' }],
  ['http', { url: 'https://hq.example/v1/', method: 'DELETE', headers: {} }],
  ['journal.write', { name: 'a', bytes: 'text' }],
  ['journal.read', ['a']],
] as const)('%s refuses %j', async (channel, input) => {
  await expect(handlers[channel](app, input)).rejects.toThrow('Refused');
});
