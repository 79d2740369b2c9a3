import { expect, it } from 'vitest';
import { z } from 'zod';
import { Day } from './calendar';
import { Draft } from './draft';
import { defineKind, Records } from './records';
import { Refused } from './refusal';

const schema = z.strictObject({ id: z.string(), day: Day });
const visit = defineKind({ name: 'visit', format: 1, shelf: 'subject', schema, describe: ({ day }) => day });
const open = (records: Records, subject = 'ada'): Draft => new Draft(records, { scope: 'office', subject });

function withVisit(): Records {
  const draft = open(Records.none);
  draft.put(visit, { id: 'b', day: '2026-01-01' });
  return draft.after;
}

it('reads its own writes in the order of their ids, and leaves what it began from alone', () => {
  const draft = open(withVisit());
  const visits = [
    draft.put(visit, { id: 'b', day: '2026-02-02' }),
    draft.put(visit, { id: 'a', day: '2026-03-03' }),
  ];
  expect(draft.all(visit)).toEqual(visits.toReversed());
  expect(draft.before.all(visit)).toEqual([{ id: 'b', day: '2026-01-01' }]);
});

it('reports no change for a record that was put back as it was', () => {
  const draft = open(withVisit());
  draft.put(visit, { id: 'b', day: '2026-02-02' });
  draft.put(visit, { id: 'b', day: '2026-01-01' });
  expect(draft.changes()).toEqual([]);
});

it("refuses to write over another subject's record, or one of another kind", () => {
  const same = { id: 'b', day: '2026-01-01' };
  expect(() => open(withVisit(), 'bob').put(visit, same)).toThrow(Refused);
  expect(() => open(withVisit()).put({ ...visit, name: 'call' }, same)).toThrow(Refused);
});

it('refuses a value out of bounds, but throws on a record of the wrong shape', () => {
  const draft = open(Records.none);
  const misshapen = { id: 'a', day: '2026-01-01', extra: true };
  expect(() => draft.put(visit, { id: 'a', day: '2200-01-01' })).toThrow(Refused);
  expect(() => draft.put(visit, misshapen)).toThrow(z.ZodError);
});
