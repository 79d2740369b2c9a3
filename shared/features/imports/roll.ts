import { defineInquiry } from '@shared/kernel/inquiry';
import { Id } from '@shared/kernel/records';
import { z } from 'zod';
import { findMember, getMember } from '../members';

const KEY = 'member';

/** What an import at headquarters needs to know of an office. */
export const memberNumbersInquiry = defineInquiry({
  name: 'member-numbers',
  title: 'The member IDs of an office',
  isForSystems: false,
  permissionFor: () => 'caseload.import',
  input: z.strictObject({ officeId: Id.describe('The office whose members are wanted.') }),
  row: z.strictObject({
    number: z.string().describe("The member's Medicaid ID."),
    formerNumbers: z.array(z.string()).describe('The IDs that the member has held before.'),
    ssn: z.string().nullable().describe('For a file that names people by their SSN.'),
  }),
  keysOf: (records) => (findMember(records)?.mergedInto === null ? [KEY] : []),
  keyFor: () => KEY,
  comesInParts: true,
  officeOf: ({ officeId }) => officeId,
  answer(_, records) {
    const { number, formerNumbers, ssn } = getMember(records);
    return [{ number, formerNumbers, ssn }];
  },
});
