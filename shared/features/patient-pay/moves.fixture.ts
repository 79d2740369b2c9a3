import { addDays, addMonths, type Day, earliest, firstDayOf, latest, monthOf } from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import { includes } from '@shared/kernel/period';
import fc from 'fast-check';
import { markMailed, standingLetters, statusOf, withdrawLetter } from '../letters';
import { admit, correctCare, findStayOn, longTermCareOf, type Setting, voidCare } from '../level-of-care';
import { addEligibility, eligibilityOf, getMember, undoDeath } from '../members';
import { addStandard } from '../office';
import * as patientPay from '.';
import {
  budget,
  type Casework,
  cents,
  type Facts,
  HELPING,
  KINDLY,
  MAPLE,
  OAK,
  QUIET,
  VALLEY,
} from './casework.fixture';

const PLACES = [
  { code: '1', providerId: MAPLE },
  { code: '2', providerId: OAK },
  { code: '9', providerId: HELPING },
  { code: 'Y', providerId: KINDLY },
  { code: 'PP', providerId: VALLEY },
  { code: 'D', providerId: QUIET },
] as const;

/** How often each kind of move is drawn. */
const WEIGHTS = {
  set: 7,
  change: 8,
  changeProvider: 4,
  discharge: 1,
  death: 1,
  void: 4,
  retroactiveAllowance: 3,
  recalculate: 3,
  fitToCare: 3,
  postpone: 3,
  settle: 3,
  admit: 2,
  correctCare: 1,
  voidCare: 1,
  eligibility: 1,
  undoDeath: 3,
  standard: 1,
  bill: 3,
  stopBill: 2,
  lumpSum: 1,
  voidLumpSum: 2,
  wait: 13,
  mail: 10,
  issue: 4,
  withdraw: 6,
} as const;
export type Kind = keyof typeof WEIGHTS;
export const KINDS = Object.keys(WEIGHTS) as Kind[];

/** Raw draws. `play` reads them against the case as it stands, so that most make sense. */
export const move = fc.record({
  kind: fc.oneof(...KINDS.map((kind) => ({ arbitrary: fc.constant(kind), weight: WEIGHTS[kind] }))),
  days: fc.integer({ min: 0, max: 110 }),
  pick: fc.integer({ min: 0, max: 59 }),
  flag: fc.boolean(),
  income: fc.constantFrom(540, 940, 1240.5, 1700.01, 1900, 2300),
  extra: fc.constantFrom(
    ...([null, null, null, 'medical', 'rate', 'needy', 'earnings', 'home', 'facts'] as const),
  ),
});
export type Move = typeof move extends fc.Arbitrary<infer Drawn> ? Drawn : never;

const EXTRAS = {
  medical: { nonCoveredMedical: 149.99 },
  rate: { medicaidRate: 1300 },
  needy: { medicallyNeedy: true, spenddownLiability: 700, medicaidRate: 2000 },
  earnings: { earned: 241.35, therapeuticWork: true, hoursPerWeek: 10, guardianPercent: 6 },
  home: { homeMaintenance: 300 },
  facts: { keepsHome: 'returnExpected', premiums: [{ kind: 'medicareB', amount: 99.9 }], dailyRate: 55 },
} satisfies Record<string, Facts>;

const oneOf = <Each>(all: readonly Each[], pick: number): Each | undefined => all[pick % all.length];

type Player = (work: Casework, drawn: Move, today: Day) => Outcome | undefined;

const CHOICES = { provisional: true, endHomeMaintenance: true, comment: 'Made up' };

const budgetOf = ({ income, extra }: Move, setting: Setting = 'NF') =>
  budget({ setting, ssa: income, ...(extra && EXTRAS[extra]) });

/** A day in care from a hundred days back to ten ahead. */
function dayInCare(work: Casework, { days }: Move, today: Day): Day | undefined {
  const day = addDays(today, 10 - days);
  const stays = patientPay.payableStays(work.records);
  const stay = stays.findLast(({ begin }) => begin <= day) ?? stays[0];
  return stay && earliest(latest(day, stay.begin), stay.end ?? '9999');
}

const unmailed = (work: Casework) =>
  standingLetters(work.records, patientPay.noticeOfObligation.name).filter(
    (letter) => statusOf(work.records, letter) !== 'mailed',
  );

