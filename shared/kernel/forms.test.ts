import { expect, test } from 'vitest';
import { FormPurpose, formName, formOn, formToIssue } from './forms';
import { attempt } from './refusal';
import { Standards } from './standards';

const { shipped } = Standards;

test('CW-66: a form is found by its purpose, under the name that it had that day', () => {
  const days = ['1990-01-01', '2000-03-31', '2000-04-01', '2026-01-01'];
  expect(days.map((day) => formName('application', day, shipped))).toEqual([
    'ES-2',
    'ES-2',
    'OFS-2',
    'DFA-2',
  ]);
});

test('CW-66: the thirteen retired forms keep their names, and cannot be newly issued', () => {
  expect(FormPurpose.options.filter((each) => formOn(each, '1996-10-01', shipped).retiredOn)).toHaveLength(
    13,
  );
  expect(formName('es-ap-9', '2026-01-01', shipped)).toBe('ES-AP-9');
  expect(formToIssue('es-ap-9', '1996-09-30', shipped)).toBe('ES-AP-9');
  expect(attempt(() => ({ name: formToIssue('es-ap-9', '1996-10-01', shipped) }))).toMatchObject({
    refusals: [{ rule: 'CW-66', message: expect.stringContaining('retired on October 1, 1996') }],
  });
});
