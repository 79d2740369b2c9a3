import { Day, formatMonth, Month } from '@shared/kernel/calendar';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import type { Finding } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { Setting } from '../../level-of-care';
import { getMember } from '../../members';
import { oneOf, Typed, wholeNumber } from '../calculation/facts';
import { Worksheet } from '../calculation/worksheet';
import { findGoverning, monthsOf, type Schedule } from '../schedule/schedule';
import { EntryNumber } from '../schedule/segment';
import { BILL_KINDS } from './bill-kinds';

/** What a worker enters. */
export const BillFacts = z.strictObject({
  kind: oneOf(BILL_KINDS, 'Choose the kind of bill.'),
  /** Whose bill it is, and for what. Printed on the notice. */
  description: optionalText(80),
  /** What the member still owes, after insurance. */
  amount: Amount.min(1, 'Enter what the member still owes.'),
  /** The price before insurance, where that is more. */
  cost: Typed,
  invoiced: Day.nullable().default(null),
  batteries: wholeNumber(1, 12).default(1),
  /** The bill, its balance and the evidence of medical need are on file. */
  isDocumented: z.boolean().default(false),
  /** Where the state has approved it already. */
  approvedAmount: Typed,
});
export type BillFacts = z.infer<typeof BillFacts>;

export const BILL_STATUSES = {
  allowed: 'Allowed',
  awaiting: "Waiting for the state's approval",
  denied: 'Denied',
  stopped: 'No longer owed',
  void: 'Entered by mistake',
} as const;

export const DENIALS = {
  kind: 'This kind of cost cannot be deducted',
  setting: "This kind of cost cannot be deducted in the member's setting",
  batteries: 'More batteries than are allowed in 12 months',
  noIncome: 'No income is left to deduct it from',
  state: 'The state did not approve it',
} as const;
export type Denial = keyof typeof DENIALS;

/** A bill turned down in whole or in part, with what that rested on. The notice is written from this alone. */
export const BillDenial = z.strictObject({
  day: Day,
  ground: oneOf(DENIALS, 'Choose a ground.'),
  allowed: Amount,
  setting: Setting,
  /** Where the state turned it down, the reason that it gave. */
  reason: z.string(),
  /** Where no income was left, the sum that shows it. */
  worksheet: Worksheet.nullable(),
});
export type BillDenial = z.infer<typeof BillDenial>;

export const Bill = BillFacts.omit({ isDocumented: true }).extend({
  id: Id,
  entry: EntryNumber,
  reported: Day,
  /** The day on which it got its status. */
  decided: Day,
  status: oneOf(BILL_STATUSES, 'Choose a status.'),
  denial: oneOf(DENIALS, 'Choose a ground.').nullable(),
  /** Oldest first. One that was overturned stays, since a letter may have told of it. */
  denials: z.array(BillDenial),
  /** The most that its deductions may total. */
  allowed: Amount,
  /** Bills are deducted in the order in which they were allowed. */
  place: z.int().min(0),
  /** The first month that it may be deducted in. Null for any month that the member has not had notice of. */
  from: Month.nullable(),
  /** POL-43: it may lower the past months of a member who has died. */
  reachesBack: z.boolean(),
});
export type Bill = z.infer<typeof Bill>;

export const billName = ({ description, kind }: Pick<Bill, 'description' | 'kind'>): string =>
  description || BILL_KINDS[kind].label;

export const billTitle = (bill: Bill): string => `${billName(bill)}, ${formatMoney(bill.amount)}`;

/** The denial, of all of the bill or of a part, that is in force. */
export const findDenial = ({ status, allowed, amount, denials }: Bill): BillDenial | undefined =>
  status === 'denied' || (status === 'allowed' && allowed < amount) ? denials.at(-1) : undefined;

/** Whether the state, or a hearing officer, could still allow more of it. */
export const isAnswerable = (bill: Bill): boolean =>
  bill.status === 'awaiting' || findDenial(bill) !== undefined;

export const isStoppable = ({ status }: Bill): boolean => status !== 'stopped' && status !== 'void';

export const billKind = defineKind({
  name: 'bill',
  format: 1,
  shelf: 'subject',
  schema: Bill,
  describe: (bill) => `Bill of ${formatMoney(bill.amount)}: ${billName(bill)}`,
});

/** In the order in which they are deducted. */
export const billsOf = (records: RecordReader): Bill[] =>
  [...records.all(billKind)].sort((a, b) => a.place - b.place);

export type Deduction = { month: Month; amount: Cents; balance: Cents };

/** POL-28: what each month takes of a bill, past and to come, and what that leaves. */
export function deductionsOf({ id, allowed }: Bill, schedule: Schedule): Deduction[] {
  let balance = allowed;
  return monthsOf(schedule).flatMap((month) => {
    const { amount } = findGoverning(schedule, month)?.bills.find((each) => each.id === id) ?? {};
    if (!amount) return [];
    balance -= amount;
    return [{ month, amount, balance }];
  });
}

/** What is still to be deducted and has no month yet. */
export const unscheduledOf = (bill: Bill, schedule: Schedule): Cents =>
  bill.status === 'allowed' ? (deductionsOf(bill, schedule).at(-1)?.balance ?? bill.allowed) : 0;

/** What becomes of the part of a bill that no month takes. */
export function explainUntaken({ from }: Bill, untaken: Cents, records: RecordReader): Finding {
  const amount = formatMoney(untaken);
  if (getMember(records).deathDate === null) {
    const message = `No month has room for ${amount} of it. That comes off when there is patient pay to take it from.`;
    return { rule: 'POL-28', message };
  }
  const months = from ? `no month from ${formatMonth(from)} on` : 'no month';
  const message = `${amount} of it cannot be deducted: the member has died, and ${months} has patient pay left to take it from.`;
  return { rule: 'POL-43', message };
}
