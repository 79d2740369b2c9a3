import { letterKind } from '@shared/features/letters';
import { addComment, getMember } from '@shared/features/members';
import { providerKind } from '@shared/features/providers';
import { workerKind } from '@shared/kernel/office';
import { describe, expect, it } from 'vitest';
import { addResident, amountsOf, changeIncome, edit, MANOR_ID, mailLetters } from './casework';
import { causesAt, commentsAt, expectFile, expectSettled, hashOf, syncInTurn, transfer } from './stories';
import { withWorld } from './with-world';

const world = withWorld();

/** Alder's second workstation has not heard of the transfer. */
async function transferred() {
  const [alder, birch] = [await world().office('Alder'), await world().office('Birch')];
  const memberId = await addResident(alder);
  await changeIncome(alder, memberId, 1400);
  const [letter] = await mailLetters(alder, memberId);
  await alder.sync();
  const late = await world().join('Late', alder);
  await transfer(alder, memberId, birch);
  const entries = (await alder.store.view(memberId)).history.map(({ entry }) => entry);
  await syncInTurn(alder, birch);
  return { alder, birch, late, memberId, letter, entries };
}

describe('SYN-10 a transfer', () => {
  it('moves the member with the history and letter files, and lends the workers and providers', async () => {
    const { alder, birch, late, memberId, letter, entries } = await transferred();
    expect((await birch.store.view(memberId)).history.map(({ entry }) => entry)).toEqual(entries);
    expect(await amountsOf(birch, memberId)).toEqual(await amountsOf(late, memberId));
    await expectFile(birch, letter);
    const { reference } = birch.store.snapshot();
    expect(reference.get(providerKind, MANOR_ID).name).toBe('Example Manor');
    expect(reference.get(workerKind, alder.workerId)).toMatchObject({ active: false, role: 'read-only' });

    await late.sync();
    for (const { store } of [alder, late]) {
      expect(store.snapshot().summaries.size).toBe(0);
      expect(await store.view(memberId)).toEqual({ records: [], history: [], conflicts: [] });
    }
    expectSettled(alder, birch, late);
  });

  it("sends a late edit to the new office's review, and a late letter to its records", async () => {
    const { birch, late, memberId } = await transferred();
    await edit(late, memberId, { firstName: 'Ida' });
    await changeIncome(late, memberId, 1300);
    const [letter] = await mailLetters(late, memberId);
    await syncInTurn(late, birch);
    expectSettled(late);
    expect(await causesAt(birch, memberId)).toEqual(['moved', 'held']);
    const records = await birch.store.load(memberId);
    expect(getMember(records).firstName).toBe('Ada');
    expect(records.get(letterKind, letter.id)).toEqual(letter);
    await expectFile(birch, letter);
    expect(await mailLetters(birch, memberId)).toMatchObject([{ corrects: [letter.id] }]);
  });

  it('can be followed by one back, with each command once in the history', async () => {
    const { alder, birch, memberId, entries } = await transferred();
    await birch.must(addComment, { memberId, text: 'In Birch.' });
    await transfer(birch, memberId, alder);
    await syncInTurn(birch, alder);
    expect(await commentsAt(alder, memberId)).toEqual(['In Birch.']);
    expect((await alder.store.view(memberId)).history).toHaveLength(entries.length + 2);
    expect(alder.store.snapshot().reference.get(workerKind, alder.workerId).active).toBe(true);
  });

  it("is erased from the old office's disk after 90 days, and not before", async () => {
    const { alder, memberId, letter } = await transferred();
    const traces = async () => {
      const { vault } = alder.store.replica.cabinet;
      return {
        history: JSON.stringify(await vault.itemsAbout(memberId)).includes('Examplewood'),
        file: (await vault.findFile(await hashOf(letter))) !== undefined,
        journal: alder.journal.files.size > 1,
      };
    };
    world().passDays(90);
    await alder.sync();
    expect(await traces()).toEqual({ history: true, file: true, journal: true });
    world().passDays(2);
    await syncInTurn(alder, alder);
    expect(await traces()).toEqual({ history: false, file: false, journal: false });
    expect(alder.store.replica.standing.get().progress.batches[0].wasRestored).toBe(false);
  });
});
