import { expect, test } from 'vitest';
import { caseKind, coveragesOf, getCase } from '../cases';
import { refusalsOf, refused, warned } from '../office.fixture';
import { approveBenefit, payDiversion, recordBenefits, recordContract, setGrant, setStanding } from '.';
import { TrialCash } from './cash.fixture';

const approve = (trial: TrialCash, more: object = {}) =>
  trial.try(approveBenefit, {
    personIds: [trial.headId],
    amount: 30_000,
    met: trial.application.applied,
    ...more,
  });

const DIVERSION = {
  need: 100_000,
  maximum: 30_000,
  incomeFrom: '2026-04-15',
  isEligible: true,
  acceptsLess: true,
};

test('CW-54, example 13: $300 from March 20 is $116, and the special need of $25 is added whole', () => {
  const trial = TrialCash.applied('2026-03-05').on('2026-03-23');
  trial.must(recordContract, {
    personId: trial.headId,
    part1: '2026-03-05',
    part2: '2026-03-12',
    orientation: '2026-03-20',
  });
  expect(approve(trial, { specialNeeds: 2500 }).result).toEqual({
    begin: '2026-03-20',
    prorated: 11_600,
    left: 12,
    days: 31,
  });
  expect(trial.paidThrough('2026-04-01').paid).toEqual([
    '2026-03 initial 141 ebt',
    '2026-04 monthly 325 ebt',
  ]);
  expect(coveragesOf(trial.records)).toMatchObject([{ begin: '2026-03-20', redetermineIn: '2027-03' }]);
  expect([trial.application.status, trial.used, trial.cashTasks('CW-28')]).toEqual(['approved', 2, []]);
});

test('CW-54: every adult signs and attends, a child does not, and good cause excuses', () => {
  const trial = TrialCash.applied('2026-03-05').sign('2026-03-05').on('2026-03-10');
  const [spouse, child] = [trial.add('Cy', 'spouse', '1990-01-01'), trial.add('Bo', 'child', '2020-02-02')];
  const personIds = [trial.headId, spouse.id, child.id];
  const record = (more: object) =>
    trial.run(recordContract, { personId: spouse.id, part1: '2026-03-09', ...more });
  const why = () => refusalsOf(approve(trial, { personIds }))[0].message;
  record({});
  expect(why()).toMatch(/^Cy Example has yet to complete part 2 of the contract and orientation/);
  record({ standing: 'refused' });
  expect(why()).toMatch(/whole group is ineligible/);
  expect(refused(record({ standing: 'excused' }))).toEqual(['CW-54 cause']);
  expect(refused(record({ orientation: '2026-03-11' }))).toEqual(['INPUT orientation']);
  record({ standing: 'excused', cause: 'In hospital.' });
  expect(approve(trial, { personIds }).result.begin).toBe('2026-03-09');
});

test('CW-54, CW-26: the flag alone documents an exemption, and a later refusal asks for closure', () => {
  const trial = TrialCash.applied('2026-03-05');
  expect(trial.cashTasks('CW-54')).toMatchObject([{ due: '2026-04-04' }]);
  trial.arrange((draft) => draft.put(caseKind, { ...getCase(draft), hasDomesticViolence: true }));
  trial.must(recordContract, { personId: trial.headId, standing: 'excused' });
  expect([approve(trial).ok, trial.cashTasks('CW-54')]).toEqual([true, []]);
  trial.must(recordContract, { personId: trial.add('Cy', 'spouse', '1990-01-01').id, standing: 'refused' });
  expect(trial.cashTasks('CW-54')).toMatchObject([{ group: 'Cash to close' }]);
});

test('CW-54, CW-59: nothing is paid before the application, and months that went by are paid retroactively', () => {
  const trial = TrialCash.applied('2026-03-01').sign('2026-02-20').on('2026-05-04');
  approve(trial, { amount: 30_050, met: '2026-02-01' });
  expect(trial.paid).toEqual([
    '2026-03 initial 300.5 ebt',
    '2026-04 retroactive 300.5 ebt',
    '2026-05 retroactive 300.5 ebt',
  ]);
  expect(refused(trial.run(recordBenefits, { through: '2026-06' }))).toEqual(['INPUT']);
  expect(refused(approve(trial.applyForCash()))).toEqual(['CW-54 met']);
});

