import { randomUUID } from 'node:crypto';
import { catalog, transferMember } from '@shared/features';
import { admit, approveCare, pendingCareInquiry } from '@shared/features/level-of-care';
import { addComment, addEligibility, addMember } from '@shared/features/members';
import { saveWorker } from '@shared/features/office';
import { patientPayInquiry } from '@shared/features/patient-pay';
import { localDay } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { STATEWIDE } from '@shared/kernel/scopes';
import * as admin from '@shared/sync/administration';
import { fetchFile } from '@shared/sync/protocol';
import { describe, expect, it } from 'vitest';
import { recordEvent } from '../../central/events';
import { answerInquiry } from '../../central/inquiries';
import { addOne, addResident, edit, MANOR_ID, newMember } from '../sync/casework';
import type { Desk } from '../sync/world';
import { must, post, rowsOf, stateOf } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();
const [patientPay, pendingCare] = [admin.endpointOf(patientPayInquiry), admin.endpointOf(pendingCareInquiry)];

const ask = (endpoint, input = {}) => must(scene.world, scene.staff, endpoint, input);
const orderOf = ({ name }, input: unknown, { officeId } = scene.alder) => ({
  id: randomUUID(),
  officeId,
  name,
  input,
});
const transfer = (memberId: string, from: Desk, to: Desk) =>
  from.must(transferMember, { memberId, toOfficeId: to.officeId, toOfficeName: `${to.name} County` });

async function allPages(endpoint, filter: object, place: string) {
  const pages = [await ask(endpoint, filter)];
  while (pages.at(-1).hasMore)
    pages.push(await ask(endpoint, { ...filter, before: pages.at(-1).rows.at(-1)[place] }));
  return pages.map(({ rows }) => rows);
}

describe("acting on an office's records", () => {
  it('LOC-11 approves a pending level of care once, wherever the member now is', async () => {
    const { alder, birch, staff } = scene;
    const member = { ...newMember(alder, 2), eligibility: null };
    const { memberId } = member;
    await alder.must(addMember, member);
    const { id } = await alder.must(admit, {
      memberId,
      code: '2',
      providerId: MANOR_ID,
      begin: '2026-08-01',
    });
    await alder.sync();
    expect((await ask(pendingCare)).rows).toMatchObject([
      { careId: id, officeName: 'Alder County', canBeApproved: false },
    ]);
    const early = await post(scene.world, staff, admin.actInOffice, orderOf(approveCare, { memberId, id }));
    expect(early).toMatchObject({ status: 422, message: expect.stringContaining('Correct the eligibility') });

    await alder.must(addEligibility, { memberId, aidCategory: '020', begin: '2026-01-01' });
    await transfer(memberId, alder, birch);
    await alder.sync();
    expect((await ask(pendingCare)).rows).toMatchObject([
      { officeId: birch.officeId, providerName: 'Example Manor', canBeApproved: true },
    ]);
    const stale = await post(scene.world, staff, admin.actInOffice, orderOf(approveCare, { memberId, id }));
    expect(stale.status).toBe(422);

    const order = orderOf(approveCare, { memberId, id }, birch);
    await ask(admin.actInOffice, order);
    const before = await stateOf(scene.world);
    await ask(admin.actInOffice, order);
    expect(await stateOf(scene.world)).toEqual(before);
    expect((await ask(pendingCare)).rows).toEqual([]);
    await birch.sync();
    expect((await birch.store.load(memberId)).findStored(id).data.status).toBe('approved');
    expect((await ask(admin.readAudit, { scope: birch.officeId })).rows[0]).toMatchObject({
      entry: { id: order.id, workerName: 'Central Supervisor' },
      workstation: 'Central',
    });
  });

  it('makes a worker inactive, whose unsent work is then held', async () => {
    const { world, alder, memberId } = scene;
    const { officeId } = alder;
    const worker = { officeId, id: randomUUID(), name: 'Lea Ver', role: 'worker', active: true };
    await alder.must(saveWorker, worker);
    await alder.sync();
    const desk = await world.join('Lea', alder, worker.id);
    await desk.must(addComment, { memberId, text: 'Her son rang.' });
    await ask(admin.actInOffice, orderOf(saveWorker, { ...worker, active: false }));
    await desk.sync();
    await alder.sync();
    expect(alder.store.snapshot().reference.get(workerKind, worker.id).active).toBe(false);
    expect((await alder.store.view(memberId)).conflicts).toMatchObject([{ objection: { cause: 'worker' } }]);
    const { records } = await ask(admin.listReference, { kind: 'worker', officeId });
    expect(records.map(({ data }) => data.name).sort()).toEqual(['Alder Supervisor', 'Lea Ver']);
    expect((await ask(admin.listReference, { kind: 'member' })).records).toEqual([]);
  });

  it('refuses what cannot be done, and changes nothing', async () => {
    const { world, staff, alder, birch, memberId } = scene;
    const comment = { memberId, text: 'Checked.' };
    const before = await stateOf(world);
    for (const order of [
      orderOf(addComment, comment, birch),
      orderOf(addComment, comment, { officeId: STATEWIDE }),
      orderOf(addComment, comment, { officeId: randomUUID() }),
      orderOf({ name: 'nothing' }, {}),
      orderOf(addMember, { ...newMember(alder, 3), memberId: 'ABCDEF00-0000-7000-8000-000000000001' }),
      orderOf(transferMember, { memberId, toOfficeId: randomUUID(), toOfficeName: 'Nowhere' }),
      ...[...catalog.commands.values()].map((command) => orderOf(command, { memberId: randomUUID() })),
    ])
      expect([400, 404, 422], order.name).toContain(
        (await post(world, staff, admin.actInOffice, order)).status,
      );
    expect(await stateOf(world)).toEqual(before);
  });
});

