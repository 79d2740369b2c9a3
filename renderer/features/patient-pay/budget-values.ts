import { findStayOn, type Setting, staysOf } from '@shared/features/level-of-care';
import { getMember } from '@shared/features/members';
import { activeSegments, type Budget } from '@shared/features/patient-pay';
import type { Day } from '@shared/kernel/calendar';
import { includes } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { Values } from '../../components/form';

/** Typed as zero these mean something. Any other zero is shown as an empty field. */
const MEANINGFUL_ZEROS = ['personalAllowance', 'spenddownLiability', 'medicaidRate', 'hoursPerWeek'];

export function budgetValues(budget: Budget): Values {
  return Object.fromEntries(
    Object.entries(budget).filter(
      ([name, value]) => value !== null && (value !== 0 || MEANINGFUL_ZEROS.includes(name)),
    ),
  );
}

const settingOn = (records: Records, day: Day): Setting =>
  (findStayOn(records, day) ?? staysOf(records).at(-1))?.setting ?? 'NF';

/** The budget in force on `day`, else the latest, in the setting of that day. A first one starts from Social Security's figure. */
export function budgetToStartFrom(records: Records, day: Day): Values {
  const segments = activeSegments(records);
  const segment = segments.find((each) => includes(each, day)) ?? segments.at(-1);
  const setting = settingOn(records, day);
  return segment
    ? { ...budgetValues(segment.terms.budget), setting }
    : { setting, ssa: getMember(records).benefitOnFile?.amount };
}

/** For a change: the last budget decided, which may not have begun yet. */
export function latestBudget(records: Records, today: Day): Values {
  const last = activeSegments(records).at(-1)?.begin ?? today;
  return budgetToStartFrom(records, last > today ? last : today);
}
