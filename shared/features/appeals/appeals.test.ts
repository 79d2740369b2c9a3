import { describe, expect, it } from 'vitest';
import { expenseDenial } from '../expenses';
import { paying, report } from '../expenses/expenses.fixture';
import { withdrawLetter } from '../letters';
import { refused, TrialCase, warned } from '../office.fixture';
import { Casework } from '../patient-pay/casework.fixture';
import { conferencesOf, correctAppeal, fileAppeal, followUpAppeal, saveConference, voidAppeal } from '.';
import {
  decide,
  EARLIER,
  file,
  lastAppeal,
  lastNoticeId,
  notesOf,
  order,
  raised,
  tasksOf,
} from './appeals.fixture';

describe('POL-64 the deadline', () => {
  it.each([
    ['2026-12-21', '2027-01-25', '2027-01-26'],
    ['2026-12-14', '2027-01-19', '2027-01-20'],
  ])('POL example 15: a notice of %s can be appealed until %s', (date, last, late) => {
    const work = Casework.notified(date, EARLIER).on('2027-02-01');
    expect(notesOf(file(work, { filed: last }))).toContain('Filed in time.');
    expect(lastAppeal(work).notice.deadline).toBe(last);
    expect(notesOf(file(work, { filed: late }))).toMatch(/Filed late\..*can accept it for good cause/);
  });

  it('is extended by good cause, which can be added later', () => {
    const work = raised().on('2026-05-01');
    file(work);
    const { id: appealId, appellant, filed } = lastAppeal(work);
    const corrected = work.run(correctAppeal, { appealId, appellant, filed, goodCause: 'In hospital' });
    expect(notesOf(corrected)).toContain('Filed late, with good cause.');
  });

  it.each(['2026-03-09', '2026-03-17'])(
    'refuses a filing on %s, before the notice or after today',
    (filed) => {
      expect(refused(file(raised().on('2026-03-16'), { filed }))).toEqual(['POL-64 filed']);
    },
  );
});

describe('POL-61 what can be appealed', () => {
  it('is any notice to the member, even one that lowers the amount', () => {
    const work = raised().on('2026-05-04');
    work.change('2026-05-01', { ssa: 700 });
    work.mail();
    expect(notesOf(file(work))).toContain('no earlier one to continue');
    expect(refused(order(work))).toEqual(['POL-66']);
  });

  it("is not a provider's letter, nor a withdrawn notice", () => {
    const trial = new TrialCase();
    const { id: letterId } = trial.issue(trial.admit());
    const filing = { letterId, appellant: 'member', filed: trial.office.today } as const;
    expect(refused(trial.run(fileAppeal, filing))).toEqual(['POL-61 letterId']);

    const work = raised().on('2026-05-04');
    work.change('2026-05-01', { ssa: 700 });
    work.issue();
    const withdrawn = { letterId: lastNoticeId(work) };
    work.must(withdrawLetter, withdrawn);
    expect(refused(file(work, withdrawn))).toEqual(['POL-61 letterId']);
  });

  it('POL-63 questions a spouse who is not on file, and a second appeal of one notice', () => {
    const work = raised();
    expect(warned(file(work, { appellant: 'spouse' }))).toEqual(['POL-63 appellant']);
    expect(warned(file(work))).toEqual(['POL-61 letterId']);
  });
});

describe('POL-66 whether the earlier amount continues', () => {
  it('does if the appeal comes before the increase starts, once it is ordered', () => {
    const work = raised().on('2026-03-31');
    expect(notesOf(file(work))).toContain('Filed by March 31, 2026, so the earlier amount can continue.');
    expect(work.totals('2026-04')).toEqual([1200]);
    expect(warned(order(work))).toEqual([]);
    expect(work.totals('2026-03', '2026-05')).toEqual([900, 900, 900]);
    expect(refused(order(work))).toEqual(['POL-66']);
  });

  it('does not after that, unless the Appeals Division orders it all the same', () => {
    const work = raised().on('2026-04-01');
    expect(notesOf(file(work))).toContain('does not continue');
    expect(warned(order(work))).toEqual(['POL-66']);
    expect(work.totals('2026-04')).toEqual([900]);
  });
});

describe('a pending appeal', () => {
  it("POL-62 is a task from the day on which the state's time runs out", () => {
    const work = raised().on('2026-03-16');
    file(work);
    expect(tasksOf(work)).toMatchObject([{ rule: 'POL-62', from: '2026-06-14', place: 'appeals' }]);
    expect(notesOf(decide(work, 'dismissed'))).toContain('nothing changes');
    expect([tasksOf(work), work.due]).toEqual([[], undefined]);
  });

  it('ends once, and not before it was filed', () => {
    const work = raised().on('2026-03-16');
    file(work);
    expect(refused(decide(work, 'upheld', undefined, { day: '2026-03-15' }))).toEqual(['POL-61 day']);
    expect(refused(decide(work, 'reversed'))).toEqual(['POL-66 budget']);
    expect(refused(decide(work, 'reversed', EARLIER, { comment: '' }))).toEqual(['PP-17 comment']);
    work.must(voidAppeal, { appealId: lastAppeal(work).id });
    expect(refused(decide(work, 'upheld'))).toEqual(['POL-61']);
    expect(tasksOf(work)).toEqual([]);
  });
});

describe('POL-61 the appeal of a denied bill', () => {
  it('changes no amount itself, and a reversal is a task under Ledgers until it is carried out', () => {
    const work = paying();
    report(work, 180, { kind: 'bodywork' });
    work.must(expenseDenial.issue, { key: expenseDenial.name });
    expect(notesOf(file(work))).toContain('The decision stays in force.');
    expect(refused(order(work))).toEqual(['POL-66']);
    expect(notesOf(decide(work, 'reversed'))).toContain('carry out the decision under Ledgers');
    expect([tasksOf(work), work.due]).toMatchObject([[{ rule: 'POL-61', place: 'ledgers' }], undefined]);
    work.must(followUpAppeal, { appealId: lastAppeal(work).id, comment: 'Allowed the bill.' });
    expect(tasksOf(work)).toEqual([]);
  });
});

describe('POL-67 a conference', () => {
  it('is a task until it is scheduled, within 10 business days, and leaves the deadline alone', () => {
    const work = Casework.notified('2026-05-01', EARLIER).on('2026-05-15');
    const request = { letterId: lastNoticeId(work), requested: '2026-05-15' };
    expect(notesOf(work.run(saveConference, request))).toContain('The last day is still June 5, 2026.');
    // Memorial Day falls between.
    expect(tasksOf(work)).toMatchObject([{ rule: 'POL-67', due: '2026-06-01' }]);

    const schedule = (scheduled: string) =>
      work.run(saveConference, {
        ...request,
        conferenceId: conferencesOf(work.records)[0]?.id ?? null,
        scheduled,
      });
    expect(refused(schedule('2026-05-14'))).toEqual(['POL-67 scheduled']);
    expect(warned(schedule('2026-06-02'))).toEqual(['POL-67 scheduled']);
    expect(warned(schedule('2026-06-01'))).toEqual([]);
    expect(tasksOf(work)).toEqual([]);
    expect(notesOf(file(work.on('2026-06-08')))).toContain('Filed late.');
  });
});
