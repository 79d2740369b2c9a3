import { firstDayOf, formatMonth } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { onward, wholeMonth } from '@shared/kernel/period';
import { awaitingReferral, balanceOf, correctedMonths, correctionKind } from '../schedule/ledger';
import { edit, findGoverning } from '../schedule/schedule';
import { withoutMovableCredit } from './credit';
import type { Entry } from './entry';

/** Credits still to come are spread again afterwards, so they do not count as repaid. */
const shortfall = (entry: Entry): Cents => -balanceOf(entry.draft, withoutMovableCredit(entry));

/** Takes the months that this action found too low out of the balance. */
function refer(entry: Entry): void {
  const { draft, schedule } = entry;
  for (const { charged, ...correction } of correctedMonths(draft, schedule)) {
    if (correction.entry !== entry.number || correction.right <= charged) continue;
    draft.put(correctionKind, { ...correction, isReferred: true });
  }
}

/** POL-45: adds what is short to the first month of the increase, or refers it if that cannot be done. */
export function collectUnderpayment(entry: Entry): void {
  const { draft, context, firstMonthOfIncrease: month } = entry;
  entry.schedule = edit(entry.schedule, onward(firstDayOf(month)), () => ({ underpayment: 0 }));
  const hasMonth = findGoverning(entry.schedule, month) !== undefined;
  const limit = hasMonth ? context.standards.value('underpayment_limit', context.today) : 0;
  if (shortfall(entry) > limit) refer(entry);
  const referred = awaitingReferral(draft, entry.schedule);
  if (referred > 0) {
    entry.note(
      'POL-45',
      `The member paid ${formatMoney(referred)} too little. That is not collected here: refer it to the Recipient Audit Unit.`,
    );
  }

  const underpayment = shortfall(entry);
  if (underpayment <= 0 || underpayment > limit) return;
  entry.schedule = edit(entry.schedule, wholeMonth(month), () => ({ underpayment }));
  const laid = findGoverning(entry.schedule, month)?.underpayment ?? 0;
  const capped = laid < underpayment ? ` The Medicaid rate leaves room for ${formatMoney(laid)} of it.` : '';
  entry.note(
    'POL-45',
    `The member paid ${formatMoney(underpayment)} too little, which is added to ${formatMonth(month)}.${capped}`,
  );
}
