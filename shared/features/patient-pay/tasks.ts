import {
  addDays,
  addMonths,
  type Day,
  dayInWords,
  earliest,
  firstDayOf,
  formatMonth,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import type { Outlook } from '@shared/kernel/digest';
import { formatMoney } from '@shared/kernel/money';
import { common, onward, periodInWords, touchesMonth, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import type { Task, TaskSource } from '@shared/kernel/task';
import isEqual from 'fast-deep-equal';
import { SETTINGS } from '../level-of-care';
import { findMember, getMember } from '../members';
import { MISSING_STANDARD } from './calculation/figures';
import { entitlementOn } from './calculation/worksheet';
import { noticeOfObligation } from './notice/notice';
import { isHospiceAlone, payableStays } from './schedule/coverage';
import { fittedToCare } from './schedule/fit';
import { awaitingReferral, balanceOf } from './schedule/ledger';
import { findGoverning, joined } from './schedule/schedule';
import { activeSegments, type Piece, pieceOf, segmentKind, type Terms } from './schedule/segment';
import { firstMonthInReach, lacksStandard, staleRuns } from './schedule/stale';
import { Told } from './schedule/told';

/** How long before a gap in patient pay the worker hears of it. */
const DAYS_OF_WARNING = 60;
/** Until so near its deadline, a notice is left to the queue of letters. */
const DAYS_OF_REMINDER = 7;

const REVIEW = 'Patient pay to review';

type Found = Omit<Task, 'place'> & Partial<Task>;
type Finder = (schedule: Piece[], records: RecordReader, outlook: Outlook) => Found[];

/** POL-39 */
const dayToAct = (learned: Day, standards: Standards): Day => dueDate('act_days', learned, standards);

/** The budget that goes on into next month and beyond. */
function findComing(schedule: Piece[], { month }: Outlook): Terms | undefined {
  const last = schedule.at(-1);
  return last && (last.end === null || monthOf(last.end) > month) ? last.terms : undefined;
}

const missing: Finder = (schedule, records, outlook) => {
  const reachable = onward(firstDayOf(firstMonthInReach(outlook)));
  const stays = payableStays(records).filter((stay) => !isHospiceAlone(stay, records));
  return common(stays, [reachable])
    .flatMap((days) => uncovered(days, schedule))
    .map((gap) => ({
      group: 'In care without patient pay',
      rule: 'PP-10',
      text: `No patient pay is set ${periodInWords(gap)}.`,
      due: dayToAct(gap.begin, outlook.standards),
      from: addDays(gap.begin, -DAYS_OF_WARNING),
    }));
};

const misfit: Finder = (schedule, records, { standards }) => {
  const fitted = fittedToCare(schedule, records);
  if (isEqual(joined(fitted), joined(schedule))) return [];
  // The records do not say when the office heard of it, so the days count from the first that does not fit.
  const [first] = schedule.flatMap((piece) =>
    uncovered(
      piece,
      fitted.filter(({ care }) => isEqual(care, piece.care)),
    ),
  );
  const text = 'The level of care or eligibility changed, and patient pay no longer matches it.';
  return [{ group: REVIEW, rule: 'LOC-16', text, due: first ? dayToAct(first.begin, standards) : null }];
};

const wrongSetting: Finder = (schedule, _, { standards }) => {
  const last = schedule.at(-1);
  if (last?.end !== null || last.terms.budget.setting === last.care.setting) return [];
  const text = `The member's setting is now "${SETTINGS[last.care.setting]}", but the budget is for another.`;
  return [{ group: REVIEW, rule: 'POL-48', text, due: dayToAct(last.begin, standards) }];
};

const otherBenefit: Finder = (schedule, records, outlook) => {
  const [{ benefitOnFile, dualEntitlement }, coming] = [getMember(records), findComing(schedule, outlook)];
  if (!benefitOnFile || dualEntitlement || !coming || coming.budget.ssa === benefitOnFile.amount) return [];
  const { amount, date } = benefitOnFile;
  const isLookedInto = records
    .all(segmentKind)
    .some(({ terms }) => terms.day >= date && ['IA', 'IN', 'RE', 'RV'].includes(terms.reason));
  if (isLookedInto) return [];
  const text = `Social Security reported ${formatMoney(amount)} on ${dayInWords(date)}, and the budget has ${formatMoney(coming.budget.ssa)}.`;
  return [{ group: 'New benefit to enter', rule: 'PP-22', text, due: dayToAct(date, outlook.standards) }];
};

const waitingOrder: Finder = (schedule, _, outlook) => {
  const coming = findComing(schedule, outlook);
  const { courtOrder, orderGround, handedOver } = coming?.budget.spouse ?? {};
  if (!coming || !courtOrder || orderGround) return [];
  if (Math.min(courtOrder, handedOver ?? courtOrder) <= (entitlementOn(coming.worksheet, 'spousal') ?? 0))
    return [];
  const text = `A court's order of ${formatMoney(courtOrder)} for the spouse does not apply yet. Record it when appeals are exhausted, or a supervisor approves.`;
  return [{ group: REVIEW, rule: 'POL-19', text, due: null }];
};

const missingSpouse: Finder = (schedule, records, outlook) => {
  const { spouse, spousalAllowance } = findComing(schedule, outlook)?.budget ?? {};
  if (getMember(records).spouse || !(spouse || spousalAllowance)) return [];
  const text =
    'The budget provides for a spouse, but none is on file to get the notices. Enter the spouse, or change the budget.';
  return [{ group: REVIEW, rule: 'POL-63', text, due: null, place: 'overview' }];
};

/** An increase has a last day to mail of its own. */
const untold: Finder = (_, records, { month, standards }) => {
  const { entry } = new Told(records);
  const [first, ...others] = records
    .all(segmentKind)
    .flatMap(({ added, voided }) =>
      [added, voided].flatMap((stamp) => (stamp && stamp.entry > entry ? stamp.day : [])),
    );
  if (!first) return [];
  const entered = earliest(first, ...others);
  const due = dayToAct(entered, standards);
  const from = addDays(due, -DAYS_OF_REMINDER);
  if (monthOf(from) > month || noticeOfObligation.due(records, standards)[0]?.mailBy !== null) return [];
  const text = `The member has had no notice of what was entered on ${dayInWords(entered)}. Print and mail it.`;
  return [{ group: 'Notices to mail', rule: 'POL-39', text, due, from, place: 'letters' }];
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
  const due = dueDate('renewal_months', last, standards);
  const text = `Confirm the budget. It was last reviewed on ${dayInWords(last)}.`;
  const from = firstDayOf(addMonths(monthOf(due), -1));
  return [{ group: 'Renewals', rule: 'PP-25', text, due, from }];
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
  return [
    missing,
    misfit,
    wrongSetting,
    otherBenefit,
    waitingOrder,
    missingSpouse,
    untold,
    stale,
    renewal,
    balances,
  ]
    .flatMap((find) => find(schedule, records, outlook))
    .map((task) => ({ place: 'patient-pay', ...task }));
};
