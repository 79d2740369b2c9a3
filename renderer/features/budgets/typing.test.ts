import { LineEntries } from '@shared/features/budgets';
import { section, tried, versionOf } from '@shared/features/budgets/evaluator/evaluator.fixture';
import { expect, it } from 'vitest';
import { entriesOnScreen, readablePart } from './typing';

const bill = { day: '2026-03-01', description: 'Clinic', amount: 100 };
const typed = {
  months: 1,
  typed: { 'E-100': 'ten', 'E-900': 'gone', 'E-800': 5 },
  overrides: { 'E-200': { value: 5 }, 'E-900': { value: 1, reason: 'Gone' } },
  bills: [{ day: '3/' }, bill],
};

it('leaves out only what cannot be read yet', () => {
  const readable = readablePart(LineEntries, typed);
  expect([readable.typed, Object.keys(readable.overrides), readable.bills]).toEqual([
    { 'E-800': 5 },
    ['E-900'],
    [bill],
  ]);
  expect(readablePart(LineEntries, { months: 'two' })).toBeUndefined();
});

it('keeps bad entries that are on screen, to be refused, and drops those that have gone', () => {
  const sheet = tried(
    versionOf([section('E', 'EL', [{ type: 'U' }, { formula: 'AF 1', allowsOverride: true }])]),
  );
  expect(entriesOnScreen(typed, readablePart(LineEntries, typed), sheet)).toEqual({
    ...typed,
    typed: { 'E-100': 'ten', 'E-800': 5 },
    overrides: { 'E-200': { value: 5 } },
    bills: [bill],
    ssiLostIn: null,
  });
});
