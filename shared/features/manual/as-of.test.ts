import { Records } from '@shared/kernel/records';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pagesAsOf } from './as-of';
import { Pages, pagesIn } from './page-numbers';
import { startsOf, Transmittal, transmittalsOf } from './transmittal';

const SHIPPED = transmittalsOf('WV', Records.none);

const chapter = (all: Transmittal[], name: string, day: string) =>
  pagesAsOf(all, day)
    .filter((page) => page.chapter === name)
    .map(({ page, dated, from, text }) => [page, dated, from?.number, text].filter(Boolean).join(' '));

const row = (dated: string, text?: string) => ({ pages: '1', chapter: '1', dated, ...(text && { text }) });
const change = (number: number, issued: string, rows: object) =>
  Transmittal.parse({ pack: 'WV', number, issued, summary: 'Made up', ...rows });

test.each([
  ['34 – 36 A', '34 35 36 36a'],
  ['22-22a', '22 22a'],
  ['22a-22c', '22a 22b 22c'],
  ['22a-24', '22a 23 24'],
  ['IV', 'iv'],
])('CW-64: pages "%s" are %s', (written, pages) =>
  expect(pagesIn(Pages.parse(written)).join(' ')).toBe(pages),
);

test.each(['', '9-3', '1-9999', '22c-22a', 'i-iv', 'all'])('CW-64: "%s" names no pages', (written) =>
  expect(Pages.safeParse(written).success).toBe(false),
);

test('CW-64: the pages of change 44, issued in June 1996, take effect in October', () => {
  const page22 = (day: string) => chapter(SHIPPED, '2', day).filter((each) => each.startsWith('22'));
  expect(page22('1996-09-30')).toEqual(['22 1995-09']);
  expect(page22('1996-10-01')).toEqual(['22 1996-10 44', '22a 1996-10 44']);
  expect(page22('1996-12-01')).toEqual(['22 1996-12 53', '22a 1996-12 53']);
  expect(SHIPPED.map(startsOf)).toEqual([
    ['1996-04-01'],
    ['1996-09-01', '1996-10-01'],
    ['1996-10-01', '1996-12-01'],
  ]);
});

test('CW-64: a page put back under its old date keeps it, and carries its correction from the day of issue', () => {
  expect(chapter(SHIPPED, '16', '1996-02-29')).toEqual(['29 1995-08', '30 1995-08']);
  expect(chapter(SHIPPED, '16', '1996-03-01')).toEqual(['29 1995-08 24', '30 1995-08 24']);
});

test('CW-64: a late page counts from its date, a deleted one goes, and an older one returns on issue', () => {
  const all = [
    change(1, '2026-03-15', { inserts: [row('2026-01', 'First')] }),
    change(2, '2026-04-10', { deletes: [row('2026-01')], inserts: [row('2026-05', 'Second')] }),
    change(3, '2026-06-10', { deletes: [row('2026-05')], inserts: [row('2026-01', 'First again')] }),
    change(4, '2026-08-10', { deletes: [row('2026-01')] }),
  ];
  const days = ['2025-12-31', '2026-01-01', '2026-04-30', '2026-06-09', '2026-06-10', '2026-08-10'];
  expect(days.map((day) => chapter(all, '1', day).join())).toEqual([
    '',
    '1 2026-01 1 First',
    '1 2026-01 1 First',
    '1 2026-05 2 Second',
    '1 2026-01 3 First again',
    '',
  ]);
});

test('CW-65: on any day a page has one version, and never one that is dated later', () => {
  const months = fc.constantFrom('2026-01', '2026-02', '2026-03', '2026-04');
  const rows = fc.array(months.map(row), { maxLength: 1 });
  const changes = fc.array(fc.record({ month: months, deletes: rows, inserts: rows }), { maxLength: 5 });
  const holds = fc.property(changes, months, (given, month) => {
    const all = given.map(({ month, ...rest }, place) => change(place + 1, `${month}-15`, rest));
    const pages = pagesAsOf(all, `${month}-20`);
    expect(pages.length).toBeLessThan(2);
    expect(pages.filter(({ dated }) => dated > month)).toEqual([]);
  });
  fc.assert(holds, { seed: 1996 });
});
