import { addDays, addMonths, monthOf } from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import { sum } from '@shared/kernel/money';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { z } from 'zod';
import {
  answerBill,
  type BillFacts,
  balanceOf,
  billsOf,
  correctBill,
  deductionsOf,
  discharge,
  type Effects,
  recordDeath,
  reportBills,
  stopBill,
  unscheduledOf,
  voidPatientPay,
} from '..';
import { Auditor } from '../auditor.fixture';
import { Casework, cents, refusalOf, WAIVER } from '../casework.fixture';

type Given = Partial<z.input<typeof BillFacts>>;
const bill = (dollars: number, rest: Given = {}) => ({
  kind: 'old' as const,
  amount: cents(dollars),
  isDocumented: true,
  ...rest,
});

/** Paying $1,000 a month, on the 5th of May. */
const inFacility = () => Casework.notified('2026-01-01', { ssa: 1040 }).on('2026-05-05');
const onWaiver = () =>
  Casework.notified('2026-01-01', { setting: 'CBC', ssa: 2641 }, { care: WAIVER }).on('2026-05-05');

function report(work: Casework, dollars: number, rest?: Given) {
  work.must(reportBills, { reported: work.office.today, newBills: [bill(dollars, rest)] });
  const last = billsOf(work.records).at(-1);
  if (!last) throw new Error('No bill was recorded');
  return last;
}

it('POL example 8: the premium ends with the buy-in, and the old bill rolls on', () => {
  const work = new Casework({ today: '2026-08-10', since: '2026-08-01' });
  work.set(
    '2026-08-01',
    { ssa: 1500, premiums: [{ kind: 'medicareB', amount: 202.9 }] },
    { newBills: [bill(2000)] },
  );
  expect(work.totals('2026-08', '2026-11')).toEqual([0, 514.2, 1460, 1460]);
  expect(billsOf(work.records).flatMap((each) => deductionsOf(each, work.segments))).toEqual([
    { month: '2026-08', amount: 125_710, balance: 74_290 },
    { month: '2026-09', amount: 74_290, balance: 0 },
  ]);
  expect(work.mail()).toHaveLength(1);
});

describe('POL-28', () => {
  it('a facility deducts from the month after the report, and a waiver from this month', () => {
    const [facility, waiver] = [inFacility(), onWaiver()];
    for (const work of [facility, waiver]) report(work, 1200);
    expect(facility.totals('2026-04', '2026-08')).toEqual([1000, 1000, 0, 800, 1000]);
    expect(waiver.totals('2026-04', '2026-08')).toEqual([1000, 0, 800, 1000, 1000]);
  });

  it('a second bill waits for the first', () => {
    const work = inFacility();
    report(work, 1200);
    const second = report(work, 900);
    expect(deductionsOf(second, work.segments).map(({ month, amount }) => [month, amount])).toEqual([
      ['2026-07', 80_000],
      ['2026-08', 10_000],
    ]);
  });

  it('a lower income takes less of the bill, and the rest rolls on', () => {
    const work = inFacility();
    report(work, 1200);
    work.mail();
    work.change('2026-05-05', { ssa: 540 });
    expect(work.totals('2026-06', '2026-09')).toEqual([0, 0, 300, 500]);
  });

  it('with no income left the bill is denied', () => {
    const work = Casework.notified('2026-01-01', {
      ssa: 140,
      premiums: [{ kind: 'health', amount: 100 }],
    }).on('2026-05-05');
    expect(report(work, 50)).toMatchObject({ status: 'denied', denial: 'noIncome', allowed: 0 });
  });

  it('a discharge leaves the balance owed', () => {
    const work = inFacility();
    const reported = report(work, 2500);
    work.on('2026-06-20').must(discharge, { date: '2026-06-20' });
    expect(unscheduledOf(reported, work.segments)).toBe(150_000);
  });

  it('a bill that is no longer owed stops when 10 days of notice allow', () => {
    const work = inFacility();
    const { id } = report(work, 3500);
    work.mail();
    work.on('2026-06-25').must(stopBill, { billId: id, status: 'stopped' });
    expect(work.totals('2026-06', '2026-09')).toEqual([0, 0, 1000, 1000]);
  });

  it('a bill taken back before its notice leaves no trace in the amounts', () => {
    const work = onWaiver();
    work.must(stopBill, { billId: report(work, 1500).id, status: 'void' });
    expect([work.totals('2026-05', '2026-06'), work.due]).toEqual([[1000, 1000], undefined]);
  });

  it('PP-19: voiding a change voids the bills that came with it', () => {
    const work = inFacility();
    work.change('2026-05-05', { ssa: 940 }, { newBills: [bill(300)] });
    const segmentIds = work.segments.filter(({ terms }) => terms.day === '2026-05-05').map(({ id }) => id);
    work.must(voidPatientPay, { segmentIds, reopen: true });
    expect([work.totals('2026-06'), billsOf(work.records)[0]?.status]).toEqual([[1000], 'void']);
  });

  it('the same bill again is questioned', () => {
    const work = inFacility();
    report(work, 300);
    const outcome = work.run(reportBills, { reported: '2026-05-05', newBills: [bill(300)] });
    expect(outcome.ok && outcome.warnings[0]?.message).toContain('already on file');
  });

  it('whatever happens to the income, each bill comes off exactly once', () => {
    const step = fc.record({
      wait: fc.integer({ min: 1, max: 50 }),
      income: fc.option(fc.integer({ min: 300, max: 2000 }), { freq: 2 }),
      dollars: fc.integer({ min: 1, max: 1500 }),
      isMailed: fc.boolean(),
    });
    holds(
      fc.property(fc.array(step, { minLength: 1, maxLength: 5 }), (steps) => {
        const [billed, plain] = [inFacility(), inFacility()];
        for (const work of [billed, plain]) {
          const auditor = new Auditor(work);
          for (const { wait, income, dollars, isMailed } of steps) {
            const today = addDays(work.office.today, wait);
            work.on(today);
            if (income) work.change(today, { ssa: income });
            if (work === billed) report(work, dollars);
            if (isMailed || income) auditor.mail();
          }
        }
        const last = addMonths(monthOf(billed.office.today), 40);
        const charged = (work: Casework) =>
          sum(work.totals('2026-01', last).map((total) => cents(total ?? 0)));
        expect(charged(plain) - charged(billed)).toBe(cents(sum(steps.map(({ dollars }) => dollars))));
      }),
      40,
    );
  });
});

