import { sendCase } from '@shared/features';
import { approveApplication, takeApplication } from '@shared/features/applications';
import {
  addPerson,
  correctPerson,
  flagDomesticViolence,
  mismatchesOf,
  openCase,
} from '@shared/features/cases';
import { addComment, addMember, eligibilityOf, getMember } from '@shared/features/members';
import { saveWorker, updateOffice } from '@shared/features/office';
import {
  acceptCase,
  findOpenTransfer,
  followCase,
  requestTransfer,
  returnCase,
  withdrawTransfer,
} from '@shared/features/transfer';
import { officeKind } from '@shared/kernel/office';
import { answerProposal } from '@shared/sync/protocol';
import { describe, expect, it } from 'vitest';
import { stateOf } from '../central/calls';
import { newMember } from './casework';
import { causesAt, commentsAt, expectSettled, syncInTurn, transfer } from './stories';
import { withWorld } from './with-world';
import { ADDRESS, type Desk } from './world';

const world = withWorld();
const programs = ['long-term-care', 'wv-medicaid'];
const NEW_HOME = { ...ADDRESS, line1: '9 Faraway Road' };

async function office(name: string) {
  const desk = await world().office(name);
  const settings = desk.store.snapshot().reference.get(officeKind, desk.officeId);
  await desk.must(updateOffice, { ...settings, programs, fields: ['programs'] });
  await desk.sync();
  return desk;
}

async function addChild(desk: Desk, memberId: string, place: number, firstName: string) {
  const child = { ...newMember(desk, place), firstName, birthDate: '2020-02-02', eligibility: null };
  await desk.must(addMember, child);
  const person = {
    memberId: child.memberId,
    name: `${firstName} Examplewood`,
    birthDate: child.birthDate,
    relationship: 'child',
    begin: child.birthDate,
  };
  return desk.must(addPerson, { memberId, person });
}

async function coverChild(desk: Desk, memberId: string, personId: string) {
  const terms = {
    program: 'wv-medicaid',
    applied: '2026-08-10',
    personIds: [personId],
    identityProof: 'Passport',
  };
  const { id: applicationId } = await desk.must(takeApplication, { memberId, ...terms });
  await desk.must(approveApplication, { memberId, applicationId, people: [{ personId, group: 'wv-child' }] });
}

const mismatchesAt = ({ store }: Desk) => {
  const { summaries } = store.snapshot();
  return [...summaries.values()].flatMap((summary) => mismatchesOf(summary, summaries));
};

/** Alder has sent Ada's case, with her child Bo, to Birch. */
async function sent() {
  const [alder, birch] = [await office('Alder'), await office('Birch')];
  const head = { ...newMember(alder), eligibility: null, ssn: '728010001' };
  const { memberId } = head;
  await alder.must(addMember, head);
  await alder.must(openCase, { memberId });
  const bo = await addChild(alder, memberId, 2, 'Bo');
  await coverChild(alder, memberId, bo.id);
  for (const { command, input } of mismatchesAt(alder)) await alder.must(command, input);
  await alder.must(flagDomesticViolence, { memberId, hasDomesticViolence: true });
  const to = { toOfficeId: birch.officeId, toOfficeName: 'Birch County' };
  await alder.must(requestTransfer, {
    memberId,
    ...to,
    moveReported: '2026-08-10',
    effectiveMonth: '2026-09',
    address: NEW_HOME,
  });
  await syncInTurn(alder, birch);
  expect(birch.store.snapshot().proposals).toEqual([]);
  await alder.must(sendCase, { memberId, note: 'They have moved in with family.' });
  await syncInTurn(alder, birch);
  const answer = (desk: Desk, { name }, input: object, id = world().newId()) =>
    desk.client.ask(answerProposal, { id, officeId: alder.officeId, name, input: { memberId, ...input } });
  const terms = { toOfficeId: birch.officeId, workerId: birch.workerId, locality: '770', programs };
  const accept = (changes = {}, id?: string) => answer(birch, acceptCase, { ...terms, ...changes }, id);
  return { alder, birch, memberId, bo, answer, accept, terms };
}

const heldBy = ({ store }: Desk) => [...store.snapshot().summaries.keys()].sort();

