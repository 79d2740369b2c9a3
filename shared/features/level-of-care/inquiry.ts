import { defineInquiry } from '@shared/kernel/inquiry';
import { workerKind } from '@shared/kernel/office';
import { overlaps } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { capitalized } from '@shared/kernel/text';
import { z } from 'zod';
import { eligibilityOf, findAidCategory, findMember, fullName, getMember } from '../members';
import { mainNumber, providerKind } from '../providers';
import { type Care, careOf } from './care';
import { LEVELS, LevelCode } from './codes';
import { canBeApproved, pendReason } from './pend';

const KEY = 'pending';

const days = {
  begin: z.iso.date().describe('The first day.'),
  end: z.iso.date().nullable().describe('The last day, or null while it goes on.'),
};

export const PendingCareRow = z.strictObject({
  memberId: Id.describe("The key of the member's record: `memberId` for the command care.approve."),
  careId: Id.describe('The key of the level of care: `id` for the command care.approve.'),
  memberNumber: z.string().describe("The member's Medicaid ID: 12 digits."),
  memberName: z.string().describe("The member's name, first name first."),
  workerName: z.string().nullable().describe("The member's worker, if the office has the name on file."),
  level: LevelCode.describe('The code of the level of care.'),
  levelName: z.string().describe('What the code means.'),
  providerNumber: z
    .string()
    .nullable()
    .describe("The provider's ID, digits only. Null where there is no provider yet."),
  providerName: z.string().nullable().describe("The provider's name. Null where there is no provider yet."),
  ...days,
  reason: z.string().describe('Why it was held when it was entered, as a sentence.'),
  eligibility: z
    .array(
      z.strictObject({
        aidCategory: z.string().describe('The code of the aid category.'),
        aidCategoryName: z.string().nullable().describe('What the code means, if it is in the list.'),
        ...days,
      }),
    )
    .describe('The periods of eligibility now on file that touch its days.'),
  canBeApproved: z
    .boolean()
    .describe('Whether an aid category that covers this care is now on file for any of its days.'),
});
export type PendingCareRow = z.infer<typeof PendingCareRow>;

function pendingCareOf(records: RecordReader): Care[] {
  const member = findMember(records);
  return member && !member.mergedInto ? careOf(records).filter(({ status }) => status === 'pending') : [];
}

function rowFor(care: Care, records: RecordReader): PendingCareRow {
  const member = getMember(records);
  const provider = care.providerId === null ? undefined : records.find(providerKind, care.providerId);
  const reason = pendReason(care);
  return {
    memberId: member.id,
    careId: care.id,
    memberNumber: member.number,
    memberName: fullName(member),
    workerName: records.find(workerKind, member.workerId)?.name ?? null,
    level: care.code,
    levelName: LEVELS[care.code].label,
    providerNumber: provider ? mainNumber(provider) : null,
    providerName: provider?.name ?? null,
    begin: care.begin,
    end: care.end,
    reason: `${capitalized(reason)}.`,
    eligibility: eligibilityOf(records)
      .filter((period) => overlaps(period, care))
      .map(({ aidCategory, begin, end }) => ({
        aidCategory,
        aidCategoryName: findAidCategory(aidCategory)?.label ?? null,
        begin,
        end,
      })),
    canBeApproved: canBeApproved(care, records),
  };
}

export const pendingCareInquiry = defineInquiry({
  name: 'pending-care',
  title: 'Pending levels of care',
  isForSystems: false,
  input: z.strictObject({}).describe('It takes nothing, and answers for every office.'),
  row: PendingCareRow,
  keysOf: (records) => (pendingCareOf(records).length > 0 ? [KEY] : []),
  keyFor: () => KEY,
  answer: (_, records) => pendingCareOf(records).map((care) => rowFor(care, records)),
});
