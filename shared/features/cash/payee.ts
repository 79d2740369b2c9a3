import { NAME_LIMIT } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { Clock } from '@shared/kernel/deadlines';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { actionKind, getCase, isTold, personName } from '../cases';

export const PAYEE_REASONS = {
  request: 'The client asked in writing',
  mismanagement: 'Protective services found that money is mismanaged',
} as const;

/** CW-62 */
export const ProtectivePayee = z.strictObject({
  id: Id,
  name: requiredText("the payee's name", NAME_LIMIT),
  reason: z.enum(['request', 'mismanagement'], 'Choose a reason.'),
  appointed: Day,
  actionId: Id,
  review: Clock,
  ended: Day.nullable(),
});
export type ProtectivePayee = z.infer<typeof ProtectivePayee>;

export const protectivePayeeKind = defineKind({
  name: 'protective-payee',
  format: 1,
  shelf: 'subject',
  schema: ProtectivePayee,
  describe: ({ name }) => `Protective payee ${name}`,
});

/** One who is appointed, and may still be waiting for the notice period to end. */
export const findProtectivePayee = (records: RecordReader): ProtectivePayee | undefined =>
  records.all(protectivePayeeKind).findLast(({ ended }) => !ended);

/** CW-39: at once if the client asked. Otherwise after the wait, and never before the household is told. */
export function servesFrom({ actionId, appointed }: ProtectivePayee, records: RecordReader): Day | undefined {
  const action = records.find(actionKind, actionId);
  if (!action?.adverse) return appointed;
  return isTold(action, records) ? action.adverse.effective : undefined;
}

type Payee = { id: string; name: string };

/** Who is paid on `day`. */
export function payeeOn(records: RecordReader, day: Day): Payee {
  const protective = findProtectivePayee(records);
  const from = protective && servesFrom(protective, records);
  const { payeeId } = getCase(records);
  return protective && from && from <= day ? protective : { id: payeeId, name: personName(records, payeeId) };
}
