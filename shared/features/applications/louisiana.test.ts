import { dueDate } from '@shared/kernel/deadlines';
import { officeKind, workerKind } from '@shared/kernel/office';
import { Standards } from '@shared/kernel/standards';
import { usualHolidays } from '@shared/kernel/working-days';
import { expect, it } from 'vitest';
import { coveragesOf } from '../cases';
import { moveGroup } from '../changes';
import { saveWorker, updateOffice } from '../office';
import { refused } from '../office.fixture';
import { savePartner } from '../qualified-providers';
import { partnerAt } from '../qualified-providers/partners.fixture';
import {
  approveApplication,
  denyApplication,
  extendPresumptive,
  findNoticeFacts,
  groupsToRuleOut,
  takeApplication,
  updateApplication,
} from '.';
import { TrialApplication } from './applications.fixture';

const program = 'la-medicaid';

/** An office in East Baton Rouge Parish, which is in region 2, on May 18, 2026. */
class Parish extends TrialApplication {
  constructor() {
    super('2026-05-18', { birthDate: '2001-02-03' });
    const settings = this.records.get(officeKind, this.office.officeId);
    this.office.must(updateOffice, { ...settings, locality: '22033', fields: ['locality'] });
  }

  partner(more: object = {}): string {
    return this.office.must(savePartner, partnerAt(this.office, more)).id;
  }

  get presumptive() {
    return {
      source: 'presumptive',
      applied: '2026-05-14',
      identityProof: null,
      partnerId: this.partner(),
      hasPregnancyApplication: false,
    };
  }

  get spans() {
    return coveragesOf(this.records).map(({ group, begin, end }) => `${group} ${begin} ${end}`);
  }

  get facts() {
    return findNoticeFacts(this.id, this.records);
  }
}

it.each([
  ['la_hearing', '2026-04-23', '2026-05-26'],
  ['la_send_bills', '2026-04-23', '2026-05-26'],
  ['la_card', '2026-04-23', '2026-04-30'],
  ['la_card_wait', '2026-04-23', '2026-05-04'],
  ['la_response', '2026-05-18', '2026-05-26'],
  ['la_call', '2026-03-05', '2026-06-03'],
  ['la_hearing', '2026-03-05', '2026-04-06'],
  ['la_presumptive', '2026-04-01', '2026-05-31'],
] as const)('AN-16, AN-17, AN-18: %s from %s is %s', (rule, trigger, due) => {
  expect(dueDate(rule, trigger, Standards.shipped)).toBe(due);
});

it.each([
  [2008, '2008-02-05', '2008-03-21'],
  [2026, '2026-02-17', '2026-04-03'],
  [2038, '2038-03-09', '2038-04-23'],
  [2049, '2049-03-02', '2049-04-16'],
])('AN-16: Mardi Gras and Good Friday follow Easter in %i', (year, ...days) => {
  expect(days.map((day) => usualHolidays(year, 'LA').get(day))).toEqual(['Mardi Gras', 'Good Friday']);
});

it('CW-10: no approval has to rule out a special group, and a denial leaves out only the presumptive one', () => {
  const trial = new Parish().apply(program);
  const toRuleOut = (group: string | null) => groupsToRuleOut(trial.application, group).map(({ id }) => id);
  expect(toRuleOut('la-child')).toEqual([]);
  expect(toRuleOut('la-qmb')).toEqual([
    'la-child',
    'la-child-expansion',
    'la-family',
    'la-pregnancy',
    'la-needy',
    'la-spenddown',
  ]);
  expect(trial.do(denyApplication, { people: [trial.ruledOut('residence')] }).results).toHaveLength(16);
});

it('AN-17, AN-46, example 4: a presumptive finding is approved with no proof, through the end of the next month', () => {
  const trial = new Parish();
  const terms = trial.presumptive;
  trial.apply(program, terms).proofs({ income: 'requested' }, { due: '2026-05-28' });
  expect(refused(trial.approve('la-family'))).toEqual(['AN-46 people.0.group']);
  expect(refused(trial.approve('la-presumptive', { firstMonth: '2026-06' }))).toEqual(['AN-17']);
  trial.approve('la-presumptive');
  expect(trial.spans).toEqual(['la-presumptive 2026-05-14 2026-06-30']);
  expect(trial.facts).toMatchObject({
    qualifiedProviderId: terms.partnerId,
    hasPregnancyApplication: false,
    workerId: trial.office.workerId,
  });
  expect(refused(trial.try(updateApplication, { applied: '2026-05-14' }))).toEqual(['INPUT']);
  const [{ id: coverageId }] = coveragesOf(trial.records);
  expect(refused(trial.run(moveGroup, { coverageId, group: 'la-family' }))).toEqual(['CW-41 group']);
});

