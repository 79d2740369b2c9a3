import { NAME_LIMIT } from '@shared/kernel/address';
import { Day, formatDay } from '@shared/kernel/calendar';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';

/** What a worker reads off a bill. */
export const BillFacts = z.strictObject({
  /** A person of the household. */
  patientId: Id,
  provider: requiredText('the provider', NAME_LIMIT),
  serviceDate: Day,
  amount: Amount.min(1, 'Enter an amount above zero.'),
  /** What Medicare, an insurer or anyone else has paid or will pay. */
  thirdParty: Amount.default(0),
  /** What the household still owed when it handed the bill in. */
  unpaid: Amount,
  /** If that was paid off afterwards. */
  paidOn: Day.nullable().default(null),
  /** Medicaid will not pay it, even on a covered day. */
  isNoncovered: z.boolean().default(false),
  isVerified: z.boolean().default(false),
  received: Day,
});
export type BillFacts = z.infer<typeof BillFacts>;

/** A bill is the case's and not one period's, so what one period leaves of it can serve the next. */
export const MedicalBill = BillFacts.extend({
  id: Id,
  entered: Day,
  /** CW-19: its place in the order of entry. */
  place: z.int(),
  isVoid: z.boolean(),
});
export type MedicalBill = z.infer<typeof MedicalBill>;

export const billInWords = ({ provider, serviceDate, amount }: BillFacts): string =>
  `${provider}, ${formatDay(serviceDate)}, ${formatMoney(amount)}`;

export const medicalBillKind = defineKind({
  name: 'medical-bill',
  format: 1,
  shelf: 'subject',
  schema: MedicalBill,
  describe: (bill) => `Medical bill: ${billInWords(bill)}`,
});

export const medicalBillsOf = (records: RecordReader): MedicalBill[] =>
  records.all(medicalBillKind).filter(({ isVoid }) => !isVoid);

/** CW-18 */
export const householdPartOf = ({ amount, thirdParty }: BillFacts): Cents => amount - thirdParty;
