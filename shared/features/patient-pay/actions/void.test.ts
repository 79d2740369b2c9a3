import { describe, expect, it } from 'vitest';
import { discharge, type Segment, voidPatientPay } from '..';
import { Casework, refusalOf } from '../casework.fixture';

const voidAll = (work: Casework, segments: Segment[], reopen = false) =>
  work.run(voidPatientPay, { segmentIds: segments.map(({ id }) => id), reopen });

describe.each(['2012', '2026'])('voiding in %s', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const withMistake = (): Casework => {
    const work = Casework.notified(day('01-01'), { ssa: 940 }).on(day('06-10'));
    work.set(day('07-01'), { ssa: 540 });
    return work;
  };

  it.each([
    [false, null],
    [true, 900],
  ])('PP-19: leaves no notice, and reopens the segment before only if asked (%s)', (reopen, july) => {
    const work = withMistake();
    voidAll(work, work.segments.slice(1), reopen);
    expect([work.totals(day('06'), day('07')), work.due]).toEqual([[900, july], undefined]);
  });

  it("PP-19: refuses a segment that was only shortened, yesterday's, and one that was notified", () => {
    const [shortened, yesterday, notified] = [withMistake(), withMistake().on(day('06-11')), withMistake()];
    notified.mail();
    const outcomes = [
      voidAll(shortened, shortened.segments.slice(0, 1)),
      voidAll(yesterday, yesterday.segments.slice(1)),
      voidAll(notified, notified.segments.slice(1)),
    ];
    expect(outcomes.map((outcome) => refusalOf(outcome)?.rule)).toEqual(['PP-19', 'PP-19', 'PP-19']);
  });

  it('PP-19, POL-41: takes back the credit of a voided change', () => {
    const work = Casework.notified(day('01-01'), { ssa: 940 }).on(day('06-10'));
    work.change(day('03-10'), { ssa: 540 });
    voidAll(work, work.segments.slice(1), true);
    expect([work.timeline, work.due]).toEqual([[`${day('01-01')}.. Maple 900.00`], undefined]);
  });

  it('PP-19, PP-24: a discharge entered after the mistake still stands', () => {
    const work = withMistake();
    work.must(discharge, { date: day('07-10') });
    voidAll(work, work.segments.slice(1), true);
    expect(work.segments).toMatchObject([{ end: day('07-09'), amount: 90000, ending: 'discharge' }]);
  });
});