test('CW-9, CW-54: SNAP needs identity and residence, has no contract, and is prorated from the application', () => {
  const trial = new TrialCash('2026-03-05').apply('wv-snap', { identityProof: null });
  expect(refusalsOf(approve(trial))[0].message).toMatch(/Identity \(Ada B. Example\) and Residence/);
  trial.proofs({ identity: 'received', residence: 'received' });
  approve(trial);
  expect([trial.paid, coveragesOf(trial.records)]).toMatchObject([
    ['2026-03 initial 261 ebt'],
    [{ begin: '2026-03-05', redetermineIn: null }],
  ]);
});

test('CW-55, example 13: a need of $1,000 gets $900, once, and uses three months', () => {
  const trial = TrialCash.applied('2026-03-05');
  expect(refused(trial.try(payDiversion, { ...DIVERSION, acceptsLess: false }))).toEqual([
    'CW-55 acceptsLess',
  ]);
  trial.do(payDiversion, DIVERSION);
  expect([trial.paid, trial.used, coveragesOf(trial.records)]).toEqual([
    ['2026-03 diversion 900 ebt'],
    3,
    [],
  ]);
  expect(refused(trial.applyForCash().try(payDiversion, { ...DIVERSION, need: 100 }))).toEqual(['CW-55']);
});

test('CW-55: a small need uses three months too, and needs eligibility and income within two months', () => {
  const trial = TrialCash.applied('2026-03-05');
  expect(refused(trial.try(payDiversion, { ...DIVERSION, incomeFrom: '2026-06-01' }))).toEqual([
    'CW-55 incomeFrom',
  ]);
  expect(refused(trial.try(payDiversion, { ...DIVERSION, isEligible: false }))).toEqual(['CW-55 isEligible']);
  trial.must(setStanding, { hadDiversion: true });
  expect(refused(trial.try(payDiversion, DIVERSION))).toEqual(['CW-55']);
  trial.must(setStanding, {});
  trial.do(payDiversion, { ...DIVERSION, need: 5000, acceptsLess: false });
  expect([trial.paid, trial.used]).toEqual([['2026-03 diversion 50 ebt'], 3]);
});

test('CW-55: the limits of 24 and 60 months raise tasks, and never hold a benefit', () => {
  const trial = TrialCash.approved('2026-03-01');
  const groupsWith = (standing: object) => {
    trial.must(setStanding, standing);
    return trial.cashTasks('CW-55').map(({ group }) => group);
  };
  expect(groupsWith({ earlierMonths: 22 })).toEqual([]);
  expect(groupsWith({ earlierMonths: 23 })).toEqual(['Cash reviews']);
  expect(groupsWith({ earlierMonths: 58, meetsWorkRule: true, hasExtension: true })).toEqual([]);
  expect(groupsWith({ earlierMonths: 58, meetsWorkRule: true })).toEqual(['Cash to close']);
  expect(trial.paidThrough('2026-05-01').used).toBe(61);

  const spent = TrialCash.applied('2026-03-05').sign('2026-03-05');
  spent.must(setStanding, { earlierMonths: 60 });
  expect(warned(approve(spent))).toEqual(['CW-55']);
});

test('CW-56: coverage that came without an amount gets one, and its ledger begins that month', () => {
  const trial = new TrialCash('2026-03-10');
  trial.cover('wv-works', '2025-01-01');
  expect(trial.cashTasks('CW-56')).toHaveLength(1);
  trial.cash(setGrant, { amount: 25_000 });
  expect([trial.paidThrough('2026-03-10').paid, trial.cashTasks('CW-56')]).toEqual([
    ['2026-03 monthly 250 ebt'],
    [],
  ]);
  expect(refused(trial.cash(setGrant, { amount: 100 }))).toEqual(['INPUT']);
});
