import { describe, expect, it } from 'vitest';
import { changePatientPay, discharge, settle } from '..';
import { budget, Casework, cents, refusalOf, WAIVER } from '../casework.fixture';

/** Told of $900 from January. */
const notified = (today: string): Casework =>
  Casework.notified(`${today.slice(0, 4)}-01-01`, { ssa: 940 }).on(today);
const taskText = (work: Casework, rule: string): string | undefined =>
  work.tasks.find((task) => task.rule === rule)?.text;

describe.each([2012, 2026])('a decrease in %i', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const fromOctober = (work: Casework) => work.totals(day('10'), `${year + 1}-02`);
  const late = (): Casework => {
    const work = notified(day('10-05'));
    work.change(day('07-01'), { ssa: 540 }, { reported: day('07-20') });
    return work;
  };

  it('PP-22, POL-40: runs from the month after the report, however early the change', () => {
    const work = notified(day('10-31'));
    work.change(day('03-01'), { ssa: 540 }, { reported: day('10-01') });
    expect(fromOctober(work)).toEqual([900, 500, 500, 500, 500]);
  });

  it('POL-41 and example 13: acted on late, it is repaid through the coming months', () => {
    expect(fromOctober(late())).toEqual([900, 0, 0, 300, 500]);
  });

  it('POL-41: entered twice, it is repaid once', () => {
    const work = late();
    work.mail();
    work.on(day('11-20')).change(day('07-01'), { ssa: 540 }, { reported: day('07-20') });
    expect(fromOctober(work)).toEqual([900, 0, 0, 300, 500]);
  });

  it('POL-41: the credit survives a later increase', () => {
    const work = late();
    work.mail();
    work.on(day('11-02')).change(day('11-01'), { ssa: 840 });
    expect(fromOctober(work)).toEqual([900, 0, 100, 800, 800]);
  });

  it('PP-16: a credit that has not been notified is taken back with its mistake', () => {
    const work = late();
    work.change(day('07-01'), { ssa: 940 }, { reported: day('07-20') });
    expect(fromOctober(work)).toEqual([900, 900, 900, 900, 900]);
  });

  it('PP-16, POL-41: so is one whose month has begun while its notice waited', () => {
    const work = late();
    work.on(day('11-01')).change(day('07-01'), { ssa: 840 }, { reported: day('07-20') });
    // November stays at $500, less the $100 that each of August to October was too high.
    expect(fromOctober(work).slice(0, 2)).toEqual([900, 200]);
  });

  it('PP-4, POL-41: the credit passes over an overridden month', () => {
    const work = late();
    work.set(day('11-01'), { ssa: 540 }, { end: day('11-30'), override: cents(450), comment: 'Ordered' });
    expect(fromOctober(work)).toEqual([900, 450, 0, 0, 300]);
  });

  it('POL-41: a corrected month that is then lowered is not repaid again, nor owed back', () => {
    const work = late();
    work.set(day('10-01'), { ssa: 440 }, { end: day('10-31') });
    expect(fromOctober(work)).toEqual([400, 0, 200, 500, 500]);
  });

  it('POL-41: what no coming month can repay is a task until it is refunded', () => {
    const work = late();
    work.must(discharge, { date: day('11-15') });
    expect(taskText(work, 'POL-41')).toContain('$700.00');
    expect(refusalOf(work.run(settle, { what: 'refund' }))?.field).toBe('comment');
    work.must(settle, { what: 'refund', comment: 'By check' });
    expect(taskText(work, 'POL-41')).toBeUndefined();
    expect(refusalOf(work.run(settle, { what: 'refund', comment: 'Again' }))?.rule).toBe('POL-41');
  });

  it('POL-39, PP-25: a renewal with no change yields a notice, and the next is due in twelve months', () => {
    const work = notified(day('10-05'));
    const renewalDue = () => work.tasks.find(({ rule }) => rule === 'PP-25')?.due;
    expect(renewalDue()).toBe(`${year + 1}-01-31`);
    work.change(day('10-05'), { ssa: 940 }, { reason: 'RE' });
    expect(JSON.stringify(work.mail())).toContain('The amount has not changed.');
    work.change(day('10-05'), { ssa: 840 });
    expect(renewalDue()).toBe(`${year + 1}-10-31`);
  });

  it.each([
    ['a report in the future', { reported: day('10-06') }, 'PP-22'],
    ['a first determination', { reason: 'IA' }, 'PP-7'],
    ['a retroactive allowance', { reason: 'RAL' }, 'PP-22'],
    ['a change over a year ahead', { changed: `${year + 1}-11-01` }, 'PP-8'],
  ] as const)('PP-22: refuses %s', (_, fields, rule) => {
    const input = {
      reason: 'IN',
      changed: day('10-01'),
      reported: day('10-05'),
      budget: budget({}),
    } as const;
    expect(refusalOf(notified(day('10-05')).run(changePatientPay, { ...input, ...fields }))?.rule).toBe(rule);
  });
});

describe('an increase that is reported late', () => {
  it('POL-44: today, nothing is added or referred', () => {
    const work = notified('2026-10-05');
    work.change('2026-01-20', { ssa: 1940 });
    expect(work.totals('2026-10', '2026-12')).toEqual([900, 1900, 1900]);
    expect(taskText(work, 'POL-45')).toBeUndefined();
  });

  it.each([
    ['2023-09-30', [900, 1300, 1000]],
    ['2023-10-01', [900, 1000, 1000]],
  ])('POL-44, POL-45: the day of action, %s, chooses the rule', (today, totals) => {
    const work = notified(today);
    work.change('2023-07-10', { ssa: 1040 });
    expect(work.totals('2023-10', '2023-12')).toEqual(totals);
  });

  it('POL-45: $1,500.00 is collected in the first increased month', () => {
    const work = notified('2012-06-05');
    work.change('2012-05-10', { ssa: 2440 });
    expect(work.totals('2012-06', '2012-08')).toEqual([900, 3900, 2400]);
  });

  it('POL-45: a cent more is referred, with no adjustment', () => {
    const work = notified('2012-06-05');
    work.change('2012-05-10', { ssa: 2440.01 });
    expect(work.totals('2012-06', '2012-08')).toEqual([900, 2400.01, 2400.01]);
    expect(taskText(work, 'POL-45')).toContain('$1,500.01');
    work.must(settle, { what: 'referral', comment: 'Sent' });
    expect(taskText(work, 'POL-45')).toBeUndefined();
  });

  it('POL-45: is collected within the Medicaid rate', () => {
    const work = notified('2012-06-05');
    work.change('2012-03-10', { ssa: 1040, medicaidRate: 1100 });
    expect(work.totals('2012-07', '2012-08')).toEqual([1100, 1000]);
  });
});

it("POL-3: the new segment shows its own month's standards, though the amount is the same in both years", () => {
  const work = Casework.notified('2025-10-01', { setting: 'CBC', ssa: 1700 }, { care: WAIVER }).on(
    '2025-12-10',
  );
  work.change('2025-10-05', { setting: 'CBC', ssa: 900 });
  expect(work.segments.at(-1)?.terms.worksheet.standards).toMatchObject([{ value: 164100 }]);
});
