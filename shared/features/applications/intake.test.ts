import { startClock } from '@shared/kernel/deadlines';
import { PROGRAMS } from '@shared/kernel/packs';
import { expect, test } from 'vitest';
import { coveragesOf, getCase, untoldActions } from '../cases';
import { commentKind } from '../members';
import { refused, warned } from '../office.fixture';
import { shippedTexts } from '../wording';
import {
  applicationRules,
  applicationsOf,
  applyForFood,
  approveApplication,
  blockingProofs,
  checkNoneMissing,
  denyApplication,
  missingProofs,
  putApproval,
  recordInterview,
  recordMedicalReview,
  recordProofs,
  registerApplication,
  takeApplication,
  updateApplication,
  verificationsOf,
  voidApplication,
  withdrawApplication,
} from '.';
import { TrialApplication } from './applications.fixture';

const duesOf = ({ limits }) => limits.map(({ rule, due }) => [rule, due]);

test('CW-5: a draft has no date and no clock until it is signed', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-02', { applied: null });
  expect([trial.application.status, trial.tasks]).toEqual(['draft', [['Applications to sign', null]]]);
  expect(refused(trial.approve('wv-child'))).toEqual(['CW-5']);
  trial.on('2026-03-06');
  expect(refused(trial.try(updateApplication, { applied: '2026-03-05', signerIds: [] }))).toEqual([
    'CW-5 signerIds',
  ]);
  expect(refused(trial.try(updateApplication, { applied: '2026-03-07' }))).toEqual(['INPUT applied']);
  expect(trial.do(updateApplication, { applied: '2026-03-05' })).toMatchObject({
    status: 'pending',
    name: 'Ada B. Example',
    address: { line1: '12 Example Lane' },
    signerIds: [trial.headId],
  });
  expect(duesOf(trial.application)).toEqual([
    ['app_decide', '2026-04-04'],
    ['fed_decide', '2026-04-19'],
  ]);
  expect(trial.records.all(commentKind).at(-1)).toMatchObject({
    text: 'Applied for West Virginia Medicaid on March 5, 2026. A decision is due by April 4, 2026.',
    occurred: '2026-03-05',
    isAutomatic: true,
    linkedId: trial.id,
  });
});

test('CW-2: a corrected date or a claim of disability sets the clock anew, with a comment', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05');
  trial.do(updateApplication, { applied: '2026-03-02' });
  expect(trial.comments.at(-1)).toMatch(/corrected from March 5, 2026 to March 2, 2026.*by April 16, 2026/);
  trial.do(updateApplication, { applied: '2026-03-02', restsOnDisability: true });
  expect(duesOf(trial.application)).toEqual([['fed_decide_disability', '2026-05-31']]);
  expect(refused(trial.try(updateApplication, { applied: null }))).toEqual(['CW-5 applied']);
});

test('one application per program is under way, and one entered by mistake makes room', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05');
  expect(refused(trial.run(takeApplication, { program: 'wv-medicaid' }))).toEqual(['CW-5 program']);
  expect(refused(trial.run(takeApplication, { program: 'long-term-care' }))).toEqual(['INPUT program']);
  trial.proofs({ income: 'requested' }, { due: '2026-03-15' });
  trial.do(voidApplication, { comment: 'The wrong member.' });
  expect([trial.on('2026-05-01').tasks, trial.mail()]).toEqual([[], []]);
  expect(applicationsOf(trial.apply('wv-medicaid').records)).toHaveLength(1);
});

test('CW-5: after a lump sum, the request is the application, and coverage starts no earlier', () => {
  const trial = new TrialApplication('2026-03-12');
  const request = { source: 'lump-sum', applied: '2026-03-10' };
  expect(
    refused(trial.run(takeApplication, { ...request, program: 'wv-medicaid', retroactiveMonths: 1 })),
  ).toEqual(['CW-5 retroactiveMonths']);
  trial.apply('wv-medicaid', request).approve('wv-afdc');
  expect(trial.eligibility).toEqual([['802', '2026-03-10', null]]);
});

test('CW-6: the signature page stands in for the form, once the rights form is signed too', () => {
  const trial = new TrialApplication('2026-03-05');
  const terms = { program: 'wv-works', applied: '2026-03-05', isOnStandInForm: true };
  expect(refused(trial.run(takeApplication, terms))).toEqual(['CW-6 hasSignedRights']);
  expect(trial.must(takeApplication, { ...terms, hasSignedRights: true }).applied).toBe('2026-03-05');
  expect(trial.comments.at(-1)).toMatch(/\(DFA-5\).*\(DFA-RR-1\).*no return visit/);
});

