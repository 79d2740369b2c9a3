import { dayInWords, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Outlook } from '@shared/kernel/digest';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { plural } from '@shared/kernel/text';
import { pendingApplications } from '../applications';
import type { Ledger } from './ledger';
import { hadSpenddown, periodsEnding } from './renewal';
import { findAdverseAction, needsReview } from './settle';
import {
  type BillSpenddown,
  billSpenddownsOf,
  findEntryDue,
  hasLapsed,
  isMet,
  ledgerOf,
  type MetSpenddown,
  monthsInWords,
  spenddownStatus,
} from './spenddown';

export const BILLS_TAB = 'bills';

type Own = Omit<Task, 'group' | 'place'>;

function afterApproval(spenddown: MetSpenddown, ledger: Ledger, records: RecordReader): Own[] {
  const which = `spenddown for ${monthsInWords(spenddown)}`;
  const found = ledger.met && dayInWords(ledger.met.on);
  if (needsReview(spenddown, ledger)) {
    const how = found ? `now meet the ${which} on ${found}, on worse terms` : `no longer meet the ${which}`;
    return [{ rule: 'CW-20', text: `The bills ${how}. Review the decision.`, due: null }];
  }
  const due = findAdverseAction(spenddown, records)?.adverse?.effective;
  if (!due || !found) return [];
  return [
    { rule: 'CW-20', text: `Carry out the notice that the ${which} was met on ${found}.`, due, from: due },
  ];
}

function beforeApproval(
  spenddown: BillSpenddown,
  ledger: Ledger,
  records: RecordReader,
  outlook: Outlook,
): Own[] {
  if (hasLapsed(spenddown, records)) return [];
  const which = `spenddown for ${monthsInWords(spenddown)}`;
  const isOpen = spenddownStatus(spenddown, records, firstDayOf(outlook.month)) === 'open';
  const due = isOpen ? findEntryDue(spenddown, records, outlook.standards) : null;
  if (ledger.met) {
    const isOvertaken = billSpenddownsOf(records).some(
      (each) =>
        each.met &&
        !isOpen &&
        each.firstMonth > spenddown.firstMonth &&
        each.firstMonth <= monthOf(ledger.terms.end),
    );
    const text = `The bills meet the ${which} on ${dayInWords(ledger.met.on)}. Approve it.`;
    return isOvertaken ? [] : [{ rule: isOpen ? 'CW-19' : 'CW-20', text, due }];
  }
  if (!isOpen) return [];
  const unverified = ledger.lines.filter(({ leftOut }) => leftOut.includes('unverified')).length;
  const text = `The ${which} is ${formatMoney(ledger.balance)} short. Get more bills, or deny it.`;
  return [
    ...(unverified > 0
      ? [{ rule: 'CW-18', text: `Verify ${plural(unverified, 'bill')} for the ${which}.`, due }]
      : []),
    { rule: 'CW-21', text, due, from: due ?? undefined },
  ];
}

/** CW-21 */
function endings(records: RecordReader, { month }: Outlook): Own[] {
  const applied = pendingApplications(records).map(({ program }) => program);
  const tasks = periodsEnding(records, month).flatMap((coverage): Own[] => {
    const [due, isSpenddown] = [coverage.end, hadSpenddown(coverage, records)];
    if (isSpenddown && applied.includes(coverage.program)) return [];
    const text = isSpenddown
      ? `Coverage ends with the spenddown's period on ${dayInWords(due)}. To go on, the household must apply again.`
      : `Medically needy coverage ends on ${dayInWords(due)} unless it is redetermined in that month.`;
    return [{ rule: 'CW-21', text, due, from: firstDayOf(monthOf(due)) }];
  });
  return [...new Map(tasks.map((task) => [task.text, task])).values()];
}

export const billSpenddownTasks: TaskSource = (records, outlook) =>
  [
    ...billSpenddownsOf(records).flatMap((each) =>
      isMet(each)
        ? afterApproval(each, ledgerOf(each, records), records)
        : beforeApproval(each, ledgerOf(each, records), records, outlook),
    ),
    ...endings(records, outlook),
  ].map((task) => ({ ...task, group: 'Medically needy cases', place: `case/${BILLS_TAB}` }));
