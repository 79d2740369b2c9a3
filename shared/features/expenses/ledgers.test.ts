import { addDays } from '@shared/kernel/calendar';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refused } from '../office.fixture';
import {
  answerBill,
  balanceOf,
  discharge,
  followUpLumpSum,
  lumpSumsOf,
  receiveLumpSum,
  settle,
  stopBill,
  voidLumpSum,
} from '../patient-pay';
import { Auditor } from '../patient-pay/auditor.fixture';
import { Casework, cents, WAIVER } from '../patient-pay/casework.fixture';
import { move } from '../patient-pay/moves.fixture';
import { billLedger, creditLedger, lumpSumLedger } from '.';
import { paying, report, taskTexts } from './expenses.fixture';

describe('the ledger of bills', () => {
  const standing = (work: Casework, month: string) =>
    billLedger(work.records, month).map(({ taken, balance, unscheduled }) =>
      [taken, balance, unscheduled].map((amount) => amount / 100),
    );

  it('POL-28: moves from balance to taken as the months pass, and keeps what no month can take', () => {
    const work = paying();
    report(work, 2500);
    expect(['2026-05', '2026-07', '2026-08'].flatMap((month) => standing(work, month))).toEqual([
      [0, 2500, 0],
      [2000, 500, 0],
      [2500, 0, 0],
    ]);
    work.on('2026-06-20').must(discharge, { date: '2026-06-20' });
    expect(standing(work, '2026-06')).toEqual([[1000, 1500, 1500]]);
  });

  it('POL-28: leaves a stopped bill only what its notice promised', () => {
    const work = paying();
    const billId = report(work, 3500).id;
    work.mail();
    work.on('2026-06-25').must(stopBill, { billId, status: 'stopped' });
    expect(standing(work, '2026-06')).toEqual([[1000, 1000, 0]]);
  });

  it('POL-27: has a task until the state answers', () => {
    const work = paying();
    const billId = report(work, 900, { kind: 'dental' }).id;
    expect(taskTexts(work)).toEqual([
      "A bill of $900.00 (Dental care) has waited for the state's approval since May 5, 2026.",
    ]);
    work.must(answerBill, { billId, approvedAmount: cents(900) });
    expect(taskTexts(work)).toEqual([]);
  });
});

describe('the ledger of credits and underpayments', () => {
  const rows = (work: Casework) =>
    creditLedger(work.records).map(({ month, what, change, balance }) =>
      [month, what, change / 100, balance / 100].join(' '),
    );
  const in2012 = () => Casework.notified('2012-01-01', { ssa: 940 }).on('2012-06-05');

  it('POL-41: shows each month that was too high, each that repays, and a refund of the rest', () => {
    const work = paying();
    work.change('2026-03-10', { ssa: 340 });
    expect(creditLedger(work.records)[0]).toMatchObject({ charged: 100_000, right: 30_000 });
    work.mail();
    work.on('2026-07-20').must(discharge, { date: '2026-07-20' });
    work.must(settle, { what: 'refund', comment: 'By check' });
    expect(rows(work)).toEqual([
      '2026-04 corrected 700 700',
      '2026-05 corrected 700 1400',
      '2026-06 credit -300 1100',
      '2026-07 credit -300 800',
      '2026-07 refund -800 0',
    ]);
  });

  it('POL-45: shows an underpayment and the month that collects it', () => {
    const work = in2012();
    work.change('2012-05-10', { ssa: 1040 });
    expect(rows(work)).toEqual(['2012-06 corrected -100 -100', '2012-07 underpayment 100 0']);
  });

  it('POL-45: keeps what is referred out of the balance', () => {
    const work = in2012();
    work.change('2012-05-10', { ssa: 2640 });
    work.must(settle, { what: 'referral', comment: 'Sent' });
    expect(creditLedger(work.records)).toMatchObject([
      { what: 'corrected', charged: 90_000, right: 260_000, isReferred: true, balance: 0 },
      { what: 'referral', amount: 170_000, balance: 0 },
    ]);
  });

  it('ends on the balance that patient pay works with, whatever the history', () => {
    let rowsSeen = 0;
    const moves = fc.array(move, { minLength: 5, maxLength: 25 });
    holds(
      fc.property(fc.constantFrom('2012-06-01', '2025-07-01'), moves, (since, drawn) => {
        const work = Casework.notified(since, { ssa: 1240.5 }).on(addDays(since, 200));
        const auditor = new Auditor(work.as('headquarters'));
        for (const each of drawn) {
          auditor.play(each);
          const ledger = creditLedger(work.records);
          rowsSeen += ledger.length;
          expect(ledger.at(-1)?.balance ?? 0).toBe(balanceOf(work.records, work.segments));
        }
      }),
      30,
    );
    expect(rowsSeen).toBeGreaterThan(30);
  });
});

describe('POL-46: the ledger of lump sums', () => {
  const rate = { dailyRate: cents(200) };
  function receive(work: Casework, dollars: number, rest = {}): string {
    work.must(receiveLumpSum, { received: '2026-05-01', amount: cents(dollars), rate, ...rest });
    return lumpSumsOf(work.records).at(-1)?.id ?? '';
  }

  it('has no task for a sum that its month uses up', () => {
    const work = paying();
    receive(work, 900);
    expect(lumpSumLedger(work.records)).toMatchObject([{ countedIn: '2026-06', leftOver: 0, toDo: null }]);
  });

  it('has a task for what is left over, until it is followed up', () => {
    const work = paying();
    const lumpSumId = receive(work, 9000);
    expect(taskTexts(work)).toEqual([
      '$3,800.00 of the lump sum of $9,000.00 received on May 1, 2026 is left after June 2026, and may count as a resource.',
    ]);
    work.must(followUpLumpSum, { lumpSumId, comment: 'Spent on a burial plan' });
    expect(taskTexts(work)).toEqual([]);
  });

  it('counts once what two sums of one month leave', () => {
    const work = paying();
    receive(work, 6000);
    receive(work, 500, { received: '2026-05-03' });
    expect(lumpSumLedger(work.records).map(({ leftOver }) => leftOver)).toEqual([80_000, 50_000]);
  });

  it('refers money that is gone, and a sum whose month never comes', () => {
    const [spent, left] = [paying(), paying()];
    const lumpSumId = receive(spent, 900, { isGone: true });
    receive(left, 900);
    left.on('2026-05-20').must(discharge, { date: '2026-05-20' });
    for (const work of [spent, left]) {
      expect(taskTexts(work)).toEqual([
        'Refer the lump sum of $900.00 received on May 1, 2026 to the Recipient Audit Unit.',
      ]);
    }
    spent.must(voidLumpSum, { lumpSumId });
    expect(taskTexts(spent)).toEqual([]);
  });

  it("asks for the rate of the member's setting", () => {
    const work = paying({ setting: 'CBC', ssa: 2641 }, { care: WAIVER });
    const refusals = [{}, { hourlyRate: cents(20) }].flatMap((rate) =>
      refused(work.run(receiveLumpSum, { received: '2026-05-01', amount: cents(900), rate })),
    );
    expect(refusals).toEqual(['POL-46 rate.hourlyRate', 'POL-31 rate.hoursOfCare']);
  });
});
