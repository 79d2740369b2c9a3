import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { addComment } from '@shared/features/members';
import { createJournal } from '@shared/journal';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { backUp } from '../../central/backup';
import { saveFile } from '../../main/save-file';
import { explainFailure } from '../../renderer/store';
import { rowsOf, stateOf } from '../central/calls';
import { oneWorld } from '../central/one-world';
import { scratchFolder } from '../support/scratch-folder';
import { addOne } from '../sync/casework';
import { withFullDisk } from '../sync/simulation/breakage';
import { commentsAt } from '../sync/stories';
import { Desk } from '../sync/world';
import { dumpDatabase } from './raw-database';

const scene = oneWorld();
afterEach(() => void vi.restoreAllMocks());

const noRoom = () => Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
const onFullDisk = (nth: number, work: () => Promise<unknown>) =>
  withFullDisk(nth, () => {}, work).catch(explainFailure);

async function deskWithMember() {
  const desk = await scene.world.loneOffice('Cedar');
  const memberId = await addOne(desk);
  return { desk, memberId, comment: (text: string) => desk.must(addComment, { memberId, text }) };
}

describe("the workstation's database", () => {
  it('out of room at any row of a save, says so, changes nothing, and takes the next try', async () => {
    const { desk, memberId, comment } = await deskWithMember();
    const before = await dumpDatabase(desk.database);
    // The record, the summary, the outbox and the device.
    for (const nth of [1, 2, 3, 4]) {
      expect(await onFullDisk(nth, () => comment('Lost?'))).toMatch(/^The disk is full/);
      expect(await dumpDatabase(desk.database)).toEqual(before);
    }
    await comment('Kept.');
    expect(await commentsAt(await desk.restart(), memberId)).toEqual(['Kept.']);
  });

  it('says so when a save is aborted after its last row, and changes nothing', async () => {
    const { desk, memberId, comment } = await deskWithMember();
    const before = await dumpDatabase(desk.database);
    const { put } = IDBObjectStore.prototype;
    const aborting = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...given) {
      const request = put.apply(this, given);
      if (this.name === 'device') request.addEventListener('success', () => this.transaction.abort());
      return request;
    });
    expect(await comment('Lost?').catch(explainFailure)).toMatch(/could not be written to the disk/);
    aborting.mockRestore();
    expect(await dumpDatabase(desk.database)).toEqual(before);
    await comment('Kept.');
    expect(await commentsAt(desk, memberId)).toEqual(['Kept.']);
  });

  it('stays empty when a backup does not fit, and takes it later', async () => {
    const { desk: old, memberId } = await deskWithMember();
    const backup = await old.workstation.backUp();
    const desk = new Desk(scene.world, 'New', old.workerId);
    await desk.open();
    expect(await onFullDisk(3, () => desk.workstation.restore(backup))).toMatch(/^The disk is full/);
    expect(await desk.workstation.isSetUp()).toBe(false);
    await desk.workstation.restore(backup);
    expect((await desk.unlock()).store.snapshot().summaries.has(memberId)).toBe(true);
  });

  it('IDB-1 stays locked while there is no room for the work that only the journal has', async () => {
    const { desk: old, memberId, comment } = await deskWithMember();
    const backup = await old.workstation.backUp();
    await comment('After the backup.');
    const desk = new Desk(scene.world, 'New', old.workerId);
    await desk.open();
    await desk.workstation.restore(backup);
    desk.journal = old.journal;
    await desk.open();
    expect(await onFullDisk(3, () => desk.unlock())).toMatch(/^The disk is full/);
    expect(await commentsAt(await desk.unlock(), memberId)).toEqual(['After the backup.']);
  });
});

it('a journal that is out of room says so, stops no save, and catches up at the next unlock', async () => {
  const { desk, memberId, comment } = await deskWithMember();
  const files = desk.journal;
  desk.journal = createJournal(files);
  await desk.restart();
  vi.spyOn(files, 'write').mockRejectedValueOnce(noRoom());
  await comment('Kept.');
  expect(desk.store.replica.standing.get().journalNotice).toEqual({
    tone: 'problem',
    text: expect.stringContaining('the disk is full'),
  });
  await desk.restart();
  await desk.wipe();
  expect(await commentsAt(desk, memberId)).toEqual(['Kept.']);
});

describe('a file that does not fit', () => {
  /** From now on, a write gets only its first bytes onto the disk. */
  async function fillDisk(anyFile: string): Promise<void> {
    const handle = await open(anyFile);
    await handle.close();
    vi.spyOn(Object.getPrototypeOf(handle), 'writeFile').mockImplementation(async function (bytes) {
      await this.write(bytes.slice(0, 2));
      throw noRoom();
    });
  }

  it('is told to the worker, and leaves the earlier file of its name and nothing else', async () => {
    const folder = scratchFolder();
    const filePath = join(folder, 'backup');
    writeFileSync(filePath, 'Last week');
    const save = () =>
      saveFile({ name: 'backup', bytes: Buffer.from('This week') }, async () => ({
        canceled: false,
        filePath,
      }));
    await fillDisk(filePath);
    expect(await save()).toEqual({ status: 'failed', reason: expect.stringMatching(/^The disk is full/) });
    expect([readdirSync(folder), readFileSync(filePath, 'utf8')]).toEqual([['backup'], 'Last week']);
    vi.restoreAllMocks();
    await save();
    expect([readdirSync(folder), readFileSync(filePath, 'utf8')]).toEqual([['backup'], 'This week']);
  });

  it("leaves headquarters' earlier backup and nothing else", async () => {
    const { central, act } = scene.world;
    const folder = scratchFolder();
    const path = join(folder, 'backup');
    await backUp(central.db, path, { act });
    const earlier = readFileSync(path);
    await fillDisk(path);
    await expect(backUp(central.db, path, { act })).rejects.toMatchObject({ code: 'ENOSPC' });
    expect([readdirSync(folder), readFileSync(path)]).toEqual([['backup'], earlier]);
  });
});

it('PostgreSQL out of room is told to the worker, takes nothing, and takes the work once there is room', async () => {
  const { world, alder, memberId } = scene;
  await alder.must(addComment, { memberId, text: 'Kept.' });
  await rowsOf(
    world,
    "create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end'",
  );
  await rowsOf(world, 'create trigger no_room after insert on feed execute function no_room()');
  const before = await stateOf(world, 'feed', 'records', 'scopes');
  await expect(alder.sync()).rejects.toThrow("The disk of headquarters' database is full");
  expect(await stateOf(world, 'feed', 'records', 'scopes')).toEqual(before);
  expect(alder.store.snapshot().changesWaiting).toBe(1);

  await rowsOf(world, 'drop function no_room cascade');
  await alder.sync();
  expect(await commentsAt(await world.join('Second', alder), memberId)).toEqual(['Kept.']);
});
