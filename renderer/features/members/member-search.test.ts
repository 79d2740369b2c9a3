import { getMember, updateMember } from '@shared/features/members';
import { enteredAgain, merge, summariesOf } from '@shared/features/merge/merge.fixture';
import { ADDRESS, TrialCase } from '@shared/features/office.fixture';
import { expect, test } from 'vitest';
import { casesOf, searchOver, summaryOf } from './listed.fixture';
import { MemberSearch } from './member-search';

const TODAY = '2016-03-14';
const search = searchOver(
  casesOf(
    { firstName: 'Zoë', lastName: "O'Mockñez", number: '999100869010', birthDate: '1941-11-23' },
    { firstName: 'Ann', lastName: 'Sample', number: '999100204018', ssn: '728010001' },
    {
      firstName: 'Bo',
      lastName: 'Dample',
      number: '999100652011',
      formerNumbers: ['975555000111'],
      spouse: { name: 'Ann Standin', address: ADDRESS },
    },
  ),
);

test.each([
  ['nothing gives everyone, in name order', '', ['Dample', "O'Mockñez", 'Sample']],
  ['accents and capitals do not matter', 'ZOE mocknez', ["O'Mockñez"]],
  ['an apostrophe may be left out', 'omocknez', ["O'Mockñez"]],
  ['the start of each name, in any order', 'sam, an', ['Sample']],
  ['two letters swapped', 'Smaple', ['Sample']],
  ['no near miss beside a match', 'sample', ['Sample']],
  ["a member's own name before a spouse's", 'ann', ['Sample', 'Dample']],
  ['part of an ID, with a hyphen anywhere', '100-869', ["O'Mockñez"]],
  ['a former ID', '975-555000-111', ['Dample']],
  ['an SSN', '728-01-0001', ['Sample']],
  ['a birth date with a short year', '11/23/41', ["O'Mockñez"]],
  ['a name and a birth date together', 'bo 5/4/1936', ['Dample']],
  ['too few digits to mean anything', '99', []],
  ['punctuation alone', '*(', []],
])('LOC-2: %s', (_, typed, lastNames) => {
  expect(search.find(typed, TODAY).map(({ card }) => card.name.split(',')[0])).toEqual(lastNames);
});

test('a member who is renamed is found by the new name only', () => {
  const trial = new TrialCase();
  const own = searchOver([trial]);
  const { id: _, deathDate: __, mergedInto: _merged, ...particulars } = getMember(trial.records);
  trial.must(updateMember, { ...particulars, lastName: 'Renamed', fields: ['lastName'] });
  own.update(new Map([[trial.memberId, summaryOf(trial)]]));
  expect(['Example', 'Renamed'].map((name) => own.find(name, TODAY).length)).toEqual([0, 1]);
});

test('a member who was merged away, or has left the workstation, is neither listed nor found', () => {
  const kept = new TrialCase();
  const other = enteredAgain(kept, { firstName: 'Twice' });
  const search = new MemberSearch().update(summariesOf(kept.office));
  expect(search.find('twice', '2016-03-14')).toHaveLength(1);
  merge(kept, other);
  search.update(summariesOf(kept.office));
  expect([search.all().map(({ id }) => id), search.find('twice', '2016-03-14')]).toEqual([
    [kept.memberId],
    [],
  ]);
  expect(search.update(new Map()).find('ada', '2016-03-14')).toEqual([]);
});
