import { expect, test } from 'vitest';
import { untoldActions } from '../cases';
import { close } from '../changes';
import { refusalsOf, refused, warned } from '../office.fixture';
import { accountOf, actOnIdleAccount, CASH, changeGrant, correctMonths, recordUse } from '.';
import { TrialCash } from './cash.fixture';

const act = (trial: TrialCash, day: string, step: string) => trial.on(day).cash(actOnIdleAccount, { step });
const alertsOf = (trial: TrialCash) => trial.cashTasks('CW-58').map(({ due }) => due);

/** Last used on July 1, 2025, with $200 left of that day's grant and $100 posted on July 31. */
function idle(): TrialCash {
  const trial = TrialCash.approved('2025-07-01', 22_000);
  trial.cash(recordUse, { day: '2025-07-01', amount: 2000 });
  trial.must(close, { program: CASH, reason: 'request' });
  trial.mail();
  trial.on('2025-07-31').cash(correctMonths, {
    kind: 'corrective',
    detail: 'A slip.',
    dues: [{ month: '2025-07', due: 32_000 }],
  });
  trial.mail();
  return trial;
}

test('CW-58, example 14: a debit of $400 draws the oldest first, and restarts only the clock of what it touched', () => {
  const trial = TrialCash.approved('2026-07-01', 20_000);
  trial.cash(changeGrant, { amount: 30_000, occurred: '2026-07-01', reason: 'income' });
  trial.paidThrough('2026-09-10').cash(recordUse, { day: '2026-09-10', amount: 40_000 });
  expect(accountOf(trial.records, CASH).postings).toMatchObject([
    { balance: 0 },
    { balance: 10_000, clock: '2026-09-10' },
    { balance: 30_000, clock: '2026-09-01' },
  ]);
  expect(refused(trial.cash(recordUse, { day: '2026-09-10', amount: 40_001 }))).toEqual(['CW-58 amount']);
  expect(refused(trial.cash(recordUse, { day: '2026-07-05', amount: 20_001 }))).toEqual(['CW-58 amount']);
});

test('CW-58, CW-25, example 15: alerts on May 2 and June 1, and the grants go on July 1 and July 31', () => {
  const trial = idle();
  expect(alertsOf(trial)).toEqual(['2026-05-02', '2026-06-01', '2026-07-01']);
  expect(refusalsOf(act(trial, '2026-05-01', 'report'))[0].message).toBe('This must wait until May 2, 2026.');
  act(trial, '2026-05-02', 'report');
  expect(trial.comments.at(-1)).toMatch(/idle since July 1, 2025. Done: report it to fraud management/);
  act(trial, '2026-06-01', 'warn');
  expect([act(trial, '2026-06-30', 'expunge').ok, warned(act(trial, '2026-07-06', 'expunge'))]).toEqual([
    false,
    [],
  ]);
  expect(alertsOf(trial)).toEqual(['2026-07-31']);
  expect(refused(trial.cash(recordUse, { day: '2026-06-20', amount: 100 }))).toEqual(['CW-58 day']);
  act(trial, '2026-07-31', 'expunge');
  expect([trial.entries.slice(-2), alertsOf(trial)]).toEqual([
    ['2026-07-01 expunged 200 2025-07', '2026-07-31 expunged 100 2025-07'],
    [],
  ]);
});

test('CW-58: any use saves every grant, and drops a warning that has not gone out', () => {
  const trial = idle();
  act(trial, '2026-06-01', 'warn');
  trial.cash(recordUse, { day: '2026-06-01', amount: 100 });
  expect([alertsOf(trial).at(-1), untoldActions(trial.records)]).toEqual(['2027-06-01', []]);
  expect(act(trial, '2026-07-31', 'expunge').ok).toBe(false);
});

test('CW-58: idle money goes to a claim only 13 days after the letter, and no further than what is owed', () => {
  const trial = idle();
  trial.cash(correctMonths, {
    kind: 'corrective',
    detail: 'Wages.',
    dues: [{ month: '2025-07', due: 27_000 }],
  });
  act(trial, '2026-06-01', 'warn');
  expect(act(trial, '2026-06-02', 'apply').ok).toBe(false);
  trial.mail();
  expect([act(trial, '2026-06-15', 'apply').ok, act(trial, '2026-06-16', 'apply').ok]).toEqual([false, true]);
  expect([trial.owed, accountOf(trial.records, CASH).balance]).toEqual([0, 25_000]);
});

test('CW-58: expunging without a warning asks first', () => {
  const trial = idle();
  expect([act(trial, '2026-07-01', 'warn').ok, warned(act(trial, '2026-07-01', 'expunge'))]).toEqual([
    false,
    ['CW-58'],
  ]);
});
