import { addComment } from '@shared/features/members';
import { describe, expect, it } from 'vitest';
import { changeStatus, readDevices } from '../../central/devices/devices';
import { answerFile } from '../../central/sync-file';
import { makeSyncFile, openReplyFile } from '../../renderer/sync';
import { addOne, addResident, changeIncome, mailLetters } from './casework';
import { commentsAt, expectFile, expectSettled } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();

const answer = async (file: Uint8Array) => (await answerFile(world().central, world().act, file)).reply;
const open = ({ store }: Desk, reply: Uint8Array) => openReplyFile(store, reply, world().newId);
const replyFor = async ({ store }: Desk) => answer(await makeSyncFile(store));
const trip = async (desk: Desk) => open(desk, await replyFor(desk));

async function withoutLine(name: string) {
  const desk = await world().loneOffice(name);
  const memberId = await addOne(desk);
  await desk.connect(await world().code(), null);
  await trip(desk);
  return { desk, memberId };
}

describe('sync by file', () => {
  it('enrolls an office, and carries its work and letter files in one trip, and news back', async () => {
    const desk = await world().loneOffice('Alder');
    const memberId = await addResident(desk);
    await changeIncome(desk, memberId, 1400);
    const [letter] = await mailLetters(desk, memberId);
    await desk.connect(await world().code(), null);
    // The reply to the first file is lost, with the code already used.
    await replyFor(desk);
    expect(await trip(desk)).toBe(false);
    expectSettled(desk);

    const online = await world().join('Online', desk);
    await expectFile(online, letter);
    await online.must(addComment, { memberId, text: 'By line.' });
    await online.sync();
    await trip(desk);
    expect(await commentsAt(desk, memberId)).toEqual(['By line.']);
  });

  it('SYN-7 believes the work that was done while a file was days on its way', async () => {
    const { desk, memberId } = await withoutLine('Alder');
    const file = await makeSyncFile(desk.store);
    await desk.must(addComment, { memberId, text: 'Meanwhile.' });
    world().passDays(10);
    await open(desk, await answer(file));
    await trip(desk);
    expectSettled(desk);
  });

  it('SYN-6 takes files in any order, without taking the workstation for a copy', async () => {
    const { desk, memberId } = await withoutLine('Alder');
    const files = [];
    for (const text of ['One.', 'Two.']) {
      await desk.must(addComment, { memberId, text });
      files.push(await makeSyncFile(desk.store));
    }
    const toLater = await answer(files[1]);
    await open(desk, await answer(files[0]));
    expectSettled(desk);
    await expect(open(desk, toLater)).rejects.toThrow('out of date');
    await trip(desk);
    expect(await commentsAt(desk, memberId)).toEqual(['One.', 'Two.']);
    expect(await readDevices(world().central.db)).toHaveLength(1);
  });

  it('SYN-6 still notices a copy', async () => {
    const { desk, memberId } = await withoutLine('Alder');
    const copy = await desk.clone('Copy');
    for (const each of [desk, copy]) await each.must(addComment, { memberId, text: each.name });
    expect([await trip(desk), await trip(copy), await trip(copy)]).toEqual([false, true, false]);
    expect(await commentsAt(copy, memberId)).toEqual(['Alder', 'Copy']);
    expect(copy.deviceId).not.toBe(desk.deviceId);
  });

  it('refuses wrong, damaged and stale files with the reason, and loses nothing', async () => {
    const [{ desk, memberId }, other] = [await withoutLine('Alder'), await withoutLine('Birch')];
    await desk.must(addComment, { memberId, text: 'Kept.' });
    const damaged = (file: Uint8Array) => file.map((byte, place) => (place === 150 ? byte ^ 1 : byte));
    const file = await makeSyncFile(desk.store);
    const reply = await answer(file);
    const stranger = await world().loneOffice('Cedar');
    await stranger.connect('NOT-A-CODE', null);

    for (const [bytes, message] of [
      [Buffer.from('%PDF-1.7'), 'not a Countyline sync file'],
      [reply, 'reply from headquarters'],
      [damaged(file), 'damaged or incomplete'],
      [file.subarray(0, -1), 'damaged or incomplete'],
      [await makeSyncFile(stranger.store), 'knows neither'],
    ])
      await expect(answer(bytes)).rejects.toThrow(message);
    for (const [bytes, message] of [
      [new Uint8Array(), 'not a Countyline sync file'],
      [file, 'meant for headquarters'],
      [damaged(reply), 'damaged or incomplete'],
      [await replyFor(other.desk), 'for another workstation'],
    ])
      await expect(open(desk, bytes)).rejects.toThrow(message);
    expect(desk.store.snapshot().changesWaiting).toBe(1);

    await open(desk, reply);
    await expect(open(desk, reply)).rejects.toThrow('out of date');
    expectSettled(desk);
    await changeStatus(world().central.db, world().act, desk.deviceId, 'revoked');
    await expect(trip(desk)).rejects.toMatchObject({ kind: 'revoked' });
  });
});
