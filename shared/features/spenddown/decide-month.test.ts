import type { Standards } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { admit, careOf } from '../level-of-care';
import { addEligibility } from '../members';
import { refused, warned } from '../office.fixture';
import { balanceOf, billsOf, discharge, recordDeath, reportBills, setPatientPay } from '../patient-pay';
import { budget, cents, HELPING, OAK, refusalOf, VALLEY } from '../patient-pay/casework.fixture';
import { decideMonth, findFactsFor, incurred, openMonths, spenddownFeature, spenddownsOf } from '.';
import { type Applicant, bill, EXAMPLE_11, example12, inFacility, onWaiver } from './spenddown.fixture';

const service = (day: string, dollars: number) => ({ day, name: 'Dr. Example', amount: cents(dollars) });
const toDecide = (work: Applicant) =>
  work.allTasks.filter(({ rule }) => rule === 'POL-35').map(({ text }) => text);

describe('POL-35: a month decided after it ends', () => {
  it('POL example 11: is short 484.42, with no coverage and no patient pay', () => {
    const work = inFacility();
    const { working } = work.must(decideMonth, EXAMPLE_11).decision;
    expect(working).toMatchObject({ liability: 369_442, metOn: null, shortfall: 48_442 });
    expect(incurred(working)).toBe(cents(3060 + 150));
    expect([work.coverage, work.totals('2026-08'), work.due]).toEqual([[], [null], undefined]);
    expect(work.news).toBe('August 2026: Not met, short $484.42.');
  });

  it('POL example 12: is met on the 19th, and the whole month is covered at 1,579.00', () => {
    const work = onWaiver();
    const { working } = work.must(decideMonth, example12()).decision;
    expect(working).toMatchObject({ liability: 295_806, metOn: '2026-08-19', shortfall: 0 });
    expect(work.coverage).toEqual(['018 2026-08-01..2026-08-31']);
    expect(work.timeline).toEqual(['2026-08-01..2026-08-31 Helping 1579.00']);
    expect(work.segments[0]?.terms.worksheet.lines).toContainEqual(
      expect.objectContaining({ key: 'rate', amount: cents(2365) }),
    );
    expect([work.due?.about, work.news]).toEqual(['$1,579.00 from Aug 1, 2026.', undefined]);
  });

  it('is met by the last cent, and not without it', () => {
    const shortBy = (dollars: number) =>
      inFacility().must(decideMonth, { ...EXAMPLE_11, services: [service('2026-08-05', dollars)] }).decision
        .working;
    expect(shortBy(484.41)).toMatchObject({ metOn: null, shortfall: 1 });
    expect(shortBy(484.42)).toMatchObject({ metOn: '2026-08-31', shortfall: 0 });
  });

  it('takes a premium on its day, and visits on theirs', () => {
    const visits = [{ begin: '2026-08-01', end: '2026-08-31', hours: 4.75, pattern: 'weekdays' } as const];
    const { working } = onWaiver().must(decideMonth, { ...example12(), visits, premiumDates: [31] }).decision;
    expect(working.steps.filter(({ kind }) => kind === 'care')).toHaveLength(21);
    // 20 weekdays of 142.50 leave 108.06, which the premium meets ahead of that day's care.
    expect(working.steps.slice(-2)).toMatchObject([
      { day: '2026-08-31', kind: 'premium', used: 10_806 },
      { day: '2026-08-31', kind: 'care', used: 0 },
    ]);
  });

  it('POL-31, POL-37: the rate for the days of care caps the amount, and covered services are not deducted', () => {
    const work = inFacility();
    work.must(decideMonth, { ...EXAMPLE_11, services: [service('2026-08-05', 3000)] });
    expect(work.timeline).toEqual(['2026-08-23..2026-08-31 Maple 2340.00']);
    expect(work.coverage).toEqual(['018 2026-08-01..2026-08-31']);
    const other = onWaiver();
    other.must(decideMonth, { ...example12(), services: [service('2026-08-02', 900)] });
    expect(other.totals('2026-08')).toEqual([1579]);
  });

  it('POL-25, POL-46: a Medicare premium and a lump sum belong to their closed month', () => {
    const work = onWaiver();
    const facts = budget({
      setting: 'CBC',
      ssa: 3400,
      hourlyRate: 21.5,
      premiums: [{ kind: 'medicareB', amount: 202.9 }],
      otherIncome: [{ kind: 'lumpSum', amount: 100 }],
    });
    const { working } = work.must(decideMonth, { ...example12(), budget: facts }).decision;
    expect([working.liability, work.totals('2026-08')]).toEqual([305_806, [1656.1]]);
    expect(findFactsFor('2026-09', work.records)?.budget.otherIncome).toEqual([]);
  });

  it('charges PACE by the month', () => {
    const work = onWaiver({ care: { code: 'PP', providerId: VALLEY } });
    const facts = budget({ setting: 'PACE', otherUnearned: 5000, medicaidRate: 4000, partDInRate: 100 });
    const { working } = work.must(decideMonth, {
      ...example12(),
      budget: facts,
      privateRate: cents(4600),
    }).decision;
    expect([working.metOn, work.totals('2026-08')]).toEqual(['2026-08-01', [3359]]);
  });

  it('charges a month once, though the member left and came back', () => {
    const work = onWaiver();
    work.must(discharge, { date: '2026-08-25' });
    work.must(admit, { code: '9', providerId: HELPING, begin: '2026-08-28' });
    work.must(decideMonth, example12());
    expect([work.segments.length, work.totals('2026-08')]).toEqual([2, [1579]]);
  });

  it('ends patient pay before the day of death', () => {
    const work = onWaiver();
    work.must(recordDeath, { date: '2026-08-24' });
    work.must(decideMonth, example12());
    expect(work.timeline).toEqual(['2026-08-01..2026-08-23 Helping 1579.00']);
    expect(toDecide(work.on('2026-11-02'))).toEqual([]);
  });

  it('POL-36: a liability within the rate is met in advance, and the way on is ongoing eligibility', () => {
    const work = inFacility({ today: '2026-10-02' });
    const refusal = refusalOf(work.run(decideMonth, { ...EXAMPLE_11, month: '2026-09' }));
    expect(refusal?.message).toMatch(/\$3,694\.42 is within the Medicaid rate of \$8,060\.00/);
    expect(refusal?.offer).toMatchObject({
      command: addEligibility.name,
      input: { aidCategory: '018', begin: '2026-09-01' },
    });
  });

  it('refuses what cannot be decided, beside its field', () => {
    const work = onWaiver({ since: '2026-08-03' });
    const visits = (begin: string, end: string, hours = 5) => ({ begin, end, hours });
    const good = { ...example12(), visits: [visits('2026-08-03', '2026-08-25')] };
    const tried = (changes: object) => refused(work.run(decideMonth, { ...good, ...changes }));
    expect(tried({ month: '2026-09' })).toEqual(['POL-35 month']);
    expect(tried({ month: '2025-08' })).toEqual(['PP-8 month']);
    expect(tried({ month: '2026-07' })).toEqual(['POL-35 budget.setting']);
    expect(tried({ visits: [] })).toEqual(['POL-35 visits']);
    expect(tried({ visits: [visits('2026-08-01', '2026-08-09')] })).toEqual(['POL-35 visits.0.begin']);
    expect(tried({ visits: [visits('2026-08-03', '2026-09-01')] })).toEqual(['POL-35 visits.0.end']);
    expect(tried({ visits: [...good.visits, visits('2026-08-09', '2026-08-09', 20)] })).toEqual([
      'POL-35 visits.1.hours',
    ]);
    expect(tried({ services: [service('2026-07-31', 10)] })).toEqual(['POL-35 services.0.day']);
    expect(tried({ newBills: [bill('eyes', 10, '2026-09-01')] })).toEqual(['POL-35 newBills.0.invoiced']);
    expect(tried({ budget: budget({ setting: 'CBC', ssa: 3400 }) })).toEqual(['POL-31 budget.hourlyRate']);
    expect(tried({ budget: budget({ setting: 'CBC', hourlyRate: 20 }) })).toEqual(['POL-34 budget.ssa']);
    expect(
      warned(
        work.run(decideMonth, { ...good, budget: budget({ setting: 'CBC', ssa: 2982, hourlyRate: 20 }) }),
      ),
    ).toEqual(['POL-33']);
    work.must(addEligibility, { aidCategory: '022', begin: '2026-08-15' });
    expect(tried({})).toEqual(['POL-33 month']);
  });
});