const hasTask = (work: Casework, rule: string): boolean => work.tasks.some((task) => task.rule === rule);

/** As a worker would, it takes the way on that a refusal offers. */
function takingOffers(run: (values: object) => Outcome): Outcome {
  let values = {};
  let outcome = run(values);
  for (let tries = 0; tries < 3 && !outcome.ok; tries++) {
    const offer = outcome.refusals[0]?.offer;
    if (!offer || !('values' in offer)) break;
    values = { ...values, ...offer.values };
    outcome = run(values);
  }
  return outcome;
}

/** Each returns nothing where a worker would not be offered it. Notices are the test's own business. */
export const PLAYERS: Record<Exclude<Kind, 'mail' | 'issue' | 'withdraw' | 'wait'>, Player> = {
  set(work, drawn, today) {
    const { pick, flag, days, income } = drawn;
    const month = addMonths(monthOf(today), (days % 7) - 3);
    const stay = patientPay.payableStays(work.records).findLast(({ begin }) => monthOf(begin) <= month);
    if (!stay || (stay.end && monthOf(stay.end) < month)) return undefined;
    const begin = latest(firstDayOf(month), stay.begin);
    const end = flag ? null : addDays(firstDayOf(addMonths(month, 1 + (pick % 3))), -1);
    const isFirst = !work.segments.some((segment) => (segment.end ?? begin) >= begin);
    const reason = isFirst ? 'IA' : pick % 4 === 0 ? 'ROT' : 'IN';
    const override = pick % 5 === 1 ? cents(income / 2) : null;
    const input = {
      ...CHOICES,
      reason,
      begin,
      end,
      override,
      budget: budgetOf(drawn, stay.setting),
    } as const;
    return takingOffers((values) => work.run(patientPay.setPatientPay, { ...input, ...values }));
  },
  change(work, drawn, today) {
    const last = work.segments.at(-1);
    const changed = addDays(today, drawn.pick % 10 === 9 ? drawn.days : -drawn.days);
    if (!last || (last.end ?? changed) < changed) return undefined;
    return work.run(patientPay.changePatientPay, {
      ...CHOICES,
      reason: drawn.flag ? 'IN' : 'RE',
      changed,
      reported: earliest(today, addDays(changed, drawn.pick)),
      budget: budgetOf(drawn, last.care.setting),
    });
  },
  changeProvider(work, drawn, today) {
    const day = dayInCare(work, drawn, today);
    const place = oneOf(PLACES, drawn.pick);
    if (!day || !place) return undefined;
    const setting = place.code === 'PP' ? 'PACE' : ['9', 'Y'].includes(place.code) ? 'CBC' : 'NF';
    return work.run(patientPay.changeProvider, {
      ...CHOICES,
      ...place,
      admitted: addDays(latest(day, longTermCareOf(work.records).at(-1)?.begin ?? day), 1),
      formerCharges: cents(drawn.days * 12),
      budget: drawn.flag ? budgetOf(drawn, setting) : null,
    });
  },
  discharge(work, drawn, today) {
    const date = dayInCare(work, drawn, today);
    return date ? work.run(patientPay.discharge, { date, servedThatDay: drawn.flag }) : undefined;
  },
  death: (work, { days }, today) =>
    getMember(work.records).deathDate
      ? undefined
      : work.run(patientPay.recordDeath, { date: addDays(today, -(days % 45)) }),
  void(work, { pick, flag }, today) {
    const ids = work.segments
      .filter((segment) => patientPay.canBeVoided(segment, work.records, today))
      .map(({ id }) => id);
    const one = oneOf(ids, pick);
    if (!one) return undefined;
    return work.run(patientPay.voidPatientPay, { segmentIds: pick % 3 ? ids : [one], reopen: flag });
  },
  retroactiveAllowance(work, { pick, days }, today) {
    const segment = oneOf(work.segments, pick);
    if (!segment || findStayOn(work.records, addDays(today, 1))) return undefined;
    const was = segment.terms.budget;
    const name = getMember(work.records).deathDate ? 'nonCoveredMedical' : 'spousalAllowance';
    const month = monthOf(segment.end ?? segment.begin);
    return work.run(patientPay.allowRetroactively, {
      ...CHOICES,
      begin: latest(segment.begin, firstDayOf(addMonths(month, -(pick % 3)))),
      budget: { ...was, [name]: was[name] + cents(days + 1) },
    });
  },
  recalculate: (work) => (hasTask(work, 'PP-6') ? work.run(patientPay.recalculate, {}) : undefined),
  fitToCare: (work) => (hasTask(work, 'LOC-16') ? work.run(patientPay.fitToCare, {}) : undefined),
  postpone: (work, _, today) =>
    (work.due?.mailBy ?? today) < today ? work.run(patientPay.postponeIncrease, {}) : undefined,
  settle(work) {
    const what = hasTask(work, 'POL-41') ? 'refund' : hasTask(work, 'POL-45') ? 'referral' : undefined;
    return what && work.run(patientPay.settle, { what, comment: 'Made up' });
  },
  admit(work, { pick, days }, today) {
    const place = oneOf(PLACES, pick);
    if (!place || getMember(work.records).deathDate) return undefined;
    const last = longTermCareOf(work.records).at(-1);
    const begin = latest(addDays(today, -(days % 40)), addDays(last?.end ?? last?.begin ?? today, 1));
    return work.run(admit, { ...place, begin });
  },
  correctCare(work, { pick, days, flag }) {
    const care = oneOf(longTermCareOf(work.records), pick);
    if (!care) return undefined;
    const { status: _status, pendCategory: _pend, ...terms } = care;
    const day = earliest(addDays(care.begin, days), care.end ?? '9999');
    return work.run(correctCare, {
      ...terms,
      ...(flag ? { begin: day } : { end: day, endReason: 'discharged' }),
    });
  },
  voidCare(work, { pick }) {
    const care = oneOf(longTermCareOf(work.records).slice(1), pick);
    return care && work.run(voidCare, { id: care.id });
  },
  eligibility(work, { pick, days, flag }, today) {
    const begin = addDays(today, -days);
    const current = eligibilityOf(work.records).find((each) => includes(each, begin) && each.begin < begin);
    if (!current) return undefined;
    const end = earliest(addDays(begin, pick), current.end ?? '9999');
    return work.run(addEligibility, { aidCategory: flag ? '023' : '060', begin, end });
  },
  bill: (work, { days, income }, today) =>
    work.run(patientPay.reportBills, {
      reported: addDays(today, -days),
      newBills: [{ kind: 'old', amount: cents(income + days * 31.07), isDocumented: true }],
    }),
  stopBill(work, { pick, flag }) {
    const bill = oneOf(
      patientPay.billsOf(work.records).filter(({ status }) => status === 'allowed'),
      pick,
    );
    return bill && work.run(patientPay.stopBill, { billId: bill.id, status: flag ? 'stopped' : 'void' });
  },
  lumpSum: (work, { income }, today) =>
    takingOffers((values) =>
      work.run(patientPay.receiveLumpSum, {
        received: today,
        amount: cents(income),
        rate: { dailyRate: cents(100) },
        ...values,
      }),
    ),
  voidLumpSum(work, { pick }) {
    const lumpSum = oneOf(patientPay.lumpSumsOf(work.records), pick);
    return lumpSum && work.run(patientPay.voidLumpSum, { lumpSumId: lumpSum.id });
  },
  undoDeath: (work) =>
    getMember(work.records).deathDate ? work.run(undoDeath, { comment: 'Made up' }) : undefined,
  standard({ office, standards }, { pick }, today) {
    const [name, year] = ['cbc_maintenance_allowance', addDays(today, 31).slice(0, 4)] as const;
    const value = standards.findLatest(name, today)?.value;
    if (!value || standards.find(name, `${year}-01-01`)) return undefined;
    const days = { begin: `${year}-01-01`, end: `${year}-12-31` };
    const figure = { name, value: value + cents(pick), source: 'Made up' };
    return office.run(addStandard, { officeId: office.officeId, ...days, ...figure });
  },
};

export function mailIssued(work: Casework): void {
  for (const { id, date } of unmailed(work)) work.must(markMailed, { letterId: id, day: date });
}

export function withdrawLast(work: Casework): Outcome | undefined {
  const letter = unmailed(work).at(-1);
  return letter && work.run(withdrawLetter, { letterId: letter.id });
}