it("AN-46: a presumptive application needs its answer and a provider of the office's region, and no other has them", () => {
  const trial = new Parish();
  const take = (more: object) =>
    refused(trial.run(takeApplication, { program, ...trial.presumptive, ...more }));
  const wrong = [
    null,
    trial.partner({ region: '5' }),
    trial.partner({ active: false }),
    trial.partner({ type: 'early-steps', region: null }),
  ];
  expect(wrong.flatMap((partnerId) => take({ partnerId }))).toEqual(wrong.map(() => 'AN-46 partnerId'));
  expect(take({ hasPregnancyApplication: null })).toEqual(['AN-46 hasPregnancyApplication']);
  expect(take({ source: 'in-person' })).toEqual(['AN-46 partnerId']);
  expect(take({ source: 'in-person', partnerId: null })).toEqual(['AN-46 hasPregnancyApplication']);
  expect(take({ retroactiveMonths: 1 })).toEqual(['CW-14 retroactiveMonths']);
  expect(take({ program: 'va-medicaid' })).toEqual(['INPUT source']);
  expect(refused(trial.apply(program).approve('la-presumptive'))).toEqual(['AN-46 people.0.group']);
});

it('AN-17: it can be extended, with no gap, only while a regular application is undecided', () => {
  const trial = new Parish();
  trial.apply(program, trial.presumptive).approve('la-presumptive');
  const [{ id: coverageId }] = coveragesOf(trial.records);
  const extend = () => refused(trial.run(extendPresumptive, { coverageId }));
  expect(extend()).toEqual(['AN-17']);
  trial.apply(program);
  expect(extend()).toEqual(['AN-17']);
  expect(trial.on('2026-07-02').tasks).toContainEqual(['Presumptive eligibility to extend', '2026-06-30']);
  expect(extend()).toEqual([]);
  expect(trial.spans).toEqual(['la-presumptive 2026-05-14 2026-08-31']);
});

it('AN-23: a presumptive application is taken beside a pending regular one', () => {
  const trial = new Parish().apply(program);
  const outcome = trial.run(takeApplication, { program, ...trial.presumptive });
  expect(outcome).toMatchObject({ ok: true, warnings: [{ field: 'hasPregnancyApplication' }] });
});

it('AN-22, example 6: QMB is approved at once with a full group, and QI is not', () => {
  const trial = new Parish().apply(program);
  const approve = (plus: string) =>
    trial.try(approveApplication, { people: [{ personId: trial.headId, group: 'la-family', plus }] });
  expect(refused(approve('la-qi'))).toEqual(['AN-22 people.0.plus']);
  approve('la-qmb');
  expect(trial.spans).toEqual(['la-family 2026-05-01 null', 'la-qmb 2026-05-01 null']);
});

it('AN-10, AN-25, AN-46: the facts for the notice are kept, and refused where they do not apply', () => {
  const trial = new Parish();
  const partnerId = trial.partner({ type: 'early-steps', region: null });
  trial.apply(program, { source: 'early-steps', partnerId });
  const approve = (forNotice: object) => refused(trial.approve('la-family', { forNotice }));
  expect(approve({ hasUnpaidBills: true })).toEqual(['AN-46 forNotice.hasUnpaidBills']);
  expect(approve({ qualifiedProviderId: trial.partner() })).toEqual(['AN-46 forNotice.qualifiedProviderId']);
  expect(approve({ reissuedFor: [partnerId] })).toEqual(['AN-46 forNotice.reissuedFor']);
  const said = { isExParte: true, reissuedFor: [trial.headId], outsidePrimaryCare: [trial.headId] };
  approve({
    ...said,
    forwardedToId: trial.partner({ type: 'medicaid-office', region: null, name: 'Mock Parish Office' }),
  });
  expect(trial.facts).toMatchObject({
    ...said,
    origin: 'early-steps',
    earlyStepsCenterId: partnerId,
    qualifiedProviderId: null,
    forwardedTo: { name: 'Mock Parish Office', address: '1 Sample Way, Sampleton, LA 70800' },
  });
});

it("AN-10, example 5: Social Security's list needs no proof, and leads only to the groups for SSI", () => {
  const trial = new Parish().apply(program, { source: 'sdx', identityProof: null });
  expect(refused(trial.approve('la-family'))).toEqual(['AN-46 people.0.group']);
  trial.approve('la-ssi', { forNotice: { hasUnpaidBills: true } });
  expect(trial.facts).toMatchObject({ origin: 'ssi-file', hasUnpaidBills: true });
});

it("AN-47: a worker's extension needs a phone", () => {
  const { office, records } = new Parish();
  const worker = {
    ...records.get(workerKind, office.workerId),
    officeId: office.officeId,
    extension: '204',
    signatureName: 'Ms. Sample',
  };
  expect(refused(office.run(saveWorker, { ...worker, phone: null }))).toEqual(['AN-47 extension']);
  office.must(saveWorker, { ...worker, phone: '2255550100' });
  expect(office.recordsOf('').get(workerKind, worker.id)).toMatchObject({
    extension: '204',
    signatureName: 'Ms. Sample',
  });
});
