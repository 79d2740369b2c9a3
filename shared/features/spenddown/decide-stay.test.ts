import { describe, expect, it } from 'vitest';
import { refused } from '../office.fixture';
import { balanceOf, discharge } from '../patient-pay';
import { cents } from '../patient-pay/casework.fixture';
import { decideMonth, decideShortStay } from '.';
import { EXAMPLE_11, inFacility } from './spenddown.fixture';

function after(left: string) {
  const work = inFacility({ today: '2026-10-05' });
  work.must(discharge, { date: left });
  return work;
}

const stay = (balance: number) =>
  ({
    admitted: '2026-08-23',
    aidCategory: '018',
    balance: cents(balance),
    privateRate: cents(340),
    periodEnd: '2026-11-30',
  }) as const;

describe('POL-38: a short stay', () => {
  it('costs the days before coverage and the balance that was left, and nothing in a second month', () => {
    const work = after('2026-09-10');
    const services = [{ day: '2026-08-24', name: 'Ambulance', amount: cents(200) }];
    const { working } = work.must(decideShortStay, { ...stay(1500), services }).decision;
    // Three days of 340 and the ambulance leave 280 for the fourth.
    expect(working.metOn).toBe('2026-08-26');
    expect(work.timeline).toEqual([
      '2026-08-26..2026-08-31 Maple 1300.00',
      '2026-09-01..2026-09-09 Maple 0.00',
    ]);
    expect(work.coverage).toEqual(['018 2026-08-26..2026-11-30']);
    expect([work.allTasks.map(({ rule }) => rule), work.due === undefined]).toEqual([['POL-39'], false]);
  });

  it('can be met in its second month', () => {
    const work = after('2026-09-10');
    work.must(decideShortStay, stay(4000));
    expect(work.timeline).toEqual(['2026-09-03..2026-09-09 Maple 4000.00']);
  });

  it('has no coverage or patient pay where it is not met', () => {
    const work = after('2026-08-28');
    work.must(decideShortStay, stay(2000));
    expect([work.coverage, work.timeline, work.news]).toEqual([
      [],
      [],
      'Stay from Aug 23, 2026: Not met, short $300.00.',
    ]);
  });

  it('is under 30 days, and over', () => {
    expect(after('2026-09-21').run(decideShortStay, stay(100)).ok).toBe(true);
    expect(refused(after('2026-09-22').run(decideShortStay, stay(100)))).toEqual(['POL-38 admitted']);
    expect(refused(inFacility().run(decideShortStay, stay(100)))).toEqual(['POL-38 admitted']);
    expect(
      refused(after('2026-09-10').run(decideShortStay, { ...stay(100), periodEnd: '2026-08-31' })),
    ).toEqual(['POL-38 periodEnd']);
  });

  it('shares no day with a month that is decided on its own', () => {
    const work = after('2026-09-10');
    work.must(decideShortStay, stay(1500));
    expect(refused(work.run(decideMonth, { ...EXAMPLE_11, month: '2026-09' }))).toEqual(['POL-35 month']);
  });

  it('can be decided again, and POL-41 owes the member what a notified amount overcharged', () => {
    const work = after('2026-08-30');
    work.must(decideShortStay, stay(1500));
    work.must(decideShortStay, stay(900));
    expect([work.timeline, work.coverage]).toEqual([
      ['2026-08-25..2026-08-29 Maple 900.00'],
      ['018 2026-08-25..2026-11-30'],
    ]);
    work.mailAll();
    const services = [{ day: '2026-08-23', name: 'Ambulance', amount: cents(600) }];
    work.must(decideShortStay, { ...stay(900), services });
    expect(work.timeline).toEqual(['2026-08-23..2026-08-29 Maple 900.00']);
    expect(balanceOf(work.records, work.segments)).toBe(cents(600));
  });
});
