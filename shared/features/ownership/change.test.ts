import { addDays } from '@shared/kernel/calendar';
import { includes } from '@shared/kernel/period';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assessmentKind, assessmentsOf } from '../assessments';
import { careKind, careOf, importCare, voidCare } from '../level-of-care';
import { defineMemberCommand } from '../members';
import { MANOR, refused } from '../office.fixture';
import { activeSegments, changeProvider, discharge, fitToCare, setPatientPay } from '../patient-pay';
import { changeOwnership } from '.';
import { Sale } from './ownership.fixture';

const change = (sale: Sale, order = {}) => sale.must(changeOwnership, { ...sale.order, ...order });
const lines = (sale: Sale) =>
  sale.records
    .all(careKind)
    .map(
      (care) => `${care.providerId === sale.haven ? 'new' : 'old'} ${care.begin} ${care.end} ${care.status}`,
    );
const ended = (end: string) => ({ end, endReason: 'discharged' });

describe('LOC-35', () => {
  it('closes on the day before, and keeps the category, the program, the status and the discharge', () => {
    const sale = new Sale('012');
    sale.admit({ careCategory: '92', benefitProgram: '03', ...ended('2016-07-04') });
    change(sale, { to: { providerId: sale.haven, site: '02' } });
    const kept = {
      code: '1',
      careCategory: '92',
      benefitProgram: '03',
      status: 'pending',
      pendCategory: '012',
    };
    expect(careOf(sale.records)).toMatchObject([
      {
        ...kept,
        providerId: sale.manor,
        end: '2016-06-30',
        endReason: 'provider-change',
        changeSource: '01',
      },
      {
        ...kept,
        providerId: sale.haven,
        site: '02',
        begin: '2016-07-01',
        ...ended('2016-07-04'),
        changeSource: '88',
      },
    ]);
  });

  it.each([
    [ended('2016-07-01'), ['old 2016-03-10 2016-06-30 approved', 'new 2016-07-01 2016-07-01 approved']],
    [{ begin: '2016-06-30' }, ['old 2016-06-30 2016-06-30 approved', 'new 2016-07-01 null approved']],
    [{ begin: '2016-07-01' }, ['old 2016-07-01 null void', 'new 2016-07-01 null approved']],
    [{ begin: '2016-07-03' }, ['old 2016-07-03 null void', 'new 2016-07-03 null approved']],
  ])('moves care with %o', (terms, expected) => {
    const sale = new Sale();
    sale.admit(terms);
    change(sale);
    expect(lines(sale)).toEqual(expected);
  });

  it.each([
    ['that ended the day before', () => ended('2016-06-30')],
    ['of another level', () => ({ code: '2' })],
    ['at another site', () => ({ site: '02' })],
    ['with another provider', (sale) => ({ providerId: sale.haven })],
    ['that is void', () => ({})],
  ])('leaves care %s', (which, terms) => {
    const sale = new Sale();
    const { id } = sale.admit(terms(sale));
    if (which === 'that is void') sale.must(voidCare, { id });
    expect(sale.run(changeOwnership, sale.order)).toMatchObject({ result: null, changes: [] });
  });

  it('leaves every day of care covered once, by the owner of that day, and finds nothing to repeat', () => {
    const day = (count: number) => addDays('2016-06-20', count);
    const days = Array.from({ length: 16 }, (_, count) => day(count));
    holds(
      fc.property(fc.uniqueArray(fc.nat(15), { minLength: 1, maxLength: 6 }), fc.nat(15), (counts, at) => {
        const [sale, edges, date] = [new Sale(), counts.sort((a, b) => a - b).map(day), day(at)];
        for (let place = 0; place < edges.length; place += 2)
          sale.admit({ begin: edges[place], ...(edges[place + 1] && ended(edges[place + 1])) });
        const on = (each: string) => careOf(sale.records).filter((care) => includes(care, each));
        const expected = days.map((each) => on(each).map(() => (each < date ? sale.manor : sale.haven)));
        change(sale, { date });
        expect(days.map((each) => on(each).map(({ providerId }) => providerId))).toEqual(expected);
        expect(change(sale, { date })).toBeNull();
      }),
      40,
    );
  });

  it('LOC-34 gives the new provider to the latest assessment that names the old one, once for a sale', () => {
    const sale = new Sale();
    const assess = (date: string, providerId: string | null) =>
      sale.must(
        defineMemberCommand({
          ...voidCare,
          decide: ({ id }, draft) =>
            draft.put(assessmentKind, {
              ...{
                id,
                controlNumber: date,
                date,
                source: 'PSAC',
                form: 'short',
                providerId,
                answers: {},
                faults: [],
              },
              ...{ screenerId: null, secondScreenerId: null, levelTwoScreenerId: null, status: 'approved' },
              ...{ enteredOn: date, isActive: true, statusDate: date, isDeleted: false },
            }),
        }),
        { id: sale.office.newId() },
      );
    assess('2016-01-10', sale.manor);
    assess('2016-03-01', sale.manor);
    assess('2016-05-01', null);
    sale.admit({ code: '2' });
    sale.admit({ begin: '2016-07-03' });
    expect([change(sale, { code: '2' }).assessment, change(sale).assessment]).toEqual([
      { source: 'PSAC', date: '2016-03-01', status: 'Approved' },
      null,
    ]);
    expect(assessmentsOf(sale.records).map(({ providerId }) => providerId)).toEqual([
      sale.manor,
      sale.haven,
      null,
    ]);
  });

  it('LOC-3 refuses a care category that is no longer in use on the day', () => {
    const sale = new Sale();
    sale.admit({ begin: '2012-01-01', careCategory: '87' });
    expect(refused(sale.run(changeOwnership, sale.order))).toEqual(['LOC-3 careCategory']);
  });
});

