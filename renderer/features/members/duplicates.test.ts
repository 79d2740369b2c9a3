import { expect, test } from 'vitest';
import type { Values } from '../../components/form';
import { findDuplicates } from './duplicates';
import { casesOf, searchOver } from './listed.fixture';

const onFile = { lastName: 'Mockñez', number: '999100869010', ssn: '728010001', birthDate: '1941-11-23' };
const members = searchOver(casesOf({ ...onFile, formerNumbers: ['975555000111'] }, {})).all();

function cited(values: Values): string[][] {
  const { refusals, warnings } = findDuplicates(values, members);
  return [refusals, warnings].map((findings) => findings.map(({ rule, field }) => `${rule} ${field}`));
}

test("ID-5: another member's ID, current or former, is refused wherever it is typed", () => {
  expect(cited({ number: '999-100869-010' })).toEqual([['ID-5 number'], []]);
  expect(cited({ number: '975555000111' })).toEqual([['ID-5 number'], []]);
  expect(cited({ formerNumbers: ['', '999100869010'] })).toEqual([['ID-5 formerNumbers.1'], []]);
});

test('ID-8: the same SSN brings a warning', () => {
  expect(cited({ ssn: '728-01-0001' })).toEqual([[], ['ID-8 ssn']]);
});

test('ID-4: the same last name and birth date bring a warning, and either alone does not', () => {
  expect(cited({ lastName: 'mocknez ', birthDate: '1941-11-23' })).toEqual([[], ['ID-4 birthDate']]);
  expect(cited({ lastName: 'mocknez', birthDate: '1941-11-24' })).toEqual([[], []]);
  expect(cited({ birthDate: '1941-11-23' })).toEqual([[], []]);
});

test('nobody is a duplicate of themselves, or of an empty form', () => {
  expect(cited({ ...onFile, memberId: members.find(({ card }) => card.ssn)?.id })).toEqual([[], []]);
  expect(cited({})).toEqual([[], []]);
});

test('a member who is flagged already can be edited, but cannot take on a further likeness', () => {
  const both = searchOver(casesOf(onFile, { ...onFile, ssn: null })).all();
  const memberId = both.find(({ card }) => !card.ssn)?.id;
  const edited = { ...onFile, memberId, ssn: null, firstName: 'Other' };
  expect(findDuplicates(edited, both)).toEqual({ refusals: [], warnings: [] });
  expect(findDuplicates({ ...edited, ssn: onFile.ssn }, both).warnings).toMatchObject([{ rule: 'ID-8' }]);
});
