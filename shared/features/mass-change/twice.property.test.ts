import { addDays, addMonths, monthsFrom } from '@shared/kernel/calendar';
import { madeUpMemberNumber } from '@shared/sample';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findGoverning, firstMonthAfterEntry, ownCharge, Told } from '../patient-pay';
import { Auditor } from '../patient-pay/auditor.fixture';
import { Casework, cents, type Facts, WAIVER } from '../patient-pay/casework.fixture';
import { move } from '../patient-pay/moves.fixture';
import { applyMassChange, type Caseload, carryOut, findOverall, type Listed, ordersFor } from '.';
import { addFigure, MONTH } from './mass-change.fixture';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 150);
const seed = Number(process.env.PROPERTY_SEED ?? 30);
const NO_TIME_LIMIT = 0;

const SINCE = '2026-06-01';
const OPENINGS: Facts[] = [
  { ssa: 1240.5 },
  { ssa: 1900, setting: 'CBC' },
  { ssa: 1900, keepsHome: 'returnExpected' },
  { ssa: 2500, spouse: { income: 900, rent: 1000, paysUtilities: true } },
  { ssa: 1700.01, dailyRate: 55 },
];

const history = fc.record({
  opening: fc.constantFrom(...OPENINGS),
  moves: fc.array(move, { maxLength: 10, size: 'max' }),
  wait: fc.integer({ min: 150, max: 230 }),
  allowance: fc.constantFrom(null, 1600, 1641, 1690),
  percent: fc.constantFrom(null, 97, 100, 103, 103, 103, 140),
  provisional: fc.boolean(),
  isMailed: fc.boolean(),
});

it('PP-30 a mass change run twice changes nothing, and raises no month too soon', {
  timeout: NO_TIME_LIMIT,
}, () => {
  let recalculated = 0;
  const property = fc.property(
    history,
    ({ opening, moves, wait, allowance, percent, provisional, isMailed }) => {
      const work = Casework.notified(SINCE, opening, opening.setting ? { care: WAIVER } : {});
      const auditor = new Auditor(work.on(addDays(SINCE, wait)).as('headquarters'));
      for (const each of moves) auditor.play(each);
      fc.pre(work.office.today < '2027-12');
      if (allowance) addFigure(work, allowance);
      const old = findGoverning(work.segments, addMonths(MONTH, -1))?.terms.budget.ssa ?? cents(1000);
      const input = { month: MONTH, provisional, ssa: percent && Math.round((old * percent) / 100) };
      const [before, told] = [work.segments, new Told(work.records)];

      const upshot = work.must(applyMassChange, input);
      if (upshot?.recalculation) recalculated++;
      else expect(work.segments).toEqual(before);
      const start = firstMonthAfterEntry(work.office.today, work.standards);
      for (const month of monthsFrom('2026-06', addMonths(start, -1))) {
        const [was, now] = [findGoverning(before, month), findGoverning(work.segments, month)];
        if (!was || !now) expect(now).toBe(was);
        else if (month < MONTH) expect(now.terms.budget).toEqual(was.terms.budget);
        else
          expect(ownCharge(now)).toBeLessThanOrEqual(
            Math.max(ownCharge(was), told.findCeiling(month)?.beforeCredit ?? Infinity),
          );
      }
      const final = work.segments.at(-1);
      if (input.ssa !== null && final?.end === null && upshot?.holdups.length === 0)
        expect(final.terms.budget.ssa).toBe(input.ssa);

      if (isMailed && work.due) work.issue();
      work.must(applyMassChange, input);
      expect(work.office.log.at(-1)?.changes.map(({ kind }) => kind)).toEqual([]);
    },
  );
  fc.assert(property, { numRuns, seed });
  expect(recalculated).toBeGreaterThan(numRuns / 4);
});

/** Runs one file over some members, and stops after each of `stops` steps before it goes to the end. */
async function runOver(openings: Facts[], provisional: boolean, stops: number[]): Promise<unknown[]> {
  const cases = openings.map((facts) =>
    Casework.notified(SINCE, facts, facts.setting ? { care: WAIVER } : {}).on('2026-12-24'),
  );
  const members = cases.map(
    (_, place): Listed => ({
      ...{ officeId: 'alder', officeName: 'Alder', memberName: 'Sample', workerName: 'Pat' },
      ...{ subject: String(place), memberNumber: madeUpMemberNumber(place), formerNumbers: [], upshots: [] },
    }),
  );
  const rows = members.map(({ memberNumber }, row) => ({
    row,
    value: { memberNumber, ssa: cents((openings[row]?.ssa ?? 0) + 50) },
  }));
  const caseload: Caseload = {
    step: 1,
    list: async () => members,
    apply: async (orders) =>
      orders.map(({ member, input }) => {
        const upshot = cases[Number(member.subject)]?.must(applyMassChange, input) ?? null;
        return { upshot, isChange: true, refusal: null };
      }),
  };
  const { orders } = ordersFor({ month: MONTH, provisional, rows }, members);
  for (const last of [...stops, orders.length]) {
    const stop = new AbortController();
    const onProgress = (done: number): void => void (done === last && stop.abort());
    await carryOut(orders, caseload, { isTrial: false, signal: stop.signal, onProgress });
  }
  return cases.map((work) => [work.timeline, findOverall(work.records, MONTH), work.due?.about]);
}

it('PP-30 a run that is interrupted, however often, ends as one that is not', {
  timeout: NO_TIME_LIMIT,
}, () => {
  const openings = fc.array(fc.constantFrom(...OPENINGS), { minLength: 2, maxLength: 5 });
  const stops = fc.array(fc.nat(4), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(openings, fc.boolean(), stops, async (facts, provisional, at) => {
    expect(await runOver(facts, provisional, at)).toEqual(await runOver(facts, provisional, []));
  });
  return fc.assert(property, { numRuns: 15, seed });
});
