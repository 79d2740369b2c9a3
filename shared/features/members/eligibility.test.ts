import { overlaps } from '@shared/kernel/period';
import { holds, periodsFrom } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refused, TrialCase, warned } from '../office.fixture';
import { recordDeath } from '../patient-pay';
import { addEligibility, correctEligibility, eligibilityOf, voidEligibility } from '.';

const history = ({ records }: TrialCase): string[] =>
  eligibilityOf(records).map(({ aidCategory, begin, end }) => `${aidCategory} ${begin} ${end}`);

it('interrupts the period in force, which goes on afterwards', () => {
  const trial = new TrialCase();
  trial.must(addEligibility, { aidCategory: '018', begin: '2016-02-01', end: '2016-02-29' });
  expect(history(trial)).toEqual([
    '020 2016-01-01 2016-01-31',
    '018 2016-02-01 2016-02-29',
    '020 2016-03-01 null',
  ]);
});

it.each([
  ['a start that is already taken', { begin: '2016-01-01' }, 'INPUT begin'],
  ['running into a later period', { begin: '2015-12-01' }, 'INPUT begin'],
  ['an end before the start', { begin: '2016-02-02', end: '2016-02-01' }, 'INPUT end'],
  ['leaving a remainder beyond the calendar', { begin: '2016-02-01', end: '2199-12-31' }, 'INPUT'],
])('refuses %s', (_, period, citation) => {
  expect(refused(new TrialCase().run(addEligibility, { aidCategory: '018', ...period }))).toEqual([citation]);
});

it('can be granted after a death, but not begin after it', () => {
  const trial = new TrialCase(null);
  trial.must(recordDeath, { date: '2016-02-10' });
  expect(refused(trial.run(addEligibility, { aidCategory: '020', begin: '2016-02-11' }))).toEqual([
    'INPUT begin',
  ]);
  expect(refused(trial.run(addEligibility, { aidCategory: '020', begin: '2016-02-01' }))).toEqual([]);
});

it('doubts an aid category that is not in the list', () => {
  const outcome = new TrialCase().run(addEligibility, { aidCategory: '777', begin: '2016-02-01' });
  expect(warned(outcome)).toEqual(['INPUT aidCategory']);
});

it('is corrected in place, and a removal is final', () => {
  const trial = new TrialCase();
  const id = eligibilityOf(trial.records)[0]?.id ?? '';
  const correction = { id, aidCategory: '060', begin: '2015-12-01' };
  trial.must(correctEligibility, correction);
  expect(history(trial)).toEqual(['060 2015-12-01 null']);
  trial.must(voidEligibility, { id });
  expect(history(trial)).toEqual([]);
  expect(
    [trial.run(correctEligibility, correction), trial.run(voidEligibility, { id })].flatMap(refused),
  ).toEqual(['INPUT', 'INPUT']);
});

it('never has two periods on one day', () => {
  holds(
    fc.property(fc.array(periodsFrom('2016-01-01', 20), { maxLength: 8 }), (periods) => {
      const trial = new TrialCase(null);
      for (const period of periods) trial.run(addEligibility, { aidCategory: '020', ...period });
      const all = eligibilityOf(trial.records);
      for (const one of all) expect(all.filter((other) => overlaps(one, other))).toEqual([one]);
    }),
    100,
  );
});
