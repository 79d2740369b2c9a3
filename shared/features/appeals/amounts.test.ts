import { describe, expect, it } from 'vitest';
import { applyMassChange } from '../mass-change';
import { refused, warned } from '../office.fixture';
import {
  changeProvider,
  discharge,
  linesOf,
  postponeIncrease,
  receiveLumpSum,
  reportBills,
} from '../patient-pay';
import { Casework, cents, type Facts, OAK } from '../patient-pay/casework.fixture';
import { followUpAppeal, type Result, voidAppeal } from '.';
import {
  continued,
  decide,
  EARLIER,
  file,
  heldOff,
  lastAppeal,
  notesOf,
  order,
  RAISED,
  raised,
  tasksOf,
} from './appeals.fixture';

const aprilToAugust = (work: Casework) => work.totals('2026-04', '2026-08');

const repaymentsOf = (work: Casework) => work.tasks.filter(({ rule }) => rule === 'POL-41');

function reportBill(work: Casework, dollars: number, reported = work.office.today): void {
  const newBills = [{ kind: 'old' as const, amount: cents(dollars), isDocumented: true }];
  work.must(reportBills, { reported, newBills });
}

describe('POL-66 while the earlier amount continues', () => {
  it('the worksheet shows what is held off', () => {
    const last = continued().segments.at(-1);
    expect(last && linesOf(last).slice(-2)).toMatchObject([
      { key: 'appeal', amount: 30_000 },
      { key: 'patientPay', amount: 90_000 },
    ]);
  });

  it('a late order reaches back to the first raised month', () => {
    const work = raised().on('2026-05-12');
    file(work, { filed: '2026-03-20' });
    expect(notesOf(order(work))).toContain('the provider gives the difference back');
    expect(aprilToAugust(work)).toEqual([900, 900, 900, 900, 900]);
  });

  it('a further rise is held off too, and a fall below the earlier amount counts', () => {
    const work = continued().on('2026-04-06');
    work.change('2026-04-01', { ...RAISED, ssa: 1040 });
    work.mail();
    expect(aprilToAugust(work)).toEqual([900, 900, 900, 900, 900]);
    work.on('2026-06-03').change('2026-06-01', { ...RAISED, ssa: 540 });
    expect(aprilToAugust(work)).toEqual([900, 900, 900, 800, 800]);
  });

  it('POL-41 a late fall repays only what was paid', () => {
    const work = continued().on('2026-06-03');
    work.change('2026-04-20', { ...RAISED, ssa: 540 });
    expect(aprilToAugust(work)).toEqual([900, 900, 900, 600, 800]);
    decide(work, 'upheld');
    expect(heldOff(work)).toBe(300);
  });

  it('a credit still comes off the earlier amount', () => {
    const work = Casework.notified('2026-01-01', { ssa: 1040 }).on('2026-03-09');
    work.change('2026-01-15', EARLIER);
    work.mail();
    work.on('2026-03-10').change('2026-03-10', RAISED);
    work.mail();
    file(work);
    order(work);
    expect(work.totals('2026-04', '2026-05')).toEqual([700, 900]);
  });

  it('POL-28 a bill first uses up what is held off, and a reversal gives that back', () => {
    const work = continued().on('2026-04-06');
    reportBill(work, 500);
    work.mail();
    expect(aprilToAugust(work).toSorted()).toEqual([700, 900, 900, 900, 900]);
    decide(work.on('2026-06-03'), 'reversed', EARLIER);
    expect(work.totals('2026-07', '2026-08')).toEqual([600, 900]);
    expect(heldOff(work)).toBe(0);
  });

  it("a bill leaves this month's credit as it was promised", () => {
    const work = Casework.notified('2026-01-01', { ssa: 1340 }).on('2026-03-09');
    work.change('2026-01-15', EARLIER);
    work.mail();
    work.on('2026-03-10').change('2026-03-10', RAISED);
    work.mail();
    file(work);
    order(work);
    work.mail();
    reportBill(work.on('2026-04-06'), 200, '2026-03-20');
    expect(work.totals('2026-04', '2026-05')).toEqual([100, 900]);
  });

  it('PP-23 it follows the member to another provider', () => {
    const work = continued().on('2026-05-14');
    work.must(changeProvider, { admitted: '2026-05-12', providerId: OAK, code: '1' });
    expect(aprilToAugust(work)).toEqual([900, 900, 900, 900, 900]);
  });

  it('a notice that raised one month holds no later one', () => {
    const work = Casework.notified('2026-01-01', EARLIER).on('2026-03-10');
    work.must(receiveLumpSum, {
      received: '2026-03-02',
      amount: cents(500),
      rate: { dailyRate: cents(200) },
    });
    work.mail();
    file(work);
    order(work);
    work.mail();
    work.on('2026-05-04').change('2026-05-01', RAISED);
    expect(aprilToAugust(work)).toEqual([900, 900, 1200, 1200, 1200]);
    expect(warned(decide(work, 'reversed', EARLIER))).toEqual(['POL-66']);
  });
});