test('CW-7: declining to sign is a withdrawal, with the reason, on its day even after the cutoff', async () => {
  const trial = TrialApplication.of('wv-works', '2026-03-30', { applied: null });
  expect(refused(trial.try(withdrawApplication))).toEqual(['CW-7 comment']);
  expect(trial.do(withdrawApplication, { comment: 'She starts work Monday.' })).toMatchObject({
    status: 'withdrawn',
    decided: '2026-03-30',
  });
  expect(trial.comments.at(-1)).toMatch(/declined to sign\. Their reason: She starts work Monday\./);
  expect((await trial.printed()).text).toMatch(/is withdrawn\..*You chose not to sign it/);
});

test('CW-8: both parents are interviewed unless one is excused, and those interviewed sign', () => {
  const trial = new TrialApplication('2026-03-05');
  trial.add('Bo', 'child', '2020-02-02');
  const father = trial.add('Cy', 'other-parent', '1980-01-01').id;
  trial.apply('wv-medicaid').on('2026-03-12');
  const interview = (ada, cy, more = {}) =>
    trial.try(recordInterview, {
      day: '2026-03-12',
      attendance: [{ personId: trial.headId, how: ada }, ...(cy ? [{ personId: father, how: cy }] : [])],
      ...more,
    });
  expect(
    [
      trial.approve('wv-afdc'),
      interview('seen', null),
      interview('working', 'incarcerated'),
      interview('represented', 'hospitalized', { representative: 'Di Example', hasAuthority: true }),
    ].map(refused),
  ).toEqual([['CW-8'], ['CW-8'], ['CW-8'], ['CW-8']]);
  expect(warned(interview('seen', 'working', { topics: ['begin'] }))).toEqual(['CW-8']);
  const topics = applicationRules('wv-medicaid', '2026-03-05').topics.map(({ id }) => id);
  expect(warned(interview('seen', 'seen', { topics, payeeId: father }))).toEqual([]);
  expect([trial.application.signerIds, getCase(trial.records).payeeId]).toEqual([
    [trial.headId, father],
    father,
  ]);
  expect(trial.approve('wv-afdc').ok).toBe(true);
});

test('CW-8: a sole relative may send a representative, with a signed authority', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05');
  const given = {
    day: '2026-03-05',
    attendance: [{ personId: trial.headId, how: 'represented' }],
    representative: 'Di Example',
  };
  expect(refused(trial.try(recordInterview, given))).toEqual(['CW-8 hasAuthority']);
  expect(trial.do(recordInterview, { ...given, hasAuthority: true }).otherSigner).toBe('Di Example');
});

test('CW-9: identity is needed before every approval, and disability or pregnancy where the group rests on it', () => {
  const food = TrialApplication.of('wv-snap', '2026-03-05', { identityProof: null });
  const blocking = () =>
    blockingProofs(food.application, [], food.headId, food.records).map(({ item }) => item);
  expect(blocking()).toEqual(['identity', 'residence']);
  expect(refused(food.proofs({ identity: 'waived' }))).toEqual(['CW-9 items.0.status']);
  food.proofs({ identity: 'received', residence: 'received' });
  expect(blocking()).toEqual([]);

  food.apply('wv-medicaid', { identityProof: null });
  expect(food.approve('wv-pregnant').refusals[0].message).toMatch(/first: Pregnancy \(Ada B. Example\)\./);
  food.proofs({ pregnancy: 'received', disability: 'requested' }, { due: '2026-03-15' });
  expect(food.approve('wv-pregnant').ok).toBe(true);
});

test('CW-9: what is asked for blocks approval, and its day passing raises a task and denies nothing', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05');
  expect(refused(trial.proofs({ income: 'requested' }))).toEqual(['CW-9 due']);
  expect(refused(trial.proofs({ income: 'not-provided' }))).toEqual(['CW-9 items.0.status']);
  expect(warned(trial.proofs({ income: 'requested' }, { due: '2026-05-01' }))).toEqual(['CW-11 due']);
  trial.proofs({ income: 'requested', resources: 'requested' }, { due: '2026-03-16' });
  expect(untoldActions(trial.records).map(({ items }) => items.length)).toEqual([2]);
  const deny = () => trial.try(denyApplication, { people: [trial.ruledOut('proof')] });
  expect([refused(trial.on('2026-03-16').approve('va-aged-facility')), refused(deny())]).toEqual([
    ['CW-9'],
    ['CW-9'],
  ]);
  expect(trial.tasks).toEqual([['Applications to decide', '2026-04-19']]);
  expect(trial.on('2026-03-17').tasks).toContainEqual(['Proof that has not come', '2026-03-16']);
  expect(trial.application.status).toBe('pending');
  trial.proofs({ income: 'received', resources: 'waived' });
  expect([untoldActions(trial.records), trial.approve('va-aged-facility').ok]).toEqual([[], true]);
});

