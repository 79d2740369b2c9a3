import { describe, expect, it } from 'vitest';
import { allowRetroactively, discharge, postponeIncrease, recordDeath } from '..';
import { budget, Casework, type Facts, refusalOf } from '../casework.fixture';

describe.each(['2012', '2026'])('a retroactive allowance in %s', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const notified = (): Casework => Casework.notified(day('01-01'), { ssa: 940 }).on(day('08-10'));
  const allow = (work: Casework, facts: Facts, begin = '05-01') =>
    work.run(allowRetroactively, { begin: day(begin), budget: budget({ ssa: 940, ...facts }) });
  const after = (command: typeof recordDeath | typeof discharge | undefined, date: string): Casework => {
    const work = notified();
    if (command) work.must(command as typeof recordDeath, { date: day(date) });
    return work;
  };

  it.each([
    ['medical costs after a death', recordDeath, '06-12', { nonCoveredMedical: 50 }],
    ["a spouse's allowance after a discharge", discharge, '06-12', { spousalAllowance: 50 }],
    ['home maintenance for a stay of six months', discharge, '07-01', { homeMaintenance: 50 }],
  ])('PP-25, POL-29, POL-43: allows %s', (_, command, date, facts) => {
    const work = after(command, date);
    allow(work, facts);
    expect(work.totals(day('04'), day('06'))).toEqual([900, 850, 850]);
  });

  it.each([
    ['anything while the member is in care', undefined, '', { spousalAllowance: 50 }],
    ['medical costs of a living member', discharge, '06-12', { nonCoveredMedical: 50 }],
    ['lower income', recordDeath, '06-12', { ssa: 900, nonCoveredMedical: 50 }],
    ['home maintenance for a longer stay', discharge, '07-02', { homeMaintenance: 50 }],
    ['home maintenance for a member who died in the facility', recordDeath, '06-12', { homeMaintenance: 50 }],
  ])('PP-25, POL-43: refuses %s', (_, command, date, facts) => {
    expect(refusalOf(allow(after(command, date), facts))?.rule).toBe('PP-25');
  });

  it('POL-29: a member who went home in time keeps the ground after dying later', () => {
    const work = after(discharge, '06-12');
    work.must(recordDeath, { date: day('08-01') });
    expect(allow(work, { homeMaintenance: 50 }).ok).toBe(true);
  });

  it('PP-9: begins on the first of a month', () => {
    expect(refusalOf(allow(after(recordDeath, '06-12'), { nonCoveredMedical: 50 }, '05-02'))?.rule).toBe(
      'PP-9',
    );
  });

  it('POL-41, POL-43: adds to a credit that is still owed for the same months', () => {
    const work = notified();
    work.change(day('04-10'), { ssa: 540 });
    work.must(recordDeath, { date: day('06-12') });
    allow(work, { nonCoveredMedical: 50 });
    expect(work.totals(day('05'), day('06'))).toEqual([850, 850]);
    expect(work.tasks.find(({ rule }) => rule === 'POL-41')?.text).toContain('$800.00');
  });

  it('POL-42, POL-43: comes off what was charged in a month whose increase was postponed', () => {
    const work = notified();
    work.set(day('09-01'), { ssa: 1140 });
    work.on(day('08-30')).must(postponeIncrease, {});
    work.mail();
    work.on(day('10-05')).must(recordDeath, { date: day('09-20') });
    allow(work, { ssa: 1140, nonCoveredMedical: 50 }, '09-01');
    expect(work.totals(day('09'))).toEqual([850]);
  });
});
