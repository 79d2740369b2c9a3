import { addMonths, type Day, firstDayOf, lastDayOf, type Month, monthOf } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';

type Spread = {
  months: number;
  /** The days without assistance. There are none for a sum under the payment level. */
  period: { begin: Day; end: Day } | null;
  remainder: Cents;
  remainderIn: Month;
};

/** CW-36: month one is the month of receipt. */
export function spreadLumpSum({ amount, level }: { amount: Cents; level: Cents }, received: Day): Spread {
  const [months, first] = [Math.floor(amount / level), monthOf(received)];
  return {
    months,
    period: months > 0 ? { begin: firstDayOf(first), end: lastDayOf(addMonths(first, months - 1)) } : null,
    remainder: amount % level,
    remainderIn: addMonths(first, months),
  };
}
