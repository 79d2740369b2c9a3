import { addMember } from '@shared/features/members';
import { expect, test } from 'vitest';
import { explainFailure } from '../../store';
import { newMember, setUpWorkstation } from '../../store/workstation.fixture';
import { newConnection, Schedule } from '../../sync';
import { type Computer, writeDiagnostics } from './diagnostics';

const computer: Computer = { host: 'desktop', userAgent: 'Electron/45', processors: 2, storage: {} };

test('diagnostics count members and failures, and quote nothing from either', async () => {
  const store = await (await setUpWorkstation()).unlock();
  const member = newMember(store);
  await store.run(addMember, member);
  const connection = newConnection('https://hq.example', 'Desk of Sam Sample', 'PLANTED-CODE');
  const { deviceId } = store.replica.standing.get().link;
  store.replica.standing.update({ link: { deviceId, connection } });
  const quote = `${member.lastName} ${member.number}`;
  explainFailure(Object.assign(new Error(quote), { name: quote }));
  explainFailure(new Error(quote, { cause: new DOMException(quote, 'QuotaExceededError') }));
  const schedule = new Schedule(store, { sync: () => Promise.reject(new TypeError(quote)) });
  const stop = schedule.start();
  await schedule.syncNow();
  stop();
  expect(schedule.state.get().trouble?.message).toContain(quote);

  const text = writeDiagnostics(store, schedule.state.get(), computer);

  const { counts, sync, failures } = JSON.parse(text);
  expect(counts.members).toBe(1);
  expect(sync).toMatchObject({ way: 'line', trouble: 'workstation' });
  expect(failures.map(({ kind }: { kind: string }) => kind)).toEqual(
    expect.arrayContaining(['other', 'QuotaExceededError', 'TypeError', 'sync: workstation']),
  );
  const { memberId, number, firstName, lastName, birthDate, address } = member;
  const planted = [memberId, number, firstName, lastName, birthDate, address.line1, 'Sam Sample'];
  planted.push(store.workerId, store.officeId, deviceId, connection.secret, 'PLANTED-CODE', 'hq.example');
  expect(planted.filter((value) => text.includes(value))).toEqual([]);
});
