import { getMember } from '@shared/features/members';
import { saveWorker } from '@shared/features/office';
import { reassignMember } from '@shared/features/reassign';
import { expect, it } from 'vitest';
import { addOne, edit } from './casework';
import { causesAt, expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';

const world = withWorld();

async function twoDesks() {
  const front = await world().office('Alder');
  const [dana, eli] = [world().newId(), world().newId()];
  for (const [id, name] of [
    [dana, 'Dana Exampleton'],
    [eli, 'Eli Exampleton'],
  ])
    await front.must(saveWorker, { officeId: front.officeId, id, name, role: 'worker', active: true });
  const members = [await addOne(front, 1), await addOne(front, 2)];
  await front.sync();
  return { front, back: await world().join('Back', front), dana, eli, members };
}

const memberAt = async ({ store }, memberId) => getMember(await store.load(memberId));

it('a reassignment reaches the other workstation with its history, beside an edit made there', async () => {
  const { front, back, dana, members } = await twoDesks();
  await edit(back, members[0], { firstName: 'Ida' });
  await front.store.runEach(
    reassignMember,
    members.map((memberId) => ({ memberId, workerId: dana })),
  );
  await syncInTurn(front, back, front);
  expectSettled(front, back);
  for (const desk of [front, back]) {
    expect(await memberAt(desk, members[0])).toMatchObject({ firstName: 'Ida', workerId: dana });
    const { history } = await desk.store.view(members[1]);
    expect(history.map(({ entry }) => entry.name)).toEqual(['members.add', 'members.reassign']);
  }
});

it('two reassignments of one member are a conflict only if they name different workers', async () => {
  const { front, back, dana, eli, members } = await twoDesks();
  for (const memberId of members) await front.must(reassignMember, { memberId, workerId: dana });
  await back.must(reassignMember, { memberId: members[0], workerId: dana });
  await back.must(reassignMember, { memberId: members[1], workerId: eli });
  await syncInTurn(front, back);
  expect([await causesAt(back, members[0]), await causesAt(back, members[1])]).toEqual([[], ['clash']]);
  expect((await memberAt(back, members[1])).workerId).toBe(dana);
});
