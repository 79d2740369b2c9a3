import { Address } from '@shared/kernel/address';
import { Day, Month } from '@shared/kernel/calendar';
import { officeKind } from '@shared/kernel/office';
import { uses } from '@shared/kernel/packs';
import { defineKind, Id, type RecordReader, type Records } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { findCase } from '../cases';
import { getMember, NamedOffice } from '../members';

export const rule = 'CW-43';

export const TRANSFER_STATUSES = {
  requested: 'Requested',
  sent: 'Sent',
  accepted: 'Accepted',
  returned: 'Returned',
  withdrawn: 'Withdrawn',
} as const;

/** CW-43: a case moves only once the other office has accepted it. */
export const CaseTransfer = z.strictObject({
  id: Id,
  to: NamedOffice,
  status: z.enum(Object.keys(TRANSFER_STATUSES) as (keyof typeof TRANSFER_STATUSES)[]),
  moveReported: Day,
  formerAddress: Address,
  address: Address,
  /** From when the new county answers for the benefits. */
  effectiveMonth: Month,
  sent: z.strictObject({ day: Day, note: Remarks }).nullable(),
  /** The worker goes by name, being of another office. */
  answer: z.strictObject({ day: Day, by: z.string(), reason: Remarks }).nullable(),
});
export type CaseTransfer = z.infer<typeof CaseTransfer>;

export const caseTransferKind = defineKind({
  name: 'case-transfer',
  format: 1,
  shelf: 'subject',
  schema: CaseTransfer,
  describe: ({ to }) => `Transfer of the case to ${to.name}`,
});

/** A returned one is open until it is sent again or withdrawn. */
export const findOpenTransfer = (records: RecordReader): CaseTransfer | undefined =>
  records.all(caseTransferKind).find(({ status }) => status !== 'accepted' && status !== 'withdrawn');

export const getOpenTransfer = (records: RecordReader): CaseTransfer =>
  findOpenTransfer(records) ?? refuse({ rule, message: 'No transfer of this case is under way.' });

/** An office that no longer works cases has no screen to follow one on, and transfers the member outright. */
export function needsAcceptance(records: Records): boolean {
  const office = records.find(officeKind, records.findStored(getMember(records).id)?.scope ?? '');
  return findCase(records) !== undefined && office !== undefined && uses(office, 'cases');
}
