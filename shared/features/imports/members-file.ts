import {
  AMOUNT,
  addressColumns,
  type Columns,
  column,
  day,
  dayOrNone,
  defineImport,
  end,
  findMemberWith,
  MEMBER_ID,
  oneOf,
  overlapsIn,
  PHONE,
  parsedBy,
  required,
  TEXT,
  YES_NO,
} from '@shared/imports';
import type { Day } from '@shared/kernel/calendar';
import { editsBetween } from '@shared/kernel/changes';
import { checkHic, checkMbi, formatMbi, formatMemberNumber, formatSsn } from '@shared/kernel/identifiers';
import { workerKind } from '@shared/kernel/office';
import { LANGUAGES } from '@shared/letters/language';
import {
  type CellParser,
  caseNumberCell,
  choiceCell,
  codeCell,
  identifierCell,
  listCell,
  memberNumberCell,
  read,
  ssnCell,
} from '@shared/tables';
import { v5 } from 'uuid';
import { eligibilityOf, getMember, MAIL_TO, SEXES, SpokenLanguage } from '../members';
import { BEN, EXAMPLE_ADA, SAMPLE_ADDRESS } from './examples';
import { importMember, MemberRow } from './import-member';

/** A code gets back the zeros that a spreadsheet dropped. Which county it is depends on the office's state. */
const localityCell: CellParser<string> = (text) => {
  const code = codeCell(3)(text);
  return code.ok ? code : read(text);
};

/** For a locality that is given by its code alone. A spreadsheet drops the zero of 06001 as it does those of 003. */
export const LOCALITY_CODE = parsedBy((text) => codeCell(text.length > 3 ? 5 : 3)(text));

/** Old systems write "none" as zeros. */
const unlessZeros =
  (parse: CellParser<string>): CellParser<string | undefined> =>
  (text) =>
    /^[0-]+$/.test(text) ? read(undefined) : parse(text);

const LANGUAGE_TAGS = Object.fromEntries(Object.entries(LANGUAGES).map(([tag, name]) => [name, tag]));
export const languageCell: CellParser<string> = (text) => {
  const parsed = choiceCell(SpokenLanguage.options, LANGUAGE_TAGS)(text);
  return parsed.ok ? parsed : { ok: false, message: 'Write the name of a language, or "Another language".' };
};

const formatted = (parse: CellParser<string>, format: (value: string) => string) => ({
  parse: unlessZeros(parse),
  write: (value: string | undefined) => (value ? format(value) : null),
});

/** Who a person is, in any file that can add one. */
export const personColumns = (today: Day): Columns => ({
  lastName: required(column(TEXT, 'Last name', 'Surname', 'Last', 'Family name')),
  firstName: required(column(TEXT, 'First name', 'Given name', 'First')),
  middleName: column(TEXT, 'Middle name', 'Middle', 'Middle initial', 'MI'),
  suffix: column(TEXT, 'Suffix'),
  birthDate: required(column(day(today, { past: true }), 'Birth date', 'Date of birth', 'DOB', 'Born')),
  sex: column(oneOf(SEXES), 'Sex', 'Gender'),
  ssn: column(formatted(ssnCell, formatSsn), 'SSN', 'Social Security number'),
});

