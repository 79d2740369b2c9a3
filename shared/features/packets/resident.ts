import { Day, lastDayOf, type Month } from '@shared/kernel/calendar';
import { MemberNumber } from '@shared/kernel/identifiers';
import { Amount, sum } from '@shared/kernel/money';
import { includes, touchesMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { type Care, CareTerms, careOf, type LevelCode } from '../level-of-care';
import { AidCategoryCode, alphabetically, findEligibilityOn, findMember, listName } from '../members';
import { activeSegments } from '../patient-pay';

/** LOC-33 */
const FACILITY_LEVELS: readonly LevelCode[] = ['1', '2', 'L'];

/** One line of a packet's list. It holds no SSN and no Medicare number. */
export const Resident = z.strictObject({
  name: requiredText("the resident's name", 80),
  number: MemberNumber,
  birthDate: Day,
  aidCategory: AidCategoryCode.nullable(),
  hasMedicare: z.boolean(),
  site: CareTerms.shape.site,
  isPending: z.boolean(),
  /** What this facility collects for the month. Null, which is not zero, where none is set with it. */
  pay: z.strictObject({ begin: Day, end: Day.nullable(), amount: Amount }).nullable(),
});
export type Resident = z.infer<typeof Resident>;

export const byResident = (a: Resident, b: Resident): number =>
  alphabetically(a.name, b.name) || alphabetically(a.number, b.number);

/** The facility in which a member lived on the last day of a month. Hospice care there does not change it. */
export function findFacilityCare(
  records: RecordReader,
  month: Month,
): (Care & { providerId: string }) | undefined {
  const [member, day] = [findMember(records), lastDayOf(month)];
  if (!member || member.mergedInto || (member.deathDate && member.deathDate < day)) return undefined;
  const care = careOf(records).find((each) => FACILITY_LEVELS.includes(each.code) && includes(each, day));
  return care?.providerId ? { ...care, providerId: care.providerId } : undefined;
}

function findPay(records: RecordReader, providerId: string, month: Month): Resident['pay'] {
  const own = activeSegments(records).filter(
    (segment) => segment.providerId === providerId && touchesMonth(segment, month),
  );
  const [first, last] = [own[0], own.at(-1)];
  if (!first || !last) return null;
  return { begin: first.begin, end: last.end, amount: sum(own.map(({ amount }) => amount)) };
}

export type Placed = { providerId: string; resident: Resident };

/** What one member's records add to the packets of a month. */
export function findResident(records: RecordReader, month: Month): Placed | undefined {
  const [member, care] = [findMember(records), findFacilityCare(records, month)];
  if (!member || !care) return undefined;
  const { providerId, site, status } = care;
  const resident = {
    name: listName(member),
    number: member.number,
    birthDate: member.birthDate,
    aidCategory: findEligibilityOn(records, lastDayOf(month))?.aidCategory ?? null,
    hasMedicare: member.medicareNumber !== null || member.oldMedicareNumber !== null,
    site,
    isPending: status === 'pending',
    pay: findPay(records, providerId, month),
  };
  return { providerId, resident };
}
