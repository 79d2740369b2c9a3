import { findStayOn, type Setting, staysOf } from '@shared/features/level-of-care';
import { getMember } from '@shared/features/members';
import { activeSegments, Budget, householdOf, Rate, Spouse } from '@shared/features/patient-pay';
import { type Day, isDay, type Month, monthOf } from '@shared/kernel/calendar';
import { isPlainObject } from '@shared/kernel/paths';
import { includes } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import type { Values } from '../../components/form';

export const inBudget = (...names: (keyof Budget)[]): string[] => names.map((name) => `budget.${name}`);

const EMPTY_BUDGET = Budget.parse({ setting: 'NF' });
const EMPTY_SPOUSE = Spouse.parse({ income: 0 });

/** Leaves out only what an empty field would give back, so a zero that means something stays. */
const unlike = (empty: Values, facts: Values): Values =>
  Object.fromEntries(Object.entries(facts).filter(([name, value]) => !isEqual(value, empty[name])));

/** A budget as its form holds it. */
export function budgetValues(budget: Budget): Values {
  const { setting, spouse } = budget;
  return {
    ...unlike(EMPTY_BUDGET, budget),
    setting,
    ...(spouse && { spouse: { ...unlike(EMPTY_SPOUSE, spouse), income: spouse.income } }),
  };
}

/** A Medicaid rate is that of one setting, so it does not come along to another. */
export function inSetting(budget: unknown, setting: string | null | undefined): Values {
  const values = isPlainObject(budget) ? budget : {};
  if (values.setting === setting) return values;
  return { ...Object.fromEntries(Object.entries(values).filter(([name]) => !(name in Rate.shape))), setting };
}

/** POL-35 and POL-38: what a spenddown found for one month says nothing of the next. */
const lasting = (budget: Budget): Budget => ({
  ...budget,
  isClosedMonth: false,
  shortStay: null,
  otherIncome: budget.otherIncome.filter(({ kind }) => kind !== 'lumpSum'),
});

const settingOn = (records: Records, day: Day): Setting =>
  (findStayOn(records, day) ?? staysOf(records).at(-1))?.setting ?? 'NF';

/**
 * The budget in force on `day`, else the latest, in the setting of that day. A first one starts from Social
 * Security's figure, and asks for the facts of a spouse who is on file.
 */
export function budgetToStartFrom(records: Records, day: Day): Values {
  const segments = activeSegments(records);
  const segment = segments.find((each) => includes(each, day)) ?? segments.at(-1);
  const setting = settingOn(records, day);
  if (segment) return inSetting(budgetValues(lasting(segment.terms.budget)), setting);
  const ssa = getMember(records).benefitOnFile?.amount;
  return { setting, ssa, ...(householdOf(records).hasSpouse && { spouse: {} }) };
}

/** For a change: the last budget decided, which may not have begun yet. */
export function latestBudget(records: Records, today: Day): Values {
  const last = activeSegments(records).at(-1)?.begin ?? today;
  return budgetToStartFrom(records, last > today ? last : today);
}

/** The month that a form is about, as far as its dates are filled in. */
export function monthOfForm({ begin, changed, admitted }: Values, today: Day): Month {
  const day = [begin, changed, admitted].find((each): each is Day => typeof each === 'string' && isDay(each));
  return monthOf(day ?? today);
}

/** The budget without a spouse or list item that is still being filled in, so that the worksheet stays up meanwhile. */
export function findFinishedPart(budget: unknown): Budget | undefined {
  const whole = Budget.safeParse(budget);
  if (whole.success || !isPlainObject(budget)) return whole.data;
  const faults = new Set(whole.error.issues.map(({ path }) => path.slice(0, 2).join('.')));
  const finished = Object.entries(budget).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.filter((_, place) => !faults.has(`${name}.${place}`)) : value,
  ]);
  return Budget.safeParse({ ...Object.fromEntries(finished), spouse: Spouse.safeParse(budget.spouse).data })
    .data;
}