describe('POL-26', () => {
  it('needs the papers', () => {
    const outcome = inFacility().run(reportBills, {
      reported: '2026-05-05',
      newBills: [bill(10, { isDocumented: false })],
    });
    expect(refusalOf(outcome)).toMatchObject({ rule: 'POL-26', field: 'newBills.0.isDocumented' });
  });

  it.each<[string, Given]>([
    ['description', { description: '歯科' }],
    ['approvedAmount', { kind: 'dental', approvedAmount: cents(11) }],
  ])('refuses a %s that cannot stand', (field, rest) => {
    const outcome = inFacility().run(reportBills, { reported: '2026-05-05', newBills: [bill(10, rest)] });
    expect(refusalOf(outcome)?.field).toBe(`newBills.0.${field}`);
  });

  it('denies what is refused, and what belongs to another setting', () => {
    expect(report(inFacility(), 50, { kind: 'therapy' }).denial).toBe('kind');
    expect(report(inFacility(), 50, { kind: 'supplies' }).denial).toBe('setting');
    expect(report(onWaiver(), 50, { kind: 'supplies' }).status).toBe('allowed');
    expect(report(onWaiver(), 50, { kind: 'transport' }).denial).toBe('setting');
  });

  it('allows four batteries in 12 months', () => {
    const work = inFacility();
    const buy = (batteries: number) => report(work, 100, { kind: 'batteries', batteries }).status;
    expect([buy(2), buy(2), buy(1)]).toEqual(['allowed', 'allowed', 'denied']);
    work.on('2027-05-01');
    expect(buy(4)).toBe('allowed');
  });
});

