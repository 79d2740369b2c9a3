import { addDays } from '@shared/kernel/calendar';
import { overlaps } from '@shared/kernel/period';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { publishTo } from '../headquarters.fixture';
import {
  addEligibility,
  cancelEligibility,
  correctEligibility,
  eligibilityOf,
  findCancelled,
  voidEligibility,
} from '../members';
import { publishStandard } from '../office';
import { refused, TrialCase, warned } from '../office.fixture';
import { recordDeath, setPatientPay } from '../patient-pay';
import { careOf, reinstateEligibility, reviewReinstatement } from '.';

const OPEN = ['2016-01-05 null null'];
const ENDED = ['2016-01-05 2016-03-31 eligibility-ended'];

/** In a nursing facility since January, and cancelled on March 10 from the end of March, but for `changes`. */
function cancelled(changes = {}): TrialCase {
  const given = { reason: '005', day: '2016-03-10', end: '2016-03-31', ...changes };
  const trial = new TrialCase('020', {}, given.day);
  trial.mail(trial.issue(trial.admit({ begin: '2016-01-05' })));
  trial.must(cancelEligibility, given);
  return trial;
}

function reinstate(trial: TrialCase, day: string, begin = '2016-04-01'): string {
  trial.office.today = day;
  return trial.must(reinstateEligibility, { aidCategory: '020', begin, day }).outcome;
}

const careIn = ({ records }: TrialCase): string[] =>
  careOf(records).map(({ begin, end, endReason }) => `${begin} ${end} ${endReason}`);
const tasksIn = ({ tasks }: TrialCase) => tasks.filter(({ rule }) => rule === 'LOC-13');
const textsIn = (trial: TrialCase): string[] => tasksIn(trial).map(({ text }) => text);

describe('LOC-13 cancelling', () => {
  it('ends the eligibility with its reason, leaves the care open, and gives the deadline', () => {
    const trial = cancelled();
    expect(eligibilityOf(trial.records)).toMatchObject([
      { end: '2016-03-31', cancellation: { reason: '005', day: '2016-03-10' } },
    ]);
    expect(careIn(trial)).toEqual(OPEN);
    expect(tasksIn(trial)).toMatchObject([{ due: '2016-04-15' }]);
    trial.office.today = '2016-05-01';
    expect(tasksIn(trial)).toEqual([]);
    expect(tasksIn(cancelled({ reason: '004' }))).toEqual([]);
  });

  it.each([
    ['a day without eligibility', { end: '2015-12-31' }, 'LOC-13 end'],
    ['a day with later eligibility after it', { end: '2016-01-31' }, 'LOC-13 end'],
    ['a decision in the future', { day: '2016-03-15' }, 'LOC-13 day'],
    ['a death that is not recorded', { reason: '001' }, 'LOC-13 reason'],
    ['a reason of two digits', { reason: '05' }, 'INPUT reason'],
  ])('refuses %s', (_, changes, citation) => {
    const trial = new TrialCase();
    trial.must(addEligibility, { aidCategory: '060', begin: '2016-02-01' });
    const given = { reason: '005', day: '2016-03-10', end: '2016-03-31', ...changes };
    expect(refused(trial.run(cancelEligibility, given))).toEqual([citation]);
  });

  it('keeps the reason through a correction, until the last day is taken away', () => {
    const trial = cancelled();
    const period = { id: findCancelled(trial.records).id, aidCategory: '060', begin: '2016-01-01' };
    trial.must(correctEligibility, { ...period, end: '2016-04-30' });
    expect(findCancelled(trial.records)).toMatchObject({
      end: '2016-04-30',
      cancellation: { reason: '005' },
    });
    trial.must(correctEligibility, period);
    expect(eligibilityOf(trial.records)[0]).not.toHaveProperty('cancellation');
  });

  it('keeps the reason with the last part of a period that another interrupts', () => {
    const trial = cancelled();
    const inner = { aidCategory: '060', begin: '2016-02-01', end: '2016-02-29' };
    expect(warned(trial.run(addEligibility, inner))).toEqual([]);
    const reasons = eligibilityOf(trial.records).map(({ cancellation }) => cancellation?.reason);
    expect(reasons).toEqual([undefined, undefined, '005']);
  });

  it('doubts added eligibility that looks like a reinstatement', () => {
    const add = (aidCategory: string) =>
      cancelled().run(addEligibility, { aidCategory, begin: '2016-04-01' });
    expect([warned(add('020')), warned(add('023'))]).toEqual([['LOC-13'], []]);
  });
});

