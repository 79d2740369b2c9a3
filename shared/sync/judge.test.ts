import { catalog } from '@shared/features';
import { getMember, Particulars, updateMember } from '@shared/features/members';
import { TrialCase } from '@shared/features/office.fixture';
import { applyChanges } from '@shared/kernel/changes';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge } from './judge';

const trial = new TrialCase();
const travelled = () => JSON.parse(JSON.stringify(trial.office.log.at(-1)));
const care = trial.admit();
const before = trial.records;
const particulars = Particulars.strip().parse(getMember(before));
trial.must(updateMember, { ...particulars, firstName: 'Ida', fields: ['firstName'] });
const [edit, after] = [travelled(), trial.records];
trial.issue(care);
const letter = travelled();

it('SYN-9 accepts an edit on the values that it was made on, and on the values that it made', () => {
  expect([judge(edit, before, catalog), judge(edit, after, catalog)]).toEqual([null, null]);
});

it('never lets altered edits change a record', () => {
  const key = fc.constantFrom('lastName', 'address', 'city', 'formerNumbers', 'phone', '0', 'x', '__proto__');
  const value = fc.constantFrom(null, 'Ada', 'Example', {}, []);
  const altered = fc.record(
    { path: fc.array(key, { maxLength: 3 }), before: value, after: value },
    { requiredKeys: ['path'] },
  );
  holds(
    fc.property(fc.array(altered, { minLength: 1, maxLength: 2 }), (edits) => {
      const changes = [{ ...edit.changes[0], edits }];
      const isAccepted = judge({ ...edit, changes }, before, catalog) === null;
      expect(isAccepted ? applyChanges(before, changes)[0].data : getMember(before)).toEqual(
        getMember(before),
      );
    }),
    500,
  );
  const below = [{ ...edit.changes[0], edits: [{ path: ['lastName', 'x'] }] }];
  expect(judge({ ...edit, changes: below }, before, catalog)).toMatchObject({ cause: 'clash' });
});

it("accepts a letter once, and only in its own office's scope", () => {
  const elsewhere = { ...letter, changes: [{ ...letter.changes[0], scope: trial.office.newId() }] };
  const causes = [
    judge(letter, after, catalog),
    judge(letter, trial.records, catalog),
    judge(elsewhere, after, catalog),
  ];
  expect(causes.map((objection) => objection?.cause)).toEqual([undefined, 'unreadable', 'unreadable']);
});
