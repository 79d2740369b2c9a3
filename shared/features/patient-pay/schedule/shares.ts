import { firstDayOf, type Month, monthOf } from '@shared/kernel/calendar';
import { touchesMonth, wholeMonth } from '@shared/kernel/period';
import type { Standards } from '@shared/kernel/standards';
import { cutAround, joined, type Schedule } from './schedule';
import { adjustmentsOf, isImported, type Piece, type Priced, totalOf } from './segment';

export const isSplitBetweenProviders = (month: Month, standards: Standards): boolean =>
  standards.isOn('provider_month_split', firstDayOf(month));

/** PP-23: hands out one month's total, all of it and no more, among the pieces of that month. */
function share(governing: Piece, pieces: Piece[], isSplit: boolean): Priced[] {
  const { budget, worksheet, override } = governing.terms;
  let rest = totalOf(governing);
  // POL-48: without the split, a facility collects it all.
  const collector = pieces.find(({ care }) => care.setting === 'NF') ?? governing;
  return pieces.map((piece) => {
    const charges = piece === pieces.at(-1) ? rest : (piece.charges ?? rest);
    const amount = isSplit ? Math.min(charges, rest) : piece === collector ? rest : 0;
    rest -= amount;
    // A month has one sum, and every share shows that one.
    const sum = { terms: { ...piece.terms, budget, worksheet, override }, ...adjustmentsOf(governing) };
    return { ...piece, ...sum, amount };
  });
}

/** Gives every piece its amount, and the schedule its shortest form. */
export function priced(schedule: Schedule, standards: Standards): Priced[] {
  const whole = joined(schedule);
  const sharedMonths = new Set(
    whole.flatMap(({ begin }, place) => {
      const before = whole[place - 1];
      return before && touchesMonth(before, monthOf(begin)) ? [monthOf(begin)] : [];
    }),
  );
  const pieces = [...sharedMonths].map(wholeMonth).reduce<Schedule>(cutAround, whole);
  return joined(
    pieces.flatMap((piece): Priced[] => {
      const month = monthOf(piece.begin);
      if (!sharedMonths.has(month)) return [{ ...piece, amount: totalOf(piece) }];
      const ofMonth = pieces.filter((each) => touchesMonth(each, month));
      // An imported month keeps the shares that it was charged in.
      const keepsShares = ofMonth.every(({ terms }) => isImported(terms)) && piece.charges !== null;
      return piece === ofMonth[0]
        ? share(piece, ofMonth, keepsShares || isSplitBetweenProviders(month, standards))
        : [];
    }),
  );
}
