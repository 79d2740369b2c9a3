import { expect, test } from 'vitest';
import {
  actOnIdleAccount,
  appointPayee,
  approveBenefit,
  changeGrant,
  correctMonths,
  payDiversion,
  reportFoodLoss,
} from '.';
import { TrialCash } from './cash.fixture';

async function expectSaid(trial: TrialCash, ...sentences: string[]) {
  const { text } = await trial.printed();
  for (const sentence of sentences) expect(text).toContain(sentence);
  expect(text).not.toMatch(/[{}]/);
}

function approvedLate(member: object = {}): TrialCash {
  const trial = TrialCash.applied('2026-03-05', member).on('2026-03-20').sign('2026-03-20');
  trial.do(approveBenefit, {
    personIds: [trial.headId],
    amount: 30_000,
    specialNeeds: 2500,
    met: '2026-03-05',
  });
  return trial;
}

test('CW-54, CW-38: the approval gives the first benefit and the next, in English and in Spanish', async () => {
  await expectSaid(
    approvedLate(),
    'You will get WV WORKS cash assistance from March 20, 2026.',
    'For March 2026: $141.00',
    'Each month from April 2026: $325.00',
    'That is 12 of its 31 days.',
    'West Virginia Income Maintenance Manual',
  );
  await expectSaid(
    approvedLate({ language: 'Spanish' }),
    'Para marzo de 2026: $141.00',
    'Son 12 de sus 31 días.',
  );
});

test('CW-55, CW-10: the diversion notice says that it comes once, what it uses, and that SNAP needs no form', async () => {
  const trial = TrialCash.applied('2026-03-05');
  trial.do(payDiversion, { need: 60_000, maximum: 30_000, incomeFrom: '2026-04-01', isEligible: true });
  await expectSaid(
    trial,
    'one payment of $600.00',
    'only once',
    'counts as 3 months',
    'also counts for SNAP',
  );
});

test('CW-27, CW-37, CW-59: a late decrease tells its date and its claim, and an offset tells what is left', async () => {
  const trial = TrialCash.approved('2026-01-01').on('2026-04-10');
  trial.cash(changeGrant, {
    amount: 22_000,
    occurred: '2026-02-10',
    reason: 'income',
    detail: 'Wages of $400 a month.',
  });
  await expectSaid(
    trial,
    'will go down to $220.00 a month on May 1, 2026.',
    'You got $160.00 too much',
    'For March 2026 you got $300.00, and the right amount is $220.00.',
    'Appeal by April 30, 2026 to keep your benefits.',
  );
  trial.cash(correctMonths, {
    kind: 'corrective',
    detail: 'Rent was left out.',
    dues: [{ month: '2026-01', due: 50_000 }],
  });
  await expectSaid(trial, 'We owed you $200.00 more', 'We kept $160.00', 'You get $40.00 now');
});

test('CW-58: one letter warns of the idle account, and another tells what was removed and what is left', async () => {
  const trial = TrialCash.approved('2025-07-01').paidThrough('2025-08-01');
  trial.on('2026-06-01').cash(actOnIdleAccount, { step: 'warn' });
  await expectSaid(trial, 'Use your EBT card before July 1, 2026', 'within 13 days');
  trial.on('2026-07-01').cash(actOnIdleAccount, { step: 'expunge' });
  await expectSaid(
    trial,
    'We removed $300.00',
    '$300.00 of the benefit for July 2025',
    '$300.00 is still in your account',
  );
});

test('CW-61, CW-62: a denied loss gives its ground, and a protective payee the date and the right to appeal', async () => {
  const food = TrialCash.withFood('2026-03-01').on('2026-03-20');
  food.must(reportFoodLoss, {
    loss: 'Damaged after receipt',
    month: '2026-03',
    amount: 5000,
    occurred: '2026-03-02',
    reported: '2026-03-20',
  });
  await expectSaid(food, 'We cannot replace $50.00 of your SNAP.', 'You had to tell us by March 12, 2026.');
  const trial = TrialCash.approved('2026-03-01');
  trial.must(appointPayee, {
    name: 'Pat Sample',
    reason: 'mismanagement',
    birthDate: '1970-01-01',
    tie: 'none',
    consents: true,
  });
  await expectSaid(trial, 'From April 1, 2026 we will pay', 'You may appeal this, or the choice of person.');
});
