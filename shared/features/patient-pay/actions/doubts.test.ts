import { expect, it } from 'vitest';
import { Casework, type Facts } from '../casework.fixture';

function warningsOf(since: string, facts: Facts) {
  const outcome = new Casework({ today: '2026-08-25', since }).set(since, facts);
  return outcome.ok && outcome.warnings.map(({ rule }) => rule);
}

it('POL-35: a spenddown above the rate is not taken as met without a warning', () => {
  const needy = { otherUnearned: 4200, medicallyNeedy: true, dailyRate: 260 };
  expect([warningsOf('2026-08-01', needy), warningsOf('2026-08-23', needy)]).toEqual([[], ['POL-35']]);
});

it('POL-8: a veteran with a spouse at home is not alone', () => {
  const veteran: Facts = { veteran: 'alone', otherIncome: [{ kind: 'veteransPension', amount: 1000 }] };
  expect(warningsOf('2026-08-01', { ...veteran, spouse: { income: 4000 } })).toEqual(['POL-8']);
});
