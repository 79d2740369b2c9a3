import { addDays, type Day, dayInWords, monthOf } from '@shared/kernel/calendar';
import type { Outlook } from '@shared/kernel/digest';
import { includes, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { staysOf } from '../level-of-care';
import { penaltyKind } from './penalty';
import { findReferralDue } from './referral';
import { barredPeriods, happeningsOf, type Standing, standingsOf } from './standing';

/** How long before a penalty ends the worker hears of it. */
const DAYS_AHEAD = 30;

type Finder = (records: RecordReader, outlook: Outlook) => Pick<Task, 'rule' | 'text' | 'from'>[];

const referral: Finder = (records) => {
  const due = findReferralDue(records);
  return due ? [{ rule: 'POL-55', text: due.text }] : [];
};

const ending: Finder = (records, { month }) =>
  barredPeriods(records).flatMap(({ end }) => {
    if (!end || monthOf(end) < month) return [];
    const next = addDays(end, 1);
    if (!staysOf(records).some((stay) => includes(stay, next))) return [];
    const text = `The penalty's last day is ${dayInWords(end)}. Check that the member is eligible from ${dayInWords(next)}, and that the budget is current.`;
    return [{ rule: 'POL-56', text, from: addDays(end, -DAYS_AHEAD) }];
  });

/** POL-58: the spouse and the first day of a shared penalty that this member, dead or discharged, will not serve. */
export function findPartUnserved(
  { penalty: { cause }, shares, period, happenings }: Standing,
  records: RecordReader,
): { spouse: Standing['shares'][number]['spouse']; begin: Day } | undefined {
  const shared = shares.at(-1) ?? (cause.type === 'spouse' ? cause : undefined);
  // Nothing is shared once one spouse has taken it all, nor left once hardship has cancelled it.
  if (shared?.part !== 'half' || !period || happeningsOf(happenings, 'hardship').length > 0) return undefined;
  const away = uncovered(period, staysOf(records)).find(({ end }) => end === period.end);
  return away && { spouse: shared.spouse, begin: away.begin };
}

const unserved: Finder = (records) =>
  standingsOf(records).flatMap((standing) => {
    const part = findPartUnserved(standing, records);
    if (!part) return [];
    const text = `The member is not in care from ${dayInWords(part.begin)}. What is left of the shared penalty goes to ${part.spouse.name}.`;
    return [{ rule: 'POL-58', text }];
  });

export const penaltyTasks: TaskSource = (records, outlook) =>
  records.all(penaltyKind).length === 0
    ? []
    : [referral, ending, unserved]
        .flatMap((find) => find(records, outlook))
        .map((task) => ({ ...task, group: 'Transfer penalties', due: null, place: 'penalty' }));
