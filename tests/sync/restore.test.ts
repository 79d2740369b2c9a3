import { letterKind } from '@shared/features/letters';
import { addComment, findMember } from '@shared/features/members';
import { publishStandard } from '@shared/features/office';
import { addProvider } from '@shared/features/providers';
import { latestEdition } from '@shared/kernel/standards';
import { actInOffice } from '@shared/sync/administration';
import { describe, expect, it } from 'vitest';
import { changeStatus, readDevices } from '../../central/devices/devices';
import { addOne, addResident, amountsOf, changeIncome, edit, MANOR, mailLetters } from './casework';
import { causesAt, commentsAt, expectFile, expectSettled, syncInTurn, transfer } from './stories';
import { withWorld } from './with-world';

const world = withWorld();

const noticedAt = async () =>
  (await world().central.db.selectFrom('installation').selectAll().executeTakeFirst()).restoreNoticedAt;

describe('SYN-5 after headquarters is restored from an older backup', () => {
  it.each([true, false])('the offices hand everything back (new epoch: %s)', async (isProper) => {
    const [staff, one] = [await world().staff(), await world().office('Alder')];
    const memberId = await addResident(one);
    await one.sync();
    const putBack = await world().backUp({ isProper });

    const allowance = { name: 'nf_personal_needs_allowance', value: 4500, source: 'Made up' };
    await staff.must(publishStandard, { ...allowance, begin: '2026-08-01' });
    const input = { memberId, text: 'From headquarters.' };
    await staff.client.ask(actInOffice, {
      id: world().newId(),
      officeId: one.officeId,
      name: addComment.name,
      input,
    });
    await syncInTurn(staff, one);
    await changeIncome(one, memberId, 1400);
    const [letter] = await mailLetters(one, memberId);
    await one.sync();
    await one.must(addComment, { memberId, text: 'Unsent.' });

    await putBack();
    if (isProper) {
      await expect(one.sync()).rejects.toMatchObject({ kind: 'suspended' });
      await changeStatus(world().central.db, world().act, one.deviceId, 'active');
    }
    await one.sync();
    expect((await noticedAt()) === null).toBe(isProper);

    const fresh = await world().join('Fresh', one);
    expectSettled(one, fresh);
    expect(await commentsAt(fresh, memberId)).toEqual(['From headquarters.', 'Unsent.']);
    expect(latestEdition(fresh.store.snapshot().reference).statewide).toBe(1);
    expect(await amountsOf(fresh, memberId)).toContain(1355);
    expect(await fresh.store.view(memberId)).toEqual(await one.store.view(memberId));
    await expectFile(fresh, letter);
  });

  it('a feed that has grown as long again is not taken for the old one', async () => {
    const one = await world().office('Alder');
    const memberId = await addOne(one);
    await one.sync();
    const two = await world().join('Second', one);
    const putBack = await world().backUp({ isProper: false });
    await one.must(addComment, { memberId, text: 'Before.' });
    await one.sync();
    const three = await one.clone('Third');
    await putBack();
    for (const text of ['After.', 'Later.']) await two.must(addComment, { memberId, text });
    await syncInTurn(two, three, two);
    expect(await commentsAt(two, memberId)).toEqual(['Before.', 'After.', 'Later.']);
    expectSettled(two, three);
  });

  it('an office that it no longer knows connects again, and loses nothing', async () => {
    const putBack = await world().backUp({ isProper: true });
    const desk = await world().office('Alder');
    const memberId = await addResident(desk);
    await desk.sync();
    await putBack();
    await expect(desk.sync()).rejects.toMatchObject({ kind: 'unknown' });
    await desk.connect(await world().code());
    await desk.sync();
    expect(await amountsOf(await world().join('Fresh', desk), memberId)).toEqual([1460]);
    expectSettled(desk);
  });

  it('SYN-10 the new office alone can hand back a transfer', async () => {
    const [alder, birch] = [await world().office('Alder'), await world().office('Birch')];
    await alder.must(addProvider, MANOR);
    await alder.sync();
    const putBack = await world().backUp({ isProper: false });
    const memberId = await addResident(alder);
    await transfer(alder, memberId, birch);
    await syncInTurn(alder, birch);
    await birch.must(addComment, { memberId, text: 'Arrived.' });
    await putBack();
    await syncInTurn(birch, alder, birch);
    expect(await commentsAt(birch, memberId)).toEqual(['Arrived.']);
    expect(await amountsOf(birch, memberId)).toEqual([1460]);
    expect(alder.store.snapshot().summaries.size).toBe(0);
    expectSettled(alder, birch);
  });

  it.each(['in turn', 'first, from its journal', 'again after a second restore'])(
    "SYN-10 a transfer that no longer stands takes the new office's work back with it, sent %s",
    async (order) => {
      const [alder, birch] = [await world().office('Alder'), await world().office('Birch')];
      const memberId = await addResident(alder);
      await alder.sync();
      const second = await world().join('Second', alder);
      const putBack = await world().backUp({ isProper: false });
      await edit(alder, memberId, { firstName: 'Ida' });
      await transfer(alder, memberId, birch);
      await syncInTurn(alder, birch);
      await changeIncome(birch, memberId, 1400);
      const [letter] = await mailLetters(birch, memberId);
      await birch.sync();

      await putBack();
      await edit(second, memberId, { firstName: 'Eda' });
      if (order.includes('journal')) await birch.wipe();
      await syncInTurn(second, birch, alder, birch);
      if (order.includes('second')) {
        await putBack();
        await syncInTurn(alder, birch, alder);
      }
      const records = await alder.store.load(memberId);
      expect(findMember(records).firstName).toBe('Eda');
      expect(records.find(letterKind, letter.id)).toEqual(letter);
      await expectFile(alder, letter);
      expect(await causesAt(alder, memberId)).toHaveLength(3);
      expect(birch.store.snapshot().summaries.size).toBe(0);
      expectSettled(birch);
    },
  );
});

describe('SYN-6 a cloned profile', () => {
  it('goes on as a workstation of its own, and the work of both is kept once', async () => {
    const one = await world().office('Alder');
    const memberId = await addOne(one);
    await one.sync();
    await one.must(addComment, { memberId, text: 'On both.' });
    const copy = await one.clone('Copy');
    await one.must(addComment, { memberId, text: 'On the first.' });
    await copy.must(addComment, { memberId, text: 'On the copy.' });
    await syncInTurn(one, copy, one);
    for (const desk of [one, copy])
      expect(await commentsAt(desk, memberId)).toEqual(['On both.', 'On the first.', 'On the copy.']);
    expectSettled(one, copy);
    expect(await readDevices(world().central.db)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ id: one.deviceId, copyOf: null }),
        expect.objectContaining({ id: copy.deviceId, name: 'Alder (copy)', copyOf: one.deviceId }),
      ]),
    );
  });
});
