import { addComment } from '@shared/features/members';
import { describe, expect, it } from 'vitest';
import { addOne, addResident, changeIncome, mailLetters } from './casework';
import { commentsAt, expectFile, expectSettled, loseReplies, syncInTurn } from './stories';
import { withWorld } from './with-world';
import { Desk, PASSPHRASE } from './world';

const world = withWorld();

const noticeAt = ({ store }: Desk) => store.replica.standing.get().journalNotice;
const commandsIn = ({ journal }: Desk) => [...journal.files.keys()].filter((name) => name !== 'device');

async function wholeOf({ store }: Desk, memberId: string) {
  const { records, history } = await store.view(memberId);
  return { records, entries: history.map(({ entry }) => entry), summaries: store.snapshot().summaries };
}

describe('IDB-1 a wiped IndexedDB', () => {
  it('comes back whole from the journal and headquarters, with unsent letter files', async () => {
    const one = await world().office('Alder');
    const memberId = await addResident(one);
    await one.sync();
    const two = await world().join('Second', one);
    await two.must(addComment, { memberId, text: 'Sent, and never confirmed.' });
    await loseReplies(two);
    await changeIncome(two, memberId, 1400);
    const [letter] = await mailLetters(two, memberId);
    const [whole, { deviceId }] = [await wholeOf(two, memberId), two];

    await two.wipe();
    expect(noticeAt(two)).toMatchObject({ tone: 'plain', text: expect.stringContaining('brought back') });
    await syncInTurn(two, one);
    for (const desk of [one, two]) expect(await wholeOf(desk, memberId)).toEqual(whole);
    await expectFile(one, letter);
    expectSettled(one, two);
    expect(two.deviceId).toBe(deviceId);
  });

  it('comes back from the journal alone in an office that never connected', async () => {
    const desk = await world().loneOffice('Alder');
    const memberId = await addResident(desk);
    world().passDays(200);
    await changeIncome(desk, memberId, 1400);
    const [letter] = await mailLetters(desk, memberId);
    const whole = await wholeOf(desk, memberId);
    await desk.wipe();
    expect(await wholeOf(desk, memberId)).toEqual(whole);
    await expectFile(desk, letter);

    await desk.must(addComment, { memberId, text: 'Between two wipes.' });
    await desk.wipe();
    await desk.connect(await world().code());
    await desk.sync();
    expect(await commentsAt(await world().join('Second', desk), memberId)).toEqual(['Between two wipes.']);
    expectSettled(desk);
  });

  it('brings back the commands that were saved together', async () => {
    const desk = await world().loneOffice('Alder');
    const memberId = await addOne(desk);
    const texts = ['One.', 'Two.', 'Three.'];
    await desk.store.runEach(
      addComment,
      texts.map((text) => ({ memberId, text })),
    );
    await desk.wipe();
    expect(await commentsAt(desk, memberId)).toEqual(texts);
  });

  it('tells of a journal entry that is damaged, and brings back the rest', async () => {
    const desk = await world().loneOffice('Alder');
    const memberId = await addOne(desk);
    for (const text of ['Damaged.', 'Sound.']) await desk.must(addComment, { memberId, text });
    desk.journal.files.set(commandsIn(desk).at(-2), new Uint8Array(3));
    await desk.wipe();
    expect(noticeAt(desk)).toMatchObject({ tone: 'problem', text: expect.stringContaining('1 entry') });
    expect((await desk.store.view(memberId)).history.at(-1).entry.input.text).toBe('Sound.');
  });
});

describe('a wiped IndexedDB whose keys in the journal are damaged too', () => {
  async function ruined() {
    const desk = await world().loneOffice('Alder');
    const backup = await desk.workstation.backUp();
    const memberId = await addOne(desk);
    desk.journal.files.set('device', new Uint8Array([0xc1]));
    await expect(desk.wipe()).rejects.toThrow('No office is set up');
    return { desk, backup, memberId };
  }

  it('gets even its later work back with an older backup', async () => {
    const { desk, backup, memberId } = await ruined();
    await desk.workstation.restore(backup);
    expect((await desk.restart()).store.snapshot().summaries.has(memberId)).toBe(true);
  });

  it('can be set up afresh, and keeps the old entries aside', async () => {
    const { desk } = await ruined();
    const workers = [{ workerId: desk.workerId, name: desk.name, passphrase: PASSPHRASE }];
    await desk.workstation.setUp({
      officeId: world().newId(),
      log: [],
      workers,
      recoveryKey: 'KEY',
      syncs: true,
    });
    expect(noticeAt(await desk.restart())).toBeNull();
    expect(commandsIn(desk)).toEqual([expect.stringMatching(/^old-/), expect.stringMatching(/^old-/)]);
  });
});

