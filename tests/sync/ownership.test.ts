import { LETTER_TYPES, letterQueue, memberTasks, reportInquiry } from '@shared/features';
import { flagsOf } from '@shared/features/letters';
import { careOf } from '@shared/features/level-of-care';
import {
  enterRequest,
  ownershipChangeKind,
  requestDigest,
  requestKind,
  runRequest,
  takeSurvey,
} from '@shared/features/ownership';
import { activeSegments, discharge, fitToCare } from '@shared/features/patient-pay';
import { providerIdFor, publishProvider } from '@shared/features/providers';
import { digestOf } from '@shared/kernel/digest';
import { beforeEach, expect, it } from 'vitest';
import { officeReach, statewideReach } from '../../renderer/features/ownership/reach';
import { askInParts } from '../../renderer/sync';
import { addResident, MANOR, MANOR_ID, mailLetters } from './casework';
import { causesAt, expectSettled, SILENCE, syncInTurn } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();
const HAVEN = { ...MANOR, number: '1447312525', name: 'Example Haven' };
const HAVEN_ID = providerIdFor(HAVEN.number);
const UNWATCHED = { watch: () => ({}) };

let staff: Desk, alder: Desk, birch: Desk;
let ada: string, bea: string, cal: string;

beforeEach(async () => {
  [staff, alder, birch] = [
    await world().staff(),
    await world().office('Alder'),
    await world().office('Birch'),
  ];
  for (const provider of [MANOR, HAVEN]) await staff.must(publishProvider, provider);
  await syncInTurn(staff, alder, birch);
  [ada, bea, cal] = [await addResident(alder, 1), await addResident(alder, 2), await addResident(birch, 3)];
  // To September 4.
  world().passDays(25);
  await syncInTurn(alder, birch);
});

async function enter(desk: Desk): Promise<string> {
  const values = { oldNumber: MANOR.number, oldSite: '01', newNumber: HAVEN.number, newSite: '01' };
  return (await desk.must(enterRequest, { ...values, date: '2026-09-01', code: '2', id: world().newId() }))
    .id;
}

async function run(desk: Desk, id: string) {
  const { store, client } = desk;
  const reach = desk === staff ? statewideReach(store, client, () => desk.sync()) : officeReach(store);
  const request = async () => (await store.load(id)).get(requestKind, id);
  const before = await request();
  await runRequest(before, await takeSurvey(before.order, reach, UNWATCHED), reach, UNWATCHED);
  return request();
}

const ownersOf = async ({ store }: Desk, memberId: string) =>
  careOf(await store.load(memberId)).map(({ providerId }) => providerId);
const summaryOf = ({ store }: Desk, memberId: string) => store.snapshot().summaries.get(memberId);

it('LOC-34 from headquarters reaches every office with its letters and tasks, though a reply is lost', async () => {
  const id = await enter(staff);
  staff.line = (send) => async (request) => {
    const answer = await send(request);
    const hasBegun = digestOf(summaryOf(staff, id), requestDigest).status === 'begun';
    return hasBegun && request.url.endsWith('/commands') ? SILENCE : answer;
  };
  await expect(run(staff, id)).rejects.toThrow(SILENCE.reason);
  staff.line = (send) => send;
  expect(await run(staff, id)).toMatchObject({ status: 'done', changed: 3 });

  await syncInTurn(alder, birch);
  for (const [desk, memberId] of [
    [alder, ada],
    [alder, bea],
    [birch, cal],
  ] as const) {
    expect(await ownersOf(desk, memberId)).toEqual([MANOR_ID, HAVEN_ID]);
    expect(digestOf(summaryOf(desk, memberId), letterQueue)).toMatchObject([{ providerId: HAVEN_ID }]);
    expect(digestOf(summaryOf(desk, memberId), memberTasks).map(({ rule }) => rule)).toContain('LOC-16');
  }
  expectSettled(staff, alder, birch);

  await enter(birch);
  await birch.sync();
  const officesIn = async (code: string) => {
    const question = { code, from: '2026-09-01', through: '2026-09-30', showsSsn: false, officeId: null };
    return (await askInParts(staff.client, reportInquiry, question))
      .map(({ officeName }) => officeName)
      .sort();
  };
  expect(await officesIn('AS-O-400')).toEqual(['Alder County', 'Alder County', 'Birch County']);
  expect(await officesIn('AS-O-401')).toEqual(['Birch County', 'Central County']);
});

it('LOC-34 in an office changes its own members, and leaves the rest to headquarters', async () => {
  expect(await run(alder, await enter(alder))).toMatchObject({ status: 'done', changed: 2 });
  await syncInTurn(alder, birch);
  expect(await ownersOf(birch, cal)).toEqual([MANOR_ID]);
  await run(staff, await enter(staff));
  await syncInTurn(alder, birch);
  expect([await ownersOf(alder, ada), await ownersOf(birch, cal)]).toEqual([
    [MANOR_ID, HAVEN_ID],
    [MANOR_ID, HAVEN_ID],
  ]);
  expectSettled(staff, alder, birch);
});

it('LOC-36 run by an offline office and by headquarters gives one change, one letter and no conflict', async () => {
  await run(alder, await enter(alder));
  await alder.must(fitToCare, { memberId: ada });
  await mailLetters(alder, ada);
  await run(staff, await enter(staff));
  await alder.sync();

  expectSettled(alder);
  const records = await alder.store.load(ada);
  expect([await ownersOf(alder, ada), records.all(ownershipChangeKind).length]).toEqual([
    [MANOR_ID, HAVEN_ID],
    1,
  ]);
  expect(activeSegments(records).at(-1).providerId).toBe(HAVEN_ID);
  expect([ada, bea].map((id) => digestOf(summaryOf(alder, id), letterQueue).length)).toEqual([0, 1]);
  expect(flagsOf(records, LETTER_TYPES).size).toBe(0);
});

it('a discharge that an offline office had not sent comes back to it as a conflict', async () => {
  await alder.must(discharge, { memberId: ada, date: '2026-09-03' });
  await run(staff, await enter(staff));
  await alder.sync();
  expect([await causesAt(alder, ada), await causesAt(alder, bea)]).toEqual([['clash'], []]);
});
