import { describe, expect, it } from 'vitest';
import { withdrawLetter } from '../../letters';
import { admit } from '../../level-of-care';
import { addEligibility } from '../../members';
import { addStandard } from '../../office';
import { changeProvider, discharge, fitToCare, postponeIncrease, recalculate } from '..';
import { Casework, cents, KINDLY, OAK, refusalOf, WAIVER } from '../casework.fixture';

const rulesOfTasks = (work: Casework): string[] =>
  work.tasks.map(({ rule }) => rule).filter((rule) => rule !== 'PP-25');

describe('recalculating', () => {
  /** Told of $404, which the allowance of January 2026 makes $359. */
  const inWaiver = (today: string): Casework =>
    Casework.notified('2025-10-01', { setting: 'CBC', ssa: 2000 }, { care: WAIVER }).on(today);

  it('PP-6: an amount is listed from the month before its standard moves, until it is recalculated', () => {
    const work = inWaiver('2025-11-30');
    expect(refusalOf(work.run(recalculate, {}))?.rule).toBe('PP-6');
    expect(rulesOfTasks(work.on('2025-12-01'))).toEqual(['PP-6']);
    work.must(recalculate, {});
    work.mail();
    expect([work.totals('2025-12', '2026-01'), rulesOfTasks(work)]).toEqual([[404, 359], []]);
  });

  it('PP-6, POL-41: done late, it repays every month since, across a move', () => {
    const work = inWaiver('2026-03-10');
    work.must(changeProvider, { admitted: '2026-02-10', providerId: KINDLY, code: '9' });
    work.mail();
    work.must(recalculate, {});
    expect([work.totals('2026-03', '2026-05'), rulesOfTasks(work)]).toEqual([[404, 359 - 3 * 45, 359], []]);
  });

  it('PP-6, POL-41: a member who has left is owed the difference too', () => {
    const work = inWaiver('2026-03-10');
    work.must(discharge, { date: '2026-02-10' });
    work.mail();
    work.must(recalculate, {});
    expect(work.tasks.map(({ text }) => text)).toEqual([expect.stringContaining('owed $90.00')]);
  });

  it('POL-4: a provisional amount is listed once its figure is entered', () => {
    const work = new Casework({ today: '2014-03-03', since: '2014-03-01', care: WAIVER });
    work.set('2014-03-01', { setting: 'CBC', ssa: 2000 }, { provisional: true });
    expect(JSON.stringify(work.mail())).toContain('this amount is provisional');
    const figure = { name: 'cbc_maintenance_allowance', value: cents(1189), source: 'Made up' } as const;
    work.office.must(addStandard, {
      ...figure,
      officeId: work.office.officeId,
      begin: '2014-01-01',
      end: '2014-12-31',
    });
    expect(rulesOfTasks(work)).toEqual(['PP-6']);
    work.must(recalculate, {});
    expect([work.totals('2014-03', '2014-04'), rulesOfTasks(work)]).toEqual([[810, 811], []]);
  });
});

describe.each(['2012', '2026'])('upkeep in %s', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const notified = (): Casework => Casework.notified(day('01-01'), { ssa: 940 }).on(day('06-10'));

  it('PP-10: care without patient pay is a task', () => {
    expect(rulesOfTasks(new Casework({ today: day('06-10'), since: day('06-01') }))).toEqual(['PP-10']);
  });

  it('LOC-16: a change of care or eligibility raises a task, and moves patient pay only when asked', () => {
    const work = notified();
    work.must(admit, { code: '1', providerId: OAK, begin: day('04-01') });
    work.must(addEligibility, { aidCategory: '023', begin: day('06-01') });
    expect([work.timeline, rulesOfTasks(work)]).toEqual([[`${day('01-01')}.. Maple 900.00`], ['LOC-16']]);
    work.must(fitToCare, {});
    expect(work.timeline).toEqual([
      `${day('01-01')}..${day('03-31')} Maple 900.00`,
      `${day('04-01')}..${day('05-31')} Oak 900.00`,
    ]);
    expect(refusalOf(work.run(fitToCare, {}))?.rule).toBe('LOC-16');
  });

  it('POL-42: an increase that misses its last day to mail is refused at issue, and can be postponed', () => {
    const work = notified();
    work.set(day('07-01'), { ssa: 1040 });
    expect(work.due?.mailBy).toBe(day('06-20'));
    expect(refusalOf(work.on(day('06-20')).run(postponeIncrease, {}))?.rule).toBe('POL-42');
    expect(refusalOf(work.on(day('06-21')).issue())).toMatchObject({
      offer: { command: postponeIncrease.name },
    });
    work.must(postponeIncrease, {});
    expect(work.totals(day('07'), day('08'))).toEqual([900, 1000]);
    expect(work.issue().ok).toBe(true);
  });

  it('POL-42: a notice that was withdrawn gave no notice', () => {
    const work = notified();
    work.set(day('07-01'), { ssa: 1040 });
    const issued = work.issue();
    work.on(day('07-02')).must(withdrawLetter, { letterId: (issued.ok && issued.result[0]?.id) || '' });
    expect(refusalOf(work.issue())?.rule).toBe('POL-42');
  });
});

describe('postponing', () => {
  it('POL-45: takes the underpayment along, and never brings it forward', () => {
    const work = Casework.notified('2012-01-01', { ssa: 940 }).on('2012-06-18');
    work.change('2012-05-10', { ssa: 1040 });
    expect(work.on('2012-06-19').run(postponeIncrease, {}).ok).toBe(false);
    work.on('2012-07-25').must(postponeIncrease, {});
    expect(work.totals('2012-07', '2012-10')).toEqual([900, 900, 1200, 1000]);
  });

  it('POL-44: leaves no debt where a decrease was measured from the unsent increase', () => {
    const work = Casework.notified('2026-01-01', { ssa: 940 }).on('2026-05-05');
    work.change('2026-05-01', { ssa: 1440 });
    work.on('2026-08-05').change('2026-05-10', { ssa: 1040 });
    work.must(postponeIncrease, {});
    work.mail();
    work.on('2026-10-05').change('2026-09-10', { ssa: 940 });
    expect(work.totals('2026-06', '2026-12')).toEqual([900, 900, 900, 1000, 1000, 800, 900]);
  });
});
