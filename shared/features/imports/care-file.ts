import {
  column,
  day,
  defineImport,
  end,
  getMemberWith,
  MEMBER_ID,
  oneOf,
  overlapsIn,
  parsedBy,
  required,
} from '@shared/imports';
import { isPlainObject } from '@shared/kernel/paths';
import { type CellParser, choiceCell, codeCell, read } from '@shared/tables';
import { z } from 'zod';
import {
  BENEFIT_PROGRAMS,
  CARE_CATEGORIES,
  CareCategory,
  CareRow,
  CHANGE_SOURCES,
  careOf,
  END_REASONS,
  EndReason,
  excludes,
  importCare,
  LEVELS,
  termsOf,
} from '../level-of-care';
import { getMember } from '../members';
import { ADA, BEN, HOME_CARE, MANOR } from './examples';
import { PROVIDER_ID, providerNumberOf } from './provider-column';

const labelsOf = <Code extends string>(table: Record<Code, { label: string }>): Record<Code, string> =>
  Object.fromEntries(
    Object.entries<{ label: string }>(table).map(([code, { label }]) => [code, label]),
  ) as Record<Code, string>;

const CATEGORIES = labelsOf(CARE_CATEGORIES);

/** The old system writes "none" as 000. */
const endReasonCell: CellParser<EndReason | undefined> = (text) =>
  /^0+$/.test(text) ? read(undefined) : choiceCell(EndReason.options, END_REASONS)(text);

/** The old system keeps the care category in place of the change source. */
function withCategoryApart(row: unknown): unknown {
  if (!isPlainObject(row) || !CareCategory.safeParse(row.changeSource).success) return row;
  const { changeSource, ...rest } = row;
  return { careCategory: changeSource, ...rest };
}

export const careFile = defineImport<CareRow>({
  name: 'level-of-care',
  label: 'Levels of care',
  module: 'long-term-care',
  about: 'One row for each level of care, past or present. No billing authorization falls due for them.',
  columns: (today) => ({
    memberNumber: MEMBER_ID,
    code: required(
      column(oneOf(labelsOf(LEVELS)), 'Level of care', 'LOC', 'Code', 'Level', 'Exception indicator'),
    ),
    begin: required(
      column(
        day(today),
        'Admitted',
        'Admission date',
        'Admission',
        'Begin',
        'Begin date',
        'From',
        'Start date',
      ),
    ),
    end: column(
      end(today),
      'Last day',
      'Discharge date',
      'Discharged',
      'Discharge',
      'End',
      'End date',
      'Through',
    ),
    providerNumber: PROVIDER_ID,
    site: column(parsedBy(codeCell(2)), 'Site'),
    endReason: column(parsedBy(endReasonCell), 'End reason'),
    careCategory: column(oneOf(CATEGORIES), 'Care category', 'Category'),
    status: column(oneOf({ approved: 'A', pending: ['P', 'pended'], void: ['V', 'voided'] }), 'Status'),
    benefitProgram: column(oneOf(BENEFIT_PROGRAMS), 'Benefit program', 'Program'),
    changeSource: column(oneOf({ ...CHANGE_SOURCES, ...CATEGORIES }), 'Change source'),
  }),
  row: z.preprocess(withCategoryApart, CareRow),
  examples: [
    {
      memberNumber: ADA,
      code: '2',
      begin: '2026-01-05',
      end: '2026-01-31',
      endReason: 'level-change',
      providerNumber: MANOR,
      status: 'approved',
    },
    { memberNumber: ADA, code: '1', begin: '2026-02-01', providerNumber: MANOR, status: 'approved' },
    { memberNumber: BEN, code: '9', begin: '2026-02-01', providerNumber: HOME_CARE, status: 'approved' },
  ],
  keyOf: ({ memberNumber }) => memberNumber,
  across: (rows) => overlapsIn(rows, 'begin', (row) => (row.status === 'void' ? null : row), excludes),
  command: importCare,
  inputFor: (rows, to) => ({ memberId: getMemberWith(rows[0].memberNumber, to, 'memberNumber'), rows }),
  exportOf: (records) =>
    careOf(records).map((care) => {
      const { providerId, ...terms } = termsOf(care);
      return {
        ...terms,
        memberNumber: getMember(records).number,
        providerNumber: providerNumberOf(records, providerId),
        status: care.status,
      };
    }),
});
