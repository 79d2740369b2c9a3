// The worked examples of Virginia's 2014 patient pay guide, with the amounts that its screens show.
import { parseMoney, plainMoney, sum } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { describe, expect, test } from 'vitest';
import { entering, FACILITY, type Fields, inFacility, replayed } from '../command.fixture';
import type { CaseReport } from './report';

const SECOND_FACILITY = '2999000021';
const AGENCY = '2999000039';
const SECOND_AGENCY = '0012345678';
const NOTICE = 'notice-of-obligation';

const eligible = (aidCategory: string, eligibleFrom: string): Fields => ({
  aidCategory,
  eligibleFrom,
  locality: '770',
});

const activeOf = ({ segments }: CaseReport): CaseReport['segments'] =>
  segments.filter(({ status }) => status === 'active');

/** Checks each month's total, or one provider's share of it. Null is a month without an amount. */
function expectMonths(report: CaseReport, expected: Record<string, string | null>, provider?: string): void {
  const totalOf = (month: string): string | null => {
    const amounts = activeOf(report)
      .filter(
        (segment) => touchesMonth(segment, month) && (provider ?? segment.provider) === segment.provider,
      )
      .map(({ amount }) => parseMoney(amount))
      .map((parsed) => (parsed.ok ? parsed.value : Number.NaN));
    return amounts.length > 0 ? plainMoney(sum(amounts)) : null;
  };
  expect(Object.fromEntries(Object.keys(expected).map((month) => [month, totalOf(month)]))).toEqual(expected);
}

function accepted(member: Fields, steps: Fields[]): CaseReport {
  const report = replayed(member, steps);
  expect(report.steps).toEqual(steps.map(() => ({ ok: true })));
  return report;
}

const countOf = ({ letters }: CaseReport, kind: string): number =>
  letters.filter(({ type }) => type === kind).length;
const lastDayOf = (report: CaseReport): string | null | undefined => activeOf(report).at(-1)?.end;

const at691 = (end?: string): Fields[] =>
  entering('2012-03-05', '2012-03-01', inFacility(691), FACILITY, end);
const raiseTo724 = (on: string, begin: string): Fields => ({
  on,
  do: 'set',
  reason: 'IN',
  begin,
  budget: inFacility(724),
});
const movedInApril = [
  ...entering('2012-01-10', '2012-01-01', inFacility(1450, { otherUnearned: 400 })),
  {
    on: '2012-05-21',
    do: 'changeProvider',
    admitted: '2012-04-25',
    provider: SECOND_FACILITY,
    code: '1',
    formerCharges: 3120,
  },
];

