import { addDays, addMonths, type Month, monthAfter, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changeProvider, discharge, settle } from '.';
import { Auditor } from './auditor.fixture';
import { Casework, cents, MAPLE, OAK, WAIVER } from './casework.fixture';
import { KINDS, type Kind, type Move, move } from './moves.fixture';
import { settlementKind } from './schedule/ledger';

/** For a longer search: PROPERTY_RUNS=5000 PROPERTY_SEED=7 npm run test:unit -- histories.property */
const numRuns = Number(process.env.PROPERTY_RUNS ?? 100);
const seed = Number(process.env.PROPERTY_SEED ?? 1470);
const NO_TIME_LIMIT = 0;

const ERAS = [
  { era: 'the 2014 rules', since: '2012-06-01' },
  { era: 'the rules on both sides of October 2023', since: '2023-04-01' },
  { era: "today's rules", since: '2025-07-01' },
];

/** These are seldom on offer, and only once time has passed. */
const withUpkeep = (drawn: Move): Move[] =>
  drawn.kind === 'wait' && drawn.pick % 2 === 0
    ? [drawn, ...(['standard', 'recalculate', 'postpone'] as const).map((kind) => ({ ...drawn, kind }))]
    : [drawn];

describe.each(ERAS)('under $era', ({ since }) => {
  it('no history breaks PP-5, PP-7, PP-14, PP-15, PP-23, PP-26, PP-29, POL-28 or POL-32', {
    timeout: NO_TIME_LIMIT,
  }, () => {
    const accepted: Kind[] = [];
    const refused: Kind[] = [];
    const moves = fc.array(move, { minLength: 1, maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(fc.boolean(), fc.constantFrom(105, 200), moves, (isWaiver, days, drawn) => {
        const work = isWaiver
          ? Casework.notified(since, { setting: 'CBC', ssa: 1900 }, { care: WAIVER })
          : Casework.notified(since, { ssa: 1240.5 });
        const auditor = new Auditor(work.on(addDays(since, days)).as('headquarters'));
        for (const each of drawn.flatMap(withUpkeep)) {
          const outcome = auditor.play(each);
          if (outcome) (outcome.ok ? accepted : refused).push(each.kind);
        }
        auditor.mail();
      }),
      { numRuns, seed },
    );
    expect(accepted.length).toBeGreaterThan(4 * refused.length);
    const neverAccepted = KINDS.filter((kind) => !accepted.includes(kind));
    // Waiting is no command, and no standard is missing in the later years.
    expect(['wait', 'standard']).toEqual(expect.arrayContaining(neverAccepted));
  });

  it('POL-41: however late the decreases, the member is repaid exactly once', {
    timeout: NO_TIME_LIMIT,
  }, () => {
    const step = fc.record({
      wait: fc.integer({ min: 0, max: 70 }),
      late: fc.integer({ min: 0, max: 150 }),
      fall: fc.integer({ min: 1, max: 200 }),
      next: fc.constantFrom('mail', 'mail', 'nothing', 'move'),
    });
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 6 }), fc.boolean(), (steps, leaves) => {
        const work = Casework.notified(since, { ssa: 1940 }).on(addDays(since, 160));
        const auditor = new Auditor(work);
        const rightFrom: { month: Month; amount: number }[] = [{ month: monthOf(since), amount: 1900 }];
        let [amount, providerId] = [1900, MAPLE];
        for (const { wait, late, fall, next } of steps) {
          const today = addDays(work.office.today, wait + 1);
          amount -= fall;
          work.on(today).change(addDays(today, -late), { ssa: amount + 40 });
          rightFrom.push({ month: monthAfter(addDays(today, -late)), amount });
          if (next === 'mail') auditor.mail();
          if (next !== 'move') continue;
          providerId = providerId === MAPLE ? OAK : MAPLE;
          work.must(changeProvider, { admitted: today, providerId, code: '1', formerCharges: cents(fall) });
        }
        const lastMonth = addMonths(monthOf(work.office.today), leaves ? 1 : 60);
        if (leaves) work.must(discharge, { date: `${lastMonth}-15` });
        work.run(settle, { what: 'refund', comment: 'Repaid by check' });
        auditor.mail();

        const charged = sum(work.totals(monthOf(since), lastMonth).map((total) => cents(total ?? 0)));
        const refunded = sum(work.records.all(settlementKind).map((each) => each.amount));
        const right = monthsFrom(monthOf(since), lastMonth).map((month) =>
          cents(rightFrom.findLast((each) => each.month <= month)?.amount ?? 0),
        );
        expect(charged - refunded).toBe(sum(right));
      }),
      { numRuns: Math.ceil(numRuns / 2), seed },
    );
  });
});
