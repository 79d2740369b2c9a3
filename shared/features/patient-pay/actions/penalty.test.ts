import { describe, expect, it } from 'vitest';
import { refused } from '../../office.fixture';
import { referPenalty } from '../../penalty';
import { gift, PenaltyCase } from '../../penalty/penalty.fixture';
import { changeProvider, grantHardship, postponePenalty, returnAssets, voidPenalty } from '..';
import { budget, cents, OAK, refusalOf } from '../casework.fixture';

const TODAY = '2026-06-10';

/** The penalty runs from April 1 through December 5, and the warning runs out in June. */
function warnedMember(): [PenaltyCase, { penaltyId: string }] {
  const work = PenaltyCase.current(TODAY);
  return [work, work.record([gift(60_000, '2026-03-12')])];
}

function notifiedMember(): [PenaltyCase, { penaltyId: string }] {
  const [work, penalty] = warnedMember();
  work.mailPenalty();
  work.mail();
  return [work, penalty];
}

describe('POL-56: an applicant', () => {
  it('has no patient pay during the penalty, and a whole month of it from the day after', () => {
    const work = new PenaltyCase();
    work.record([gift(5000)]);
    expect(work.tasks.map(({ text }) => text)).toEqual(['No patient pay is set from September 22, 2026 on.']);
    expect(refusalOf(work.set('2026-09-01', { ssa: 1500 }))).toMatchObject({
      rule: 'POL-56',
      offer: { values: { begin: '2026-09-22' } },
    });
    work.set('2026-09-22', { ssa: 1500 });
    expect(work.timeline).toEqual(['2026-09-22.. Maple 1460.00']);
    expect(work.penaltyTasks).toEqual([expect.stringMatching(/^POL-56 .*September 21, 2026/)]);
    expect(work.on('2026-10-01').penaltyTasks).toEqual([]);
  });

  it('is owed no warning for patient pay that was never notified', () => {
    const work = new PenaltyCase();
    work.set('2026-09-01', { ssa: 1500 });
    work.record([gift(5000)]);
    expect(work.timeline).toEqual(['2026-09-22.. Maple 1460.00']);
  });

  it('is listed without patient pay when the penalty shrinks, and can be given it from that day', () => {
    const work = new PenaltyCase();
    const claim = { ...work.record([gift(60_000)]), requested: '2026-10-20', granted: '2026-11-02' };
    const { notes } = work.on('2026-11-02').must(grantHardship, claim);
    expect(notes).toMatchObject([{ rule: 'PP-10', message: expect.stringContaining('October 20, 2026') }]);
    expect(work.tasks.map(({ rule }) => rule)).toEqual(['PP-10']);
    expect(work.set('2026-10-20', { ssa: 1500 }).ok).toBe(true);
  });
});

