import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import type { ColumnOf, Picked, ReportDefinition } from '@shared/reports';
import type { LetterType } from '../letters';
import { findMember, listName, MEMBER_COLUMNS, type Named } from '../members';

/** A member, or another subject of letters with the address of its screen. `ssn` is the last four digits. */
export type Whom = Named & { path: string | null };

type Pick<Item extends object> = ReportDefinition<Item>['pick'];

function findWhom(types: readonly LetterType[], records: RecordReader): Whom | undefined {
  const member = findMember(records);
  if (!member) {
    const [heading] = types.flatMap(({ subject }) => subject?.(records) ?? []);
    return heading && { ...heading, number: '', ssn: null };
  }
  if (member.mergedInto) return undefined;
  const ssn = member.ssn?.slice(-4) ?? null;
  return { name: listName(member), number: formatMemberNumber(member.number), ssn, path: null };
}

/** As `pickMembers`, but for whatever has letters. */
export function pickWhom<Item extends object>(
  types: readonly LetterType[],
  pick: Pick<Item>,
): Pick<Item & Whom> {
  return (records, asked, history) => {
    const whom = findWhom(types, records);
    return whom ? pick(records, asked, history).map((item) => ({ ...whom, ...item })) : [];
  };
}

export const WHOM_COLUMNS: readonly ColumnOf<Whom>[] = [
  ...MEMBER_COLUMNS,
  { heading: 'SSN ends', kind: 'code', of: ({ ssn }) => ssn },
];

export const OPENS_LETTERS = {
  memberIdOf: ({ subject, path }: Picked<Whom>): string | undefined => (path ? undefined : subject),
  pathOf: ({ path }: Whom): string | undefined => path ?? undefined,
};

type Common<Item extends object> = { family: 'Letters' } & {
  [Key in 'memberTab' | 'narrowing']: ReportDefinition<Item>[Key];
};

/** What the reports of letters share. The one field stands for the filters by case, member, SSN and caseload. */
export function aboutLetters<Item extends Whom>(
  more: string,
  wordsOf: (item: Item) => string[],
): Common<Item> {
  return {
    family: 'Letters',
    memberTab: 'letters',
    narrowing: {
      hint: `A name, ID, last four of an SSN, ${more}`,
      textOf: (item) => [item.name, item.number, item.ssn, ...wordsOf(item)].join(' '),
    },
  };
}

/** One count for each label, in their order. */
export const countsBy = <Item>(
  items: readonly Item[],
  labels: readonly string[],
  labelOf: (item: Item) => string,
): { label: string; count: number }[] =>
  labels.map((label) => ({ label, count: items.filter((item) => labelOf(item) === label).length }));
