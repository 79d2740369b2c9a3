import { monthsFrom } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { holds } from '@shared/kernel/property.fixture';
import { isProposal } from '@shared/kernel/proposal';
import { Records } from '@shared/kernel/records';
import { attempt, parseOrRefuse } from '@shared/kernel/refusal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { catalog } from '..';
import { getMember } from '../members';
import { providerKind, updateProvider } from '../providers';
import { changeProvider, discharge, patientPayInquiry as inquiry, monthTotal } from '.';
import { Auditor } from './auditor.fixture';
import { Casework, cents, MAPLE, OAK, WAIVER } from './casework.fixture';
import { move } from './moves.fixture';

const NUMBER = '000000000018';

function ask(records: Records, question: object) {
  const input = inquiry.input.parse({ memberNumber: NUMBER, ...question });
  return inquiry.answer(input, records).map((row) => inquiry.row.parse(row));
}

/** Moved from Maple to Oak on May 7, 2015, when such a month was split. */
function moved(): Casework {
  const work = Casework.notified('2015-01-01', { ssa: 1240.5 }).on('2015-05-28');
  work.must(changeProvider, {
    providerId: OAK,
    code: '1',
    admitted: '2015-05-07',
    formerCharges: cents(900),
  });
  return work;
}

it('PP-23 gives each provider its share of a split month', () => {
  const common = { month: '2015-05', memberNumber: NUMBER, memberName: 'Ada Sample', isProvisional: false };
  expect(ask(moved().records, { month: '2015-05' })).toEqual([
    {
      ...common,
      providerNumber: '1154378347',
      providerName: 'Maple Example Nursing Center',
      periods: [{ begin: '2015-05-01', end: '2015-05-06' }],
      amount: '900.00',
    },
    {
      ...common,
      providerNumber: '1205942703',
      providerName: 'Oak Example Manor',
      periods: [{ begin: '2015-05-07', end: '2015-05-31' }],
      amount: '300.50',
    },
  ]);
});

it('gives one row to a provider that the member left and came back to', () => {
  const work = moved();
  work.must(changeProvider, {
    providerId: MAPLE,
    code: '1',
    admitted: '2015-05-20',
    formerCharges: cents(100),
  });
  expect(ask(work.records, { month: '2015-05', providerNumber: '1154378347' })).toMatchObject([
    { amount: '1100.50', periods: [{ end: '2015-05-06' }, { begin: '2015-05-20', end: '2015-05-31' }] },
  ]);
});

it('PP-1 has no row for a month with no patient pay', () => {
  const work = moved().on('2015-06-20');
  work.must(discharge, { date: '2015-06-15' });
  const months = ask(work.records, { month: '2014-12', throughMonth: '2015-08' }).map(({ month }) =>
    month.slice(5),
  );
  expect(months).toEqual(['01', '02', '03', '04', '05', '05', '06']);
});

it('POL-4 marks a provisional amount', () => {
  const work = new Casework({ today: '2014-03-03', since: '2014-03-01', care: WAIVER });
  work.set('2014-03-01', { setting: 'CBC', ssa: 2000 }, { provisional: true });
  expect(ask(work.records, { month: '2014-03' })).toMatchObject([{ isProvisional: true }]);
});

it('ID-13 finds a provider by any of its numbers, and none by a stranger', () => {
  const work = moved();
  const oak = work.records.get(providerKind, OAK);
  work.office.must(updateProvider, { ...oak, otherNumbers: ['004942761'], fields: ['otherNumbers'] });
  const amounts = (providerNumber: string) =>
    ask(work.records, { month: '2015-05', providerNumber }).map(({ amount }) => amount);
  expect(['120-594-2703', '004942761', '1447312525'].map(amounts)).toEqual([['300.50'], ['300.50'], []]);
});

it("ID-13 finds an office's own entry by a number that only the statewide entry has", () => {
  const { records } = moved();
  const stored = records.findStored(OAK);
  const id = '00000000-0000-7000-8000-0000000000ff';
  const listed = stored
    ? [{ ...stored, id, data: { ...stored.data, id, number: '004942761', otherNumbers: ['1205942703'] } }]
    : [];
  expect(ask(records.with(listed), { month: '2015-05', providerNumber: '004942761' })).toMatchObject([
    { amount: '300.50' },
  ]);
});

it('agrees to the cent with the schedule, whatever the history', () => {
  holds(
    fc.property(fc.array(move, { maxLength: 15, size: 'max' }), (moves) => {
      const work = Casework.notified('2012-06-01', { ssa: 1240.5 });
      const auditor = new Auditor(work.on('2012-09-14').as('headquarters'));
      for (const each of moves) auditor.play(each);
      const rows = ask(work.records, { month: '2012-01', throughMonth: '2014-12' });
      for (const month of monthsFrom('2012-01', '2014-12')) {
        const amounts = rows.filter((row) => row.month === month).map(({ amount }) => cents(Number(amount)));
        expect(amounts.length > 0 ? sum(amounts) : undefined).toBe(monthTotal(work.segments, month));
      }
    }),
    25,
  );
});

describe('filing', () => {
  const { records } = new Casework({
    today: '2026-01-01',
    since: '2026-01-01',
    member: { formerNumbers: ['250-163451-111'] },
  });

  it('ID-5 is under every ID, however it is typed, even with no patient pay', () => {
    const keyFor = (memberNumber: string) =>
      inquiry.keyFor(inquiry.input.parse({ memberNumber, month: '2026-01' }));
    expect(inquiry.keysOf(records)).toEqual(['000-000000-018', ' 250 163451 111'].map(keyFor));
    expect(ask(records, { month: '2026-01' })).toEqual([]);
  });

  it('leaves out a member who was merged away, and records of no member', () => {
    const stored = records.findStored(getMember(records).id);
    const merged = stored ? [{ ...stored, data: { ...stored.data, mergedInto: OAK } }] : [];
    expect([records.with(merged), Records.none].map(inquiry.keysOf)).toEqual([[], []]);
  });
});

it.each([
  [{ throughMonth: '2028-12' }, []],
  [{ throughMonth: '2029-01' }, ['throughMonth: Ask about at most 36 months at a time.']],
  [{ throughMonth: '2025-12' }, ['throughMonth: The last month cannot come before the first.']],
  [{ month: '2026-13' }, ['month: Write a month like 2026-03.']],
  [{ memberNumber: '123' }, ['memberNumber: A member ID has 12 digits; this has 3.']],
])('checks the question %o', (changes, messages) => {
  const read = attempt(() =>
    parseOrRefuse(inquiry.input, { memberNumber: NUMBER, month: '2026-01', ...changes }),
  );
  expect(read.ok ? [] : read.refusals.map(({ field, message }) => `${field}: ${message}`)).toEqual(messages);
});

// A proposal has no route to describe.
it.each(catalog.inquiries.filter((each) => !isProposal(each)))(
  '$name describes every field in JSON Schema',
  ({ input, row }) => {
    for (const io of ['input', 'output'] as const) {
      const fields = [input, row].flatMap((schema) =>
        Object.entries(z.toJSONSchema(schema, { io }).properties ?? {}),
      );
      expect(fields.length).toBeGreaterThan(2);
      for (const [name, field] of fields) expect(field, name).toHaveProperty('description');
    }
  },
);
