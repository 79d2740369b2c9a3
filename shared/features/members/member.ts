import { Address, NAME_LIMIT } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { CaseNumber, Hic, Mbi, MemberKey, Phone, Ssn } from '@shared/kernel/identifiers';
import { LocalityCode } from '@shared/kernel/localities';
import { Amount } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { optionalText, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { SpokenLanguage } from './language';

export const SEXES = { F: 'Female', M: 'Male', U: 'Not stated' } as const;
export const MAIL_TO = {
  C: 'The case address',
  E: "The member's own address",
  A: 'The representative',
} as const;

/** What a worker enters about a person. */
export const Particulars = z.strictObject({
  number: MemberKey,
  /** ID-5 */
  formerNumbers: z.array(MemberKey).max(10, 'Keep to ten former IDs.').default([]),
  caseNumber: CaseNumber.nullable().default(null),
  firstName: requiredText('the first name', 24),
  middleName: optionalText(24),
  lastName: requiredText('the last name', 28),
  suffix: optionalText(4),
  birthDate: Day,
  sex: z.enum(['F', 'M', 'U'], 'Choose one.').default('U'),
  ssn: Ssn.nullable().default(null),
  medicareNumber: Mbi.nullable().default(null),
  oldMedicareNumber: Hic.nullable().default(null),
  language: SpokenLanguage.default('English'),
  needsLargePrint: z.boolean().default(false),
  locality: LocalityCode,
  /** Null where the member lives in `locality`, which handles the case. */
  residenceLocality: LocalityCode.nullable().default(null),
  workerId: Id,
  phone: Phone.nullable().default(null),
  address: Address,
  /** Null where it is the member's own. */
  caseAddress: Address.nullable().default(null),
  representative: z
    .strictObject({
      name: requiredText("the representative's name", NAME_LIMIT),
      effective: Day,
      address: Address,
      phone: Phone.nullable().default(null),
    })
    .nullable()
    .default(null),
  /** A spouse who does not live in a facility. */
  spouse: z
    .strictObject({ name: requiredText("the spouse's name", NAME_LIMIT), address: Address })
    .nullable()
    .default(null),
  mailTo: z.enum(['C', 'E', 'A'], 'Choose where mail goes.').default('C'),
  /** The benefit as Social Security last reported it (BENDEX). */
  benefitOnFile: z
    .strictObject({ amount: Amount, status: optionalText(30), date: Day })
    .nullable()
    .default(null),
  dualEntitlement: z.boolean().default(false),
});
export type Particulars = z.infer<typeof Particulars>;

export const Member = Particulars.extend({
  id: Id,
  deathDate: Day.nullable(),
  /** The record that was kept, where this person was entered twice. */
  mergedInto: Id.nullable(),
});
export type Member = z.infer<typeof Member>;

type Name = Pick<Member, 'firstName' | 'middleName' | 'lastName' | 'suffix'>;

const initialOf = ({ middleName }: Name): string => ([...middleName][0] ? `${[...middleName][0]}.` : '');
const joined = (...parts: string[]): string => parts.filter(Boolean).join(' ');

/** "Ada B. Sample" */
export const fullName = (name: Name): string =>
  joined(name.firstName, initialOf(name), name.lastName, name.suffix);
/** "Sample, Ada B." */
export const listName = (name: Name): string =>
  `${joined(name.lastName, name.suffix)}, ${joined(name.firstName, initialOf(name))}`;

export const memberKind = defineKind({
  name: 'member',
  format: 1,
  shelf: 'subject',
  schema: Member,
  describe: (member) => fullName(member),
});

/** The member whose records these are, if they are a member's. */
export const findMember = (records: RecordReader): Member | undefined => records.all(memberKind)[0];

export function getMember(records: RecordReader): Member {
  const member = findMember(records);
  if (!member) throw new Error("These are not a member's records");
  return member;
}
