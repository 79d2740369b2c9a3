import { appealableNotices, appealsOf, continueEarlierAmount, fileAppeal } from '@shared/features/appeals';
import { admit } from '@shared/features/level-of-care';
import { addMember } from '@shared/features/members';
import { receiveLumpSum, recordTransfers, reportBills } from '@shared/features/patient-pay';
import { decideMonth } from '@shared/features/spenddown';
import { expect, it } from 'vitest';
import { addResident, amountsOf, changeIncome, MANOR_ID, mailLetters, newMember } from './casework';
import { expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();

async function appealed(desk: Desk, memberId: string, today: string): Promise<void> {
  await changeIncome(desk, memberId, 1800);
  await mailLetters(desk, memberId);
  const letterId = appealableNotices(await desk.store.load(memberId))[0].id;
  await desk.must(fileAppeal, { memberId, letterId, appellant: 'member', filed: today });
  const appealId = appealsOf(await desk.store.load(memberId))[0].id;
  await desk.must(continueEarlierAmount, { memberId, appealId, ordered: today });
}

async function spentDown(desk: Desk): Promise<string> {
  const { eligibility: _, ...member } = newMember(desk, 4);
  const { memberId } = member;
  await desk.must(addMember, member);
  await desk.must(admit, { memberId, code: '2', providerId: MANOR_ID, begin: '2026-07-23' });
  const budget = { setting: 'NF', otherUnearned: 420_000, dailyRate: 26_000 };
  await desk.must(decideMonth, {
    memberId,
    month: '2026-07',
    aidCategory: '018',
    budget,
    privateRate: 34_000,
  });
  return memberId;
}

it('bills, lump sums, appeals, penalties and spenddowns entered offline reach another workstation, with their letters', async () => {
  const desk = await world().office('Alder');
  const second = await world().join('Second', desk);
  const { today } = desk.store.snapshot();
  const members = [await addResident(desk, 1), await addResident(desk, 2), await addResident(desk, 3)];
  const [billed, appealing, giving] = members;
  const newBills = ['old', 'therapy'].map((kind) => ({
    kind,
    description: kind,
    amount: 200_000,
    isDocumented: true,
  }));
  await desk.must(reportBills, { memberId: billed, reported: today, newBills });
  await desk.must(receiveLumpSum, {
    memberId: billed,
    received: today,
    amount: 90_000,
    rate: { dailyRate: 26_000 },
  });
  await appealed(desk, appealing, today);
  const transfers = [{ day: '2026-08-02', kind: 'gift', what: 'Savings', value: 6_000_000 }];
  await desk.must(recordTransfers, { memberId: giving, applied: '2026-08-01', transfers });
  members.push(await spentDown(desk));
  const types = new Set<string>();
  for (const memberId of members) for (const { type } of await mailLetters(desk, memberId)) types.add(type);
  expect([...types]).toEqual(
    expect.arrayContaining(['expense-denial', 'penalty-notice', 'spenddown-notice']),
  );

  await syncInTurn(desk, second);
  expectSettled(desk, second);
  const historyAt = async ({ store }: Desk, memberId: string) =>
    (await store.view(memberId)).history.map(({ entry }) => entry);
  for (const memberId of members) {
    expect(await historyAt(second, memberId)).toEqual(await historyAt(desk, memberId));
    expect(await amountsOf(second, memberId)).toEqual(await amountsOf(desk, memberId));
  }
});
