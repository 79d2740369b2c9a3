import { addComment, addMember, commentKind, findMember } from '@shared/features/members';
import { describe, expect, it } from 'vitest';
import { newMember, setUpWorkstation } from './workstation.fixture';

describe('many commands in one save', () => {
  it('are each decided on what the ones before left, and a refusal holds up no other', async () => {
    const { unlock } = await setUpWorkstation();
    let store = await unlock();
    const [ada, bea] = [newMember(store), newMember(store)];
    const added = await store.runEach(addMember, [ada, ada, {}, bea]);
    expect(added.map(({ ok }) => ok)).toEqual([true, false, false, true]);
    const comments = ['One', 'Two'].map((text) => ({ memberId: ada.memberId, text }));
    await store.runEach(addComment, comments);

    store = await unlock();
    expect((await store.load(ada.memberId)).all(commentKind).map(({ text }) => text)).toEqual(['One', 'Two']);
    const entries = (await store.view(ada.memberId)).history.map(({ entry }) => entry);
    expect(entries.map(({ after }) => after)).toEqual([undefined, entries[0].id, entries[1].id]);
    expect(store.snapshot().changesWaiting).toBe(5);
  });
});

describe('reading every subject', () => {
  it('reaches each once with its own records, and names the one that is damaged', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    const members = Array.from({ length: 205 }, () => newMember(store));
    await store.runEach(addMember, members);
    const [damaged, ...sound] = members.map(({ memberId }) => memberId);
    await raw.records.where({ subject: damaged }).modify((row) => void row.sealed.data.fill(0));

    const seen = [];
    const unreadable = await store.readAll((subject, records) => {
      expect(findMember(records)?.id).toBe(subject);
      seen.push(subject);
    });
    expect(seen).toEqual(sound.sort());
    expect(unreadable).toEqual([damaged]);
  });
});
