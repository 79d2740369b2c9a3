import { catalog, memberTasks } from '@shared/features';
import { admit } from '@shared/features/level-of-care';
import {
  addComment,
  addMember,
  commentKind,
  findMember,
  memberCard,
  viewMember,
} from '@shared/features/members';
import { addStandard } from '@shared/features/office';
import { setPatientPay } from '@shared/features/patient-pay';
import { addProvider, providerIdFor, providerKind, updateProvider } from '@shared/features/providers';
import { sha256 } from '@shared/kernel/cipher';
import { digestOf } from '@shared/kernel/digest';
import { describe, expect, it } from 'vitest';
import type { Database } from './database';
import { explainFailure } from './store-error';
import { isIncomplete } from './summarize';
import { newMember, setUpWorkstation, withMember } from './workstation.fixture';

const everything = (raw: Database) => Promise.all(raw.tables.map((table) => table.toArray()));
const draftAt = (path: string, text: string) => ({
  path,
  title: 'Add a comment',
  subject: null,
  initial: {},
  values: { text },
});

describe('a save', () => {
  it('is there after a restart, with its summary, its history and its place in the outbox', async () => {
    const { unlock } = await setUpWorkstation();
    const memberId = await withMember(await unlock());

    const store = await unlock();
    expect(findMember(await store.load(memberId))?.lastName).toBe('Examplewood');
    expect(digestOf(store.snapshot().summaries.get(memberId), memberCard)?.name).toBe('Examplewood, Ada');
    expect((await store.view(memberId)).history).toMatchObject([
      { entry: { name: 'members.add', day: '2026-08-10', workerName: 'Sam Sample' }, version: null },
    ]);
    expect((await store.waiting(0, 10)).map(({ name }) => name)).toEqual(['members.add', 'office.setUp']);
    expect(store.snapshot().changesWaiting).toBe(2);
  });

  it('writes nothing when it is refused', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    const before = await everything(raw);
    const outcome = await store.run(addMember, { ...newMember(store), birthDate: '2030-01-01' });
    expect(outcome).toMatchObject({ ok: false, refusals: [{ field: 'birthDate' }] });
    expect(await everything(raw)).toEqual(before);
  });

  it('IDB-5 lands whole or not at all, and can be tried again', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    const member = newMember(store);
    await store.drafts.keep(draftAt('/members/new', 'typed'));
    // The outbox is written after the records, the summary and the files.
    await raw.outbox.add({ place: 2, id: 'taken' });
    const before = await everything(raw);
    const extras = { files: [new Uint8Array([1])], finishes: '/members/new' };

    await expect(store.run(addMember, member, extras)).rejects.toThrow();
    expect(await everything(raw)).toEqual(before);
    expect(store.snapshot().summaries.size).toBe(0);
    expect(store.drafts.all()).toHaveLength(1);

    await raw.outbox.delete(2);
    expect((await store.run(addMember, member, extras)).ok).toBe(true);
    expect((await unlock()).drafts.all()).toEqual([]);
  });

  it('SYN-2 gets the next number, however many are asked for at once', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    const memberId = await withMember(store);
    const texts = ['one', 'two', 'three', 'four', 'five'];
    await Promise.all(texts.map((text) => store.run(addComment, { memberId, text })));
    expect((await store.load(memberId)).all(commentKind).map(({ text }) => text)).toEqual(texts);
    expect(await raw.outbox.toCollection().primaryKeys()).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  it('IDB-4 is refused when another window has written since', async () => {
    const { unlock } = await setUpWorkstation();
    const [one, other] = [await unlock(), await unlock()];
    await withMember(one);
    await expect(withMember(other)).rejects.toThrow(/Another window/);
    expect((await unlock()).snapshot().summaries.size).toBe(1);
  });

  it('of a look is logged and sent, but is not counted as a change', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    const memberId = await withMember(store);
    await store.run(viewMember, { memberId });
    expect((await store.view(memberId)).history.map(({ entry }) => entry.name)).toEqual([
      'members.add',
      'members.view',
    ]);
    expect(await raw.outbox.count()).toBe(3);
    expect(store.snapshot().changesWaiting).toBe(2);
  });

  it('in the sample county is never counted as waiting', async () => {
    const { unlock } = await setUpWorkstation({ syncs: false });
    const store = await unlock();
    await withMember(store);
    expect(store.snapshot().changesWaiting).toBe(0);
  });

  it('keeps its files under their hashes', async () => {
    const { unlock } = await setUpWorkstation();
    const store = await unlock();
    const bytes = new TextEncoder().encode('%PDF made up');
    await store.run(addMember, newMember(store), { files: [bytes] });
    expect(await (await unlock()).findFile(await sha256(bytes))).toEqual(bytes);
  });
});

describe('what lies in the database', () => {
  it('IDB-7 holds no name or number in clear', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    await store.run(addMember, newMember(store), {
      files: [new TextEncoder().encode('Dear Ada Examplewood')],
    });
    await store.drafts.keep(draftAt('/members/new', 'Examplewood'));
    const text = JSON.stringify(await everything(raw), (_, value) =>
      ArrayBuffer.isView(value) ? new TextDecoder('latin1').decode(value) : value,
    );
    expect(text).toContain('Sam Sample');
    expect(text).not.toMatch(/Examplewood|163451|1940-02-03/);
  });

  it('cannot be moved to another row unnoticed', async () => {
    const { unlock, raw } = await setUpWorkstation();
    const store = await unlock();
    const [one, other] = [await withMember(store), await withMember(store)];
    await raw.records.update([other, other], { sealed: (await raw.records.get([one, one])).sealed });
    expect(await store.load(other).catch(explainFailure)).toBe(
      'Some stored data is damaged and cannot be read.',
    );
  });

  it('is not opened by a version that does not know its format', async () => {
    const { unlock } = await setUpWorkstation();
    const memberId = await withMember(await unlock());
    const kinds = new Map([...catalog.kinds].filter(([name]) => name !== 'eligibility'));
    await expect((await unlock({ ...catalog, kinds })).load(memberId)).rejects.toThrow(/newer Countyline/);
  });
});