const columns = (today: Day): Columns => ({
  number: MEMBER_ID,
  ...personColumns(today),
  'eligibility.aidCategory': column(parsedBy(codeCell(3)), 'Aid category', 'Aid', 'Aid cat', 'AC'),
  'eligibility.begin': column(
    day(today),
    'Eligible from',
    'Eligibility begin',
    'Eligibility begin date',
    'Eligibility start',
    'Begin date',
    'Begin',
  ),
  'eligibility.end': column(
    end(today),
    'Eligible through',
    'Eligibility end',
    'Eligibility end date',
    'Eligible to',
    'End date',
    'End',
  ),
  'eligibility.benefitPlan': column(TEXT, 'Benefit plan'),
  'eligibility.cancellation.reason': column(parsedBy(unlessZeros(codeCell(3))), 'Cancel reason'),
  'eligibility.cancellation.day': column(day(today), 'Cancelled on', 'Cancel date'),
  ...addressColumns('address'),
  locality: column(parsedBy(localityCell), 'Locality', 'Locality code', 'FIPS', 'County'),
  residenceLocality: column(LOCALITY_CODE, 'Residence locality', 'Lives in'),
  worker: column(TEXT, 'Worker', 'Case worker', 'Worker name'),
  caseNumber: column(formatted(caseNumberCell, formatMemberNumber), 'Case ID', 'Case number', 'Case'),
  formerNumbers: column(
    { parse: listCell(memberNumberCell), write: (all: string[]) => all.map(formatMemberNumber).join(', ') },
    'Former IDs',
    'Former ID',
  ),
  medicareNumber: column(
    formatted(identifierCell(checkMbi), formatMbi),
    'Medicare number',
    'MBI',
    'Medicare ID',
  ),
  oldMedicareNumber: column(parsedBy(identifierCell(checkHic)), 'Old Medicare number', 'HIC', 'HICN'),
  phone: column(PHONE, 'Phone', 'Telephone', 'Phone number'),
  language: column(parsedBy(languageCell), 'Language'),
  needsLargePrint: column(YES_NO, 'Large print'),
  deathDate: column(dayOrNone(today), 'Date of death', 'Death date', 'DOD', 'Died'),
  mailTo: column(oneOf(MAIL_TO), 'Mail to'),
  ...addressColumns('caseAddress', 'Case'),
  'representative.name': column(TEXT, 'Representative', 'Representative name', 'Authorized representative'),
  'representative.effective': column(day(today), 'Representative from', 'Representative effective date'),
  ...addressColumns('representative.address', 'Representative'),
  'representative.phone': column(PHONE, 'Representative phone'),
  'spouse.name': column(TEXT, 'Spouse', 'Spouse name', 'Community spouse'),
  ...addressColumns('spouse.address', 'Spouse'),
  'benefitOnFile.amount': column(AMOUNT, 'BENDEX amount', 'Benefit on file'),
  'benefitOnFile.status': column(TEXT, 'BENDEX status'),
  'benefitOnFile.date': column(day(today), 'BENDEX date'),
  dualEntitlement: column(YES_NO, 'Dual entitlement'),
});

export const membersFile = defineImport<MemberRow>({
  name: 'members',
  label: 'Members',
  about: 'One row for each period of eligibility, with the particulars of its member repeated.',
  columns,
  row: MemberRow,
  examples: [
    { ...EXAMPLE_ADA, eligibility: { aidCategory: '012', begin: '2024-07-01', end: '2025-12-31' } },
    { ...EXAMPLE_ADA, eligibility: { aidCategory: '020', begin: '2026-01-01' } },
    {
      number: BEN,
      firstName: 'Ben',
      lastName: 'Sample',
      birthDate: '1941-11-23',
      sex: 'M',
      address: SAMPLE_ADDRESS,
      eligibility: { aidCategory: '060', begin: '2026-02-01' },
    },
  ],
  keyOf: ({ number }) => number,
  across(rows) {
    const own = rows.map(({ row, value }) => ({ row, particulars: { ...value, eligibility: null } }));
    const disagreements = own.flatMap(({ row, particulars }) => {
      for (const other of own) {
        const [edit] = editsBetween(other.particulars, particulars);
        if (edit)
          return {
            row,
            field: edit.path.join('.'),
            message: `Row ${other.row} has the same member ID, and something else here. Make them agree.`,
          };
      }
      return [];
    });
    return [
      ...disagreements,
      ...overlapsIn(
        rows,
        'eligibility.begin',
        ({ eligibility }) => eligibility,
        (one, other) => editsBetween(one.eligibility, other.eligibility).length > 0,
      ),
    ];
  },
  command: importMember,
  inputFor(rows, to) {
    const [{ number, formerNumbers }] = rows;
    // Two workstations that load the same file arrive at the same record.
    return {
      memberId: findMemberWith([number, ...formerNumbers], to, 'number') ?? v5(number, to.officeId),
      rows,
    };
  },
  exportOf(records) {
    const { id: _, workerId, mergedInto: __, ...member } = getMember(records);
    const worker = records.find(workerKind, workerId)?.name ?? '';
    const periods = eligibilityOf(records).map(({ id: _id, isVoid: _isVoid, ...period }) => period);
    return (periods.length > 0 ? periods : [null]).map((eligibility) => ({ ...member, worker, eligibility }));
  },
});