describe('patient pay for the claims system', () => {
  const question = (place: number) => ({
    memberNumber: newMember(scene.alder, place).number,
    month: '2026-09',
  });

  it('follows a member to another office, with the letter files, and each look-up is on record', async () => {
    const { world, alder, birch } = scene;
    const memberId = await addResident(alder, 4);
    await alder.sync();
    const claims = { secret: (await ask(admin.addSystemKey, { name: 'Claims' })).key };
    const { rows } = await must(world, claims, patientPay, question(4));
    expect(rows).toMatchObject([
      { amount: '1460.00', providerName: 'Example Manor', officeId: alder.officeId },
    ]);
    await transfer(memberId, alder, birch);
    await alder.sync();
    const moved = { ...rows[0], officeId: birch.officeId, officeName: 'Birch County' };
    expect(await must(world, claims, patientPay, question(4))).toMatchObject({ matched: 1, rows: [moved] });
    expect(await must(world, claims, patientPay, question(99))).toMatchObject({ matched: 0, rows: [] });
    expect((await ask(admin.readEvents)).rows.slice(0, 3)).toMatchObject([
      { who: 'Claims', subject: null },
      { who: 'Claims', subject: memberId, officeId: birch.officeId },
      { who: 'Claims', subject: memberId, officeId: alder.officeId },
    ]);

    const trail = (await ask(admin.readAudit, { scope: alder.officeId, subject: memberId })).rows;
    expect(trail[0].about).toContain('Examplewood');
    const [hash] = trail.find(({ entry }) => entry.name === 'letters.keepFiles').entry.input.hashes;
    expect(atob((await must(world, birch, fetchFile, { hash })).file)).toMatch(/^%PDF/);
  });

  it('answers whole when the member is transferred in the middle of the look-up', async () => {
    const { world, alder, birch } = scene;
    const memberId = await addResident(alder, 5);
    await alder.sync();
    await transfer(memberId, alder, birch);
    let moving: Promise<void> | undefined;
    const db = world.central.db.withPlugin({
      transformQuery: ({ node }) => node,
      async transformResult({ result }) {
        moving ??= alder.sync();
        await moving;
        return result;
      },
    });
    const { rows } = await answerInquiry({ ...world.central, db }, world.act, patientPayInquiry, question(5));
    expect(rows).toMatchObject([{ amount: '1460.00', officeId: alder.officeId }]);
    expect((await ask(patientPay, question(5))).rows).toMatchObject([{ officeId: birch.officeId }]);
  });
});

describe('the audit trail', () => {
  it('comes in pages, newest first, and can be filtered', async () => {
    const { world } = scene;
    const cedar = await world.office('Cedar');
    const { officeId: scope } = cedar;
    const workerId = randomUUID();
    await cedar.must(saveWorker, {
      officeId: scope,
      id: workerId,
      name: 'Wes',
      role: 'worker',
      active: true,
    });
    const memberId = await addOne(cedar, 6);
    for (let made = 0; made < 100; made++) await cedar.must(addComment, { memberId, text: `Note ${made}` });
    await cedar.sync();
    const firstDay = localDay(world.now);
    world.passDays(1);
    const wes = await world.join('Wes', cedar, workerId);
    await edit(cedar, memberId, { firstName: 'Adah' });
    await edit(wes, memberId, { firstName: 'Ida' });
    await cedar.sync();
    await wes.sync();

    const versions = async (filter: object) =>
      (await allPages(admin.readAudit, { scope, ...filter }, 'version')).map((rows) =>
        rows.map(({ version }) => version),
      );
    const down = (from: number, to: number) =>
      Array.from({ length: from - to + 1 }, (_, place) => from - place);
    expect(await versions({})).toEqual([down(105, 6), down(5, 1)]);
    expect(await versions({ subject: memberId })).toEqual([down(105, 6), down(5, 3)]);
    expect(await versions({ through: firstDay })).toEqual([down(103, 4), down(3, 1)]);
    expect(await versions({ from: localDay(world.now) })).toEqual([[105, 104]]);
    expect(await versions({ workerId })).toEqual([[105]]);
    expect(await versions({ before: 101 })).toEqual([down(100, 1)]);
    for (const filter of [{ before: 0 }, { subject: scene.memberId }])
      expect(await versions(filter)).toEqual([[]]);
    expect((await ask(admin.readAudit, { scope, onlySetAside: true })).rows).toMatchObject([
      { workstation: 'Wes', objection: { cause: 'clash' }, lines: [expect.stringContaining('Ada → Ida')] },
    ]);
  });

  it("pages headquarters' own events without losing or repeating one", async () => {
    const { world } = scene;
    for (let made = 0; made < 150; made++) await recordEvent(world.central.db, world.act, `Event ${made}`);
    const pages = await allPages(admin.readEvents, {}, 'number');
    expect(pages).toHaveLength(2);
    const numbers = await rowsOf(world, 'select number from events order by number desc');
    expect(pages.flat().map(({ number }) => ({ number }))).toEqual(numbers);
  });
});
