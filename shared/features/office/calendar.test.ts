import { cutoffOf, dueDate } from '@shared/kernel/deadlines';
import { Standards } from '@shared/kernel/standards';
import { expect, it } from 'vitest';
import { openHeadquarters } from '../headquarters.fixture';
import { cutoffsIn, holidaysIn, publishCutoff, publishHoliday, publishStandard, shortfallsOf } from '.';

const GIVEN = { pack: 'WV', source: 'A made-up proclamation' } as const;

function open() {
  const headquarters = openHeadquarters('2026-10-05');
  return {
    headquarters,
    holiday: (day: string, isHoliday: boolean) =>
      headquarters.run(publishHoliday, { ...GIVEN, day, isHoliday }),
    standards: () => Standards.current(headquarters.recordsOf('')),
  };
}

it("CW-1: headquarters adds a holiday and takes a usual one away, in one state's calendar", () => {
  const { holiday, standards } = open();
  const dues = () => [
    dueDate('newborn_add', '2026-11-23', standards()),
    dueDate('conference_days', '2026-11-23', standards()),
  ];
  const [, inVirginia] = dues();
  holiday('2026-11-25', true);
  expect(dues()).toEqual(['2026-12-03', inVirginia]);
  holiday('2026-11-27', false);
  expect(dues()).toEqual(['2026-12-02', inVirginia]);
  expect(holidaysIn(2026, 'WV', standards()).slice(-4, -1)).toEqual([
    { day: '2026-11-25', isHoliday: true, source: GIVEN.source },
    { day: '2026-11-26', isHoliday: true, usual: 'Thanksgiving Day' },
    { day: '2026-11-27', isHoliday: false, usual: 'Day after Thanksgiving', source: GIVEN.source },
  ]);
  holiday('2026-11-25', false);
  expect(dues()).toEqual(['2026-12-01', inVirginia]);
  expect(holidaysIn(2026, 'WV', standards())).toHaveLength(12);
});

it('CW-1: a holiday that would change nothing is refused, and one gone by is doubted', () => {
  const { holiday } = open();
  expect([
    holiday('2026-11-26', true),
    holiday('2026-11-24', false),
    holiday('2026-11-22', true),
  ]).toMatchObject([
    { refusals: [{ message: 'November 26, 2026 is already a holiday.' }] },
    { refusals: [{ message: 'November 24, 2026 is no holiday.' }] },
    { refusals: [{ message: expect.stringContaining('Sunday') }] },
  ]);
  expect(holiday('2026-10-02', true)).toMatchObject({ warnings: [{ rule: 'CW-1' }] });
});

it('CW-3: a published cutoff holds for its own month, and the last one published wins', () => {
  const { headquarters, standards } = open();
  for (const day of ['2026-11-23', '2026-11-18']) headquarters.must(publishCutoff, { ...GIVEN, day });
  expect(cutoffsIn(2026, 'WV', standards()).slice(-2)).toEqual([
    { month: '2026-11', day: '2026-11-18', source: GIVEN.source },
    { month: '2026-12', day: cutoffOf('2026-12', 'WV', Standards.shipped) },
  ]);
  expect(headquarters.run(publishCutoff, { ...GIVEN, day: '2026-11-21' })).toMatchObject({
    warnings: [{ field: 'day' }],
  });
  expect(headquarters.run(publishCutoff, { ...GIVEN, pack: 'VA', day: '2026-11-18' })).toMatchObject({
    refusals: [{ message: 'No program of Virginia has a cutoff.' }],
  });
});

it('the calendar is no series of figures: it never runs out, and takes no row of many days', () => {
  const { headquarters, holiday, standards } = open();
  holiday('2026-10-06', true);
  expect(shortfallsOf(standards(), '2026-10-05')).toEqual(shortfallsOf(Standards.shipped, '2026-10-05'));
  const everyDay = { name: 'holiday', key: 'WV', value: 1, begin: '2026-11-01', source: 'Made up' } as const;
  expect(headquarters.run(publishStandard, everyDay)).toMatchObject({ refusals: [{ field: 'name' }] });
});
