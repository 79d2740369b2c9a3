import { randomUUID } from 'node:crypto';
import { addComment } from '@shared/features/members';
import { publishProvider } from '@shared/features/providers';
import type { LogEntry } from '@shared/kernel/log-entry';
import { STATEWIDE } from '@shared/kernel/scopes';
import { readAudit } from '@shared/sync/administration';
import type { FeedItem, Ruling } from '@shared/sync/feed';
import { toBase64 } from '@shared/sync/packing';
import { fetchFile, sendFiles } from '@shared/sync/protocol';
import { beforeAll, describe, expect, it } from 'vitest';
import { addOne, edit, MANOR } from '../sync/casework';
import { enrolled, must, post, push, rowsOf, stateOf, unsent, type Who } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();
let rulings: Ruling[];
let items: FeedItem[];
let editing: LogEntry;
let inAlder: Who;
let inBirch: Who;

const fresh = (entry, others = {}) => ({
  ...structuredClone(entry),
  id: randomUUID(),
  after: undefined,
  ...others,
});
const entryNamed = (name: string) => rulings.find(({ entry }) => entry.name.startsWith(name)).entry;

/** As if Birch's supervisor had made it in Birch. */
const asBirch = (entry) =>
  JSON.parse(
    JSON.stringify(entry)
      .replaceAll(scene.alder.officeId, scene.birch.officeId)
      .replaceAll(scene.alder.workerId, scene.birch.workerId),
  );

beforeAll(async () => {
  const { world, alder, birch, memberId } = scene;
  [inAlder, inBirch] = [await enrolled(world, alder.officeId), await enrolled(world, birch.officeId)];
  items = (await push(world, inAlder)).pages.office.items;
  rulings = items.map(({ what }) => what.ruling);
  await edit(alder, memberId, { firstName: 'Adah' });
  [{ entry: editing }] = await unsent(alder);
});

describe('another office', () => {
  async function fromBirch(commands: object[], others = {}) {
    const { world, alder, birch } = scene;
    const elsewhere = [
      ...['feed', 'records', 'lookups', 'file_uses'].map(
        (table) => `${table} where scope != '${birch.officeId}'`,
      ),
      `scopes where id != '${birch.officeId}'`,
      `files where office_id = '${alder.officeId}'`,
      'departures',
    ];
    const before = await stateOf(world, ...elsewhere);
    const answer = await push(world, inBirch, commands, others);
    expect(await stateOf(world, ...elsewhere)).toEqual(before);
    expect(answer.pages.office.items.every(({ scope }) => scope === birch.officeId)).toBe(true);
    return answer;
  }

  const expectNowhere = ({ receipts }) =>
    expect(receipts.map(({ filed, objection }) => [filed, objection])).toEqual([['nowhere', null]]);

  it('is sent nothing of the first but its name, even for its cursors', async () => {
    const cursor = items.map(({ version, hash }) => ({ version, hash })).reverse();
    const { pages, wantedFiles } = await fromBirch([], { cursors: { office: cursor, statewide: cursor } });
    expect([pages.office.after, pages.statewide.after, wantedFiles]).toEqual([0, 0, []]);
    expect(JSON.stringify(pages)).not.toMatch(/Alder|Examplewood/);
  });

  it('cannot send a command in its name, or learn whether it has a command', async () => {
    const before = await stateOf(scene.world, 'feed', 'records');
    expectNowhere(await fromBirch([{ entry: editing }]));
    expectNowhere(await fromBirch([{ entry: entryNamed('members.add') }]));
    expectNowhere(await fromBirch([{ entry: fresh(editing, { officeId: STATEWIDE }) }]));
    expectNowhere(await fromBirch([{ entry: fresh(editing, { officeId: randomUUID() }) }]));
    expect(await stateOf(scene.world, 'feed', 'records')).toEqual(before);
  });

  it('cannot forge a seal, move one to another command, or alter what one covers', async () => {
    const ruling = rulings.at(-1);
    for (const sent of [
      { entry: editing, objection: null, seal: 'a'.repeat(64) },
      { ...ruling, entry: editing },
      { ...ruling, entry: { ...ruling.entry, id: randomUUID() } },
      { ...ruling, objection: { cause: 'clash', notes: [] } },
    ])
      expectNowhere(await fromBirch([sent]));
  });

  it('changes nothing by handing back its true rulings', async () => {
    const { receipts } = await fromBirch(rulings);
    expect(new Set(receipts.map(({ filed }) => filed))).toEqual(new Set(['elsewhere']));
  });

  it('cannot change or read its member by naming the id', async () => {
    const { receipts, pages } = await fromBirch([{ entry: asBirch(fresh(editing)) }]);
    expect(receipts[0]).toMatchObject({ objection: 'clash', filed: 'here' });
    expect(JSON.stringify(pages.office.items.at(-1).what.ruling.objection)).not.toMatch(/Ada|Examplewood/);
  });

  it('cannot act as its supervisor', async () => {
    const entry = { ...asBirch(fresh(editing)), workerId: scene.alder.workerId };
    expect((await fromBirch([{ entry }])).receipts[0].objection).toBe('worker');
  });

  it('cannot use up the id of a command that the first has yet to send', async () => {
    const { world, alder, memberId } = scene;
    await alder.must(addComment, { memberId, text: 'Her son rang.' });
    const entry = fresh((await unsent(alder)).at(-1).entry);
    expect((await fromBirch([{ entry: asBirch(entry) }])).receipts[0].objection).toBe('clash');
    const { receipts } = await push(world, inAlder, [
      { entry: { ...entry, seed: (await unsent(alder)).at(-1).entry.id } },
    ]);
    expect(receipts).toEqual([{ id: entry.id, objection: null, filed: 'here' }]);
  });

  it('cannot fetch its letter files, even by naming them in a fact of its own', async () => {
    const { world } = scene;
    const filing = entryNamed('letters.keepFiles');
    const [hash] = filing.input.hashes;
    const { file } = await must(world, inAlder, fetchFile, { hash });
    const never = await post(world, inBirch, fetchFile, { hash: '0'.repeat(64) });
    const refusal = { status: 404, message: never.message };
    expect(await post(world, inBirch, fetchFile, { hash })).toMatchObject(refusal);
    const before = await stateOf(world);
    const files = [file, toBase64(new Uint8Array(9))];
    expect((await must(world, inBirch, sendFiles, { files })).kept).toEqual([]);
    expect(await stateOf(world)).toEqual(before);
    expect((await fromBirch([{ entry: asBirch(fresh(filing)) }])).wantedFiles).toContain(hash);
    expect(await post(world, inBirch, fetchFile, { hash })).toMatchObject(refusal);
  });
});