describe('POL-55, POL-60: a current member', () => {
  it('is paid for until the warning has run, and those months are referred', () => {
    const [work] = warnedMember();
    expect([work.periods, work.barred]).toEqual([['2026-04-01..2026-12-05'], ['2026-07-01..2026-12-05']]);
    expect(work.timeline).toEqual(['2026-01-01..2026-06-30 Maple 1460.00', '2026-12-06.. Maple 1460.00']);
    expect(work.tasks.filter(({ rule }) => rule !== 'PP-25')).toEqual([]);
    expect(work.penaltyDue?.mailBy).toBe('2026-06-20');
    expect(work.penaltyTasks[0]).toMatch(/^POL-55 Refer .*04\/01\/2026 – 06\/30\/2026/);
    work.must(referPenalty, { comment: 'By fax.' });
    expect(refused(work.run(referPenalty, { comment: 'Again.' }))).toEqual(['POL-55']);
  });

  it('is warned though there is no patient pay, if the worker says that Medicaid pays', () => {
    const work = new PenaltyCase({ since: '2026-01-01', today: '2026-06-21', aidCategory: '100' });
    work.record([gift(60_000, '2026-03-12')], { isPaidAlready: true });
    expect(work.barred).toEqual(['2026-08-01..2026-12-05']);
  });

  it('keeps payment a month longer when the notice is late', () => {
    const [work] = warnedMember();
    expect(refused(work.on('2026-06-20').run(postponePenalty, {}))).toEqual(['POL-60']);
    expect(refusalOf(work.on('2026-06-21').issuePenalty())).toMatchObject({
      offer: { command: postponePenalty.name },
    });
    work.must(postponePenalty, {});
    expect(work.timeline).toEqual(['2026-01-01..2026-07-31 Maple 1460.00', '2026-12-06.. Maple 1460.00']);
    expect(work.issuePenalty().ok).toBe(true);
  });

  it('is left as before, with no letter due, by a mistake taken back in time', () => {
    const [work, penalty] = warnedMember();
    work.must(voidPenalty, { ...penalty, comment: 'Wrong member.' });
    expect(work.timeline).toEqual(['2026-01-01.. Maple 1460.00']);
    expect([work.due, work.penaltyDue, work.penaltyTasks]).toEqual([undefined, undefined, []]);
  });

  it('has the earlier patient pay again, and a notice of it, when assets come back', () => {
    const [work, penalty] = notifiedMember();
    work.must(referPenalty, { comment: 'By fax.' });
    work.on('2026-10-05').must(returnAssets, { ...penalty, returned: '2026-10-01', amount: cents(25_000) });
    expect(work.timeline).toEqual(['2026-01-01..2026-06-30 Maple 1460.00', '2026-08-25.. Maple 1460.00']);
    work.mail();
    work.must(returnAssets, { ...penalty, returned: '2026-10-02', amount: null });
    expect(work.timeline).toEqual(['2026-01-01.. Maple 1460.00']);
    expect(work.issue().ok).toBe(true);
    expect(work.penaltyTasks).toEqual([expect.stringContaining('no paid care is left in a penalty')]);
  });

  it('has it with the provider of the time, after a move during the penalty', () => {
    const [work, penalty] = notifiedMember();
    work.on('2026-09-03').must(changeProvider, { admitted: '2026-09-01', code: '1', providerId: OAK });
    work.must(returnAssets, { ...penalty, returned: '2026-09-02', amount: null });
    expect(work.timeline.slice(0, 2)).toEqual([
      '2026-01-01..2026-08-31 Maple 1460.00',
      '2026-09-01..2026-12-05 Oak 1460.00',
    ]);
  });

  it('PP-23 resumes with the budget that came with a move on a barred day', () => {
    const [work] = notifiedMember();
    const move = {
      admitted: '2026-09-10',
      code: '1',
      providerId: OAK,
      budget: budget({ ssa: 1200 }),
    } as const;
    work.on('2026-09-14').must(changeProvider, move);
    expect(work.timeline).toEqual(['2026-01-01..2026-06-30 Maple 1460.00', '2026-12-06.. Oak 1160.00']);
  });

  it('is not given a budget that has since changed, but a task', () => {
    const [work, penalty] = notifiedMember();
    work.on('2026-08-03').change('2026-08-01', { ssa: 1200 });
    work.must(grantHardship, { ...penalty, requested: '2026-07-15', granted: '2026-08-03' });
    expect(work.totals('2026-07', '2026-12')).toEqual([null, null, null, null, null, 1160]);
    expect(work.tasks[0]?.text).toBe('No patient pay is set from July 15, 2026 through December 5, 2026.');
    expect(work.set('2026-07-15', { ssa: 1200 }, { end: '2026-12-05' }).ok).toBe(true);
  });

  it('is warned afresh when a hardship that was notified proves a mistake', () => {
    const [work, penalty] = notifiedMember();
    work.on('2026-08-03').must(grantHardship, { ...penalty, requested: '2026-08-01', granted: '2026-08-03' });
    work.mailPenalty();
    work.on('2026-09-08').must(voidPenalty, { ...penalty, what: 'lastEvent', comment: 'It was denied.' });
    expect(work.barred).toEqual(['2026-07-01..2026-07-31', '2026-10-01..2026-12-05']);
    expect(work.totals('2026-07', '2026-10')).toEqual([null, 1460, 1460, null]);
  });

  it('POL-41 keeps a credit that barred months can no longer repay', () => {
    const work = PenaltyCase.current(TODAY);
    work.change('2026-04-01', { ssa: 1400 });
    work.mail();
    expect(work.totals('2026-07')).toEqual([1160]);
    const penalty = work.record([gift(60_000, '2026-03-12')]);
    expect(work.totals('2026-12', '2027-01')).toEqual([1160, 1360]);
    work.must(voidPenalty, { ...penalty, comment: 'Wrong member.' });
    expect(work.totals('2026-07', '2026-12')).toEqual([1160, 1360, 1360, 1360, 1360, 1360]);
  });
});