describe('LOC-13 example 8: cancelled on March 10 for reason 005, with cut-offs on the 16th', () => {
  it('reinstated on April 12, the level of care is kept', () => {
    const trial = cancelled();
    expect(reinstate(trial, '2016-04-12')).toBe('kept');
    expect([careIn(trial), tasksIn(trial), trial.queue]).toEqual([OPEN, [], []]);
  });

  it('reinstated on April 25, nothing is restored and a review is asked for', () => {
    const trial = cancelled();
    expect([reinstate(trial, '2016-04-25'), careIn(trial)]).toEqual(['review', ENDED]);
    expect(textsIn(trial)).toEqual([
      'The level of care ended on March 31, 2016, because eligibility was not reinstated before the cut-off of April 16, 2016. Decide whether it goes on.',
    ]);
    expect(refused(trial.run(reviewReinstatement, { decision: 'restore' }))).toEqual(['LOC-13 comment']);
    trial.must(reviewReinstatement, { decision: 'restore', comment: 'She never left.' });
    expect([careIn(trial), tasksIn(trial), trial.queue]).toEqual([OPEN, [], []]);
  });

  it('reinstated on June 20, it is not restored, and a new admission clears the task', () => {
    const trial = cancelled();
    expect([reinstate(trial, '2016-06-20'), careIn(trial)]).toEqual(['not-restored', ENDED]);
    expect(textsIn(trial)).toEqual([expect.stringMatching(/more than 2 months.*record a new admission/)]);
    const restoring = { decision: 'restore', comment: 'She never left.' } as const;
    expect(refused(trial.run(reviewReinstatement, restoring))).toEqual(['LOC-13 decision']);
    trial.admit({ begin: '2016-04-01' });
    expect([tasksIn(trial), trial.queue.map(({ form }) => form)]).toEqual([[], ['AS-O-116']]);
  });
});