describe('the journal', () => {
  it('IDB-7 holds nothing of a member, a letter or the credential in clear', async () => {
    const desk = await world().office('Alder');
    await addResident(desk);
    const text = [...desk.journal.files].map(([name, bytes]) => name + Buffer.from(bytes)).join();
    const decoded = text.match(/[\w+/]{16,}/g).map((part) => Buffer.from(part, 'base64'));
    expect(commandsIn(desk).length).toBeGreaterThan(8);
    for (const word of ['Examplewood', '1940-02-03', 'Example Manor', '%PDF', 'members.add', desk.secret])
      expect(text + decoded.join()).not.toContain(word);
  });

  it('is pruned only after 90 days, and only once headquarters has everything', async () => {
    const desk = await world().office('Alder');
    const memberId = await addOne(desk);
    await desk.sync();
    world().passDays(90);
    await desk.sync();
    expect(commandsIn(desk)).toHaveLength(2);
    world().passDays(1);
    await desk.must(addComment, { memberId, text: 'Recent.' });
    await loseReplies(desk);
    expect(commandsIn(desk)).toHaveLength(3);
    await desk.sync();
    expect(commandsIn(desk)).toHaveLength(1);
    await desk.wipe();
    await desk.sync();
    expect(await commentsAt(desk, memberId)).toEqual(['Recent.']);
  });

  it('SYN-7 keeps work for 90 days from its sending, however old its date', async () => {
    const desk = await world().office('Alder');
    const memberId = await addOne(desk);
    world().passDays(100);
    await desk.sync();
    await desk.must(addComment, { memberId, text: 'Long unsent.' });
    const putBack = await world().backUp({ isProper: false });
    world().passDays(100);
    await desk.sync();
    await putBack();
    await desk.wipe();
    await desk.sync();
    expect(await commentsAt(desk, memberId)).toEqual(['Long unsent.']);
  });
});

describe("a workstation's backup", () => {
  async function emptyDesk(workerId: string) {
    const desk = new Desk(world(), 'New computer', workerId);
    await desk.open();
    return desk;
  }

  it('puts everything on a new computer, which sends what was waiting and fetches what came later', async () => {
    const old = await world().office('Alder');
    const memberId = await addResident(old);
    const whole = await wholeOf(old, memberId);
    const backup = await old.workstation.backUp();
    expect(Buffer.from(backup).toString()).not.toContain('Examplewood');
    await old.must(addComment, { memberId, text: 'After the backup.' });
    await old.sync();

    const desk = await emptyDesk(old.workerId);
    await desk.workstation.restore(backup);
    await desk.unlock();
    expect(await wholeOf(desk, memberId)).toEqual(whole);
    await desk.must(addComment, { memberId, text: 'After the restore.' });
    await desk.sync();
    expect(await commentsAt(desk, memberId)).toEqual(['After the backup.', 'After the restore.']);
    expectSettled(desk);
  });

  it('is refused if it is damaged, or would overwrite records, and nothing changes', async () => {
    const old = await world().loneOffice('Alder');
    const backup = await old.workstation.backUp();
    const flipped = backup.map((byte, place) => (place === backup.length - 50 ? byte ^ 1 : byte));
    const newer = Buffer.from(Buffer.from(backup).toString().replace('backup 1 ', 'backup 99 '));
    const { workstation } = await emptyDesk(old.workerId);
    for (const [bytes, message] of [
      [new Uint8Array(), /not a backup/],
      [Buffer.from('%PDF-1.7'), /not a backup/],
      [backup.subarray(0, -1), /damaged or incomplete/],
      [flipped, /damaged or incomplete/],
      [newer, /newer/],
    ]) {
      await expect(workstation.restore(bytes)).rejects.toThrow(message);
      expect(await workstation.isSetUp()).toBe(false);
    }
    await addOne(old);
    await expect(old.workstation.restore(backup)).rejects.toThrow('already holds records');
    expect((await old.restart()).store.snapshot().summaries.size).toBe(1);
  });
});
