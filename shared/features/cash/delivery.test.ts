import { expect, test } from 'vitest';
import { close, reportChange } from '../changes';
import { refusalsOf, refused, warned } from '../office.fixture';
import {
  appointPayee,
  CASH,
  cancelDeposit,
  changeCard,
  correctMonths,
  endDeposit,
  endPayee,
  enrollInDeposit,
  findCard,
  findOriginal,
  payChildSupport,
  payeeOn,
  paySupport,
  reissue,
  replaceDeposit,
  reportLostCheck,
  returnDeposit,
  reviewPayee,
  stopCheck,
} from '.';
import { TrialCash } from './cash.fixture';

/** April has been deposited. */
function deposited(year = 2026): TrialCash {
  const trial = TrialCash.approved(`${year}-03-01`);
  trial.must(enrollInDeposit, { from: `${year}-04`, isOwnAccount: true });
  return trial.paidThrough(`${year}-04-03`);
}

const SUPPORT = { expense: 'Clothing', activity: 'Job search', amount: 7500, method: 'check' };
const PAYEE = { name: 'Pat Sample', reason: 'request', birthDate: '1970-01-01', tie: 'none', consents: true };

const changePayee = (trial: TrialCash, personId: string, payeeGrounds = 'signed') =>
  trial.must(reportChange, {
    type: 'payee',
    personId,
    payeeGrounds,
    occurred: trial.office.today,
    learned: trial.office.today,
  });

test('CW-56: only the monthly benefit and child support are deposited, to the payee’s own account', () => {
  expect(refused(TrialCash.approved('2026-03-01').run(enrollInDeposit, { from: '2026-04' }))).toEqual([
    'CW-56 isOwnAccount',
  ]);
  const trial = deposited();
  trial.must(payChildSupport, { kind: 'pass-through', month: '2026-04', amount: 5000 });
  trial.cash(correctMonths, {
    kind: 'corrective',
    detail: 'A slip.',
    dues: [{ month: '2026-04', due: 31_000 }],
  });
  expect(refused(trial.run(paySupport, { ...SUPPORT, method: 'deposit' }))).toEqual(['INPUT method']);
  expect(refused(trial.run(payChildSupport, { kind: 'pass-through', month: '2026-04', amount: 1 }))).toEqual([
    'CW-56 month',
  ]);
  expect(
    refused(trial.run(enrollInDeposit, { from: '2026-05', isOwnAccount: true, account: '123' })),
  ).toEqual(['INPUT']);
  trial.must(endDeposit, {});
  expect(trial.paidThrough('2026-05-01').paid.slice(1)).toEqual([
    '2026-04 monthly 300 deposit',
    '2026-04 pass-through 50 deposit',
    '2026-04 corrective 10 ebt',
    '2026-05 monthly 300 ebt',
  ]);
});

test('CW-56: other cash goes by check until April 2003, and by EBT from May', () => {
  expect(TrialCash.approved('2003-04-01').paidThrough('2003-05-01').paid).toEqual([
    '2003-04 initial 300 check',
    '2003-05 monthly 300 ebt',
  ]);
});

test.each([
  [2026, 'ebt'],
  [2000, 'check'],
])(
  'CW-57: in %i a failed deposit ends the enrollment and, after contact, is reissued by %s',
  (year, method) => {
    const trial = deposited(year);
    const { id } = trial.last;
    trial.must(returnDeposit, { id });
    expect([trial.cashTasks('CW-57').length, refused(trial.run(reissue, { id }))]).toEqual([
      1,
      ['CW-57 contact'],
    ]);
    trial.must(reissue, { id, contact: 'The account was closed.' });
    expect(refused(trial.run(reissue, { id, contact: 'Again.' }))).toEqual(['CW-57']);
    expect([trial.paidThrough(`${year}-05-01`).paid.slice(1), trial.used]).toEqual([
      [
        `${year}-04 monthly 300 deposit replaced`,
        `${year}-04 replacement 300 ${method}`,
        `${year}-05 monthly 300 ${method}`,
      ],
      3,
    ]);
  },
);

test('CW-57: with no contact the month is cancelled and not counted, and the case is to be closed', () => {
  const trial = deposited();
  const { id } = trial.last;
  trial.must(returnDeposit, { id });
  trial.must(cancelDeposit, { id, attempts: 'Two calls and a letter.' });
  expect([trial.paidThrough('2026-04-04').paid.at(-1), trial.used]).toEqual([
    '2026-04 monthly 300 deposit cancelled',
    1,
  ]);
  expect(trial.cashTasks('CW-57')).toMatchObject([{ group: 'Cash to close' }]);
  trial.must(close, { program: CASH, reason: 'no-contact' });
  expect(trial.cashTasks('CW-57')).toEqual([]);
});

test('CW-57: a deposit that was never credited is replaced by check, with reason 916', () => {
  const trial = deposited();
  expect(trial.must(replaceDeposit, { id: trial.last.id })).toMatchObject({
    method: 'check',
    reasonCode: '916',
    amount: 30_000,
  });
});

/** A check that usually comes on Tuesday, September 1. */
function lostCheck() {
  const trial = TrialCash.approved('2026-08-01').on('2026-08-28');
  const { id } = trial.must(paySupport, SUPPORT);
  expect(refused(trial.on('2026-09-03').run(reportLostCheck, { id, usual: '2026-09-01' }))).toEqual([
    'INPUT warrant',
  ]);
  const { lostCheck: lost } = trial.must(reportLostCheck, { id, warrant: '3000001', usual: '2026-09-01' });
  return { trial, id, lost };
}

