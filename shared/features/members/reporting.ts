import { formatMemberNumber, formatSsn, maskSsn } from '@shared/kernel/identifiers';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { RecordReader } from '@shared/kernel/records';
import { type Asked, asInDirectory, type ColumnOf, type Picked } from '@shared/reports';
import { findMember, listName, type Member } from './member';

/** How a report names a member. */
export type Named = { name: string; number: string; ssn: string | null };

type Pick<Item> = (records: RecordReader, asked: Asked, history: readonly LogEntry[]) => Item[];

export function namedIn(member: Member, { showsSsn }: Asked): Named {
  const ssn = member.ssn && (showsSsn ? formatSsn(member.ssn) : maskSsn(member.ssn));
  return { name: listName(member), number: formatMemberNumber(member.number), ssn };
}

/** A report's `pick` that passes over whatever is not a member, or was merged away, and names the member in each item. */
export function pickMembers<Item extends object>(
  pick: (member: Member, ...rest: Parameters<Pick<Item>>) => Item[],
): Pick<Item & Named> {
  return (records, asked, history) => {
    const member = findMember(records);
    if (!member || member.mergedInto) return [];
    const named = namedIn(member, asked);
    return pick(member, records, asked, history).map((item) => ({ ...named, ...item }));
  };
}

export const alphabetically = new Intl.Collator('en-US').compare;

/** LOC-38: last name, first name, initial, ID. */
export const byMember = (a: Named, b: Named): number =>
  asInDirectory(a.name, b.name) || alphabetically(a.number, b.number);

export const opensMember = ({ subject }: Picked<object>): string => subject;

export const MEMBER_COLUMNS: readonly ColumnOf<Named>[] = [
  { heading: 'Member', kind: 'code', of: ({ name }) => name },
  { heading: 'Member ID', kind: 'code', of: ({ number }) => number },
];
export const SSN_COLUMN: ColumnOf<Named> = { heading: 'SSN', kind: 'code', of: ({ ssn }) => ssn };
