import { catalog } from '@shared/features';
import { withdrawChange } from '@shared/features/conflicts';
import { letterKind } from '@shared/features/letters';
import { addComment, commentKind, getMember } from '@shared/features/members';
import { saveWorker } from '@shared/features/office';
import { sha256 } from '@shared/kernel/cipher';
import { workerKind } from '@shared/kernel/office';
import { describe, expect, it } from 'vitest';
import { invitationOf } from '../../central/devices/codes';
import { changeStatus } from '../../central/devices/devices';
import { enrollDevice } from '../../central/devices/enroll';
import { enrollmentOf } from '../../renderer/sync/identity';
import { addOne, addResident, amountsOf, changeIncome, edit, fileOf, mailLetters } from './casework';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();

async function twoDesks() {
  const one = await world().office('Alder');
  const memberId = await addResident(one);
  await one.sync();
  return { one, two: await world().join('Second', one), memberId };
}

const conflictsOf = async ({ store }: Desk, subject: string) => (await store.view(subject)).conflicts;
const causesOf = async (desk: Desk, subject: string) =>
  (await conflictsOf(desk, subject)).map(({ objection }) => objection.cause);

async function syncInTurn(...desks: Desk[]) {
  for (const desk of desks) await desk.sync();
}

async function redoFirst(desk: Desk, subject: string) {
  const [settles] = await conflictsOf(desk, subject);
  return desk.store.run(catalog.commands.get(settles.entry.name), settles.entry.input, { settles });
}

describe('two workstations that change one member', () => {
  it('SYN-9 merge edits to different things, and the same edit made twice', async () => {
    const { one, two, memberId } = await twoDesks();
    await edit(one, memberId, { firstName: 'Adah' });
    await edit(one, memberId, { language: 'Welsh' });
    await edit(two, memberId, { language: 'Welsh' });
    await edit(two, memberId, { phone: '5405550123' });
    await changeIncome(two, memberId, 1400);
    await syncInTurn(one, two, one);
    for (const desk of [one, two]) {
      expect(getMember(await desk.store.load(memberId))).toMatchObject({
        firstName: 'Adah',
        language: 'Welsh',
        phone: '5405550123',
      });
      expect(desk.store.snapshot()).toMatchObject({ conflicts: [], changesWaiting: 0 });
    }
    expect(await amountsOf(one, memberId)).toEqual(await amountsOf(two, memberId));
  });

  it('SYN-4 hold up only the later work on that member, until it is redone or withdrawn', async () => {
    const { one, two, memberId } = await twoDesks();
    await edit(one, memberId, { firstName: 'Adah' });
    await edit(two, memberId, { firstName: 'Ida' });
    await two.must(addComment, { memberId, text: 'Her son rang.' });
    const otherId = await addOne(two, 2);
    await syncInTurn(one, two, one);
    expect(await causesOf(one, memberId)).toEqual(['clash', 'held']);
    expect(getMember(await two.store.load(memberId)).firstName).toBe('Adah');
    expect(one.store.snapshot().summaries.has(otherId)).toBe(true);

    await two.must(withdrawChange, { subject: memberId }, { settles: (await conflictsOf(two, memberId))[0] });
    expect((await redoFirst(two, memberId)).ok).toBe(true);
    await syncInTurn(two, one);
    expect(one.store.snapshot().conflicts).toEqual([]);
    expect((await one.store.load(memberId)).all(commentKind).map(({ text }) => text)).toEqual([
      'Her son rang.',
    ]);
  });

  it('redo a conflict only once between them', async () => {
    const { one, two, memberId } = await twoDesks();
    await edit(one, memberId, { firstName: 'Adah' });
    await edit(two, memberId, { firstName: 'Ida' });
    await two.must(addComment, { memberId, text: 'Once.' });
    await syncInTurn(one, two, one);
    for (const desk of [one, two]) {
      await desk.must(
        withdrawChange,
        { subject: memberId },
        { settles: (await conflictsOf(desk, memberId))[0] },
      );
      await redoFirst(desk, memberId);
    }
    await syncInTurn(one, two);
    expect((await two.store.load(memberId)).all(commentKind)).toHaveLength(1);
    expect(await causesOf(two, memberId)).toEqual(['settled']);
  });

  it('keep a printed notice whose change is set aside, with its file, and call for a corrected one', async () => {
    const { one, two, memberId } = await twoDesks();
    await changeIncome(one, memberId, 1400);
    await changeIncome(two, memberId, 1300);
    const [wrong] = await mailLetters(two, memberId);
    await syncInTurn(one, two, one);
    expect(await amountsOf(two, memberId)).toEqual(await amountsOf(one, memberId));
    expect((await one.store.load(memberId)).get(letterKind, wrong.id)).toEqual(wrong);
    expect(await one.store.findFile(await sha256(fileOf(wrong, 0)))).toEqual(fileOf(wrong, 0));
    expect(await mailLetters(one, memberId)).toMatchObject([{ corrects: [wrong.id] }]);
  });
});