describe('CW-43 a case that is sent', () => {
  it('stays with the sender until it is accepted, and then moves whole, with its dates and its household', async () => {
    const { alder, birch, memberId, bo, accept } = await sent();
    const { proposals } = birch.store.snapshot();
    expect(proposals).toMatchObject([
      {
        officeName: 'Alder County',
        subject: memberId,
        row: { address: NEW_HOME, persons: [{}, { name: 'Bo Examplewood' }] },
      },
    ]);
    expect(JSON.stringify(proposals)).not.toMatch(/728010001|violence/i);
    expect(heldBy(birch)).toEqual([]);

    const baby = await addChild(alder, memberId, 3, 'Cy');
    const [gone, apart] = [
      await addChild(alder, memberId, 4, 'Di'),
      await addChild(alder, memberId, 5, 'Ed'),
    ];
    await alder.must(correctPerson, {
      memberId,
      id: gone.id,
      relationship: 'child',
      begin: gone.begin,
      end: '2026-07-31',
    });
    await alder.must(openCase, { memberId: apart.memberId });
    await alder.sync();
    const keptBy = async ({ store }: Desk) =>
      (await store.view(memberId)).records
        .filter(({ kind }) => !/^member$|transfer/.test(kind))
        .map(({ data }) => data);
    const [records, { tasks }] = [
      await keptBy(alder),
      alder.store.snapshot().summaries.get(memberId).digests,
    ];

    const id = world().newId();
    await accept({}, id);
    await accept({}, id);
    await syncInTurn(alder, birch);
    expect(heldBy(birch)).toEqual([memberId, bo.memberId, baby.memberId].sort());
    expect(heldBy(alder)).toEqual([gone.memberId, apart.memberId].sort());
    expect(await keptBy(birch)).toEqual(records);
    expect(tasks).toContainEqual(expect.objectContaining({ rule: 'CW-16', due: '2027-08-31' }));
    expect(birch.store.snapshot().summaries.get(memberId).digests.tasks).toEqual(
      tasks.filter(({ rule }) => rule !== 'CW-43'),
    );
    const child = await birch.store.load(bo.memberId);
    expect(getMember(child)).toMatchObject({ workerId: birch.workerId, locality: '770', address: NEW_HOME });
    expect(eligibilityOf(child)).toMatchObject([{ begin: '2026-08-01', end: null }]);
    expect((await birch.store.view(memberId)).history.at(-1).entry).toMatchObject({
      name: acceptCase.name,
      workerName: 'Birch Supervisor',
    });
    expect(birch.store.snapshot().proposals).toEqual([]);
    expectSettled(alder, birch);
  });

  it('brings what the sender did offline meanwhile to the receiver, to review', async () => {
    const { alder, birch, memberId, accept } = await sent();
    await alder.must(addComment, { memberId, text: 'She rang about the card.' });
    await accept();
    await syncInTurn(alder, birch);
    expect([heldBy(alder), await causesAt(birch, memberId)]).toEqual([[], ['moved']]);
    expectSettled(alder);
  });

  it('can be returned with a reason, sent again and withdrawn', async () => {
    const { alder, birch, memberId, answer, accept } = await sent();
    await expect(answer(birch, returnCase, { reason: '' })).rejects.toThrow('Say why');
    await answer(birch, returnCase, { reason: 'That address is in Cedar County.' });
    await syncInTurn(alder, birch);
    expect(findOpenTransfer(await alder.store.load(memberId))).toMatchObject({
      status: 'returned',
      answer: { by: 'Birch Supervisor' },
    });
    expect(alder.store.snapshot().summaries.get(memberId).digests.tasks.at(-1).text).toContain(
      'Cedar County',
    );
    await expect(accept()).rejects.toThrow('not waiting for your office');

    await alder.must(sendCase, { memberId });
    await syncInTurn(alder, birch);
    expect(birch.store.snapshot().proposals).toHaveLength(1);
    await alder.must(withdrawTransfer, { memberId, comment: 'They came back.' });
    await alder.sync();
    await expect(accept()).rejects.toThrow('not waiting for your office');
    await birch.sync();
    expect([birch.store.snapshot().proposals, heldBy(birch)]).toEqual([[], []]);
  });

  it.each(['sender', 'receiver'])(
    'SYN-5 stays moved after a restore, when the %s syncs first',
    async (first) => {
      const { alder, birch, memberId, bo, accept } = await sent();
      const restore = await world().backUp({ isProper: false });
      await accept();
      await syncInTurn(alder, birch);
      await birch.must(addComment, { memberId, text: 'Welcomed.' });
      await birch.sync();
      await restore();
      await syncInTurn(...(first === 'sender' ? [alder, birch, alder] : [birch, alder, birch]));
      expect([heldBy(alder), heldBy(birch)]).toEqual([[], [memberId, bo.memberId].sort()]);
      expect(await commentsAt(birch, memberId)).toContain('Welcomed.');
      expectSettled(alder, birch);
    },
  );

  it('can be answered only by an active supervisor of that office, and only with an answer about that case', async () => {
    const { alder, birch, memberId, bo, answer, accept, terms } = await sent();
    const cedar = await office('Cedar');
    const [workerId, leaverId] = [world().newId(), world().newId()];
    const { officeId } = birch;
    await birch.must(saveWorker, {
      officeId,
      id: workerId,
      name: 'Wes Worker',
      role: 'worker',
      active: true,
    });
    await birch.must(saveWorker, {
      officeId,
      id: leaverId,
      name: 'Lea Ver',
      role: 'supervisor',
      active: true,
    });
    await birch.sync();
    const [worker, leaver] = [
      await world().join('Worker', birch, workerId),
      await world().join('Leaver', birch, leaverId),
    ];
    await birch.must(saveWorker, {
      officeId,
      id: leaverId,
      name: 'Lea Ver',
      role: 'supervisor',
      active: false,
    });
    await birch.sync();
    expect(cedar.store.snapshot().proposals).toEqual([]);

    const before = await stateOf(world(), 'feed', 'records', 'lookups', 'departures');
    const following = {
      to: { id: officeId, name: 'Birch' },
      workerId,
      locality: '770',
      address: ADDRESS,
      formerAddress: ADDRESS,
    };
    const tries: [() => Promise<unknown>, string][] = [
      [
        () => answer(cedar, acceptCase, { ...terms, toOfficeId: cedar.officeId }),
        'not waiting for your office',
      ],
      [() => answer(cedar, acceptCase, terms), 'not waiting for your office'],
      [() => answer(alder, acceptCase, terms), 'not waiting for your office'],
      [() => answer(worker, acceptCase, terms), 'does not allow this'],
      [() => answer(leaver, acceptCase, terms), 'no active account'],
      [() => accept({ toOfficeId: cedar.officeId }), 'sent to another office'],
      [() => accept({ programs: ['va-medicaid'] }), 'does not work West Virginia Medicaid'],
      [() => accept({ memberId: world().newId() }), 'not waiting for your office'],
      [() => accept({ locality: 'nowhere' }), 'county or city'],
      [
        () => answer(birch, followCase, { ...following, memberId: bo.memberId }),
        'not waiting for your office',
      ],
      [() => answer(birch, followCase, following), 'a case of their own'],
      [() => answer(birch, addComment, { text: 'Hello.' }), 'not open to another office'],
    ];
    for (const [attempt, message] of tries)
      await expect(attempt(), message).rejects.toThrow(new RegExp(message, 'i'));
    expect(await stateOf(world(), 'feed', 'records', 'lookups', 'departures')).toEqual(before);

    await expect(transfer(alder, memberId, birch)).rejects.toThrow('Transfer the case');
    await alder.must(acceptCase, { memberId, ...terms });
    await syncInTurn(alder, birch);
    expect([await causesAt(alder, memberId), heldBy(birch)]).toEqual([['worker'], []]);
  });
});

it('CW-23, CW-13: two workstations open one case, comment and carry its coverage, and all of it stands', async () => {
  const alder = await office('Alder');
  const head = { ...newMember(alder), eligibility: null };
  const { memberId } = head;
  await alder.must(addMember, head);
  await alder.sync();
  const other = await world().join('Other', alder);
  await alder.must(openCase, { memberId });
  world().passDays(1);
  await other.must(openCase, { memberId });
  const bo = await addChild(other, memberId, 2, 'Bo');
  await coverChild(other, memberId, bo.id);
  for (const desk of [alder, other]) await desk.must(addComment, { memberId, text: desk.name });
  await syncInTurn(alder, other, alder);
  for (const desk of [alder, other])
    for (const { command, input } of mismatchesAt(desk)) await desk.must(command, input);
  await syncInTurn(alder, other, alder);

  expect(await commentsAt(alder, memberId)).toEqual(expect.arrayContaining(['Alder', 'Other']));
  expect([eligibilityOf(await other.store.load(bo.memberId)).length, mismatchesAt(other)]).toEqual([1, []]);
  expectSettled(alder, other);
});