describe('POL-66 when the notice stands', () => {
  it.each([
    ['upheld', '2026-06-20', [900, 900, 900, 1200, 1200], 900],
    ['upheld', '2026-06-21', [900, 900, 900, 900, 1200], 1200],
    ['withdrawn', '2026-06-21', [900, 900, 900, 900, 1200], 1200],
    ['dismissed', '2026-04-06', [900, 1200, 1200, 1200, 1200], 300],
  ] as const)('POL-68 %s on %s, the rise waits for 10 days of notice', (result, day, totals, held) => {
    const work = continued().on(day);
    expect(notesOf(decide(work, result, undefined, { day: '2026-03-20' }))).toMatch(
      /higher amount starts.*may be recovered/,
    );
    expect([aprilToAugust(work), heldOff(work)]).toEqual([totals, held]);
    expect(JSON.stringify(work.mail())).toContain('your 10-day notice of the increase');
  });

  it('POL-42 a late notice of the end holds off one more month, for good', () => {
    const work = continued().on('2026-06-15');
    decide(work, 'upheld');
    expect(refused(work.on('2026-06-25').issue())).toEqual(['POL-42']);
    work.must(postponeIncrease, {});
    work.mail();
    work.on('2026-09-02').change('2026-09-01', { ...RAISED, ssa: 950 });
    expect([aprilToAugust(work), heldOff(work)]).toEqual([[900, 900, 900, 900, 1200], 1200]);
  });

  it('what was held off is a task until it is dealt with, and again if the sum changes', () => {
    const work = continued().on('2026-06-22');
    decide(work, 'upheld');
    expect(tasksOf(work)).toMatchObject([
      { rule: 'POL-66', text: expect.stringMatching(/^\$1,200\.00 was held/) },
    ]);
    const appealId = lastAppeal(work).id;
    expect(refused(work.run(followUpAppeal, { appealId }))).toEqual(['POL-66 comment']);
    work.must(followUpAppeal, { appealId, comment: 'Referred for recovery.' });
    expect(tasksOf(work)).toEqual([]);
    work.on('2026-06-29').must(discharge, { date: '2026-06-28' });
    expect(tasksOf(work)[0]?.text).toContain('now comes to $900.00, not $1,200.00');
  });

  it('a second appeal, of the notice of the end, counts its own months', () => {
    const work = continued().on('2026-05-04');
    decide(work, 'dismissed');
    work.mail();
    file(work);
    order(work);
    work.mail();
    decide(work.on('2026-08-03'), 'upheld');
    expect(tasksOf(work).map(({ text }) => text.split(' ')[0])).toEqual(['$600.00', '$900.00']);
  });
});

