import { hasCommunitySpouse } from '../calculation/budget';
import { findLine, rateOn } from '../calculation/worksheet';
import { householdOf } from '../schedule/coverage';
import type { Terms } from '../schedule/segment';
import type { Action } from '../schedule/standing';

/** Tells the worker where a budget's facts do not sit well with each other, or with the member's record. */
export function doubtBudget({ budget, worksheet }: Terms, entry: Action): void {
  const { spouse, spousalAllowance, medicallyNeedy, isClosedMonth, shortStay, setting } = budget;
  const household = householdOf(entry.draft);
  const isMetInAdvance = setting !== 'CBC' && worksheet.spenddownLiability <= rateOn(worksheet);
  if (medicallyNeedy && !isMetInAdvance && !isClosedMonth && !shortStay) {
    entry.draft.warn({
      rule: 'POL-35',
      field: 'budget.medicallyNeedy',
      message:
        'This spenddown cannot be met in advance. Unless it is known to be met, use "Decide a spenddown" once the month has ended.',
    });
  }
  const hasDependents = hasCommunitySpouse(budget, household) || budget.childHomes.length > 0;
  if (budget.veteran === 'alone' && hasDependents && findLine(worksheet.lines, 'veterans')) {
    entry.draft.warn({
      rule: 'POL-8',
      field: 'budget.veteran',
      message: "The member has a spouse at home or a child, and then none of a veteran's pension counts.",
    });
  }
  if ((spouse || spousalAllowance > 0) && !household.hasSpouse) {
    entry.note('POL-63', 'No spouse is on file, so no spouse will get a copy of the notice.');
  }
  if (spouse?.courtOrder && !spouse.orderGround) {
    entry.note(
      'POL-19',
      "The court's order is recorded, and applies once appeals are exhausted or a supervisor approves.",
    );
  }
}
