import { describe, expect, it } from 'vitest';
import { admit, longTermCareOf } from '../../level-of-care';
import { changeProvider } from '..';
import { budget, Casework, cents, MAPLE, OAK, QUIET, refusalOf, VALLEY, WAIVER } from '../casework.fixture';

const TO_OAK = { providerId: OAK, code: '1' } as const;

/** Told of $1,200 from January. */
const inFacility = (today: string): Casework =>
  Casework.notified(`${today.slice(0, 4)}-01-01`, { ssa: 1240 }).on(today);

describe('the month of a move', () => {
  it('PP-23, POL-49 and example 16: the former provider takes its charges, and the level of care moves too', () => {
    const work = inFacility('2015-05-20');
    work.must(changeProvider, { ...TO_OAK, admitted: '2015-05-07', formerCharges: cents(900) });
    expect(work.timeline).toEqual([
      '2015-01-01..2015-04-30 Maple 1200.00',
      '2015-05-01..2015-05-06 Maple 900.00',
      '2015-05-07..2015-05-31 Oak 300.00',
      '2015-06-01.. Oak 1200.00',
    ]);
    expect(longTermCareOf(work.records)).toMatchObject([
      { end: '2015-05-06' },
      { begin: '2015-05-07', providerId: OAK },
    ]);
  });

  it('POL-49: a second move shares what the first left', () => {
    const work = inFacility('2015-05-28');
    work.must(changeProvider, { ...TO_OAK, admitted: '2015-05-07', formerCharges: cents(900) });
    work.must(changeProvider, {
      providerId: MAPLE,
      code: '1',
      admitted: '2015-05-20',
      formerCharges: cents(2000),
    });
    expect(work.segments.map(({ amount }) => amount / 100)).toEqual([1200, 900, 300, 0, 1200]);
  });

  it('POL-49: needs the charges, unless the move is on the first', () => {
    const move = (admitted: string) => inFacility('2015-05-20').run(changeProvider, { ...TO_OAK, admitted });
    expect(refusalOf(move('2015-05-02'))?.field).toBe('formerCharges');
    expect(move('2015-05-01').ok).toBe(true);
  });

  it.each([
    ['2017-03-07', 300],
    ['2017-04-07', 0],
  ])('POL-48, POL-49: the month of a move on %s chooses the rule', (admitted, share) => {
    const work = inFacility('2017-05-20');
    work.must(changeProvider, { ...TO_OAK, admitted, formerCharges: cents(900) });
    expect(work.segments.find(({ begin }) => begin === admitted)?.amount).toBe(cents(share));
    expect(work.totals('2017-03', '2017-04')).toEqual([1200, 1200]);
  });

  it('POL-48: a facility collects the month, whichever way the member moves', () => {
    const leaving = inFacility('2026-05-20');
    leaving.must(changeProvider, { ...WAIVER, admitted: '2026-05-07' });
    expect(leaving.timeline.slice(0, 2)).toEqual([
      '2026-01-01..2026-05-06 Maple 1200.00',
      '2026-05-07..2026-05-31 Helping 0.00',
    ]);
    expect(leaving.tasks).toContainEqual(expect.objectContaining({ rule: 'POL-48' }));

    const entering = Casework.notified('2026-01-01', { setting: 'CBC', ssa: 1741 }, { care: WAIVER }).on(
      '2026-05-20',
    );
    entering.must(changeProvider, { ...TO_OAK, admitted: '2026-05-07' });
    expect(entering.timeline.slice(1)).toEqual([
      '2026-05-01..2026-05-06 Helping 0.00',
      '2026-05-07.. Oak 100.00',
    ]);
  });

  it('PP-23: a new level with the same provider is no move, and needs no charges or notice', () => {
    const work = inFacility('2015-05-20');
    work.must(changeProvider, { providerId: MAPLE, code: '2', admitted: '2015-05-07' });
    expect([work.timeline, work.due]).toEqual([['2015-01-01.. Maple 1200.00'], undefined]);
  });
});

describe.each(['2012', '2026'])('a move with a new budget in %s', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const toFacility = { ...TO_OAK, admitted: day('03-19'), budget: budget({ ssa: 540 }) };
  const atHome = (setting: 'CBC' | 'PACE'): Casework => {
    const care = setting === 'CBC' ? WAIVER : ({ code: 'PP', providerId: VALLEY } as const);
    return Casework.notified(day('01-01'), { setting, ssa: 540 }, { care }).on(day('05-29'));
  };

  it('PP-23, POL-43: to a waiver, lowers the months after the move directly', () => {
    const work = inFacility(day('05-20'));
    const move = { ...WAIVER, admitted: day('02-10'), formerCharges: 0 };
    work.must(changeProvider, { ...move, budget: budget({ setting: 'CBC', ssa: 1040 }) });
    expect(work.totals(day('02'), day('06'))).toEqual([1200, 0, 0, 0, 0]);
  });

  it('PP-23, POL-42, POL-44, POL-45: to a facility, waits for the notice', () => {
    const work = atHome('CBC');
    work.must(changeProvider, toFacility);
    expect(work.totals(day('06'), day('08'))).toEqual([0, year === '2012' ? 2000 : 500, 500]);
  });

  it('PP-23: from PACE, never carries an underpayment', () => {
    const work = atHome('PACE');
    work.must(changeProvider, toFacility);
    expect(work.totals(day('06'), day('08'))).toEqual([0, 500, 500]);
  });

  it('PP-23: leaves the budget of a later move to another setting alone', () => {
    const work = inFacility(day('05-05'));
    work.must(admit, { ...TO_OAK, begin: day('03-01') });
    work.must(changeProvider, {
      ...WAIVER,
      admitted: day('05-01'),
      budget: budget({ setting: 'CBC', ssa: 1040 }),
    });
    work.must(changeProvider, { ...TO_OAK, admitted: day('03-01'), budget: budget({ ssa: 1240 }) });
    expect(work.totals(day('06'), day('07'))).toEqual([0, 0]);
  });

  it('PP-12, PP-23: refuses a move under hospice, or by a member who was not in care', () => {
    const work = inFacility(day('05-20'));
    expect(refusalOf(work.run(changeProvider, { ...TO_OAK, admitted: day('01-01') }))?.rule).toBe('PP-23');
    work.must(changeProvider, { providerId: QUIET, code: 'D', admitted: day('04-01') });
    expect(refusalOf(work.run(changeProvider, { ...TO_OAK, admitted: day('05-01') }))?.rule).toBe('PP-12');
  });
});

it("PP-23, POL-45: a move's underpayment is not taken out of the credit in the month of the move", () => {
  const work = inFacility('2012-09-30');
  work.change('2012-07-10', { ssa: 540 });
  const move = { ...TO_OAK, admitted: '2012-10-26', formerCharges: 0, budget: budget({ ssa: 1940 }) };
  work.on('2012-10-26').must(changeProvider, move);
  expect(work.totals('2012-10')).toEqual([0]);
});
