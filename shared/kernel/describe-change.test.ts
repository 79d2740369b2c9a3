import { catalog } from '@shared/features';
import { voidCare } from '@shared/features/level-of-care';
import { getMember, updateMember } from '@shared/features/members';
import { ADDRESS, type MemberGiven, TrialCase } from '@shared/features/office.fixture';
import { expect, test } from 'vitest';
import { describeEntry } from './describe-change';

const lastChange = ({ office, records }: TrialCase): string =>
  describeEntry(office.log.at(-1), records, catalog).join('\n');

function edited(changes: Partial<MemberGiven>): string {
  const trial = new TrialCase();
  const { id: _, deathDate: __, mergedInto: _merged, ...particulars } = getMember(trial.records);
  const fields = Object.keys(changes) as (keyof typeof particulars)[];
  trial.must(updateMember, { ...particulars, ...changes, fields });
  return lastChange(trial);
}

test("an edit shows before and after, in the worker's words", () => {
  expect(edited({ address: { ...ADDRESS, line1: '9 New Street' } })).toContain(
    'address street: 12 Example Lane → 9 New Street',
  );
  expect(edited({ birthDate: '1936-05-05' })).toContain('birth date: 05/04/1936 → 05/05/1936');
  expect(edited({ dualEntitlement: true })).toContain('dual entitlement: no → yes');
  expect(edited({ spouse: { name: 'Sol Example', address: ADDRESS } })).toContain(
    'spouse: none → Sol Example, 12',
  );
});

test('ID-7: a Social Security number is masked, before and after', () => {
  const line = edited({ ssn: '728-02-0002' });
  expect(line).toMatch(/SSN: \D+0001 → \D+0002/);
  expect(line).not.toContain('728');
});

test('an added record is shown as it was added, a provider by name, and a void as a void', () => {
  const trial = new TrialCase();
  const care = trial.admit();
  expect(lastChange(trial)).toMatch(/Sample Manor Nursing Center, 03\/10\/2016 – ongoing$/);
  trial.correct(care, { providerId: trial.haven });
  expect(lastChange(trial)).toContain('provider: Sample Manor Nursing Center → Mock Haven');
  trial.must(voidCare, { id: care.id });
  expect(lastChange(trial)).toMatch(/^Voided: .*Mock Haven/);
});
