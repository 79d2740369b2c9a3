import {
  addDays,
  addMonths,
  latest,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  activeSegments,
  balanceOf,
  changeProvider,
  discharge,
  findGoverning,
  reportBills,
  settle,
  settlementKind,
} from '../patient-pay';
import { Auditor } from '../patient-pay/auditor.fixture';
import { type Casework, cents, MAPLE, OAK } from '../patient-pay/casework.fixture';
import { move } from '../patient-pay/moves.fixture';
import { isPending, RESULTS, type Result, voidAppeal } from '.';
import {
  decide,
  EARLIER,
  file,
  heldOff,
  lastAppeal,
  notesOf,
  order,
  RAISED,
  raised,
} from './appeals.fixture';

/** For a longer search: PROPERTY_RUNS=2000 PROPERTY_SEED=7 npm run test:unit -- appeals.property */
const search = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 40),
  seed: Number(process.env.PROPERTY_SEED ?? 1640),
};
const NO_TIME_LIMIT = { timeout: 0 };
const APPEALED: Month = '2026-04';

const result = fc.constantFrom(...(Object.keys(RESULTS) as Result[]));

describe('whatever happens during an appeal', () => {
  it(
    'POL-66, POL-68: no month passes the earlier amount, and none rises without notice',
    NO_TIME_LIMIT,
    () => {
      const moves = fc.array(move, { maxLength: 10, size: 'max' });
      const ending = fc.oneof(result, fc.constant('mistake' as const));
      const ruled = fc.constantFrom(0, 100, 600);
      fc.assert(
        fc.property(moves, moves, ending, ruled, moves, (before, during, end, otherUnearned, after) => {
          const work = raised().as('headquarters');
          const auditor = new Auditor(work);
          notesOf(file(work));
          for (const each of before.slice(0, 4)) auditor.play(each);
          notesOf(order(work));
          for (const each of during) {
            auditor.play(each);
            const months = monthsFrom(APPEALED, addMonths(monthOf(work.office.today), 6));
            const most = Math.max(...months.map((month) => findGoverning(work.segments, month)?.amount ?? 0));
            expect(most).toBeLessThanOrEqual(cents(900));
          }
          notesOf(
            end === 'mistake'
              ? work.run(voidAppeal, { appealId: lastAppeal(work).id })
              : decide(
                  work,
                  end,
                  { ...RAISED, otherUnearned },
                  { provisional: true, endHomeMaintenance: true },
                ),
          );
          expect(isPending(lastAppeal(work))).toBe(false);
          for (const each of after) {
            // Any action postpones an end whose notice is late, and the auditor would blame that on a move.
            if (each.kind === 'changeProvider') auditor.play({ ...each, kind: 'postpone' });
            auditor.play(each);
          }
          auditor.mail();
          expect(activeSegments(work.records).filter(({ end, appealed }) => !end && appealed > 0)).toEqual(
            [],
          );
        }),
        search,
      );
    },
  );

  it(
    'POL-41: what is charged, less refunds, plus what may be recovered, is what was due',
    NO_TIME_LIMIT,
    () => {
      const step = fc.record({
        wait: fc.integer({ min: 1, max: 45 }),
        late: fc.integer({ min: 0, max: 70 }),
        amount: fc.integer({ min: 1, max: 150 }),
        event: fc.constantFrom('fall', 'fall', 'bill', 'move', 'order', 'order'),
        isMailed: fc.boolean(),
      });
      const steps = fc.array(step, { maxLength: 5 });
      const ruled = fc.constantFrom(0, 100, 250);
      fc.assert(
        fc.property(
          steps,
          result,
          ruled,
          fc.constantFrom(0, 0, 12, 40),
          fc.boolean(),
          (drawn, end, pension, delay, leaves) => {
            const work: Casework = raised().on('2026-03-31');
            const auditor = new Auditor(work);
            file(work);
            const benefits = [{ month: '2026-01', ssa: EARLIER.ssa }];
            let [ssa, providerId, billed] = [EARLIER.ssa, MAPLE, 0];
            let followsCredit = false;
            for (const { wait, late, amount, event, isMailed } of drawn) {
              const today = addDays(work.office.today, wait);
              work.on(today);
              if (event === 'order' && order(work).ok) followsCredit = benefits.length > 1;
              if (event === 'fall') {
                const changed = latest(addDays(today, -late), '2026-03-15');
                ssa -= amount;
                work.change(changed, { ...RAISED, ssa });
                benefits.push({ month: monthAfter(changed), ssa });
              }
              if (event === 'bill') {
                billed += amount * 3;
                const newBills = [{ kind: 'old' as const, amount: cents(amount * 3), isDocumented: true }];
                work.must(reportBills, { reported: today, newBills });
              }
              if (event === 'move') {
                providerId = providerId === MAPLE ? OAK : MAPLE;
                work.must(changeProvider, { admitted: today, providerId, code: '1' });
              }
              if (isMailed) auditor.mail();
            }
            notesOf(decide(work, end, { ...RAISED, otherUnearned: pension }));
            work.on(addDays(work.office.today, delay));
            auditor.mail();
            const lastMonth = addMonths(monthOf(work.office.today), leaves && billed === 0 ? 1 : 60);
            if (leaves && billed === 0) work.must(discharge, { date: `${lastMonth}-15` });
            work.run(settle, { what: 'refund', comment: 'Repaid by check' });

            const charged = sum(work.totals(APPEALED, lastMonth).map((total) => total ?? 0));
            const refunded = sum(work.records.all(settlementKind).map(({ amount }) => amount)) / 100;
            const counted = end === 'reversed' || end === 'changed' ? pension : RAISED.otherUnearned;
            const due = monthsFrom(APPEALED, lastMonth).map(
              (month) => (benefits.findLast((each) => each.month <= month)?.ssa ?? 0) + counted - 40,
            );
            // A credit that was promised before the order may be too close to take back.
            const forgone = followsCredit ? Math.max(0, -balanceOf(work.records, work.segments)) / 100 : 0;
            expect(charged - refunded + heldOff(work)).toBe(sum(due) - billed - forgone);
          },
        ),
        search,
      );
    },
  );
});
