import { formatMonth, type Month } from '@shared/kernel/calendar';
import { wholeMonth } from '@shared/kernel/period';
import { attempt } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { lumpSumKind, lumpSumsOf } from '../schedule/lump-sum';
import { edit, findGoverning } from '../schedule/schedule';
import type { Action } from '../schedule/standing';
import { Determination } from './determination';

/** The month's own budget, unless it has none or is overridden. */
export function findDetermination(
  entry: Action,
  month: Month,
  provisional: boolean,
): Determination | undefined {
  const { terms } = findGoverning(entry.schedule, month) ?? {};
  if (terms?.override !== null) return undefined;
  const choices = {
    comment: '',
    provisional: provisional || terms.worksheet.provisional,
    endHomeMaintenance: true,
  };
  return new Determination(entry, { ...choices, budget: terms.budget, reason: 'IN' });
}

/** Where a month has come back to what its notice says, it needs no new notice. */
export function restoreAsTold(entry: Action, month: Month): void {
  const [told, now] = [entry.told.findPromised(month), findGoverning(entry.schedule, month)];
  const [was, is] = [told, now].map(
    (each) => each && [each.terms.budget, each.terms.worksheet.lines, each.terms.override],
  );
  if (!told || told.providerId !== now?.providerId || !isEqual(was, is)) return;
  entry.schedule = edit(entry.schedule, wholeMonth(month), () => ({ terms: told.terms, held: told.held }));
}

/** POL-46: a lump sum whose notice is late moves to a later month. Holding it back would lose it. */
export function postponeLumpSums(entry: Action): void {
  const { draft, told, firstMonthOfIncrease: later } = entry;
  for (const lumpSum of lumpSumsOf(draft)) {
    const { month } = lumpSum;
    if (!month || month >= later || lumpSum.entry <= told.entry || !told.findPromised(month)) continue;
    const moved = draft.put(lumpSumKind, { ...lumpSum, month: later, entry: entry.stamp.entry });
    const next = findDetermination(entry, later, true);
    const target = next && attempt(() => next.termsFor(later)).ok ? next : undefined;
    if (!target) draft.put(lumpSumKind, { ...moved, month: null });
    // Without the lump sum, the month is what it would have been had none been entered, even if that is less than its notice.
    entry.mayLower.add(month);
    findDetermination(entry, month, true)?.write(wholeMonth(month));
    restoreAsTold(entry, month);
    target?.write(wholeMonth(later));
    entry.note(
      'POL-46',
      target
        ? `The lump sum now counts in ${formatMonth(later)}.`
        : 'No month is left in which to count the lump sum.',
    );
  }
}