describe('coverage and the level of care', () => {
  it.each([
    ['supervisor', 'approved', []],
    ['worker', 'pending', ['LOC-11']],
  ] as const)('LOC-11: the decision of a %s leaves a pending level of care %s', (role, status, tasks) => {
    const work = onWaiver({ care: null }).as(role);
    work.must(admit, { code: '9', providerId: HELPING, begin: '2026-08-01' });
    work.must(decideMonth, example12());
    work.mailAll();
    expect(careOf(work.records)).toMatchObject([{ status }]);
    expect(work.allTasks.map(({ rule }) => rule)).toEqual(tasks);
    expect(work.totals('2026-08')).toEqual([1579]);
  });

  it('interrupts limited coverage, which comes back with the decision taken back', () => {
    const work = onWaiver();
    work.must(addEligibility, { aidCategory: '023', begin: '2026-01-01' });
    const { id } = work.must(decideMonth, example12()).decision;
    expect(work.coverage).toEqual([
      '023 2026-01-01..2026-07-31',
      '018 2026-08-01..2026-08-31',
      '023 2026-09-01..',
    ]);
    work.takeBack(id);
    expect(work.coverage[1]).toBe('023 2026-08-01..2026-08-31');
  });

  it('takes a month that is not met out of the eligibility and patient pay on file, with a warning', () => {
    const work = onWaiver({ since: '2026-07-01' });
    work.must(addEligibility, { aidCategory: '018', begin: '2026-07-01' });
    work.must(setPatientPay, {
      reason: 'IA',
      begin: '2026-07-01',
      budget: budget({ setting: 'CBC', ssa: 3400 }),
    });
    work.mailAll();
    expect(warned(work.run(decideMonth, example12('2026-08', 10)))).toEqual(['POL-35', 'POL-35']);
    expect(work.coverage).toEqual(['018 2026-07-01..2026-07-31', '018 2026-09-01..']);
    expect(work.totals('2026-07', '2026-09')).toEqual([1759, null, 1759]);
  });

  it('PP-12: asks who collects where the waiver names no provider', () => {
    const work = onWaiver({ care: { code: '9', providerId: null } });
    expect(refused(work.run(decideMonth, example12()))).toEqual(['PP-12 providerId']);
    work.must(decideMonth, { ...example12(), providerId: OAK });
    expect(work.timeline).toEqual(['2026-08-01..2026-08-31 Oak 1579.00']);
  });
});

