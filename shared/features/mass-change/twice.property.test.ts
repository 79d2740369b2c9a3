import { addDays, addMonths, monthsFrom } from '@shared/kernel/calendar';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findGoverning, firstMonthAfterEntry, ownCharge, Told } from '../patient-pay';
import { Auditor } from '../patient-pay/auditor.fixture';
import { Casework, cents, type Facts, WAIVER } from '../patient-pay/casework.fixture';
import { move } from '../patient-pay/moves.fixture';
import { applyMassChange } from '.';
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