describe('POL-27', () => {
  it.each<[string, () => Casework, number, Given, string]>([
    ['$500 in a facility', inFacility, 500, { kind: 'dental' }, 'allowed'],
    ['a cent more', inFacility, 500.01, { kind: 'hearingAid' }, 'awaiting'],
    [
      'a costly service that insurance mostly paid',
      inFacility,
      90,
      { kind: 'eyes', cost: cents(700) },
      'awaiting',
    ],
    ['a service that is not on the list', inFacility, 20, { kind: 'other' }, 'awaiting'],
    ['an old bill', inFacility, 5000, {}, 'allowed'],
    ['a hearing aid on a waiver', onWaiver, 3000, { kind: 'hearingAid' }, 'allowed'],
    ['dental work on a waiver', onWaiver, 600, { kind: 'dental' }, 'awaiting'],
    ['care during a penalty, before July 2026', inFacility, 9000, { kind: 'penaltyCare' }, 'allowed'],
    ['and from then on', () => inFacility().on('2026-07-01'), 90, { kind: 'penaltyCare' }, 'awaiting'],
  ])('%s', (_, open, dollars, rest, status) => expect(report(open(), dollars, rest).status).toBe(status));

  it('deducts the approved amount, from the month after the answer', () => {
    const work = inFacility();
    const { id } = report(work, 900, { kind: 'dental' });
    expect(work.due).toBeUndefined();
    work.on('2026-06-10').must(answerBill, { billId: id, approvedAmount: cents(650) });
    expect(work.totals('2026-06', '2026-08')).toEqual([1000, 350, 1000]);
  });

  it('records a refusal, which a hearing can overturn', () => {
    const work = inFacility();
    const { id } = report(work, 900, { kind: 'dental' });
    work.must(answerBill, { billId: id, approvedAmount: 0 });
    expect(billsOf(work.records)[0]?.denial).toBe('state');
    work.must(answerBill, { billId: id, approvedAmount: cents(900), comment: 'Hearing of May 4' });
    expect(work.totals('2026-06')).toEqual([100]);
  });

  it('warns of a claim after 90 days, and does not block it', () => {
    const warnings = ['2026-02-04', '2026-02-03'].map((invoiced) => {
      const outcome = inFacility().run(reportBills, {
        reported: '2026-05-05',
        newBills: [bill(10, { kind: 'eyes', invoiced })],
      });
      return outcome.ok && outcome.warnings.map(({ rule }) => rule);
    });
    expect(warnings).toEqual([[], ['POL-27']]);
  });
});

it('POL-43: a bill that should have been deducted lowers the past months of a member who has died', () => {
  const work = inFacility();
  work.must(recordDeath, { date: '2026-04-20' });
  work.must(reportBills, { reported: '2026-02-10', newBills: [bill(1200)] });
  expect(work.totals('2026-02', '2026-04')).toEqual([1000, 0, 800]);
});

const said = ({ notes }: Effects): string => notes.map(({ message }) => message).join(' ');
const warningsOf = (outcome: Outcome): string[] =>
  outcome.ok ? outcome.warnings.map(({ message }) => message) : ['Refused'];

describe('POL-43: a death', () => {
  it('takes a bill that was allowed before it back to the month after its report', () => {
    const work = inFacility();
    work.must(reportBills, { reported: '2026-02-10', newBills: [bill(1500)] });
    work.mail();
    const effects = work.on('2026-05-20').must(recordDeath, { date: '2026-05-18' });
    expect(work.totals('2026-02', '2026-05')).toEqual([1000, 0, 500, 1000]);
    expect(said(effects)).toContain('$1,500.00 of it now comes off past months');
    expect(work.mail()).toHaveLength(1);
  });

  it('takes back only what has not come off yet, and tells of the rest', () => {
    const work = inFacility();
    work.must(reportBills, { reported: '2026-04-10', newBills: [bill(2500)] });
    work.mail();
    const effects = work.on('2026-06-20').must(recordDeath, { date: '2026-06-18' });
    expect(work.totals('2026-04', '2026-06')).toEqual([1000, 0, 0]);
    expect(said(effects)).toContain('$500.00 of it cannot be deducted');
  });

  it('leaves no month for a bill reported after it, and the worker is told', () => {
    const work = inFacility().on('2026-05-20');
    work.must(recordDeath, { date: '2026-05-18' });
    work.mail();
    expect(said(work.must(reportBills, { reported: '2026-05-20', newBills: [bill(1500)] }))).toContain(
      '$1,500.00 of it cannot be deducted: the member has died, and no month from June 2026 on',
    );
  });

  it('lets a bill that the state approves afterward reach back', () => {
    const work = inFacility();
    work.must(reportBills, { reported: '2026-04-10', newBills: [bill(1200, { kind: 'dental' })] });
    work.on('2026-05-20').must(recordDeath, { date: '2026-05-18' });
    const billId = billsOf(work.records)[0]?.id ?? '';
    const effects = work.must(answerBill, { billId, approvedAmount: cents(1200) });
    expect(work.totals('2026-04', '2026-05')).toEqual([1000, 0]);
    expect(said(effects)).toContain('$200.00 of it cannot be deducted');
  });

  it('does not take a month that repays a credit below zero', () => {
    const work = Casework.notified('2026-01-01', { ssa: 1040 }).on('2026-03-05');
    work.change('2026-01-10', { ssa: 740 });
    work.mail();
    work.on('2026-05-05').must(reportBills, { reported: '2026-03-10', newBills: [bill(700)] });
    work.mail();
    work.on('2026-05-20').must(recordDeath, { date: '2026-05-18' });
    const charged = sum(work.totals('2026-01', '2026-05').map((total) => cents(total ?? 0)));
    expect(work.segments.filter(({ amount }) => amount < 0)).toEqual([]);
    expect(charged - balanceOf(work.records, work.segments)).toBe(cents(1000 + 4 * 700 - 700));
  });
});