describe('summaries', () => {
  async function withWaiverMember() {
    const made = await setUpWorkstation();
    const store = await made.unlock();
    const memberId = await withMember(store);
    const { address } = newMember(store);
    await store.run(addProvider, {
      number: '1154378347',
      name: 'Example Home Care',
      type: 'waiver',
      address,
    });
    await store.run(admit, {
      memberId,
      code: '9',
      providerId: providerIdFor('1154378347'),
      begin: '2026-08-01',
    });
    await store.run(setPatientPay, {
      memberId,
      reason: 'IA',
      begin: '2026-08-01',
      budget: { setting: 'CBC', ssa: 200_000 },
    });
    const rules = (of = store) =>
      digestOf(of.snapshot().summaries.get(memberId), memberTasks)
        .map(({ rule }) => rule)
        .filter((rule) => rule !== 'PP-25' && rule !== 'POL-39');
    return { ...made, store, rules };
  }

  it('follow the calendar, whether the app stays open or is opened again', async () => {
    const { store, clock, rules, unlock } = await withWaiverMember();
    expect(rules()).toEqual([]);
    clock.now = new Date(2027, 0, 4, 9);
    await store.refresh();
    expect([store.snapshot().today, rules()]).toEqual(['2027-01-04', ['POL-4']]);
    clock.now = new Date(2026, 8, 1, 9);
    expect(rules(await unlock())).toEqual([]);
  });

  it('PP-6 follow a new standard at once', async () => {
    const { store, clock, rules, officeId } = await withWaiverMember();
    clock.now = new Date(2026, 11, 1, 9);
    const figure = { name: 'cbc_maintenance_allowance', value: 170_000, source: 'Made up for this test' };
    await store.run(addStandard, { ...figure, officeId, begin: '2027-01-01', end: '2027-12-31' });
    expect(rules()).toEqual(['PP-6']);
  });

  it('follow a reference record that is added or edited, if its kind outdates them', async () => {
    const names = { name: 'names', compute: (records) => records.all(providerKind).map(({ name }) => name) };
    const namesUnder = async (kind: typeof providerKind) => {
      const kinds = new Map([...catalog.kinds, [kind.name, kind]]);
      const { unlock } = await setUpWorkstation({ features: { ...catalog, kinds, digests: [names] } });
      const store = await unlock();
      const memberId = await withMember(store);
      const seen = () => digestOf(store.snapshot().summaries.get(memberId), names);
      const provider = { number: '1154378347', type: 'waiver', address: newMember(store).address };
      await store.run(addProvider, { ...provider, name: 'Old' });
      const first = seen();
      const id = providerIdFor(provider.number);
      await store.run(updateProvider, { ...provider, id, name: 'New', fields: ['name'] });
      return [first, seen()];
    };
    expect(await namesUnder({ ...providerKind, outdatesSummaries: true })).toEqual([['Old'], ['New']]);
    expect(await namesUnder(providerKind)).toEqual([[], []]);
  });

  it('are made again when damaged, and a damaged record keeps nobody from the other members', async () => {
    const { unlock, raw, clock } = await setUpWorkstation();
    const first = await unlock();
    const [one, other] = [await withMember(first), await withMember(first)];
    const { sealed } = await raw.outbox.get(1);
    await raw.summaries.update(one, { sealed });
    await raw.records.update([other, other], { sealed });
    clock.now = new Date(2026, 8, 1, 9);
    const { summaries } = (await unlock()).snapshot();
    const seen = [one, other].map((id) => [
      digestOf(summaries.get(id), memberCard)?.name,
      isIncomplete(summaries.get(id)),
    ]);
    expect(seen).toEqual([
      ['Examplewood, Ada', false],
      ['Examplewood, Ada', true],
    ]);
  });

  it('are marked, and refuse no save, when a digest fails', async () => {
    const faulty = {
      name: 'faulty',
      compute: () => {
        throw new Error('A fault');
      },
    };
    const { unlock } = await setUpWorkstation({ features: { ...catalog, digests: [faulty, memberCard] } });
    const store = await unlock();
    const memberId = await withMember(store);
    const summary = store.snapshot().summaries.get(memberId);
    expect([isIncomplete(summary), digestOf(summary, memberCard)?.name]).toEqual([true, 'Examplewood, Ada']);
  });
});

describe('drafts', () => {
  it('keep the last of many quick changes, until they are discarded', async () => {
    const { unlock } = await setUpWorkstation();
    const store = await unlock();
    for (const text of ['C', 'Ca', 'Called']) void store.drafts.keep(draftAt('/a', text));
    await store.settled();
    expect((await unlock()).drafts.find('/a')?.values).toEqual({ text: 'Called' });
    await store.drafts.discard('/a');
    expect((await unlock()).drafts.all()).toEqual([]);
  });
});
