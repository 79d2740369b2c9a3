import { catalog, wholeCaseload } from '@shared/features';
import { load } from '@shared/features/imports/imports.fixture';
import { addComment, addMember, findMember } from '@shared/features/members';
import { openTrialOffice } from '@shared/sample';
import { judge } from '@shared/sync/judge';
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate';
import { v5 } from 'uuid';
import { expect, it } from 'vitest';
import { DATABASE_VERSION } from '../../renderer/store/database';
import { toBytes } from '../../renderer/store/stored-bytes';
import { newMember, setUpWorkstation, withMember } from '../../renderer/store/workstation.fixture';
import { memoryJournal, weakenPassphrases } from '../sync/world';
import { dumpDatabase } from './raw-database';

weakenPassphrases();

function officeWithMember() {
  const office = openTrialOffice('2026-08-10');
  const member = newMember(office);
  office.must(addMember, member);
  return { office, memberId: member.memberId };
}

it.each(['sound', 'empty'])(
  'a newer journal is refused beside a database that is %s, and both stay',
  async (state) => {
    const journal = memoryJournal();
    const { name, raw, unlock } = await setUpWorkstation({ journal });
    await unlock();
    if (state === 'empty') await Promise.all(raw.tables.map((table) => table.clear()));
    await journal.write('device', toBytes({ version: DATABASE_VERSION + 1 }));
    const before = [new Map(journal.files), await dumpDatabase(name)];
    await expect(unlock()).rejects.toThrow('newer Countyline');
    expect([journal.files, await dumpDatabase(name)]).toEqual(before);
  },
);

it('a record of a newer format is neither opened nor changed', async () => {
  const { name, unlock } = await setUpWorkstation();
  const memberId = await withMember(await unlock());
  const kinds = new Map(catalog.kinds).set('member', { ...catalog.kinds.get('member'), format: 0 });
  const older = await unlock({ ...catalog, kinds });
  const before = await dumpDatabase(name);
  await expect(older.run(addComment, { memberId, text: 'No.' })).rejects.toThrow('newer Countyline');
  expect(await dumpDatabase(name)).toEqual(before);
});

it('a command of a newer format is set aside, with the reason', () => {
  const { office, memberId } = officeWithMember();
  const records = office.recordsOf(memberId);
  const newer = { ...addComment, format: 2 };
  office.must(newer, { memberId, text: 'Later.' });
  const entry = office.log.at(-1);
  expect(judge(entry, records, catalog)).toEqual({
    cause: 'unreadable',
    notes: ['A newer Countyline saved this change.'],
  });
  expect(judge(entry, records, { ...catalog, commands: new Map([[newer.name, newer]]) })).toBeNull();
});

it.each([
  ['packing', '"version":1', '"version":2'],
  ['record', '"format":1', '"format":999'],
])('an exported case with a newer %s is not imported', async (_, now, later) => {
  const { office, memberId } = officeWithMember();
  const [{ contents }] = wholeCaseload.exportOf(office.recordsOf(memberId));
  const json = strFromU8(gunzipSync(Buffer.from(contents, 'base64'))).replace(now, later);
  const text = Buffer.from(gzipSync(strToU8(json))).toString('base64');
  const file = `Name,Worker,Case key,Part,Check,Contents\nAda,,${memberId},1,${v5(text, memberId)},${text}\n`;
  const other = openTrialOffice('2026-08-10');
  expect((await load(other, wholeCaseload, file)).faults.join()).toContain('newer Countyline');
  expect(findMember(other.recordsOf(memberId))).toBeUndefined();
});