describe('bills', () => {
  it('POL-37: an old bill counts on the first day, is deducted, and meets no second spenddown', () => {
    const work = onWaiver({ today: '2026-11-03' });
    const august = work.must(decideMonth, { ...example12(), newBills: [bill('old', 4000)] }).decision.working;
    expect([august.metOn, work.totals('2026-08')]).toEqual(['2026-08-01', [0]]);
    const september = work.must(decideMonth, example12('2026-09')).decision.working;
    expect(september.steps[0]).toMatchObject({ kind: 'old', amount: cents(4000 - 2958.06) });
    const october = work.must(decideMonth, example12('2026-10')).decision.working;
    expect(october.steps.filter(({ billId }) => billId)).toEqual([]);
  });

  it('a month that is not met uses up nothing', () => {
    const work = onWaiver({ today: '2026-10-03' });
    work.must(decideMonth, { ...example12('2026-08', 5), newBills: [bill('eyes', 300, '2026-08-12')] });
    const { working } = work.must(decideMonth, example12('2026-09')).decision;
    expect(working.steps[0]).toMatchObject({ day: '2026-09-01', kind: 'old', used: cents(300) });
    expect(work.totals('2026-08', '2026-09')).toEqual([null, 1279]);
  });

  it('POL-26: a bill that cannot be deducted is not counted', () => {
    const { decision } = inFacility().must(decideMonth, {
      ...EXAMPLE_11,
      newBills: [bill('cosmetic', 900, '2026-08-24')],
    });
    expect(decision.working.shortfall).toBe(48_442);
  });

  it('unpaid care of a month that was not met is an old bill, until that month is covered after all', () => {
    const work = onWaiver({ today: '2026-10-03' });
    work.must(decideMonth, example12('2026-08', 10));
    const september = (dollars: number) => ({
      ...example12('2026-09', 10),
      unpaidCare: [{ month: '2026-08', amount: cents(dollars) }],
    });
    expect(refused(work.run(decideMonth, september(1500.01)))).toEqual(['POL-26 unpaidCare.0.amount']);
    const { id, working } = work.must(decideMonth, september(1500)).decision;
    expect([working.metOn, work.totals('2026-09')]).toEqual(['2026-09-09', [79]]);
    expect(refused(work.run(decideMonth, september(1500)))).toEqual(['POL-26 unpaidCare.0.amount']);

    expect(refusalOf(work.run(decideMonth, example12()))?.message).toMatch(
      /September 2026, and cannot meet two/,
    );
    work.takeBack(id);
    work.must(decideMonth, example12());
    expect(billsOf(work.records)).toMatchObject([{ status: 'void' }]);
  });
});

