import { describe, expect, it } from 'vitest';
import { careOf, correctCare, termsOf } from '../level-of-care';
import { printed } from '../level-of-care/printed.fixture';
import { refused, warned } from '../office.fixture';
import { updateProvider } from '../providers';
import { beginRun, enterRequest, type Follower, obstaclesTo, rejectRequest } from '.';
import { ENTERED, Sale } from './ownership.fixture';

const haveMoved = (sale: Sale) =>
  sale.members.map((id) => careOf(sale.office.recordsOf(id)).at(-1)?.providerId === sale.haven);

function threeResidents(): Sale {
  const sale = new Sale();
  sale.admit();
  for (const name of ['Second', 'Third']) sale.addResident(name);
  return sale;
}

/** Cancel is pressed while the first member is saved. */
function stopping(): Follower {
  const stop = new AbortController();
  const { signal } = stop;
  return {
    signal,
    watch: (title) => ({ signal, onProgress: () => title === 'Changing the provider' && stop.abort() }),
  };
}

function giveCategory(sale: Sale, memberId: string, changes: object): void {
  const [care] = careOf(sale.office.recordsOf(memberId));
  sale.office.must(correctCare, { ...termsOf(care), ...changes, id: care.id, memberId });
}

it('example 11: of three members only the one in level 1 on July 1 moves, and AS-O-117 goes to the new provider', async () => {
  const sale = new Sale();
  sale.mail(sale.issue(sale.admit({ careCategory: '92' })));
  sale.addResident('Medicare', { code: '2' });
  sale.addResident('Gone', { end: '2016-06-15', endReason: 'discharged' });
  const { id } = sale.enter();
  expect(await sale.preview(id)).toMatchObject({ tried: [{ subject: sale.memberId }], others: 1 });
  expect(haveMoved(sale)).toEqual([false, false, false]);

  await sale.carryOut(id);
  expect([haveMoved(sale), sale.request(id)]).toMatchObject([
    [true, false, false],
    { status: 'done', changed: 1 },
  ]);
  const [closed, opened] = careOf(sale.records);
  expect([closed.end, opened.begin, opened.careCategory]).toEqual(['2016-06-30', '2016-07-01', '92']);
  expect(sale.queue).toMatchObject([{ form: 'AS-O-117', providerId: sale.haven }]);
  expect(await printed(sale.issue(opened))).toMatch(/MOCK HAVEN.*07\/01\/2016 144-731-2525 Rehab/);
});

describe('LOC-36', () => {
  it.each([
    [{ oldNumber: '1154378340' }, ['oldNumber'], "The old provider's ID cannot be used."],
    [{ newNumber: '1234567893' }, ['newNumber'], 'The new provider is not on file.'],
    [{ newSite: '1' }, ['newSite'], 'two digits'],
    [{ newNumber: ENTERED.oldNumber }, ['newNumber'], 'are the same'],
    [{ code: 'E' }, ['code'], 'was not in use on July 1, 2016'],
    [{ code: 'Q' }, ['code'], 'not one that can be entered'],
    [{ date: '2016-02-30', code: 'ZZ' }, ['date', 'code'], 'not a real date'],
  ])('keeps a request with %o as rejected, and says why', (entered, fields, words) => {
    const sale = new Sale();
    const id = sale.office.newId();
    const outcome = sale.office.run(enterRequest, { ...ENTERED, ...entered, id });
    expect(warned(outcome)).toEqual(fields.map((field) => `LOC-36 ${field}`));
    expect(sale.request(id)).toMatchObject({ status: 'rejected', order: null });
    expect(sale.request(id).faults[0].message).toContain(words);
    expect(refused(sale.office.run(beginRun, { id }))).toEqual(['LOC-36']);
  });

  it('takes an ID with hyphens, and another site of the same provider', () => {
    expect(new Sale().enter({ newNumber: '115-437-8347', newSite: '02' }).status).toBe('waiting');
  });

  it('LOC-3 warns of a new provider without a contract', () => {
    const { office, haven, records } = new Sale();
    const { data } = records.findStored(haven);
    office.must(updateProvider, { ...data, contractBegin: '2016-08-01', fields: ['contractBegin'] });
    expect(warned(office.run(enterRequest, { ...ENTERED, id: office.newId() }))).toEqual([
      'LOC-3 providerId',
    ]);
  });

  it('finds no match for a repeat, which can then be rejected', async () => {
    const sale = threeResidents();
    await sale.carryOut(sale.enter().id);
    const again = sale.enter();
    const { survey, isHeld } = await sale.carryOut(again.id);
    const faults = obstaclesTo(again, survey);
    expect([isHeld, faults]).toEqual([
      true,
      [{ member: null, message: expect.stringContaining('No member') }],
    ]);
    sale.office.must(rejectRequest, { id: again.id, faults });
    expect(sale.request(again.id).status).toBe('rejected');
  });

  it('changes nobody while one member cannot be changed', async () => {
    const sale = threeResidents();
    const odd = sale.addResident('Odd', { begin: '2012-01-01', careCategory: '87' });
    const { id } = sale.enter();
    expect(await sale.carryOut(id)).toMatchObject({
      isHeld: true,
      survey: { faults: [{ member: { name: expect.stringContaining('Odd') } }] },
    });
    expect([haveMoved(sale).includes(true), sale.request(id).status]).toEqual([false, 'waiting']);
    giveCategory(sale, odd, { careCategory: null });
    await sale.carryOut(id);
    expect(sale.request(id)).toMatchObject({ status: 'done', changed: 4 });
  });

  it('is held when a member has come to match since the preview', async () => {
    const sale = threeResidents();
    const { id } = sale.enter();
    const previewed = await sale.preview(id);
    sale.addResident('Late');
    expect((await sale.carryOut(id, undefined, previewed)).isHeld).toBe(true);
    expect(haveMoved(sale)).not.toContain(true);
  });

  it('goes on after Cancel with those who are left, and stays open for one who has become faulty', async () => {
    const sale = threeResidents();
    const { id } = sale.enter();
    expect(await sale.carryOut(id, stopping())).toBeUndefined();
    expect([haveMoved(sale), sale.request(id).status]).toEqual([[true, false, false], 'begun']);

    const [, second] = sale.members;
    giveCategory(sale, second, { site: '02' });
    const odd = sale.addResident('Odd', { begin: '2012-01-01', careCategory: '87' });
    await sale.carryOut(id);
    expect(haveMoved(sale)).toEqual([true, false, true, false]);
    expect(sale.request(id)).toMatchObject({ status: 'begun', changed: 2, faults: [{}] });
    expect(refused(sale.office.run(rejectRequest, { id, faults: sale.request(id).faults }))).toEqual([
      'LOC-36',
    ]);

    giveCategory(sale, odd, { careCategory: null });
    await sale.carryOut(id);
    expect(sale.request(id)).toMatchObject({ status: 'done', changed: 3, faults: [] });
  });
});
