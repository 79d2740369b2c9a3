import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from './calendar';
import { DEADLINE_NAMES, DEADLINES } from './deadline-rules';
import { clockStatus, cutoffOf, dueDate, lastTriggerBefore, monthAfterCutoff, startClock } from './deadlines';
import { daysFrom } from './property.fixture';
import { Standards } from './standards';
import { isWorkingDay } from './working-days';

const { shipped } = Standards;

test.each([
  ['calendar days stay on a Saturday (example 2)', 'app_decide', '2026-03-05', '2026-04-04'],
  ['months run to the end of the month (example 3)', 'redetermine', '2026-03-05', '2027-03-31'],
  ['working days skip holidays (example 8)', 'newborn_add', '2026-11-23', '2026-12-02'],
  ['mailing days count Saturday (example 16)', 'check_wait', '2026-09-01', '2026-09-08'],
  ['a rule that rolls forward leaves the weekend', 'appeal_days', '2026-02-07', '2026-03-16'],
  ['days are counted back', 'assessment_lead_days', '2026-04-01', '2026-01-01'],
  ['whole months stop at the end of a short one', 'reinstatement_months', '2025-12-31', '2026-02-28'],
  ['a leap day is a year old on March 1', 'assessment_years', '2024-02-29', '2025-03-01'],
  ['a cut-off stays in its own month', 'increase_cutoff_day', '2026-03-20', '2026-03-15'],
  ['a return day is never the day itself', 'packet_return_day', '2026-03-15', '2026-04-15'],
  ['a rule that reaches back lends its first version', 'absence_days', '1999-01-01', '1999-01-31'],
] as const)('CW-1: %s', (_, rule, trigger, due) => expect(dueDate(rule, trigger, shipped)).toBe(due));

test('CW-2, example 9: a clock takes the version in force on its trigger, and keeps it', () => {
  expect(['2001-06-04', '2026-06-04'].map((day) => startClock('child_absent', day, shipped))).toMatchObject([
    { version: '2000-04-01', count: 4, due: '2001-06-08' },
    { version: '2009-01-01', count: 5, due: '2026-06-09' },
  ]);
});

test('CW-1: acting on the due date is timely', () => {
  const clock = startClock('app_decide', '1995-10-10', shipped);
  expect([null, '1995-11-09', '1995-11-10', 'cancelled'].map((done) => clockStatus(clock, done))).toEqual([
    'running',
    'met',
    'met-late',
    'cancelled',
  ]);
});

test('CW-3, CW-30, example 7: the cutoff is the sixth-last working day, and is itself on time', () => {
  expect(['2026-03', '2026-11'].map((month) => cutoffOf(month, 'WV', shipped))).toEqual([
    '2026-03-24',
    '2026-11-19',
  ]);
  expect(['2026-03-24', '2026-03-25'].map((day) => monthAfterCutoff(day, 'WV', shipped))).toEqual([
    '2026-04',
    '2026-05',
  ]);
});

test('a later trigger is never due sooner, and working days end on one', () => {
  const holds = fc.property(fc.constantFrom(...DEADLINE_NAMES), daysFrom('2010-01-01', 8000), (rule, day) => {
    const [due, { counts, pack }] = [dueDate(rule, day, shipped), DEADLINES[rule]];
    expect(dueDate(rule, addDays(day, 1), shipped) >= due).toBe(true);
    if (counts !== 'days-before' && counts !== 'date-in-month') expect(due > day).toBe(true);
    if (counts === 'working-days') expect(isWorkingDay(due, pack, shipped)).toBe(true);
  });
  fc.assert(holds, { seed: 1965, numRuns: 300 });
});

test('the last day to start a wait is the last from which it ends in time', () => {
  expect(lastTriggerBefore('2026-04-01', ['advance_notice_days'], shipped)).toBe('2026-03-21');
  expect(lastTriggerBefore('2026-04-01', ['fed_notice', 'adv_notice'], shipped)).toBe('2026-03-18');
});

test('CW-66: the age ceiling of a poverty-level child rises each October, and stops at 19', () => {
  const days = ['1995-10-01', '1996-09-30', '1996-10-01', '2002-09-30', '2002-10-01', '2026-01-01'];
  expect(days.map((day) => shipped.value('child_age_ceiling', day))).toEqual([12, 12, 13, 18, 19, 19]);
});
