import { Standards } from '@shared/kernel/standards';
import { expect, it } from 'vitest';
import { openHeadquarters } from '../headquarters.fixture';
import { refused, warned } from '../office.fixture';
import { findTableRow, publishTable } from '.';

function trial() {
  const headquarters = openHeadquarters('2026-03-10');
  const publish = (begin, amounts, table = 'limit') =>
    headquarters.run(publishTable, {
      table,
      begin,
      source: 'Made up',
      rows: amounts.map(([span, amount]) => ({ span, amount })),
    });
  const find = (index, day) =>
    findTableRow(Standards.current(headquarters.recordsOf('')), { table: 'LIMIT', index, day })?.value;
  return { publish, find };
}

it('looks a table up by its index and day, and a later row wins', () => {
  const { publish, find } = trial();
  publish('2026-04-01', [
    ['01', 100],
    ['2 to 3', 200],
    ['4 +', 300],
  ]);
  expect([0, 1, 1.5, 3, 40].map((index) => find(index, '2026-04-01'))).toEqual([
    undefined,
    100,
    undefined,
    200,
    300,
  ]);
  expect(find(1, '2026-03-01')).toBeUndefined();
  expect(warned(publish('2026-07-01', [['1-2', 150]]))).toEqual(['POL-4']);
  expect([find(2, '2026-06-01'), find(2, '2026-07-01'), find(3, '2026-07-01')]).toEqual([200, 150, 200]);
});

it('refuses rows that overlap or run backwards, and the name of a shipped table', () => {
  const { publish } = trial();
  expect(
    refused(
      publish('2026-04-01', [
        ['3+', 1],
        ['5', 2],
      ]),
    ),
  ).toEqual(['POL-4 rows.1.span']);
  expect(refused(publish('2026-04-01', [['3-1', 1]]))).toEqual(['INPUT rows.0.span']);
  expect(refused(publish('2026-04-01', [['1', 1]], 'ssi'))).toEqual(['POL-4 table']);
});

it('reads published standards, by the locality group where they have one', () => {
  const [{ shipped }, day] = [Standards, '2026-03-01'];
  const find = (table, index, locality) => findTableRow(shipped, { table, index, day, locality });
  expect(find('SSI', 7)).toBe(shipped.find('ssi_fbr_individual', day));
  expect(find('VA-UTIL', 5).key).toBe('4+');
  expect(find('VA-MNIL', 2, '059').key).toBe('III/2');
  expect(find('VA-MNIL', 2)).toBeUndefined();
});