describe('under the rules of 2012', () => {
  test('a first determination runs on from the admission, with both letters', () => {
    const report = accepted(
      eligible('060', '2012-03-01'),
      entering('2012-05-21', '2012-03-01', inFacility(1500)),
    );
    expectMonths(report, { '2012-02': null, '2012-03': '1460.00', '2013-06': '1460.00' });
    expect(lastDayOf(report)).toBeNull();
    expect(report.letters.map(({ type }) => type)).toEqual(['AS-O-116', NOTICE]);
  });

  test('an increase entered by the 15th starts next month', () => {
    const report = accepted(eligible('018', '2012-03-01'), [
      ...at691(),
      raiseTo724('2012-06-07', '2012-07-01'),
    ]);
    expectMonths(report, { '2012-06': '651.00', '2012-07': '684.00' });
    expect(countOf(report, NOTICE)).toBe(2);
  });

  test('an increase entered after the 15th waits a month more', () => {
    const report = replayed(eligible('020', '2012-03-01'), [
      ...at691(),
      raiseTo724('2012-06-18', '2012-07-01'),
      raiseTo724('2012-06-18', '2012-08-01'),
    ]);
    expect(report.steps.map(({ ok, rule }) => ok || rule)).toEqual([true, true, 'PP-14', true]);
    expectMonths(report, { '2012-07': '651.00', '2012-08': '684.00' });
  });

  test('a medically needy member gets two amounts on one notice', () => {
    const needy = { otherUnearned: 300, medicallyNeedy: true, spenddownLiability: 2230, medicaidRate: 4060 };
    const withPremium = inFacility(2200, { ...needy, nonCoveredMedical: 150 });
    const report = accepted(eligible('018', '2012-02-01'), [
      ...entering('2012-06-06', '2012-02-01', withPremium, FACILITY, '2012-04-30'),
      { on: '2012-06-06', do: 'set', reason: 'AL', begin: '2012-05-01', budget: inFacility(2200, needy) },
    ]);
    expectMonths(report, { '2012-04': '2310.00', '2012-05': '2460.00' });
    expect(countOf(report, NOTICE)).toBe(1);
  });

  test('a void on the same day leaves the earlier segment as it was ended', () => {
    const on = '2012-05-31';
    const report = accepted(eligible('011', '2012-03-01'), [
      ...entering(on, '2012-03-01', inFacility(1000, { otherUnearned: 600 })),
      { on, do: 'set', reason: 'IN', begin: '2012-04-01', budget: inFacility(800, { otherUnearned: 600 }) },
      { on, do: 'void', begin: '2012-04-01' },
    ]);
    expectMonths(report, { '2012-03': '1560.00', '2012-04': null });
    expect(lastDayOf(report)).toBe('2012-03-31');
    expect(countOf(report, NOTICE)).toBe(1);
  });

  test('two waiver providers share the month of a move', () => {
    const move = { admitted: '2012-03-16', provider: SECOND_AGENCY, code: '9', formerCharges: 100 };
    const report = accepted(eligible('020', '2012-01-01'), [
      ...entering('2012-01-10', '2012-01-01', { setting: 'CBC', ssa: 947, otherUnearned: 416 }, AGENCY),
      { on: '2012-05-21', do: 'changeProvider', ...move },
    ]);
    expectMonths(report, { '2012-02': '212.00', '2012-03': '212.00', '2012-04': '212.00' });
    expectMonths(report, { '2012-03': '100.00', '2012-04': null }, AGENCY);
    expectMonths(report, { '2012-03': '112.00', '2012-04': '212.00' }, SECOND_AGENCY);
  });

  test('a former facility whose charges exceed the month takes all of it', () => {
    const report = accepted(eligible('022', '2012-01-01'), movedInApril);
    expectMonths(report, { '2012-04': '1810.00', '2012-05': '1810.00' });
    expectMonths(report, { '2012-04': '1810.00' }, FACILITY);
    expectMonths(report, { '2012-04': '0.00', '2012-05': '1810.00' }, SECOND_FACILITY);
    expect(countOf(report, 'AS-O-116')).toBe(2);
  });

  test('a move from a waiver to a facility collects the underpayment with the increase', () => {
    const budget = inFacility(782, { nonCoveredMedical: 249 });
    const move = { admitted: '2012-03-19', provider: FACILITY, code: '1', formerCharges: 900, budget };
    const report = accepted(eligible('042', '2012-01-01'), [
      ...entering('2012-01-10', '2012-01-01', { ...budget, setting: 'CBC' }, AGENCY),
      { on: '2012-05-29', do: 'changeProvider', ...move },
    ]);
    expectMonths(report, { '2012-03': '0.00', '2012-04': '0.00', '2012-06': '0.00' });
    expectMonths(report, { '2012-07': '1972.00', '2012-08': '493.00' });
  });

  test('after a death, past months can be given an allowance', () => {
    const [on, budget] = ['2012-06-25', inFacility(691, { nonCoveredMedical: 50 })];
    const report = accepted(eligible('020', '2012-03-01'), [
      ...at691('2012-06-30'),
      { on, do: 'death', date: '2012-06-12', comment: 'The facility phoned.' },
      { on, do: 'retroactiveAllowance', begin: '2012-05-01', budget },
    ]);
    expectMonths(report, { '2012-04': '651.00', '2012-05': '601.00', '2012-06': '601.00' });
    expect(lastDayOf(report)).toBe('2012-06-11');
  });

  test('a death voids the segments after it', () => {
    const report = accepted(eligible('022', '2012-01-01'), [
      ...movedInApril,
      { on: '2012-06-14', do: 'death', date: '2012-04-23' },
    ]);
    expectMonths(report, { '2012-04': '1810.00', '2012-05': null });
    expect(activeOf(report).at(-1)).toMatchObject({ end: '2012-04-22', reason: 'OT' });
  });
});

describe("under today's rules", () => {
  const changed = (from: number, change: Fields): CaseReport =>
    accepted(eligible('020', '2026-01-01'), [
      ...entering('2026-01-12', '2026-01-01', inFacility(from)),
      { do: 'change', reason: 'IN', ...change },
    ]);

  test('an increase needs only its 10 days, and nothing is collected for the past', () => {
    const dates = { on: '2026-08-20', changed: '2026-05-01', reported: '2026-08-18' };
    const report = changed(1200, { ...dates, budget: inFacility(1400) });
    expectMonths(report, { '2026-08': '1160.00', '2026-09': '1360.00', '2026-10': '1360.00' });
  });

  test('a decrease entered late is repaid through the coming months', () => {
    const dates = { on: '2026-10-05', changed: '2026-07-01', reported: '2026-07-20' };
    const report = changed(940, { ...dates, budget: inFacility(540) });
    expectMonths(report, { '2026-10': '900.00', '2026-11': '0.00', '2026-12': '0.00' });
    expectMonths(report, { '2027-01': '300.00', '2027-02': '500.00' });
  });
});
