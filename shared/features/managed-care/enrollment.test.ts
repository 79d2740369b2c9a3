import { describe, expect, it } from 'vitest';
import { refused, TrialCase, warned } from '../office.fixture';
import { correctEnrollment, enrollInPlan, findManagedCareOn, voidEnrollment } from '.';

const PLAN = { type: 'MCO', name: 'Sample Health Plan', begin: '2016-02-01' } as const;

describe('managed care', () => {
  it('gives the plan of a day, and none outside its dates', () => {
    const trial = new TrialCase();
    trial.must(enrollInPlan, { ...PLAN, end: '2016-02-29' });
    const days = ['2016-01-31', '2016-02-01', '2016-02-29', '2016-03-01'];
    expect(days.map((day) => findManagedCareOn(trial.records, day)?.name)).toEqual([
      undefined,
      PLAN.name,
      PLAN.name,
      undefined,
    ]);
  });

  it('ends the last plan on the day before the next, with a warning', () => {
    const trial = new TrialCase();
    trial.must(enrollInPlan, PLAN);
    const outcome = trial.run(enrollInPlan, { type: 'PCP', name: 'Dr. Mock', begin: '2016-03-01' });
    expect(warned(outcome)).toEqual(['INPUT begin']);
    expect(findManagedCareOn(trial.records, '2016-02-29')).toMatchObject({ type: 'MCO', end: '2016-02-29' });
    expect(findManagedCareOn(trial.records, '2016-03-01')).toMatchObject({ type: 'PCP', name: 'Dr. Mock' });
  });

  it('refuses two plans on one day, and impossible dates', () => {
    const trial = new TrialCase();
    trial.must(enrollInPlan, PLAN);
    const earlier = { ...PLAN, begin: '2016-01-01' };
    expect(refused(trial.run(enrollInPlan, { ...earlier, end: '2016-02-01' }))).toEqual(['INPUT begin']);
    expect(refused(trial.run(enrollInPlan, { ...earlier, end: '2015-12-31' }))).toEqual(['INPUT end']);
    const unborn = { ...PLAN, begin: '1936-05-03', end: '1940-01-01' };
    expect(refused(trial.run(enrollInPlan, unborn))).toEqual(['INPUT begin']);
  });

  it('forgets one that was entered by mistake, which can then not be changed', () => {
    const trial = new TrialCase();
    const { id } = trial.must(enrollInPlan, PLAN);
    trial.must(voidEnrollment, { id });
    expect(findManagedCareOn(trial.records, PLAN.begin)).toBeUndefined();
    expect(refused(trial.run(correctEnrollment, { ...PLAN, id }))).toEqual(['INPUT']);
  });
});