describe('POL-66 when the member wins', () => {
  it('a reversal repays nothing that was only held off', () => {
    const work = continued().on('2026-06-03');
    expect(notesOf(decide(work, 'reversed', EARLIER))).toBe(
      'Nothing is to be repaid, and nothing recovered.',
    );
    expect([aprilToAugust(work), tasksOf(work), repaymentsOf(work)]).toEqual([
      [900, 900, 900, 900, 900],
      [],
      [],
    ]);
    expect(work.segments.at(-1)).toMatchObject({ appealed: 0, terms: { reason: 'RV' } });
    expect(JSON.stringify(work.mail())).toContain('The hearing officer decided so.');
  });

  it('POL-41 a reversal repays what was paid, from the appealed month', () => {
    const work = raised().on('2026-04-06');
    file(work);
    expect(notesOf(decide(work.on('2026-05-20'), 'reversed', EARLIER))).toContain('overpaid $600.00');
    expect(aprilToAugust(work)).toEqual([1200, 1200, 300, 900, 900]);
  });

  it.each([
    [{ ssa: 940, otherUnearned: 100 }, [900, 900, 900, 900, 1000], 400],
    [{ ssa: 840 }, [900, 900, 900, 500, 800], 0],
    [{ ssa: 940, otherUnearned: 500 }, [900, 900, 900, 900, 1400], 1200],
  ])('POL-68 a change to %j falls at once, and rises only with notice', (facts, totals, held) => {
    const work = continued().on('2026-06-25');
    decide(work, 'changed', facts);
    expect([aprilToAugust(work), heldOff(work)]).toEqual([totals, held]);
    expect(work.issue().ok).toBe(true);
  });

  it('PP-4 the decision can name an amount, and an earlier month', () => {
    const work = continued().on('2026-04-06');
    decide(work, 'changed', RAISED, { override: cents(850), from: '2026-03-01' });
    expect(work.totals('2026-05')).toEqual([850]);
    expect(repaymentsOf(work)).toMatchObject([{ rule: 'POL-41', text: expect.stringContaining('$100.00') }]);
  });

  it('PP-30 a mass change is held off during the appeal, and outlives the reversal', () => {
    const work = continued().on('2026-12-10');
    work.must(applyMassChange, { month: '2027-01', ssa: cents(970) });
    work.mail();
    expect(work.totals('2027-01')).toEqual([900]);
    expect(notesOf(decide(work.on('2027-02-03'), 'reversed', EARLIER))).toContain(
      'changed again from January 2027',
    );
    expect([work.totals('2027-01', '2027-03'), heldOff(work)]).toEqual([[900, 900, 930], 60]);
  });

  it('a month that a late report corrected is put right from that report', () => {
    const work = continued().on('2026-06-03');
    work.change('2026-04-20', { ...RAISED, ssa: 840 });
    decide(work, 'reversed', EARLIER);
    expect([aprilToAugust(work), heldOff(work)]).toEqual([[900, 900, 900, 600, 800], 0]);
  });

  it('POL-41 after a discharge, the repayment is a task', () => {
    const work = continued().on('2026-05-20');
    work.must(discharge, { date: '2026-05-18' });
    work.mail();
    decide(work.on('2026-06-10'), 'changed', { ssa: 840 });
    expect(repaymentsOf(work)).toMatchObject([{ rule: 'POL-41', text: expect.stringContaining('$200.00') }]);
  });
});

describe('an appeal entered by mistake', () => {
  it('PP-16 leaves no trace in the amounts while its notice has not gone', () => {
    const work = raised().on('2026-04-06');
    const before = work.timeline;
    file(work);
    order(work);
    work.must(voidAppeal, { appealId: lastAppeal(work).id });
    expect([work.timeline, work.due, tasksOf(work)]).toEqual([before, undefined, []]);
  });

  it('POL-68 keeps what its notice promised, until the member has had 10 days', () => {
    const work = continued().on('2026-04-24');
    work.must(voidAppeal, { appealId: lastAppeal(work).id });
    expect([aprilToAugust(work), heldOff(work)]).toEqual([[900, 900, 1200, 1200, 1200], 600]);
  });
});

describe('POL-62: the notice of the end of an appeal', () => {
  const wordsAfter = (...decision: [Result, Facts?]): string => {
    const work = continued().on('2026-06-25');
    decide(work, ...decision);
    return JSON.stringify(work.mail());
  };

  it('gives what may be recovered', () => {
    expect(wordsAfter('upheld')).toContain(
      'no longer applies. The state may ask you to pay back the $1,200.00',
    );
  });

  it('does not speak of it as still to be decided', () => {
    const words = wordsAfter('changed', { ssa: 940, otherUnearned: 100 });
    expect(words).toContain('pay back the $400.00');
    expect(words).not.toContain('Because you appealed');
  });

  it('is not given while the appeal of one raised month is pending', () => {
    const work = Casework.notified('2026-01-01', EARLIER).on('2026-03-10');
    work.must(receiveLumpSum, {
      received: '2026-03-02',
      amount: cents(500),
      rate: { dailyRate: cents(200) },
    });
    work.mail();
    file(work);
    order(work);
    const pending = JSON.stringify(work.mail());
    expect(pending).toContain('Because you appealed');
    expect(pending).not.toMatch(/appeal has ended|no longer applies/);
  });

  it('takes nothing away after a reversal', () => {
    expect(wordsAfter('reversed', EARLIER)).not.toMatch(/no longer applies|pay back/);
  });
});