test('CW-60, example 16: the wait ends on September 8, and the affidavit is taken from the 9th', () => {
  const { trial, id, lost } = lostCheck();
  expect([lost.wait.due, trial.cashTasks('CW-60')[0].from]).toEqual(['2026-09-08', '2026-09-09']);
  expect(refused(trial.on('2026-09-08').run(stopCheck, { id, signed: '2026-09-08' }))).toEqual([
    'CW-60 signed',
  ]);
  expect(trial.run(reissue, { id }).ok).toBe(false);
  const byMark = { id, signed: '2026-09-09', isMark: true, firstWitness: 'Al Sample' };
  expect(refused(trial.on('2026-09-09').run(stopCheck, { ...byMark, secondWitness: 'al sample' }))).toEqual([
    'CW-60 isMark',
  ]);
  trial.must(stopCheck, { ...byMark, secondWitness: 'Di Sample' });
  trial.must(reissue, { id, warrant: '3000002' });
  expect([trial.paid.slice(1), trial.cashTasks('CW-60')]).toEqual([
    ['2026-08 support 75 check replaced', '2026-08 replacement 75 check'],
    [],
  ]);

  expect(refused(trial.run(findOriginal, { id, original: 'admitted' }))).toEqual(['CW-60 referred']);
  trial.must(findOriginal, { id, original: 'admitted', referred: '2026-09-09' });
  expect(trial.comments.at(-1)).toContain('Referred to fraud management on September 9, 2026.');
});

test('CW-60: a check that comes during the wait needs nothing more', () => {
  const { trial, id } = lostCheck();
  trial.must(findOriginal, { id, original: 'returned' });
  expect([
    trial.cashTasks('CW-60'),
    trial.on('2026-09-09').run(stopCheck, { id, signed: '2026-09-09' }).ok,
  ]).toEqual([[], false]);
});

test('CW-31: a new payee stops the card and the deposit, a new name does not, and changing back revives no card', () => {
  const trial = deposited();
  const hasCard = () => findCard(trial.records, trial.office.today) !== undefined;
  changePayee(trial, trial.headId, 'name-change');
  expect(hasCard()).toBe(true);
  changePayee(trial, trial.add('Cy', 'spouse', '1990-01-01').id);
  expect(trial.paidThrough('2026-05-01').last.method).toBe('ebt');
  changePayee(trial, trial.headId);
  expect([hasCard(), trial.cashTasks('CW-31').length]).toEqual([false, 1]);
  trial.must(changeCard, {});
  expect([hasCard(), trial.cashTasks('CW-31')]).toEqual([true, []]);
});

test('CW-30: the authorized cardholder changes at once, after the cutoff too, and a new card asks first', () => {
  const trial = TrialCash.approved('2026-03-30');
  expect(warned(trial.run(changeCard, { authorized: 'Di Sample' }))).toEqual([]);
  expect(findCard(trial.records, '2026-03-30').authorized).toBe('Di Sample');
  expect(warned(trial.run(changeCard, { isNew: true }))).toEqual(['CW-31 isNew']);
});

test.each([
  [{ birthDate: '2008-03-02' }, /18 or over/],
  [{ tie: 'family' }, /Close family/],
  [{ tie: 'housemate' }, /lives with/],
  [{ name: 'Cy Example', birthDate: '1990-01-01' }, /lives with/],
  [{ tie: 'vendor' }, /landlord or vendor/],
  [{ tie: 'staff' }, /best interest/],
  [{ consents: false }, /must agree/],
])('CW-62: %j cannot be a protective payee', (given, why) => {
  const trial = TrialCash.approved('2026-03-01');
  trial.add('Cy', 'spouse', '1990-01-01');
  expect(refusalsOf(trial.run(appointPayee, { ...PAYEE, ...given }))).toMatchObject([
    { rule: 'CW-62', message: expect.stringMatching(why) },
  ]);
});

test('CW-62, CW-39: a payee that the client asked for serves at once, and is reviewed every twelve months', () => {
  const trial = TrialCash.approved('2026-03-01');
  expect(warned(trial.run(appointPayee, { ...PAYEE, tie: 'staff', isInClientsInterest: true }))).toEqual([
    'CW-31',
  ]);
  expect([payeeOn(trial.records, '2026-03-01').name, trial.cashTasks('CW-62')[0].due]).toEqual([
    'Pat Sample',
    '2027-03-31',
  ]);
  trial.on('2026-10-05').must(reviewPayee, { finding: 'The rent is paid.' });
  expect(trial.cashTasks('CW-62')[0].due).toBe('2027-10-31');
  trial.must(endPayee, {});
  expect([payeeOn(trial.records, '2026-10-05').id, findCard(trial.records, '2026-10-05')]).toEqual([
    trial.headId,
    undefined,
  ]);
});

test('CW-62, CW-37: one appointed for mismanagement serves only after the notice and its wait', () => {
  const trial = TrialCash.approved('2026-03-01');
  const payees = () =>
    ['2026-03-31', '2026-04-01'].map((day) => payeeOn(trial.records, day).id === trial.headId);
  trial.must(appointPayee, { ...PAYEE, reason: 'mismanagement' });
  expect(payees()).toEqual([true, true]);
  trial.mail();
  expect(payees()).toEqual([true, false]);
});
