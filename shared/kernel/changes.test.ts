import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyChanges, type Change, editsBetween } from './changes';
import { withEdited } from './edited';
import { valueAt, withValue } from './paths';
import { holds } from './property.fixture';
import { Records } from './records';

const HEAD = { id: 'a', kind: 'note', format: 1, shelf: 'subject', scope: 'office', subject: 'a' } as const;
const stored = (data: object): Records => Records.none.with([{ ...HEAD, data: { ...data, id: 'a' } }]);
const change = (before: object, after: object): Change[] => [{ ...HEAD, edits: editsBetween(before, after) }];

const { nested } = fc.letrec<{ nested: Record<string, unknown> }>((tie) => ({
  nested: fc.dictionary(
    fc.constantFrom('x', 'y', '0', 'x.y'),
    fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, 0, '', false), fc.array(fc.nat(2)), tie('nested')),
    { noNullPrototype: true },
  ),
}));

it('rebuilds any record from its edits, after they have been stored as JSON', () => {
  holds(
    fc.property(nested, nested, (before, after) => {
      const untouched = structuredClone(before);
      const [record] = applyChanges(stored(before), JSON.parse(JSON.stringify(change(before, after))));
      expect(record?.data).toStrictEqual({ ...after, id: 'a' });
      expect(before).toEqual(untouched);
      expect(editsBetween(before, untouched)).toEqual([]);
    }),
  );
});

it('names single values, with a list or a new record as one', () => {
  expect(editsBetween({ a: { b: 1, c: 1 }, d: [1, 2] }, { a: { b: 2, c: 1 }, d: [1, 3] })).toStrictEqual([
    { path: ['a', 'b'], before: 1, after: 2 },
    { path: ['d'], before: [1, 2], after: [1, 3] },
  ]);
  expect(editsBetween(undefined, { a: 1 })).toStrictEqual([{ path: [], after: { a: 1 } }]);
});

it("lets two workers' edits to different parts both stand", () => {
  const before = { address: { city: 'A', zip: '1' } };
  const theirs = stored({ address: { city: 'B', zip: '1' } });
  const [merged] = applyChanges(theirs, change(before, { address: { city: 'A', zip: '2' } }));
  expect(merged?.data).toEqual({ id: 'a', address: { city: 'B', zip: '2' } });
  expect(withEdited({ a: 'theirs', b: 'old' }, { a: 'old', b: 'mine' }, ['b'])).toEqual({
    a: 'theirs',
    b: 'mine',
  });
});

it('writes into a list, or just past its end, and reads only what the data holds', () => {
  expect(withValue({ jobs: [{ pay: 1 }] }, ['jobs', '0', 'pay'], 2)).toEqual({ jobs: [{ pay: 2 }] });
  expect(withValue({ numbers: [] }, ['numbers', '0'], '7')).toEqual({ numbers: ['7'] });
  expect(valueAt({}, ['constructor'])).toBeUndefined();
});