describe('a bill entered on the ledger before the month is decided', () => {
  function reported(newBill: ReturnType<typeof bill>): Applicant {
    const work = onWaiver({ since: '2026-07-01', today: '2026-08-03' });
    work.must(decideMonth, example12('2026-07'));
    work.mailAll();
    work.on('2026-09-03').must(reportBills, { reported: '2026-09-03', newBills: [newBill] });
    return work;
  }

  it.each([
    ['old', null],
    ['old', '2026-05-01'],
    ['old', '2026-08-10'],
    ['eyes', '2026-08-10'],
  ] as const)('POL-37: meets it and comes off it (%s, dated %s)', (kind, invoiced) => {
    const work = reported(bill(kind, 1000, invoiced));
    expect(work.must(decideMonth, example12('2026-08', 15)).decision.working.shortfall).toBe(0);
    expect(work.totals('2026-07', '2026-08')).toEqual([1579, 579]);
    work.mailAll();
    work.on('2026-10-02').must(decideMonth, example12('2026-09'));
    expect(work.totals('2026-09')).toEqual([1579]);
  });

  it('POL-35: is left out, with a note, if it is a newer one with no date', () => {
    const { decision, notes } = reported(bill('eyes', 1000)).must(decideMonth, example12('2026-08', 15));
    expect(decision.working.metOn).toBeNull();
    expect(notes.map(({ message }) => message).join()).toContain('has no date');
  });
});

it('POL-27: questions an old bill that is dated within the month', () => {
  const newBills = [bill('old', 900, '2026-08-10')];
  expect(warned(onWaiver().run(decideMonth, { ...example12(), newBills }))).toEqual([
    'POL-27 newBills.0.kind',
  ]);
});

it('POL-46: a lump sum counts in the month received, and in no other', () => {
  const work = onWaiver();
  const facts = example12('2026-08', 31);
  const otherIncome = [{ kind: 'lumpSum' as const, amount: cents(500) }];
  const { working } = work.must(decideMonth, { ...facts, budget: { ...facts.budget, otherIncome } }).decision;
  expect([working.liability, work.totals('2026-08')]).toEqual([cents(2958.06 + 500), [2079]]);
  expect(findFactsFor('2026-09', work.records)?.budget.otherIncome).toEqual([]);
});

describe('deciding again', () => {
  it('a late bill meets a month that was short', () => {
    const work = inFacility();
    work.must(decideMonth, EXAMPLE_11);
    work.mailAll();
    work.on('2026-09-21').must(decideMonth, { ...EXAMPLE_11, newBills: [bill('eyes', 490, '2026-08-25')] });
    expect(spenddownsOf(work.records)).toMatchObject([{ number: 2, working: { metOn: '2026-08-31' } }]);
    expect([work.totals('2026-08'), work.news]).toEqual([[2340], 'August 2026: Met on Aug 31, 2026.']);
  });

  it('PP-16: replaces an amount freely until it is notified, and counts each bill once', () => {
    const work = onWaiver();
    work.must(decideMonth, { ...example12(), newBills: [bill('drugs', 100, '2026-08-03')] });
    work.on('2026-09-08').must(decideMonth, { ...example12(), newBills: [bill('eyes', 250, '2026-08-04')] });
    expect(work.timeline).toEqual(['2026-08-01..2026-08-31 Helping 1229.00']);
    expect(work.coverage).toEqual(['018 2026-08-01..2026-08-31']);
  });

  it('POL-41, POL-43: a notified month stays, with the difference owed and a late bill left for the next', () => {
    const work = onWaiver();
    work.must(decideMonth, example12());
    work.mailAll();
    const income = (otherUnearned: number) => ({
      ...example12(),
      budget: { ...example12().budget, otherUnearned: cents(otherUnearned) },
    });
    work.on('2026-09-15').must(decideMonth, income(3500));
    expect([work.totals('2026-08'), balanceOf(work.records, work.segments)]).toEqual([[1579], 0]);
    work.must(decideMonth, { ...income(3300), newBills: [bill('eyes', 250, '2026-08-04')] });
    expect([work.totals('2026-08'), balanceOf(work.records, work.segments)]).toEqual([[1579], cents(100)]);
    work.on('2026-10-02').must(decideMonth, example12('2026-09'));
    expect(work.totals('2026-09')).toEqual([1329]);
  });

  it('a month that turns out short loses its coverage and its notified patient pay', () => {
    const work = onWaiver();
    work.must(decideMonth, example12());
    work.mailAll();
    work.on('2026-09-15').must(decideMonth, example12('2026-08', 12));
    expect([work.coverage, work.timeline, work.due?.about]).toEqual([[], [], 'Patient pay is withdrawn.']);
    expect(work.news).toMatch(/Not met/);
  });

  it('taking back undoes all of it, once', () => {
    const work = onWaiver();
    const { id } = work.must(decideMonth, example12()).decision;
    expect(work.takeBack(id).ok).toBe(true);
    expect([work.coverage, work.timeline, work.due, work.news]).toEqual([[], [], undefined, undefined]);
    expect(refused(work.takeBack(id))).toEqual(['POL-35']);
  });
});

