import { describe, expect, it } from 'vitest';
import { longTermCareOf } from '../../level-of-care';
import { changeProvider, discharge, reasonOf, recordDeath } from '..';
import { Casework, cents, OAK, refusalOf, WAIVER } from '../casework.fixture';

describe.each(['2012', '2026'])('leaving care in %s', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const notified = (care?: typeof WAIVER): Casework =>
    Casework.notified(day('01-01'), { ssa: 940 }, care && { care }).on(day('06-10'));

  it.each([
    ['a facility', undefined, true, '05-13'],
    ['a waiver', WAIVER, false, '05-13'],
    ['a waiver that served that day', WAIVER, true, '05-14'],
  ])('PP-24, POL-47: a discharge from %s leaves the last month whole', (_, care, servedThatDay, last) => {
    const work = notified(care);
    work.must(discharge, { date: day('05-14'), servedThatDay });
    expect(work.segments).toMatchObject([{ end: day(last), amount: 90000 }]);
    expect(longTermCareOf(work.records)).toMatchObject([{ end: day(last), endReason: 'discharged' }]);
  });

  it('PP-24: a death ends patient pay the day before, and voids the later segments and care', () => {
    const work = notified();
    work.must(changeProvider, {
      admitted: day('04-25'),
      providerId: OAK,
      code: '1',
      formerCharges: cents(100),
    });
    work.mail();
    work.must(recordDeath, { date: day('04-23') });
    expect(work.timeline).toEqual([`${day('01-01')}..${day('04-22')} Maple 900.00`]);
    expect(work.segments.map(reasonOf)).toEqual(['OT']);
    expect(longTermCareOf(work.records)).toMatchObject([{ end: day('04-23'), endReason: 'died' }]);
  });

  it('PP-24: a death on the first leaves that month without an amount', () => {
    const work = notified();
    work.must(recordDeath, { date: day('06-01') });
    expect(work.totals(day('05'), day('06'))).toEqual([900, null]);
  });

  it('PP-24: an amount that ended earlier is not said to end with the discharge', () => {
    const work = new Casework({ today: day('06-10'), since: day('01-01') });
    work.set(day('01-01'), { ssa: 940 }, { end: day('02-28') });
    work.set(day('07-01'), { ssa: 940 });
    work.must(discharge, { date: day('06-05') });
    expect(work.segments).toMatchObject([{ end: day('02-28'), ending: null }]);
  });

  it('PP-24: refuses a death in the future, a second death, and a discharge after death', () => {
    const work = notified();
    expect(refusalOf(work.run(recordDeath, { date: day('06-11') }))?.rule).toBe('PP-24');
    work.must(recordDeath, { date: day('06-05') });
    expect(refusalOf(work.run(recordDeath, { date: day('06-04') }))?.rule).toBe('PP-24');
    expect(refusalOf(work.run(discharge, { date: day('06-05') }))?.rule).toBe('PP-24');
  });
});