it('LOC-4 lets a worker correct, end and void what the change wrote', () => {
  const sale = new Sale();
  sale.admit();
  change(sale);
  const [, care] = careOf(sale.records);
  expect(sale.correct(care, { careCategory: '86' })).toMatchObject({
    result: { careCategory: '86', changeSource: '88' },
  });
  sale.must(discharge, { date: '2016-07-04' });
  sale.must(voidCare, { id: care.id });
  expect(lines(sale).at(-1)).toBe('new 2016-07-01 2016-07-03 void');
});

it('LOC-4 lets a worker correct imported care, whose move brings the first letter', () => {
  const sale = new Sale();
  const row = { memberNumber: '250163451111', code: '1', begin: '2016-03-10', providerNumber: MANOR.number };
  sale.must(importCare, { rows: [row] });
  const corrected = sale.correct(careOf(sale.records)[0], ended('2016-07-04'));
  expect([corrected, sale.queue]).toMatchObject([{ result: { end: '2016-07-04', changeSource: 'CD' } }, []]);
  change(sale);
  expect(sale.queue).toMatchObject([{ form: 'AS-O-116', providerId: sale.haven }]);
});

describe('LOC-16', () => {
  function paying(date: string) {
    const sale = new Sale();
    sale.admit({ begin: '2016-01-01' });
    sale.must(setPatientPay, { reason: 'IA', begin: '2016-01-01', budget: { setting: 'NF', ssa: 124_000 } });
    change(sale, { date });
    return sale;
  }
  const pay = (sale: Sale) =>
    activeSegments(sale.records).map(
      ({ begin, providerId, amount }) =>
        `${begin} ${providerId === sale.haven ? 'new' : 'old'} ${amount / 100}`,
    );
  const hasTask = (sale: Sale) => sale.tasks.some(({ rule }) => rule === 'LOC-16');

  it('leaves patient pay as it is, with a task that moves it', () => {
    const sale = paying('2016-07-01');
    expect([pay(sale), hasTask(sale)]).toEqual([['2016-01-01 old 1200'], true]);
    sale.must(fitToCare, {});
    expect([pay(sale), hasTask(sale)]).toEqual([['2016-01-01 old 1200', '2016-07-01 new 1200'], false]);
  });

  it("collects a shared month once: by the old owner, or up to the old owner's charges", () => {
    const sale = paying('2016-07-03');
    sale.must(fitToCare, {});
    expect(pay(sale)).toEqual(['2016-01-01 old 1200', '2016-07-03 new 0', '2016-08-01 new 1200']);
    sale.must(changeProvider, {
      admitted: '2016-07-03',
      providerId: sale.haven,
      code: '1',
      formerCharges: 40_000,
    });
    expect(pay(sale).slice(-3)).toEqual(['2016-07-01 old 400', '2016-07-03 new 800', '2016-08-01 new 1200']);
    expect(careOf(sale.records)).toHaveLength(2);
  });
});
