import { type Fate, fateOf, MOST_ROWS_PER_KEY, type Remark } from '@shared/imports';
import { Address } from '@shared/kernel/address';
import { type Day, dayInWords } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import { startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { formatMemberNumber, provisionalKeyFor, Ssn } from '@shared/kernel/identifiers';
import { includes } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { fold } from '@shared/kernel/text';
import { v5 } from 'uuid';
import { z } from 'zod';
import { putNote } from '../applications';
import { offeredProgram, openedCase } from '../cases';
import { addMemberOf, MemberRow } from '../imports';
import { eligibilityOf, findMember, findWhyReadOnly, type Member, Particulars } from '../members';
import { Alert, REFERRAL_PROGRAM, referralKind } from './referral';
import { SDX_CODES } from './sdx';

const RULE = 'CW-48';

const Person = Particulars.pick({
  lastName: true,
  firstName: true,
  middleName: true,
  suffix: true,
  birthDate: true,
  sex: true,
  phone: true,
  language: true,
}).extend({ ssn: Ssn, address: Address });

export const ReferralRow = Person.extend({
  ...Alert.shape,
  reason: z.string().trim().toUpperCase().max(20),
  isWorkingRecipient: z.boolean().default(false),
});
export type ReferralRow = z.infer<typeof ReferralRow>;

const isOnFile = ({ deniedOn }: ReferralRow, records: RecordReader): boolean =>
  records.all(referralKind).some((each) => each.deniedOn === deniedOn);

const check = (isWrong: boolean, field: string, message: string, rule = RULE): void =>
  refuseIf(isWrong, { rule, field, message });

function checkBelongs(row: ReferralRow, { standards, today }: Context): void {
  const { reason, birthDate, ssiAppliedOn, deniedOn, receivedOn, residentFrom } = row;
  const { excessIncome } = SDX_CODES;
  check(
    reason !== excessIncome,
    'reason',
    `Only a denial for excess income, ${excessIncome}, is a referral.`,
  );
  check(
    row.isWorkingRecipient,
    'isWorkingRecipient',
    'A worker under section 1619(b) has this code too, and was not denied.',
    'CW-53',
  );
  const since = standards.rowsOf('referrals_taken')[0]?.effective ?? today;
  check(
    standards.find('referrals_taken', deniedOn)?.value !== 1,
    'deniedOn',
    `Only denials from ${dayInWords(since)} on are referred.`,
  );
  check(ssiAppliedOn < birthDate, 'ssiAppliedOn', 'The application cannot come before the birth date.');
  check(deniedOn < ssiAppliedOn, 'deniedOn', 'The denial cannot come before the application.');
  check(receivedOn < deniedOn, 'receivedOn', 'The alert cannot come before the denial.');
  check(receivedOn > today, 'receivedOn', 'This cannot be in the future.');
  check((residentFrom ?? today) > today, 'residentFrom', 'This cannot be in the future.');
}

/** A file never changes a member's particulars. */
function compare(row: ReferralRow, member: Member): Remark[] {
  const differs = {
    lastName: fold(row.lastName) !== fold(member.lastName),
    'address.line1':
      fold(row.address.line1) !== fold(member.address.line1) || row.address.zip !== member.address.zip,
  };
  const message = 'The member is on file with something else here, which was kept.';
  return Object.entries(differs).flatMap(([field, isOther]) => (isOther ? { field, message } : []));
}

function hasFullScope(day: Day, draft: Draft, context: Context): boolean {
  const { groups } = offeredProgram(REFERRAL_PROGRAM, draft, context);
  const full = groups.flatMap(({ scope, aidCategory }) => (scope === 'full' ? aidCategory : []));
  return eligibilityOf(draft).some((each) => includes(each, day) && full.includes(each.aidCategory));
}

function receive(row: ReferralRow, memberId: string, draft: Draft, context: Context): Fate {
  const {
    receivedOn,
    ssiAppliedOn,
    deniedOn,
    residentFrom,
    sdx,
    reason: _,
    isWorkingRecipient: __,
    ...person
  } = row;
  return fateOf(draft, (remarks) => {
    const member = findMember(draft);
    if (member)
      check(
        member.birthDate !== row.birthDate,
        'birthDate',
        `The member on file with this SSN was born on ${dayInWords(member.birthDate)}, and may be someone else.`,
      );
    if (isOnFile(row, draft)) return 'bypassed';
    checkBelongs(row, context);
    check(hasFullScope(receivedOn, draft, context), 'ssn', 'This person has full Medi-Cal already.');
    const decideClock = startClock('ref_decide', receivedOn, context.standards);
    if (member) remarks.push(...compare(row, member));
    else {
      // LOC-2: an office never invents a member ID.
      const number = provisionalKeyFor(memberId);
      addMemberOf(MemberRow.parse({ ...person, number }), memberId, draft, context);
      putNote(
        `Added from Social Security's list as ${formatMemberNumber(number)}. Nothing about this person is verified.`,
        memberId,
        draft,
        context,
      );
    }
    if (sdx.resources.length > SDX_CODES.resourcePositions)
      remarks.push({
        field: 'sdx.resources',
        message: `This has ${SDX_CODES.resourcePositions} positions. The rest is not read.`,
      });
    openedCase(draft, context);
    const blank = {
      disabilityClock: null,
      packet: null,
      returnedOn: null,
      renewalSentOn: null,
      setAsideOn: null,
    };
    const alert = { receivedOn, ssiAppliedOn, deniedOn, residentFrom, sdx };
    // Two workstations that load the same list arrive at the same record.
    const { id } = draft.put(referralKind, {
      ...alert,
      ...blank,
      id: v5(deniedOn, memberId),
      decideClock,
      isGapExplained: false,
    });
    const text = `Referred by Social Security, which denied SSI for excess income on ${dayInWords(deniedOn)}.`;
    putNote(text, id, draft, context, receivedOn);
    return 'loaded';
  });
}

/** CW-48 */
export const importReferrals = defineCommand({
  name: 'import.referral',
  title: 'Referral from Social Security received',
  permission: 'caseload.import',
  input: z.strictObject({ memberId: Id, rows: z.array(ReferralRow).max(MOST_ROWS_PER_KEY) }),
  subject: ({ memberId }) => memberId,
  isDoneIn: ({ rows }, records) => rows.some((row) => isOnFile(row, records)),
  decide({ memberId, rows }, draft, context): Fate[] {
    const message = findWhyReadOnly(draft.before);
    if (message) refuse({ rule: INPUT_RULE, message });
    return rows.map((row) => receive(row, memberId, draft, context));
  },
});
