import { admit } from '@shared/features/level-of-care';
import { addMember, findMember } from '@shared/features/members';
import { setPatientPay } from '@shared/features/patient-pay';
import { providerKind } from '@shared/features/providers';
import { actInOffice } from '@shared/sync/administration';
import { answerProposal } from '@shared/sync/protocol';
import { newMember } from '../casework';
import type { Desk } from '../world';
import { short } from './ledger';
import type { Run, Step } from './run';

export async function membersAt({ store }: Desk): Promise<string[]> {
  const members = [];
  for (const subject of [...store.snapshot().summaries.keys()].sort()) {
    const member = findMember(await store.load(subject));
    if (member && !member.mergedInto) members.push(subject);
  }
  return members;
}

export const onMember = (
  weight: number,
  take: (run: Run, desk: Desk, memberId: string) => Promise<unknown>,
): Step => ({
  weight,
  async take(run, desk) {
    const members = await membersAt(desk);
    if (members.length === 0) return takeIn(run, desk);
    // Everyone favours the oldest member, so that clashes are common.
    return take(run, desk, run.dice.oneIn(3) ? run.dice.pick(members) : members[0]);
  },
});

export async function startCare({ dice }: Run, { store }: Desk, memberId: string): Promise<void> {
  const providers = store.snapshot().reference.all(providerKind);
  if (providers.length === 0) return;
  const begin = dice.oneIn(3) ? store.snapshot().today : '2026-08-01';
  await store.run(admit, { memberId, code: '2', providerId: dice.pick(providers).id, begin });
  await store.run(setPatientPay, { memberId, reason: 'IA', begin, budget: { setting: 'NF', ssa: 150_000 } });
}

export async function takeIn(run: Run, desk: Desk): Promise<void> {
  const member = newMember(desk, run.next());
  if ((await desk.store.run(addMember, member)).ok && !run.dice.oneIn(3))
    await startCare(run, desk, member.memberId);
}

/** Headquarters' staff run a command on some member, in that member's office. */
export async function order(run: Run, desk: Desk, name: string, inputOf: () => object): Promise<void> {
  const { db } = run.world.central;
  const query = db.selectFrom('records').select(['scope', 'subject']).where('kind', '=', 'member');
  const members = await query.orderBy('subject').execute();
  if (members.length === 0) return;
  const { scope: officeId, subject } = run.dice.pick(members);
  const act = { id: run.world.newId(), officeId, name, input: { ...inputOf(), memberId: subject } };
  const isDone = await desk.client.ask(actInOffice, act).then(Boolean, () => false);
  if (!isDone) return;
  run.ledger.commands.set(act.id, { name, subject });
  run.note('acts of headquarters', `${short(act.id)} on ${short(subject)}`);
}

/** A worker answers something that another office has proposed. Headquarters may file more than the one command for it. */
export async function answer(run: Run, desk: Desk, name: string, input: object): Promise<void> {
  const { proposals } = desk.store.snapshot();
  if (proposals.length === 0) return;
  const { officeId, subject: memberId } = run.dice.pick(proposals);
  const filed = run.world.central.db
    .selectFrom('feed')
    .select(['commandId', 'subject'])
    .where('type', '=', 'command');
  const before = new Set((await filed.execute()).map(({ commandId }) => commandId));
  const act = { id: run.world.newId(), officeId, name, input: { ...input, memberId } };
  await desk.client.ask(answerProposal, act).catch(() => undefined);
  for (const { commandId, subject } of await filed.execute()) {
    if (before.has(commandId) || run.ledger.commands.has(commandId)) continue;
    run.ledger.commands.set(commandId, { name, subject });
    run.note('answers to proposals', `${short(commandId)} on ${short(subject)}`);
  }
}
