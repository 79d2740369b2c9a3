import { dayInWords, formatMonth } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { TaskSource } from '@shared/kernel/task';
import { type Bill, billName, billsOf } from '../patient-pay';
import { type LumpSumAccount, lumpSumLedger } from './lump-sum-ledger';

const awaitingText = (bill: Bill): string =>
  `A bill of ${formatMoney(bill.amount)} (${billName(bill)}) has waited for the state's approval since ${dayInWords(bill.decided)}.`;

export function followUpText({ lumpSum, countedIn, leftOver }: LumpSumAccount): string {
  const name = `the lump sum of ${formatMoney(lumpSum.amount)} received on ${dayInWords(lumpSum.received)}`;
  return countedIn
    ? `${formatMoney(leftOver)} of ${name} is left after ${formatMonth(countedIn)}, and may count as a resource.`
    : `Refer ${name} to the Recipient Audit Unit.`;
}

export const expenseTasks: TaskSource = (records) => {
  // A task is known by its text, so two that read alike are one.
  const tasks = (group: string, rule: string, texts: string[]) =>
    [...new Set(texts)].map((text) => ({ group, rule, text, due: null, place: 'ledgers' }));
  const awaiting = billsOf(records).filter(({ status }) => status === 'awaiting');
  const open = lumpSumLedger(records).filter(({ toDo }) => toDo !== null);
  return [
    ...tasks('Bills waiting for approval', 'POL-27', awaiting.map(awaitingText)),
    ...tasks('Lump sums to follow up', 'POL-46', open.map(followUpText)),
  ];
};
