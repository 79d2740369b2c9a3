import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { WORKER_HEADER } from '@shared/sync/endpoint';
import { newSecret } from '@shared/sync/secrets';
import { expect, test } from 'vitest';
import { post, start } from './central.fixture';

test('try serves two synced counties to four workstations, ignores DATABASE_URL, and leaves nothing', async () => {
  const trial = start(['try', '--json'], { DATABASE_URL: 'not to be used' });
  const { folder, workstations } = JSON.parse(await trial.said(/^\{.*^\}$/ms));
  const invitations = [];
  for (const { link, name, worker } of workstations) {
    const { origin, hash } = new URL(link);
    const carried = new URLSearchParams(hash.replace('#/connect', ''));
    expect(carried.get('name')).toBe(name);
    expect(await (await fetch(link)).text()).toContain('<title>Countyline');
    const { body } = await post(`${origin}/v1/enrollment/check`, { code: carried.get('code') });
    expect(body.worker.name).toBe(worker);
    invitations.push(body);
  }
  expect(new Set(workstations.map(({ address }) => address)).size).toBe(4);
  expect(invitations.map(({ office }) => office.locality)).toEqual(['760', '161', '161', '023']);

  const [[{ address, code }], [staff, sample, , fable], secret] = [workstations, invitations, newSecret()];
  const enrollment = {
    proof: code,
    secret,
    deviceId: randomUUID(),
    name: 'A test',
    officeId: staff.officeId,
  };
  await post(`${address}/v1/enrollment`, enrollment);
  const headers = {
    'content-type': 'application/json',
    authorization: `Bearer ${secret}`,
    [WORKER_HEADER]: staff.worker.id,
  };
  const ask = async (path, input) =>
    (await fetch(address + path, { method: 'POST', headers, body: JSON.stringify(input) })).json();
  const { rows } = await ask('/v1/inquiries/pending-care', {});
  expect(new Set(rows.map(({ officeId }) => officeId))).toEqual(new Set([sample.officeId, fable.officeId]));

  trial.child.kill('SIGINT');
  expect([(await trial.ended).status, existsSync(folder)]).toEqual([0, false]);
});
