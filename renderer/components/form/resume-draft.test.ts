import { expect, test } from 'vitest';
import { resumeDraft } from './resume-draft';

const TODAY = '2026-03-16';

test('what was typed or emptied stays, and the rest follows the record', () => {
  const initial = { budget: { ssa: 1500, other: 20, medical: 5, guardian: 9 } };
  const values = { budget: { ssa: 1400, medical: 5, guardian: 9 } };
  const fresh = { budget: { ssa: 1600, other: 20, medical: 60, family: 3 } };
  expect(resumeDraft({ initial, values }, fresh, TODAY)).toStrictEqual({
    budget: { ssa: 1400, medical: 60, family: 3 },
  });
});

test('a date that stood for "today" stays on the day that the form was begun', () => {
  const initial = { reported: '2026-03-10', begin: '2026-03-01', end: null };
  const fresh = { reported: TODAY, begin: '2026-04-01', end: TODAY };
  expect(resumeDraft({ initial, values: initial }, fresh, TODAY)).toEqual({
    ...fresh,
    reported: '2026-03-10',
  });
});

test('a part that the worker added or took away stays so', () => {
  const initial = { spouse: null, representative: { name: 'Rex' } };
  const values = { spouse: { name: 'Sol' }, representative: null };
  expect(resumeDraft({ initial, values }, initial, TODAY)).toEqual(values);
});
