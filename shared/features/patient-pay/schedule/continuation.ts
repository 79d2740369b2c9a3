import { addDays, firstDayOf, formatMonth, lastDayOf, Month } from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import { onward, wholeMonth } from '@shared/kernel/period';
import { defineKind, Id } from '@shared/kernel/records';
import { z } from 'zod';
import { edit, monthsOf, type Schedule } from './schedule';
import { afterBills } from './segment';
import type { Standing } from './standing';

/** POL-66: while it runs, no month costs more than its earlier amount, whatever else is entered. */
export const Continuation = z.strictObject({
  id: Id,
  /** In order. Each holds until the next, and is an amount before any credit. */
  earlier: z.array(z.strictObject({ from: Month, amount: Amount })).min(1),
  through: Month.nullable(),
  /** `through` cannot say this: a raise for some months only has a last month from the start. */
  isPending: z.boolean(),
  isVoid: z.boolean(),
});
export type Continuation = z.infer<typeof Continuation>;

export const continuationKind = defineKind({
  name: 'continuation',
  format: 1,
  shelf: 'subject',
  schema: Continuation,
  describe: ({ earlier: [first] }) =>
    `The earlier amount during an appeal${first ? `, from ${formatMonth(first.from)}` : ''}`,
});

/** Holds off whatever lies above the earlier amounts, and whatever a notice has promised to. */
export function withAppealsHeld({ draft, schedule, told, firstMonthOfIncrease }: Standing): Schedule {
  const continuations = draft.all(continuationKind);
  const [first] = schedule;
  if (continuations.length === 0 || !first) return schedule;
  const ordered = continuations.flatMap(({ earlier, through, isVoid }) =>
    earlier.flatMap(({ from, amount }, place) => {
      const next = earlier[place + 1];
      const ends = [
        ...(through ? [lastDayOf(through)] : []),
        ...(next ? [addDays(firstDayOf(next.from), -1)] : []),
      ];
      const days = { begin: firstDayOf(from), end: ends.sort()[0] ?? null };
      return isVoid || days.begin > (days.end ?? days.begin) ? [] : [{ days, amount }];
    }),
  );
  const promised = monthsOf([...schedule, wholeMonth(firstMonthOfIncrease)]).flatMap((month) => {
    const piece = month < firstMonthOfIncrease ? told.findPromised(month) : undefined;
    return piece?.appealed ? [{ days: wholeMonth(month), amount: afterBills(piece) - piece.appealed }] : [];
  });
  return [...ordered, ...promised].reduce(
    (held, { days, amount }) =>
      edit(held, days, (piece) => ({ appealed: Math.max(piece.appealed, afterBills(piece) - amount) })),
    edit(schedule, onward(first.begin), () => ({ appealed: 0 })),
  );
}
