import { Day, formatMonth, Month, monthOf } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineCaseCommand } from '../cases';
import { payeeOn } from './payee';
import { CASH, checkOpen } from './program';

/** CW-56: that the payee is enrolled, and no more. The State Auditor keeps the bank details. */
const Deposit = z.strictObject({ id: Id, payeeId: Id, from: Month, ended: Day.nullable() });
type Deposit = z.infer<typeof Deposit>;

export const depositKind = defineKind({
  name: 'direct-deposit',
  format: 1,
  shelf: 'subject',
  schema: Deposit,
  describe: ({ from }) => `Direct deposit from ${formatMonth(from)}`,
});

/** The account is the payee's own, so an enrollment does not pass to another payee. */
export const findDeposit = (records: RecordReader, day: Day): Deposit | undefined =>
  records.all(depositKind).findLast(({ ended, payeeId }) => !ended && payeeId === payeeOn(records, day).id);

export function endDeposits(draft: Draft, ended: Day): void {
  for (const deposit of draft.all(depositKind))
    if (!deposit.ended) draft.put(depositKind, { ...deposit, ended });
}

export const enrollInDeposit = defineCaseCommand({
  name: 'cash.enrollInDeposit',
  title: 'Enrolled in direct deposit',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, from: Month, isOwnAccount: z.boolean().default(false) }),
  decide({ from, isOwnAccount }, draft, { today, newId }) {
    const payee = payeeOn(draft, today);
    checkOpen(draft, CASH, today);
    refuseIf(findDeposit(draft, today) !== undefined, {
      rule: 'CW-56',
      message: `${payee.name} is enrolled already.`,
    });
    refuseIf(from < monthOf(today), {
      rule: 'CW-56',
      field: 'from',
      message: 'Choose this month or a later one.',
    });
    refuseIf(!isOwnAccount, {
      rule: 'CW-56',
      field: 'isOwnAccount',
      message: `The account must be in the name of the payee, ${payee.name}.`,
    });
    endDeposits(draft, today);
    draft.put(depositKind, { id: newId(), payeeId: payee.id, from, ended: null });
  },
});

export const endDeposit = defineCaseCommand({
  name: 'cash.endDeposit',
  title: 'Direct deposit ended',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id }),
  decide(_, draft, { today }) {
    refuseIf(!findDeposit(draft, today), {
      rule: 'CW-56',
      message: 'The payee is not enrolled in direct deposit.',
    });
    endDeposits(draft, today);
  },
});
