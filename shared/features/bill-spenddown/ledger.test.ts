import { sum } from '@shared/kernel/money';
import { daysFrom, holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { householdPartOf } from './bill';
import { applyBills, isWorse } from './ledger';

const SPRING = { begin: '2026-03-01', end: '2026-08-31', amount: 90_000, personIds: ['ada'] };
const FALL = { ...SPRING, begin: '2026-09-01', end: '2027-02-28' };
const PRIOR = { ...SPRING, begin: '2025-12-01', end: '2026-02-28' };

const inOrder = (bills) => bills.map((bill, place) => ({ id: `bill ${place}`, ...bill, place }));
const bill = (serviceDate, dollars, more = {}) => ({
  patientId: 'ada',
  serviceDate,
  amount: dollars * 100,
  unpaid: dollars * 100,
  thirdParty: 0,
  paidOn: null,
  isVerified: true,
  isNoncovered: false,
  ...more,
});
const linesOf = ({ lines }) =>
  lines.map(({ used, balance, leftOut }) => [used / 100, balance / 100, ...leftOut]);

describe('CW-18: which bills count', () => {
  it('leaves out what is unverified, paid before the period, paid by others or after the period', () => {
    const bills = inOrder([
      bill('2026-01-05', 300, { unpaid: 10_000 }),
      bill('2026-01-06', 300, { paidOn: '2026-02-28' }),
      bill('2026-01-07', 50, { paidOn: '2026-03-01' }),
      bill('2026-03-01', 70, { unpaid: 0 }),
      bill('2026-04-01', 500, { thirdParty: 40_000, unpaid: 0 }),
      bill('2026-05-01', 900, { isVerified: false }),
      bill('2026-08-31', 80),
      bill('2026-09-01', 900),
    ]);
    const ledger = applyBills(SPRING, bills);
    expect(linesOf(ledger)).toEqual([
      [100, 800, 'paidEarlier'],
      [0, 800, 'paidEarlier'],
      [50, 750],
      [70, 680],
      [100, 580, 'thirdParty'],
      [0, 580, 'unverified'],
      [80, 500],
      [0, 500, 'afterPeriod'],
    ]);
    expect(ledger).toMatchObject({ applied: 40_000, balance: 50_000, met: null });
  });

  it('passes on the rest of an old bill, and no bill that Medicaid has come to pay', () => {
    const bills = inOrder([
      bill('2026-01-05', 1500),
      bill('2026-04-01', 200),
      bill('2026-04-02', 120, { isNoncovered: true }),
      bill('2026-04-03', 30, { patientId: 'ben' }),
    ]);
    expect(linesOf(applyBills(FALL, bills, [applyBills(SPRING, bills)]))).toEqual([
      [600, 300, 'usedBefore'],
      [0, 300, 'covered'],
      [120, 180],
      [30, 150],
    ]);
  });
});

describe('CW-19: the day that it is met', () => {
  it.each([
    ['older bills alone', [bill('2025-11-01', 900)], { on: '2026-03-01', share: 0 }],
    [
      'an older bill and one of the first day',
      [bill('2025-11-01', 800), bill('2026-03-01', 500)],
      { on: '2026-03-01', share: 10_000 },
    ],
    [
      'two bills of one day',
      [bill('2026-03-09', 100), bill('2026-05-02', 300), bill('2026-05-02', 700)],
      { on: '2026-05-02', share: 80_000 },
    ],
    ['a cent short', [bill('2026-03-09', 900, { amount: 89_999 })], null],
  ])('%s', (_, bills, met) => {
    expect(applyBills(SPRING, inOrder(bills)).met).toEqual(met);
  });
});

describe('for any bills', () => {
  const anyBill = fc
    .record({
      // Few days, so that there are ties.
      serviceDate: fc.oneof(
        daysFrom('2025-10-01', 540),
        fc.constantFrom('2026-01-15', '2026-03-01', '2026-04-14'),
      ),
      parts: fc.tuple(fc.nat(20_000), fc.nat(30_000), fc.integer({ min: 1, max: 120_000 })),
      patientId: fc.constantFrom('ada', 'ben'),
      paidOn: fc.option(daysFrom('2026-01-01', 400), { freq: 2 }),
      isVerified: fc.nat(5).map(Boolean),
      isNoncovered: fc.boolean(),
    })
    .map(({ parts: [thirdParty, paid, unpaid], ...rest }) => ({
      ...rest,
      thirdParty,
      unpaid,
      amount: thirdParty + paid + unpaid,
    }));
  const anyBills = fc.array(anyBill, { maxLength: 10 }).map(inOrder);

  it('CW-18: no dollar is used twice, in whatever order the periods are decided', () => {
    holds(
      fc.property(
        anyBills,
        fc.shuffledSubarray([PRIOR, SPRING, FALL], { minLength: 2 }),
        (bills, periods) => {
          const ledgers = [];
          for (const terms of periods) ledgers.push(applyBills(terms, bills, ledgers));
          for (const each of bills) {
            const used = ledgers.map(({ lines }) => lines.find((line) => line.bill === each).used);
            expect(Math.min(...used)).toBeGreaterThanOrEqual(0);
            expect(sum(used)).toBeLessThanOrEqual(householdPartOf(each));
            const asOld = used.filter((_, place) => each.serviceDate < periods[place].begin);
            expect(sum(asOld)).toBeLessThanOrEqual(each.unpaid);
          }
          for (const { lines, terms, balance } of ledgers)
            expect(sum(lines.map(({ used }) => used)) + balance).toBe(terms.amount);
        },
      ),
    );
  });

  it('CW-19: the order of entry matters only between bills of one day', () => {
    const twoOrders = anyBills.chain((bills) =>
      fc.tuple(fc.constant(bills), fc.shuffledSubarray(bills, { minLength: bills.length }).map(inOrder)),
    );
    holds(
      fc.property(twoOrders, (orders) => {
        const [one, other] = orders.map((bills) => {
          const { lines, met, balance } = applyBills(SPRING, bills);
          const byDay = {};
          for (const { bill, used } of lines) byDay[bill.serviceDate] = (byDay[bill.serviceDate] ?? 0) + used;
          return { met, balance, byDay };
        });
        expect(other).toEqual(one);
      }),
    );
    const tied = [bill('2026-04-14', 800, { id: 'a' }), bill('2026-04-14', 700, { id: 'b' })];
    const usedIn = (bills) =>
      applyBills(SPRING, inOrder(bills)).lines.map(({ bill, used }) => [bill.id, used]);
    expect([usedIn(tied), usedIn(tied.toReversed())].flat(2)).toEqual([
      'a',
      80_000,
      'b',
      10_000,
      'b',
      70_000,
      'a',
      20_000,
    ]);
  });

  it('CW-20: one more bill never leaves the household worse off', () => {
    holds(
      fc.property(anyBills, anyBill, (bills, more) => {
        const [before, after] = [applyBills(SPRING, bills), applyBills(SPRING, inOrder([...bills, more]))];
        expect(after.balance).toBeLessThanOrEqual(before.balance);
        expect(before.met !== null && isWorse(after.met, before.met)).toBe(false);
      }),
    );
  });
});
