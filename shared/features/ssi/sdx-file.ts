import {
  AMOUNT,
  addressColumns,
  type Columns,
  column,
  day,
  defineImport,
  type Fate,
  fateOf,
  findMemberWith,
  MEMBER_ID,
  MOST_ROWS_PER_KEY,
  parsedBy,
  required,
  TEXT,
} from '@shared/imports';
import { type Day, dayInWords, monthOf } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { formatSsn, provisionalKeyFor, Ssn } from '@shared/kernel/identifiers';
import { parseMonth } from '@shared/kernel/parse-day';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { type CellParser, dayCell, monthCell, read, ssnCell } from '@shared/tables';
import { v5 } from 'uuid';
import { z } from 'zod';
import { addMemberOf, EXAMPLE_ADA, MemberRow, personColumns } from '../imports';
import { findMember, findWhyReadOnly } from '../members';
import { isListed, Listing, planFor, putEntry } from './entry';

const Who = MemberRow.pick({
  firstName: true,
  middleName: true,
  lastName: true,
  suffix: true,
  birthDate: true,
  sex: true,
  address: true,
}).extend({
  ssn: Ssn,
  number: MemberRow.shape.number.nullable().default(null),
});

const SdxRow = z.strictObject({ ...Who.shape, ...Listing.shape });
type SdxRow = z.infer<typeof SdxRow>;

function split({
  listed,
  code,
  medicaidFrom,
  amount,
  claimNumber,
  counties,
  ...who
}: SdxRow): [z.infer<typeof Who>, Listing] {
  return [who, { listed, code, medicaidFrom, amount, claimNumber, counties }];
}

const importSdx = defineCommand({
  name: 'import.sdx',
  title: "Social Security's list loaded",
  permission: 'caseload.import',
  input: z.strictObject({ memberId: Id, rows: z.array(SdxRow).max(MOST_ROWS_PER_KEY) }),
  subject: ({ memberId }) => memberId,
  isDoneIn: ({ rows }, records) => rows.every((row) => isListed(row, records)),
  decide({ memberId, rows }, draft, context): Fate[] {
    const message = findWhyReadOnly(draft.before);
    if (message) refuse({ rule: INPUT_RULE, message });
    const fates: Fate[] = [];
    // A file may hold several weeks, in any order.
    for (const [place, row] of [...rows.entries()].sort(([, a], [, b]) => a.listed.localeCompare(b.listed)))
      fates[place] = fateOf(draft, (remarks) => {
        const [[who, listing], member] = [split(row), findMember(draft)];
        if (member) {
          const doubt = 'and may be someone else.';
          refuseIf(member.birthDate !== who.birthDate, {
            rule: 'ID-5',
            field: 'birthDate',
            message: `The member on file was born on ${dayInWords(member.birthDate)}, ${doubt}`,
          });
          refuseIf((member.ssn ?? who.ssn) !== who.ssn, {
            rule: 'ID-5',
            field: 'ssn',
            message: `The member with this ID has another SSN, ${doubt}`,
          });
        }
        const plan = planFor(listing, who.birthDate, draft, context);
        if (!plan.isNews) return 'bypassed';
        if (!member && !plan.begin && plan.needs.length === 0) {
          remarks.push({ field: 'code', message: 'This person is not on file, and the code opens nothing.' });
          return 'bypassed';
        }
        if (!member)
          remarks.push(
            ...addMemberOf(
              MemberRow.parse({ ...who, number: who.number ?? provisionalKeyFor(memberId) }),
              memberId,
              draft,
              context,
            ),
          );
        putEntry(listing, plan, draft, context);
        return 'loaded';
      });
    return fates;
  },
});

/** The printout has 03/26, and a spreadsheet makes a whole date of it. Whatever the day, coverage begins on the first. */
const effectiveCell =
  (today: Day): CellParser<string> =>
  (text) => {
    const [month, typed, whole] = [monthCell(text), parseMonth(text, today), dayCell(today)(text)];
    if (month.ok) return month;
    if (/^\d{1,2}[-/]\d\d$/.test(text) && typed.ok) return typed;
    return whole.ok ? read(monthOf(whole.value)) : month;
  };

const columns = (today: Day): Columns => ({
  ...personColumns(today),
  ssn: required(column({ parse: ssnCell, write: formatSsn }, 'SSN', 'Social Security number', 'SDX/SSN')),
  number: { ...MEMBER_ID, whenEmpty: { value: undefined } },
  ...addressColumns('address'),
  listed: required(column(day(today), 'List date', 'SDX date', 'Tape date', 'File date', 'As of')),
  code: required(column(TEXT, 'Payment status', 'Payment status code', 'Pay CD', 'Pay code', 'Status')),
  medicaidFrom: column(
    parsedBy(effectiveCell(today)),
    'Medicaid from',
    'MEDEFFDT',
    'Medicaid effective date',
  ),
  amount: column(AMOUNT, 'SSI amount', 'SSI AMT'),
  claimNumber: column(TEXT, 'Claim number', 'Claim', 'CAN'),
  counties: column(
    {
      parse: (text) =>
        read(
          text
            .split(/[,;/]/)
            .map((name) => name.trim())
            .filter(Boolean),
        ),
      write: (names: string[]) => names.join('; '),
    },
    'Active cases in',
    'Counties',
  ),
});

export const sdxFile = defineImport<SdxRow>({
  name: 'sdx',
  label: "Social Security's SSI list (SDX)",
  module: 'ssi',
  about:
    'One row for each person on a list. Those in pay get SSI Medicaid, and are added if they are not on file. Other codes raise tasks.',
  columns,
  row: SdxRow,
  examples: [
    {
      ...EXAMPLE_ADA,
      ssn: '728019001',
      listed: '2026-01-05',
      code: 'C01',
      medicaidFrom: '2025-12',
      amount: 96_700,
    },
  ],
  keyOf: ({ ssn }) => ssn,
  command: importSdx,
  inputFor(rows, to) {
    const [{ ssn, number }] = rows;
    const [bySsn, other] = to.membersWithSsn(ssn);
    refuseIf(other !== undefined, {
      rule: 'CW-47',
      field: 'ssn',
      message: 'More than one member of this office has this SSN. Merge or correct their records first.',
    });
    const byNumber = number ? findMemberWith([number], to, 'number') : undefined;
    refuseIf(Boolean(bySsn && byNumber && bySsn !== byNumber), {
      rule: 'ID-5',
      field: 'number',
      message: 'The SSN and this ID belong to two members.',
    });
    // Two workstations that load the same list arrive at the same record.
    return { memberId: bySsn ?? byNumber ?? v5(number ?? ssn, to.officeId), rows };
  },
});
