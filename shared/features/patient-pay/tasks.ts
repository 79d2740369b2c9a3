import {
  addDays,
  addMonths,
  type Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  lastDayOf,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Outlook } from '@shared/kernel/digest';
import { formatMoney } from '@shared/kernel/money';
import { common, onward, periodInWords, touchesMonth, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import isEqual from 'fast-deep-equal';
import { SETTINGS } from '../level-of-care';
import { findMember } from '../members';
import { MISSING_STANDARD } from './calculation/figures';
import { isHospiceAlone, payableStays } from './schedule/coverage';
import { fittedToCare } from './schedule/fit';
import { awaitingReferral, balanceOf } from './schedule/ledger';
import { findGoverning, joined } from './schedule/schedule';
import { activeSegments, type Piece, pieceOf, type Terms } from './schedule/segment';
import { firstMonthInReach, lacksStandard, staleRuns } from './schedule/stale';
import { Told } from './schedule/told';

/** POL-39: the agency acts within 30 days of learning of something. */
const DAYS_TO_ACT = 30;

type Finder = (schedule: Piece[], records: RecordReader, outlook: Outlook) => Omit<Task, 'place'>[];

const missing: Finder = (schedule, records, outlook) => {
  const reachable = onward(firstDayOf(firstMonthInReach(outlook)));
  const stays = payableStays(records).filter((stay) => !isHospiceAlone(stay, records));
  return common(stays, [reachable])
    .flatMap((days) => uncovered(days, schedule))
    .map((gap) => ({
      group: 'In care without patient pay',
      rule: 'PP-10',
      text: `No patient pay is set ${periodInWords(gap)}.`,
      due: addDays(gap.begin, DAYS_TO_ACT),
      from: addDays(gap.begin, -2 * DAYS_TO_ACT),
    }));
};

const misfit: Finder = (schedule, records) => {
  if (isEqual(joined(fittedToCare(schedule, records)), joined(schedule))) return [];
  const text = 'The level of care or eligibility changed, and patient pay no longer matches it.';
  return [{ group: 'Patient pay to review', rule: 'LOC-16', text, due: null }];
};

const wrongSetting: Finder = (schedule) => {
  const last = schedule.at(-1);
  if (last?.end !== null || last.terms.budget.setting === last.care.setting) return [];
  const text = `The member's setting is now "${SETTINGS[last.care.setting]}", but the budget is for another.`;
  return [{ group: 'Patient pay to review', rule: 'POL-48', text, due: addDays(last.begin, DAYS_TO_ACT) }];
};

const stale: Finder = (schedule, records, outlook) => {
  const group = 'Standards have changed';
  const [run] = staleRuns(schedule, records, outlook);
  if (run) {
    const text = `The amount from ${formatMonth(run.from)} rests on figures or dates that have since changed.`;
    return [{ group, rule: 'PP-6', text, due: firstDayOf(run.from) }];
  }
  const { month, standards } = outlook;
  const current = findGoverning(schedule, month);
  if (!current || !lacksStandard(current, month, standards)) return [];
  const text = `A standard for ${formatMonth(month)} is not on file, so the amount rests on an earlier one.`;
  return [{ group, rule: MISSING_STANDARD, text, due: null }];
};

/** PP-25 */
const renewal: Finder = (schedule, records, { month, standards }) => {
  // A review that was notified still counts after a later change has replaced its segment.
  const decisions = [...schedule, ...new Told(records).notices.flat()].map(({ terms }) => terms);
  const reviews = decisions.filter(({ reason }) => ['IA', 'RE'].includes(reason));
  const daysOf = (all: Terms[]): Day[] => all.map(({ day }) => day).sort();
  const last = daysOf(reviews).at(-1) ?? daysOf(decisions)[0];
  if (!last || !schedule.some((piece) => touchesMonth(piece, monthAfter(month)))) return [];
  const dueMonth = addMonths(monthOf(last), standards.value('renewal_months', last));
  const text = `Confirm the budget. It was last reviewed on ${dayInWords(last)}.`;
  const from = firstDayOf(addMonths(dueMonth, -1));
  return [{ group: 'Renewals', rule: 'PP-25', text, due: lastDayOf(dueMonth), from }];
};

const balances: Finder = (schedule, records) => {
  const task = { group: 'Money to settle', due: null };
  const [owed, short] = [balanceOf(records, schedule), awaitingReferral(records, schedule)];
  return [
    owed > 0 && {
      ...task,
      rule: 'POL-41',
      text: `The member is owed ${formatMoney(owed)} that no coming month can repay.`,
    },
    short > 0 && {
      ...task,
      rule: 'POL-45',
      text: `Refer an underpayment of ${formatMoney(short)} to the Recipient Audit Unit.`,
    },
  ].filter((each) => each !== false);
};

export const patientPayTasks: TaskSource = (records, outlook) => {
  if (!findMember(records)) return [];
  const schedule = activeSegments(records).map(pieceOf);
  return [missing, misfit, wrongSetting, stale, renewal, balances]
    .flatMap((find) => find(schedule, records, outlook))
    .map((task) => ({ ...task, place: 'patient-pay' }));
};