describe('from month to month', () => {
  it('asks for each month that has ended, and for nothing else', () => {
    const work = onWaiver();
    work.must(decideMonth, example12());
    work.mailAll();
    expect(work.on('2026-09-30').allTasks).toEqual([]);
    expect(work.on('2026-11-01').allTasks).toMatchObject([
      { text: 'Decide the spenddown for September 2026 and October 2026.', due: '2026-10-31' },
    ]);
    work.must(decideMonth, { ...example12('2026-09'), isLast: true });
    expect(toDecide(work)).toEqual([]);
  });

  it('POL-4: goes ahead provisionally only if asked, and lists the month once a figure changes', () => {
    const work = onWaiver({ since: '2031-08-01', today: '2031-09-03' });
    expect(refused(work.run(decideMonth, example12('2031-08', 5)))).toEqual(['POL-4']);
    expect(
      work.must(decideMonth, { ...example12('2031-08', 5), provisional: true }).decision.working.provisional,
    ).toBe(true);
    const tasksWith = (standards: Standards) =>
      spenddownFeature.tasks(work.records, { month: '2031-09', standards });
    expect(tasksWith(work.standards)).toEqual([]);
    expect(tasksWith(work.standards.supposing('mn_general_income_exclusion', 2500))).toMatchObject([
      { rule: 'POL-4' },
    ]);
  });

  it('stops asking once coverage is ongoing', () => {
    const work = inFacility();
    work.must(decideMonth, EXAMPLE_11);
    expect(toDecide(work.on('2026-10-01'))).toHaveLength(1);
    work.must(addEligibility, { aidCategory: '018', begin: '2026-09-01' });
    expect(toDecide(work)).toEqual([]);
  });

  it.each([
    [true, ['Decide the spenddown for August 2026.']],
    [false, []],
  ])('asks again for a month taken back only if it is still to be decided (%s)', (again, tasks) => {
    const work = onWaiver();
    work.takeBack(work.must(decideMonth, example12()).decision.id, again);
    expect(toDecide(work)).toEqual(tasks);
  });

  it('offers no month to a member who is covered in another group, even after paying privately', () => {
    const work = inFacility({ since: '2026-05-10' });
    const open = () => openMonths(work.records, { month: '2026-09', standards: work.standards });
    expect(open()).toEqual(['2026-05', '2026-06', '2026-07', '2026-08']);
    work.must(addEligibility, { aidCategory: '020', begin: '2026-07-01' });
    expect(open()).toEqual([]);
  });

  it("starts the next month from the last one's facts, without its services", () => {
    const work = onWaiver();
    work.must(decideMonth, {
      ...example12('2026-08', 31),
      premiumDates: [15],
      services: [service('2026-08-02', 90)],
    });
    expect(findFactsFor('2026-09', work.records)).toMatchObject({
      month: '2026-09',
      privateRate: 3000,
      premiumDates: [15],
      budget: { otherUnearned: 340_000, hoursOfCare: null },
      visits: [{ begin: '2026-09-01', end: '2026-09-30', hours: 5 }],
      services: [],
    });
  });
});