describe('unsent work', () => {
  it('of a worker who was made inactive waits for a supervisor, and its letters are on record', async () => {
    const { one, memberId } = await twoDesks();
    const dana = {
      officeId: one.officeId,
      id: world().newId(),
      name: 'Dana Exampleton',
      role: 'worker',
      active: true,
    };
    await one.must(saveWorker, dana);
    await one.sync();
    const hers = await world().join('Hers', one, dana.id);
    await changeIncome(hers, memberId, 1400);
    const [letter] = await mailLetters(hers, memberId);
    await one.must(saveWorker, { ...dana, active: false });
    await syncInTurn(one, hers, one);

    expect(await hers.workstation.keys.holders()).toEqual([]);
    // Her recovery key can let in a colleague, and not the supervisor.
    const lee = { ...dana, id: world().newId(), name: 'Lee Mockton' };
    await one.must(saveWorker, lee);
    await syncInTurn(one, hers);
    expect(await hers.workstation.keys.recoverable()).toEqual([{ id: lee.id, name: lee.name }]);
    expect(await causesOf(one, memberId)).toEqual(['worker']);
    expect((await one.store.load(memberId)).find(letterKind, letter.id)).toBeDefined();
    expect((await redoFirst(one, memberId)).ok).toBe(true);
    // It came out the same, so her notice stands.
    expect(await mailLetters(one, memberId)).toEqual([]);
  });

  it('of a revoked workstation stays there, and waits for a supervisor once it is connected again', async () => {
    const { one, two, memberId } = await twoDesks();
    await edit(two, memberId, { firstName: 'Ida' });
    await changeStatus(world().central.db, world().act, two.deviceId, 'revoked');
    await expect(two.sync()).rejects.toMatchObject({ kind: 'revoked' });
    expect(two.store.snapshot().changesWaiting).toBe(1);
    await two.connect(await world().code(two.officeId));
    await syncInTurn(two, one);
    expect(await causesOf(one, memberId)).toEqual(['workstation']);
  });

  it('of a revoked workstation cannot withdraw a conflict unseen', async () => {
    const { one, two, memberId } = await twoDesks();
    await edit(one, memberId, { firstName: 'Adah' });
    await edit(two, memberId, { firstName: 'Ida' });
    await syncInTurn(one, two);
    await changeStatus(world().central.db, world().act, two.deviceId, 'revoked');
    await two.must(withdrawChange, { subject: memberId }, { settles: (await conflictsOf(two, memberId))[0] });
    await two.connect(await world().code(two.officeId));
    await syncInTurn(two, one);
    expect(await causesOf(one, memberId)).toEqual(['clash', 'workstation']);
  });

  it('on a form that was opened before a revocation does not undo it', async () => {
    const { one } = await twoDesks();
    const dana = {
      officeId: one.officeId,
      id: world().newId(),
      name: 'Dana Exampleton',
      role: 'worker',
      active: true,
    };
    await one.must(saveWorker, { ...dana, active: false });
    await one.must(saveWorker, { ...dana, phone: '5405550123', fields: ['phone'] });
    expect(one.store.snapshot().reference.get(workerKind, dana.id)).toMatchObject({
      phone: '5405550123',
      active: false,
    });
  });

  it('of a second founder is prevented: an office is joined only once it has synced', async () => {
    const first = await world().loneOffice('Alder');
    await first.connect(await world().code());
    await enrollDevice(world().central.db, enrollmentOf(first.store.replica), world().now);
    const invitation = invitationOf(world().central.db, await world().code(first.officeId), world().now);
    await expect(invitation).rejects.toThrow('has yet to sync');
  });

  it.each([400, -30])(
    'SYN-7 with a date %i days off is set aside, and upsets nobody else',
    async (daysOff) => {
      const { one, two, memberId } = await twoDesks();
      two.daysOff = daysOff;
      await two.must(addComment, { memberId, text: 'Wrong day.' });
      await syncInTurn(two, one);
      expect(await causesOf(one, memberId)).toEqual(['date']);
      expect(two.store.replica.standing.get().progress.minutesOff).toBe(daysOff * 24 * 60);
    },
  );

  it('from weeks offline keeps its dates', async () => {
    const { one, two, memberId } = await twoDesks();
    await two.must(addComment, { memberId, text: 'Long ago.' });
    world().passDays(45);
    await syncInTurn(two, one);
    expect((await one.store.load(memberId)).all(commentKind)).toMatchObject([{ day: '2026-08-10' }]);
  });
});
