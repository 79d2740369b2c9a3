import { letterQueue } from '@shared/features';
import { officeLetters, statewideLetters } from '@shared/features/form-letters';
import { MOVING } from '@shared/features/form-letters/form-letter.fixture';
import {
  cancelMailing,
  candidateDigest,
  candidatesInquiry,
  findMailing,
  freezeRun,
  memberMailing,
  piecesFor,
  queueLetters,
  saveMailing,
  takeBackLetters,
} from '@shared/features/mailings';
import { digestOf } from '@shared/kernel/digest';
import { expect, it } from 'vitest';
import { findSent, reachOf } from '../../renderer/features/mailings/reach';
import { askInParts } from '../../renderer/sync';
import { addOne, mailLetters } from './casework';
import { expectSettled, SILENCE, syncInTurn, transfer } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();

const standing = async ({ store }: Desk, id: string) => findMailing(await store.load(id));
const queueOf = ({ store }: Desk, id: string) => digestOf(store.snapshot().summaries.get(id), letterQueue);

async function save(
  desk: Desk,
  letters: typeof officeLetters,
): Promise<{ mailingId: string; letterId: string }> {
  const [mailingId, letterId] = [world().newId(), world().newId()];
  await desk.must(letters.create, { ...MOVING, letterId });
  await desk.must(saveMailing, {
    mailingId,
    name: 'Moving',
    audience: 'members',
    ageFrom: 65,
    output: 'letter',
    letterId,
  });
  return { mailingId, letterId };
}

function ownMembers({ store, officeId }: Desk) {
  return [...store.snapshot().summaries.values()].flatMap((summary) => {
    const facts = digestOf(summary, candidateDigest);
    return facts ? { ...facts, subject: summary.subject, officeId } : [];
  });
}

async function freeze(desk: Desk, id: string, members = ownMembers(desk)): Promise<void> {
  const mailing = await standing(desk, id);
  const pieces = piecesFor(mailing.request, { ...desk.store.snapshot(), members, officeId: desk.officeId });
  await freezeRun(mailing, { pieces, listId: world().newId(), coverage: '' }, reachOf(desk));
}

const queue = async (desk: Desk, id: string) => queueLetters(await standing(desk, id), reachOf(desk));

it("AM-19: headquarters chooses from every office, fills each one's queue though a reply is lost, and takes back the rest", async () => {
  const [staff, alder, birch] = [
    await world().staff(),
    await world().office('Alder'),
    await world().office('Birch'),
  ];
  const [ada, bea, cal, dot] = [
    await addOne(alder, 1),
    await addOne(alder, 2),
    await addOne(birch, 3),
    await addOne(birch, 4),
  ];
  const { mailingId, letterId } = await save(staff, statewideLetters);
  await syncInTurn(alder, birch, staff);
  await freeze(staff, mailingId, await askInParts(staff.client, candidatesInquiry, {}));
  await transfer(birch, dot, alder);
  await birch.sync();

  staff.line = (send) => (request) => send(request).then(() => SILENCE);
  await expect(queue(staff, mailingId)).rejects.toThrow(SILENCE.reason);
  staff.line = (send) => send;
  await queue(staff, mailingId);
  expect(await standing(staff, mailingId)).toMatchObject({
    stage: 'run',
    run: { total: 4 },
    missed: [{ recipientId: dot }],
  });
  await syncInTurn(alder, birch);
  for (const [desk, memberId] of [
    [alder, ada],
    [alder, bea],
    [birch, cal],
  ] as const)
    expect(queueOf(desk, memberId)).toMatchObject([{ stage: 'due', batch: { id: mailingId } }]);

  const [letter] = await mailLetters(birch, cal);
  expect(letter.copies[0].sender.name).toBe('Birch County');
  await birch.sync();
  // Alder issues one while headquarters is taking it back.
  await alder.must(memberMailing.issue, { subject: bea, key: queueOf(alder, bea)[0].key });
  await staff.must(cancelMailing, { mailingId });
  expect(await takeBackLetters(await findSent(staff, mailingId, false), reachOf(staff))).toBe(2);
  await syncInTurn(alder, birch, staff);
  expect(queueOf(alder, ada)).toEqual([]);
  expect(queueOf(alder, bea)).toMatchObject([{ stage: 'issued', flag: { kind: 'superseded' } }]);
  const stages = (await findSent(staff, letterId, false)).map(({ subject, stage }) => [subject, stage]);
  expect(Object.fromEntries(stages)).toEqual({ [ada]: 'withdrawn', [bea]: 'issued', [cal]: 'mailed' });
  expectSettled(staff, alder, birch);
});

it('two workstations that each run a mailing offline give everyone one letter, and no conflict', async () => {
  const first = await world().office('Alder');
  const members = [await addOne(first, 1), await addOne(first, 2)];
  const { mailingId } = await save(first, officeLetters);
  await first.sync();
  const second = await world().join('Second', first);
  for (const desk of [first, second]) {
    await freeze(desk, mailingId);
    await queue(desk, mailingId);
  }
  await syncInTurn(first, second, first);
  expectSettled(first, second);
  expect(await standing(second, mailingId)).toEqual(await standing(first, mailingId));
  for (const memberId of members)
    expect([queueOf(first, memberId).length, queueOf(second, memberId).length]).toEqual([1, 1]);
  expect(await findSent(second, mailingId, true)).toHaveLength(2);
});
