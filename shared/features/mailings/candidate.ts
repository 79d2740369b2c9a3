import { KeptAddress } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import { defineInquiry } from '@shared/kernel/inquiry';
import { Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { findCase, personsOf } from '../cases';
import { careOf } from '../level-of-care';
import { managedCareOf } from '../managed-care';
import { eligibilityOf, findMember, fullName, listName } from '../members';

const Dated = z.strictObject({ begin: Day, end: Day.nullable() });

/** All that a mailing needs to choose and address a member. Every member's is in memory, so what is rare is left out. */
const Facts = z.strictObject({
  name: z.string().describe('Last name first.'),
  fullName: z.string().describe('As on an envelope.'),
  number: z.string().describe('The member ID.'),
  caseNumber: z.string().optional().describe("The case number on the member's record."),
  caseId: Id.optional().describe('The case that last gave the member coverage.'),
  birthDate: Day.describe('For choosing by age.'),
  sex: z.string().describe('F, M or U.'),
  workerId: Id.describe("The member's worker."),
  locality: z.string().describe('The locality that has the case.'),
  residenceLocality: z.string().optional().describe('Where the member lives, if that is elsewhere.'),
  address: KeptAddress.describe("The member's own."),
  caseAddress: KeptAddress.optional().describe('Only where it differs.'),
  wantsOwnAddress: z
    .literal(true)
    .optional()
    .describe('Mail goes to the member, and not to the case address.'),
  representative: z
    .strictObject({ name: z.string(), effective: Day, address: KeptAddress })
    .optional()
    .describe('Only where mail goes there.'),
  eligibility: z
    .array(Dated.extend({ aidCategory: z.string(), benefitPlan: z.string().optional() }))
    .describe('Every period.'),
  care: z
    .array(Dated.extend({ providerId: Id }))
    .optional()
    .describe('Every level of care.'),
  plans: z
    .array(Dated.extend({ type: z.string(), name: z.string() }))
    .optional()
    .describe('Every enrollment in managed care.'),
  household: z
    .array(Dated.extend({ memberId: Id }))
    .optional()
    .describe('Only of the head of a case.'),
});
type Facts = z.infer<typeof Facts>;

export type Candidate = Facts & { subject: string; officeId: string };

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

/** AM-16: nothing of the dead, or of a record that was merged into another. */
function findFacts(records: RecordReader): Facts | undefined {
  const member = findMember(records);
  if (!member || member.deathDate || member.mergedInto) return undefined;
  const { number, birthDate, sex, workerId, locality, address, mailTo, representative: agent } = member;
  return {
    name: listName(member),
    fullName: fullName(member),
    number,
    caseNumber: member.caseNumber ?? undefined,
    caseId: eligibilityOf(records).at(-1)?.caseId,
    birthDate,
    sex,
    workerId,
    locality,
    residenceLocality: member.residenceLocality ?? undefined,
    address,
    caseAddress: member.caseAddress ?? undefined,
    wantsOwnAddress: mailTo === 'E' || undefined,
    representative:
      mailTo === 'A' && agent
        ? { name: agent.name, effective: agent.effective, address: agent.address }
        : undefined,
    eligibility: eligibilityOf(records).map(({ begin, end, aidCategory, benefitPlan }) => ({
      begin,
      end,
      aidCategory,
      benefitPlan: benefitPlan || undefined,
    })),
    care: unlessEmpty(
      careOf(records).flatMap(({ begin, end, providerId }) => (providerId ? { begin, end, providerId } : [])),
    ),
    plans: unlessEmpty(
      managedCareOf(records).map(({ begin, end, type, name }) => ({ begin, end, type, name })),
    ),
    household:
      findCase(records) && personsOf(records).map(({ begin, end, memberId }) => ({ begin, end, memberId })),
  };
}

export const candidateDigest = defineDigest<Facts>({ name: 'mailing-candidate', compute: findFacts });

/** AM-19. Whoever asks does the choosing, so that the count follows each keystroke. */
export const candidatesInquiry = defineInquiry({
  name: 'mailing-candidates',
  title: 'Members to choose from for a mailing',
  isForSystems: false,
  comesInParts: true,
  input: z.strictObject({}),
  row: Facts,
  keysOf: (records) => (findMember(records) ? ['all'] : []),
  keyFor: () => 'all',
  permissionFor: () => 'mailings.write',
  answer: (_, records) => [findFacts(records) ?? []].flat(),
});