it('POL-28: tells the worker that a bill reported after a discharge waits', () => {
  const work = inFacility();
  work.must(discharge, { date: '2026-05-04' });
  expect(said(work.must(reportBills, { reported: '2026-05-05', newBills: [bill(90)] }))).toContain(
    'No month has room for $90.00 of it',
  );
});

it('POL-27: questions an old bill that is dated within coverage', () => {
  const warnings = ['2025-12-31', '2026-01-01'].map((invoiced) =>
    warningsOf(
      inFacility().run(reportBills, { reported: '2026-05-05', newBills: [bill(3000, { invoiced })] }),
    ),
  );
  expect(warnings).toEqual([[], [expect.stringContaining('dated within coverage')]]);
});

describe('POL-28: a bill with a typo', () => {
  /** $2,500, of which June and July have taken $2,000. */
  function mistyped() {
    const work = inFacility();
    const billId = report(work, 2500, { description: 'Hospitl' }).id;
    work.mail();
    work.on('2026-07-05');
    const mend = (dollars: number, rest: Given = {}) =>
      work.run(correctBill, {
        billId,
        reported: '2026-05-05',
        facts: bill(dollars, { description: 'Hospital', ...rest }),
      });
    return { work, billId, mend };
  }

  it.each<[string, number, Given]>([
    ['words', 2500, { description: 'Hospital' }],
    ['amount', 2600, { description: 'Hospitl' }],
  ])('is questioned if it is voided and entered again with other %s', (_, dollars, rest) => {
    const { work, billId } = mistyped();
    expect(said(work.must(stopBill, { billId, status: 'void' }))).toContain(
      '$2,000.00 of it has been notified',
    );
    const again = work
      .on('2026-07-06')
      .run(reportBills, { reported: '2026-07-06', newBills: [bill(dollars, rest)] });
    expect(warningsOf(again)).toEqual([
      expect.stringContaining('$2,000.00 already comes off for a void bill'),
    ]);
  });

  it('gets new words with no change to the amounts and no notice', () => {
    const { work, mend } = mistyped();
    mend(2500);
    expect([billsOf(work.records)[0]?.description, work.due]).toEqual(['Hospital', undefined]);
  });

  it('comes off once with a new amount, and keeps its turn', () => {
    const { work, billId, mend } = mistyped();
    report(work, 1000);
    mend(3200);
    expect(work.totals('2026-05', '2026-11')).toEqual([1000, 0, 0, 0, 0, 800, 1000]);
    expect(billsOf(work.records)[0]?.id).toBe(billId);
  });

  it('comes off once if it is voided and then corrected', () => {
    const { work, billId, mend } = mistyped();
    work.must(stopBill, { billId, status: 'void' });
    work.mail();
    expect(warningsOf(mend(2500))).toEqual(['This bill is void. Saving puts it back in force.']);
    expect(work.totals('2026-06', '2026-09')).toEqual([0, 0, 500, 1000]);
  });

  it('cannot be corrected to less than has been notified', () => {
    const { work, mend } = mistyped();
    expect(refusalOf(mend(1999.99))?.field).toBe('facts.amount');
    expect(refusalOf(mend(2500, { kind: 'cosmetic' }))?.field).toBe('facts.kind');
    mend(2000);
    expect(work.totals('2026-06', '2026-08')).toEqual([0, 0, 1000]);
  });

  it('is ruled on again under its right kind', () => {
    const work = inFacility();
    const billId = report(work, 300, { kind: 'cosmetic' }).id;
    work
      .on('2026-06-03')
      .must(correctBill, { billId, reported: '2026-05-05', facts: bill(300, { kind: 'dental' }) });
    expect(work.totals('2026-06', '2026-07')).toEqual([1000, 700]);
  });
});
