import { otherSubject, reportInquiry } from '@shared/features';
import { lettersOf } from '@shared/features/letters';
import { admit } from '@shared/features/level-of-care';
import { addPriorAuthorization, enrollInPlan, findManagedCareOn } from '@shared/features/managed-care';
import {
  findResident,
  type Placed,
  packetCard,
  packetIdFor,
  preparationsFor,
  preparePacket,
  trackPacket,
} from '@shared/features/packets';
import { addProvider, isOnStatewideList, providerIdFor, publishProvider } from '@shared/features/providers';
import { digestOf } from '@shared/kernel/digest';
import { describe, expect, it } from 'vitest';
import { askInParts } from '../../renderer/sync';
import { addOne, addResident, MANOR, MANOR_ID, mailLetters } from './casework';
import { causesAt, expectFile, expectSettled, syncInTurn, transfer } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();
const month = '2026-08';

const packetOf = ({ officeId }: Desk) => packetIdFor({ officeId, providerId: MANOR_ID, month });
const summaryAt = (desk: Desk) => desk.store.snapshot().summaries.get(packetOf(desk));
const cardAt = (desk: Desk) => digestOf(summaryAt(desk), packetCard);
const track = (desk: Desk, changes: object) =>
  desk.must(trackPacket, { packetId: packetOf(desk), ...changes, fields: Object.keys(changes) });

async function prepare(desk: Desk): Promise<void> {
  const placed: Placed[] = [];
  await desk.store.readAll((_, records) => void placed.push(...[findResident(records, month) ?? []].flat()));
  for (const input of preparationsFor(desk.officeId, month, placed)) await desk.must(preparePacket, input);
}

async function send(desk: Desk) {
  await prepare(desk);
  return mailLetters(desk, packetOf(desk));
}

async function twoWorkstations() {
  const one = await world().office('Alder');
  await addResident(one);
  await one.sync();
  const two = await world().join('Second', one);
  world().passDays(31);
  return [await one.restart(), await two.restart()];
}

describe('LOC-33 a packet', () => {
  it("to a statewide provider stays with the office that sent it, and reaches that office's other workstations", async () => {
    const [staff, alder, birch] = [
      await world().staff(),
      await world().office('Alder'),
      await world().office('Birch'),
    ];
    await staff.must(publishProvider, MANOR);
    await syncInTurn(staff, alder, birch);
    for (const [place, desk] of [alder, alder, birch].entries()) await addResident(desk, place + 1);
    world().passDays(31);
    const [[letter]] = [await send(alder), await send(birch)];
    await track(alder, { comment: 'Sent by courier.' });
    await syncInTurn(alder, birch, alder, staff);
    const second = await world().join('Second', alder);

    expectSettled(staff, alder, birch, second);
    expect(isOnStatewideList(second.store.snapshot().reference, MANOR_ID)).toBe(true);
    expect(cardAt(second)).toMatchObject({ stage: 'mailed', residents: 2, comment: 'Sent by courier.' });
    expect(cardAt(birch)).toMatchObject({ stage: 'mailed', residents: 1, comment: '' });
    expect(lettersOf(await second.store.load(packetOf(alder)))).toEqual([letter]);
    await expectFile(second, letter);
    for (const other of [birch, staff]) expect((await other.store.view(packetOf(alder))).history).toEqual([]);

    const question = { from: `${month}-01`, through: `${month}-31`, showsSsn: false, officeId: null };
    const officesOn = async (code: string) =>
      (await askInParts(staff.client, reportInquiry, { ...question, code }))
        .map(({ officeName }) => officeName.split(' ')[0])
        .sort();
    expect(await officesOn('AS-O-316')).toEqual(['Alder', 'Birch']);
    expect(await officesOn('AS-O-300')).toEqual(['Alder', 'Alder', 'Birch']);
  });

  it('that two workstations each prepared is not due again once one has sent it', async () => {
    const [one, two] = await twoWorkstations();
    await send(one);
    await prepare(two);
    await syncInTurn(two, one, two);
    expectSettled(one, two);
    expect([cardAt(one)?.stage, cardAt(two)?.stage]).toEqual(['mailed', 'mailed']);
  });

  it('that two workstations each sent is kept twice and flagged, and only its tracking can clash', async () => {
    const [one, two] = await twoWorkstations();
    await addResident(two, 2);
    for (const desk of [one, two]) await send(desk);
    await track(one, { comment: 'Faxed.' });
    await track(two, { comment: 'Posted.' });
    await syncInTurn(one, two, one);
    for (const desk of [one, two]) {
      expect(lettersOf(await desk.store.load(packetOf(desk)))).toHaveLength(2);
      expect(cardAt(desk)).toMatchObject({ stage: 'mailed', comment: 'Faxed.' });
      expect(digestOf(summaryAt(desk), otherSubject)?.tasks).toMatchObject([
        { group: 'Letters issued twice' },
      ]);
      expect(await causesAt(desk, packetOf(desk))).toEqual(['clash']);
    }
  });
});

it('LOC-32 a transfer takes managed care along, with the providers that are still to be told', async () => {
  const [alder, birch] = [await world().office('Alder'), await world().office('Birch')];
  const numbers = [MANOR.number, '1447312525'];
  for (const number of numbers) await alder.must(addProvider, { ...MANOR, number, type: 'waiver' });
  const [servicingProviderId, referringProviderId] = numbers.map(providerIdFor);
  const since = { memberId: await addOne(alder), begin: '2026-08-01' };
  await alder.must(admit, { ...since, code: '9' });
  await alder.must(addPriorAuthorization, { ...since, code: '9', servicingProviderId, referringProviderId });
  await alder.must(enrollInPlan, { ...since, type: 'MCO', name: 'Sample Health Plan' });
  await transfer(alder, since.memberId, birch);
  await syncInTurn(alder, birch);
  expect(findManagedCareOn(await birch.store.load(since.memberId), since.begin)?.name).toBe(
    'Sample Health Plan',
  );
  const letters = await mailLetters(birch, since.memberId);
  expect(letters.map(({ providerId }) => providerId)).toEqual([servicingProviderId, referringProviderId]);
});