describe('LOC-13 reinstating', () => {
  it.each([
    ['003', '2016-03-16', '2016-04-15', 'kept'],
    ['007', '2016-03-16', '2016-04-16', 'review'],
    ['005', '2016-03-17', '2016-05-15', 'kept'],
    ['005', '2016-03-17', '2016-05-16', 'review'],
    ['005', '2016-03-10', '2016-05-10', 'review'],
    ['005', '2016-03-10', '2016-05-11', 'not-restored'],
    ['004', '2016-03-10', '2016-04-01', 'review'],
    ['004', '2016-03-10', '2016-03-31', 'kept'],
  ])('for reason %s, cancelled on %s and reinstated on %s: %s', (reason, day, reinstated, outcome) => {
    expect(reinstate(cancelled({ reason, day }), reinstated)).toBe(outcome);
  });

  it('follows the calendar that headquarters publishes, up to the end of a short month', () => {
    const trial = cancelled();
    const april = { begin: '2016-04-01', end: '2016-04-30', source: 'A bulletin' };
    publishTo(trial.office, publishStandard, { ...april, name: 'eligibility_cutoff_day', value: 31 });
    expect(reinstate(trial, '2016-04-29')).toBe('kept');
  });

  it.each([
    ['a start while still eligible', { begin: '2016-03-31' }, 'LOC-13 begin'],
    ['a day in the future', { day: '2016-03-11' }, 'LOC-13 day'],
    ['a day before the cancellation', { day: '2016-03-09' }, 'LOC-13 day'],
  ])('refuses %s', (_, changes, citation) => {
    const given = { aidCategory: '020', begin: '2016-04-01', day: '2016-03-10', ...changes };
    expect(refused(cancelled().run(reinstateEligibility, given))).toEqual([citation]);
    expect(refused(new TrialCase().run(reinstateEligibility, given))).toEqual(['LOC-13']);
  });

  it('reopens care that a worker had ended with the eligibility, but not after a discharge', () => {
    for (const endReason of ['eligibility-ended', 'discharged'] as const) {
      const trial = cancelled();
      trial.correct(careOf(trial.records)[0], { end: '2016-03-31', endReason });
      reinstate(trial, '2016-04-12');
      expect(careOf(trial.records)[0].end).toBe(endReason === 'discharged' ? '2016-03-31' : null);
    }
  });

  it('restores the end that the care had, and none later than a death', () => {
    const [planned, died] = [cancelled(), cancelled()];
    planned.correct(careOf(planned.records)[0], { end: '2016-08-31', endReason: 'discharged' });
    for (const trial of [planned, died]) reinstate(trial, '2016-04-25');
    died.must(recordDeath, { date: '2016-04-20' });
    for (const trial of [planned, died])
      trial.must(reviewReinstatement, { decision: 'restore', comment: 'Yes.' });
    expect([planned, died].flatMap(careIn)).toEqual([
      '2016-01-05 2016-08-31 discharged',
      '2016-01-05 2016-04-20 died',
    ]);
  });

  it('can leave the care ended, and LOC-16 then asks for patient pay to follow', () => {
    const trial = cancelled();
    reinstate(trial, '2016-04-25');
    trial.must(reviewReinstatement, { decision: 'leave', comment: 'She went home.' });
    expect([careIn(trial), tasksIn(trial)]).toEqual([ENDED, []]);

    const paying = new TrialCase();
    paying.admit();
    paying.must(setPatientPay, {
      reason: 'IA',
      begin: '2016-03-10',
      budget: { setting: 'NF', ssa: 120_000 },
    });
    paying.must(cancelEligibility, { reason: '005', day: '2016-03-10', end: '2016-03-31' });
    reinstate(paying, '2016-04-25');
    expect(paying.tasks.map(({ rule }) => rule)).toContain('LOC-16');
  });

  it('can be entered again with the right day, once the wrong one is voided', () => {
    const trial = cancelled();
    reinstate(trial, '2016-06-20');
    trial.must(voidEligibility, { id: eligibilityOf(trial.records)[1].id });
    expect(tasksIn(trial)).toEqual([]);
    expect([reinstate(trial, '2016-04-12'), careIn(trial)]).toEqual(['kept', OPEN]);
  });

  it('LOC-14 asks for an assessment after a long lapse, though the care is kept', () => {
    const trial = cancelled({ end: '2016-02-29' });
    expect(reinstate(trial, '2016-04-12')).toBe('kept');
    expect(trial.tasks.map(({ rule }) => rule)).toContain('LOC-14');
  });

  it('LOC-5 holds, and care is either as it was or has a task, whatever the days', () => {
    const days = fc.tuple(fc.nat(90), fc.nat(60), fc.option(fc.nat(90)));
    holds(
      fc.property(fc.constantFrom('004', '005'), days, (reason, [wait, gap, moved]) => {
        const trial = cancelled({ reason });
        if (moved !== null) trial.admit({ begin: addDays('2016-03-01', moved), providerId: trial.haven });
        const before = careIn(trial);
        reinstate(trial, addDays('2016-03-10', wait), addDays('2016-04-01', gap));
        expect(tasksIn(trial)).toHaveLength(String(careIn(trial)) === String(before) ? 0 : 1);
        if (trial.run(reviewReinstatement, { decision: 'restore', comment: 'Yes.' }).ok)
          expect(careIn(trial)).toEqual(before);
        const all = careOf(trial.records);
        for (const one of all) expect(all.filter((other) => overlaps(one, other))).toEqual([one]);
      }),
      100,
    );
  });
});
