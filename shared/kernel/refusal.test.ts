import { expect, it } from 'vitest';
import { z } from 'zod';
import { Ssn } from './identifiers';
import { Amount } from './money';
import { attempt, type Finding, parseOrRefuse } from './refusal';

function refusals(schema: z.ZodType, input: unknown): Finding[] {
  const outcome = attempt(() => ({ value: parseOrRefuse(schema, input) }));
  return outcome.ok ? [] : outcome.refusals;
}

it.each<[string, z.ZodType, unknown]>([
  ['Fill this in.', z.boolean(), undefined],
  ['Answer yes or no.', z.boolean(), 'true'],
  ['Enter a whole number.', z.int(), 1.5],
  ['Enter at least 1 item.', z.array(z.string()).min(1), []],
  ['Enter at most 2 characters.', z.string().max(2), 'abc'],
  ['Enter a number that is more than 0.', z.number().positive(), 0],
  ['Choose one of these: a, b.', z.enum(['a', 'b']), 'c'],
  ['Remove "x" and "y": there is no such field.', z.strictObject({}), { x: 1, y: 2 }],
  ['This cannot be read. Enter it again.', z.hash('sha256'), 'abc'],
])('says "%s" where a schema has no message of its own', (message, schema, input) => {
  expect(refusals(schema, input)).toStrictEqual([{ rule: 'INPUT', message }]);
});

it('gives each wrong field one refusal, under the rule that it breaks', () => {
  const form = z.object({ ssn: Ssn, jobs: z.array(Amount) });
  expect(refusals(form, { ssn: '666010001', jobs: [1, 1e20] })).toMatchObject([
    { rule: 'ID-8', field: 'ssn' },
    { rule: 'INPUT', field: 'jobs.1' },
  ]);
});

it('never passes off a fault in the program as a refusal', () => {
  expect(() => attempt(() => JSON.parse('{'))).toThrow(SyntaxError);
});