test('CW-9: a checklist can belong to any record of the case', () => {
  const trial = new TrialApplication('2026-03-05');
  const { id: ownerId } = trial.cover('wv-afdc', '2026-01-01');
  const items = [{ item: 'other', label: 'The new lease.', personId: trial.headId, status: 'requested' }];
  const list = { program: 'wv-medicaid', items, due: '2026-03-15' };
  expect(refused(trial.run(recordProofs, { ...list, ownerId: trial.office.newId() }))).toEqual(['INPUT']);
  trial.must(recordProofs, { ...list, ownerId });
  expect(() => checkNoneMissing(missingProofs(ownerId, trial.records), trial.records)).toThrow('CW-9');
  expect(JSON.stringify(trial.mail())).toContain('For Ada B. Example: The new lease.');
});

test.each(PROGRAMS.filter(({ groups }) => groups.length > 0))(
  'the pack has the words and the rule for $id',
  ({ id }) => {
    const { basis, checklist } = applicationRules(id, '2026-03-05');
    const texts = shippedTexts('application-notice', '2026-03-05');
    expect(basis).not.toBe('');
    expect(checklist.map((item) => item.id)).toContain('identity');
    expect(checklist.filter((item) => !texts.has(`proof.${item.id}`))).toEqual([]);
  },
);

test.each([
  ['withdrawn', (trial) => trial.do(withdrawApplication, { comment: 'She has a job.' })],
  ['denied', (trial) => trial.do(denyApplication, { people: [trial.ruledOut('income')] })],
  [
    'settled by a diversion payment',
    (trial) => trial.arrange((...rest) => putApproval(trial.application, { grants: [] }, ...rest)),
  ],
])('CW-10: an application that is %s still serves for SNAP', (_, end) => {
  const trial = TrialApplication.of('wv-works', '2026-03-05').on('2026-03-20');
  expect(refused(trial.try(applyForFood))).toEqual(['CW-10']);
  end(trial);
  expect(trial.tasks).toEqual([['SNAP to consider', null]]);
  expect(trial.do(applyForFood)).toMatchObject({
    program: 'wv-snap',
    applied: '2026-03-05',
    signerIds: [trial.headId],
  });
  expect(trial.tasks).toEqual([['Applications to decide', null]]);
});

test('CW-24: each of the eight dates of a medical review is a comment, and its finding is the proof', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05', { restsOnDisability: true }).on(
    '2026-05-08',
  );
  const steps = [
    'requested',
    'chased',
    'received',
    'moreRequested',
    'moreChased',
    'moreReceived',
    'referred',
    'decided',
  ];
  const dates = Object.fromEntries(steps.map((step, place) => [step, `2026-05-0${place + 1}`]));
  const record = (given) => trial.try(recordMedicalReview, { personId: trial.headId, ...given });
  expect(
    [record({ chased: '2026-05-01' }), record(dates), trial.approve('va-disabled-waiver')].map(refused),
  ).toEqual([['CW-24 chased'], ['INPUT finding'], ['CW-9']]);
  const before = trial.comments.length;
  record({ requested: dates.requested });
  record({ ...dates, finding: 'disabled' });
  const written = trial.records.all(commentKind).slice(before, before + 8);
  expect(written.map(({ occurred, day }) => occurred ?? day)).toEqual(Object.values(dates));
  expect(written[7].text).toBe('Team decision received on May 8, 2026: disabled.');
  expect(verificationsOf(trial.id, trial.records)[1]).toMatchObject({
    item: 'disability',
    received: '2026-05-08',
  });
  expect(trial.approve('va-disabled-waiver').ok).toBe(true);
});

test("a source's own limit replaces one that ran out before the application came, and outlasts a correction", () => {
  const trial = new TrialApplication('2009-09-22');
  const given = { program: 'ca-medi-cal', source: 'ssi-denial', applied: '2008-10-20' };
  trial.id = trial.arrange((draft, context) =>
    registerApplication(
      { ...given, limits: [startClock('ref_decide', context.today, context.standards)] },
      draft,
      context,
    ),
  ).id;
  trial.do(updateApplication, { applied: '2008-10-21' });
  expect(duesOf(trial.application)).toEqual([['ref_decide', '2009-10-22']]);
  trial.proofs({ identity: 'received' });
  trial.do(approveApplication, { people: [{ personId: trial.headId, group: 'ca-aged' }] });
  expect(coveragesOf(trial.records)).toMatchObject([{ begin: '2008-10-01' }]);
});
