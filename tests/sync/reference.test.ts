import { publishStandard } from '@shared/features/office';
import { isOnStatewideList, providerKind, publishProvider, updateProvider } from '@shared/features/providers';
import { describe, expect, it } from 'vitest';
import { addResident, amountsOf, changeIncome, MANOR, MANOR_ID, mailLetters } from './casework';
import { expectFile, expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';

const world = withWorld();

describe('an office that has been out of touch', () => {
  it('is adopted with its whole backlog, under the dates on which it was done', async () => {
    const desk = await world().loneOffice('Alder');
    const memberId = await addResident(desk);
    world().passDays(120);
    await changeIncome(desk, memberId, 1400);
    const [letter] = await mailLetters(desk, memberId);
    const entries = (await desk.store.view(memberId)).history.map(({ entry }) => entry);
    await desk.connect(await world().code());
    await desk.sync();
    const second = await world().join('Second', desk);
    expect((await second.store.view(memberId)).history.map(({ entry }) => entry)).toEqual(entries);
    expectSettled(desk, second);
    await expectFile(second, letter);
  });

  it('has no clash with the statewide entry that confirms its provider', async () => {
    const [staff, desk] = [await world().staff(), await world().office('Alder')];
    await staff.must(publishProvider, { ...MANOR, name: 'Example Manor, Inc.' });
    const memberId = await addResident(desk);
    await desk.must(updateProvider, { ...MANOR, id: MANOR_ID, phone: '5405550111', fields: ['phone'] });
    await syncInTurn(staff, desk);
    expectSettled(staff, desk);
    const { reference } = desk.store.snapshot();
    expect(reference.all(providerKind)).toMatchObject([{ name: 'Example Manor, Inc.' }]);
    expect(isOnStatewideList(reference, MANOR_ID)).toBe(true);
    expect(await amountsOf(desk, memberId)).toEqual([1460]);
  });

  it('has no conflict over standards that are newer than its work', async () => {
    const [staff, desk] = [await world().staff(), await world().office('Alder')];
    const allowance = { name: 'nf_personal_needs_allowance', value: 4500, source: 'Made up' };
    await staff.must(publishStandard, { ...allowance, begin: '2026-08-01' });
    const before = await addResident(desk, 1);
    await syncInTurn(staff, desk);
    const after = await addResident(desk, 2);
    await desk.sync();
    expectSettled(desk);
    expect([await amountsOf(desk, before), await amountsOf(desk, after)]).toEqual([[1460], [1455]]);
  });
});
