import { changeProvider, setPatientPay } from '@shared/features/patient-pay';
import { expect, test } from 'vitest';
import { casesOf, searchOver } from '../members/listed.fixture';
import { residentsByProvider, totalOf } from './caseload';

test('PP-1: a provider has those in its care and those who pay it, and no amount is not zero', () => {
  const cases = casesOf({ lastName: 'Moved' }, { lastName: 'Unset' }, { lastName: 'Home' });
  const [moved, unset] = cases;
  if (!moved || !unset) throw new Error('The cases are missing');
  moved.admit({ begin: '2016-03-01' });
  moved.must(setPatientPay, { reason: 'IA', begin: '2016-03-01', budget: { setting: 'NF', ssa: 100_000 } });
  moved.must(changeProvider, {
    providerId: moved.haven,
    code: '1',
    admitted: '2016-03-10',
    formerCharges: 60_000,
  });
  unset.admit();

  const byProvider = residentsByProvider(searchOver(cases).all());
  const listed = (providerId: string): string[] | undefined =>
    byProvider.get(providerId)?.map((each) => `${each.card.name}: ${totalOf([each])}`);
  expect(listed(moved.manor)).toEqual(['Moved, Ada: $600.00', 'Unset, Ada: None']);
  expect(listed(moved.haven)).toEqual(['Moved, Ada: $360.00']);
  expect(totalOf([...byProvider.values()].flat())).toBe('$960.00');
});