describe('an altered workstation', () => {
  async function expectSetAside(entry, cause: string, others = {}) {
    const { world, staff, alder } = scene;
    const tables = ['records', 'lookups', 'files', 'file_uses', 'departures'];
    const before = await stateOf(world, ...tables);
    const { receipts } = await push(world, inAlder, [{ entry, ...others }]);
    expect(receipts).toEqual([{ id: entry.id, objection: cause, filed: 'here' }]);
    expect(await stateOf(world, ...tables)).toEqual(before);
    const { rows } = await must(world, staff, readAudit, { scope: alder.officeId, onlySetAside: true });
    expect(rows[0].entry.id).toBe(entry.id);
  }

  /** A further letter, with `change` laid over what it does. */
  function letter(change = (_: object) => ({})) {
    const entry = fresh(entryNamed('letters.issue'));
    const [first] = entry.changes;
    first.id = first.edits[0].after.id = randomUUID();
    return { ...entry, changes: [{ ...first, ...change(first.edits[0].after) }] };
  }
  const adding = (after: unknown) => ({ edits: [{ path: [], after }] });

  it('cannot change other values than its command would', async () => {
    const entry = fresh(editing);
    entry.changes[0].edits[0].after = 'Mallory';
    await expectSetAside(entry, 'clash');
    await expectSetAside({ ...entry, id: randomUUID() }, 'clash', { objection: null, seal: rulings[0].seal });
  });

  it('cannot slip in a change to another record', async () => {
    const { id, ...worker } = rulings[0].entry.changes.find(({ kind }) => kind === 'worker');
    const promotion = {
      id,
      ...worker,
      edits: [{ path: ['role'], before: 'supervisor', after: 'headquarters' }],
    };
    await expectSetAside(fresh(editing, { changes: [...editing.changes, promotion] }), 'unreadable');
    const changes = [...editing.changes, { ...promotion, subject: editing.subject }];
    await expectSetAside(fresh(editing, { changes }), 'clash');
  });

  it('cannot act for a worker who lacks the role, or who is unknown', async () => {
    const { world, alder } = scene;
    const second = await world.join('Second', alder);
    const reader = { id: randomUUID(), name: 'Rea Der', role: 'read-only', active: true };
    await second.must(world.central.catalog.commands.get('office.saveWorker'), {
      ...reader,
      officeId: alder.officeId,
    });
    await addOne(second, 2);
    await second.sync();
    for (const workerId of [reader.id, randomUUID(), scene.staff.workerId])
      await expectSetAside(fresh(editing, { workerId }), 'worker');
  });

  it('cannot write statewide', async () => {
    const { world, staff, alder } = scene;
    await staff.must(publishProvider, MANOR);
    const [{ entry }] = await unsent(staff);
    for (const workerId of [alder.workerId, staff.workerId])
      await expectSetAside(fresh(entry, { officeId: alder.officeId, workerId }), 'worker');
    expect(await rowsOf(world, `select 1 from feed where scope = '${STATEWIDE}'`)).toEqual([]);
  });

  it('cannot run a command that does not exist', () =>
    expectSetAside(fresh(editing, { name: 'constructor' }), 'unreadable'));

  it('can add a well-formed letter, which the cases below each spoil', async () => {
    expect((await push(scene.world, inAlder, [{ entry: letter() }])).receipts[0].objection).toBeNull();
  });

  const issuedId = () => entryNamed('letters.issue').changes[0].id;
  it.each([
    ['edits a letter', () => ({ id: issuedId(), edits: [{ path: ['date'], after: '2026-01-01' }] })],
    ['replaces a letter', (data) => ({ id: issuedId(), ...adding({ ...data, id: issuedId() }) })],
    ['removes a letter', () => ({ id: issuedId(), edits: [{ path: [] }] })],
    ['replaces a member', (data) => ({ id: scene.memberId, ...adding({ ...data, id: scene.memberId }) })],
    ['adds another kind', () => entryNamed('members.add').changes.at(-1)],
    ['adds a letter as a reference record', () => ({ shelf: 'reference' })],
    ['adds a letter with no copies', (data) => adding({ ...data, copies: undefined })],
    ['adds a letter with a stray field', (data) => adding({ ...data, script: '<script>' })],
    ['adds a number as a letter', () => adding(7)],
    ['adds a worker with a number for a name', () => ({ kind: 'worker', ...adding({ name: 7 }) })],
    [
      'adds a worker whose name cannot be text',
      () => ({ kind: 'worker', ...adding({ name: { toString: 7 } }) }),
    ],
  ])('cannot send a fact that %s', (_, change) => expectSetAside(letter(change), 'unreadable'));
});
