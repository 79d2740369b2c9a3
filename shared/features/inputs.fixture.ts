import fc from 'fast-check';
import { z } from 'zod';

/** Dates near a trial case, and both ends of the calendar. */
const DAYS = '2016-01-01 2016-03-01 2016-03-10 2016-03-14 2016-04-01 2016-06-30 1880-01-01 2199-12-31';
const NUMBERS = '250163451111 250055055103 728010002 123456789A 1EG4TE5MK73 1205942703 540-555-0199';
const CODES = '24000-0000 va C01 N07 161 515 020 012 01 2016-04 2199-12';

/** Something that fits each kind of field. */
const VALUES: unknown[] = [
  ...[DAYS, NUMBERS, CODES].flatMap((list) => list.split(' ')),
  ...['', ' Tria\u0301l \u200b text ', 'notice-of-obligation', 'F', 'a'.repeat(64)],
  ...[{ bathing: '1' }, {}],
  ...[0, 1, 20, 2016, 150_000, 999_999_999, true, false],
];

/** Inputs of the shape that `schema` asks for. A field that wants an id gets one of `idsFor` its name. */
export function inputsFor(
  schema: z.core.$ZodType,
  idsFor: (field: string) => string[],
  field = '',
): fc.Arbitrary<unknown> {
  const inner = (part: z.core.$ZodType, name = field): fc.Arbitrary<unknown> => inputsFor(part, idsFor, name);
  if (schema instanceof z.ZodObject) {
    const fields = Object.entries(schema.shape).map(([name, part]) => [name, inner(part, name)]);
    return fc.record(Object.fromEntries(fields), { noNullPrototype: true });
  }
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) {
    return fc.option(inner(schema.unwrap()), { nil: undefined, freq: 2 });
  }
  if (schema instanceof z.ZodNullable) return fc.option(inner(schema.unwrap()));
  if (schema instanceof z.ZodArray) return fc.array(inner(schema.element), { maxLength: 2 });
  if (schema instanceof z.ZodUnion) return fc.oneof(...schema.options.map((option) => inner(option)));
  if (schema instanceof z.ZodEnum) return fc.constantFrom(...schema.options);
  if (schema instanceof z.ZodLiteral) return fc.constantFrom(...schema.values);
  const candidates = field === 'key' ? ['', ...idsFor(field)] : [...VALUES, ...idsFor(field)];
  const fitting = candidates.filter((value) => z.safeParse(schema, value).success);
  if (fitting.length === 0) throw new Error(`Add a value that fits the field "${field}"`);
  return fc.constantFrom(...fitting);
}

/** The path of `value` itself and of everything in it. */
export function pathsIn(value: unknown, path: string[] = []): string[][] {
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [path, ...entries.flatMap(([key, inner]) => pathsIn(inner, [...path, key]))];
}
