import {
  AMOUNT,
  addressColumns,
  type Columns,
  column,
  day,
  defineImport,
  PHONE,
  parsedBy,
  required,
  TEXT,
  YES_NO,
} from '@shared/imports';
import type { Day } from '@shared/kernel/calendar';
import { formatSsn } from '@shared/kernel/identifiers';
import { refuseIf } from '@shared/kernel/refusal';
import { ssnCell } from '@shared/tables';
import { v5 } from 'uuid';
import { EXAMPLE_ADA, languageCell, personColumns } from '../imports';
import { importReferrals, ReferralRow } from './receive';

const YES_NO_OR_UNKNOWN = {
  ...YES_NO,
  write: (value: boolean | null) => (value === null ? null : value ? 'yes' : 'no'),
};

/** The other names are those of the state's SDX screens. Its DEEMED-INCOME is left out, since its meaning is in doubt (CW-53). */
function columns(today: Day): Columns {
  const [past, { ssn: _, ...person }] = [day(today, { past: true }), personColumns(today)];
  return {
    ssn: required(column({ parse: ssnCell, write: formatSsn }, 'SSN', 'Social Security number', 'MEDS ID')),
    ...person,
    ...addressColumns('address'),
    phone: column(PHONE, 'Phone', 'Telephone', 'Phone number'),
    language: column(parsedBy(languageCell), 'Language'),
    receivedOn: required(column(past, 'Alert received', 'Alert date', 'Received', 'Date received')),
    ssiAppliedOn: required(column(past, 'SSI application date', 'SSI applied', 'Application date')),
    deniedOn: required(column(past, 'Denial date', 'Denied', 'SSI denial date')),
    reason: required(column(TEXT, 'Denial reason', 'Reason', 'Reason code')),
    residentFrom: column(past, 'Resident from', 'Calif residency date', 'Residency date'),
    isWorkingRecipient: column(YES_NO, '1619(b)', 'Section 1619(b)'),
    'sdx.recipientType': column(TEXT, 'Recipient type'),
    'sdx.disabilityOnset': column(past, 'Disability onset date', 'Onset date'),
    'sdx.disabilityStatus': column(TEXT, 'Disability status', 'Disability determ status'),
    'sdx.livingArrangement': column(TEXT, 'Living arrangement', 'LAC'),
    'sdx.spouse': column(TEXT, 'Spouse', 'Spouse name'),
    'sdx.earned': column(AMOUNT, 'Earned income', 'Wages'),
    'sdx.unearned': column(AMOUNT, 'Unearned income'),
    'sdx.resources': column(TEXT, 'Resources'),
    'sdx.hasOtherInsurance': column(YES_NO_OR_UNKNOWN, 'Other health insurance'),
  };
}

const { number: _, ...ADA } = EXAMPLE_ADA;

export const referralsFile = defineImport<ReferralRow>({
  name: 'referrals',
  label: 'Referrals from Social Security',
  module: 'referrals',
  about:
    'One row for each person who was denied SSI for excess income. A person whose SSN is not on file is added.',
  columns,
  row: ReferralRow,
  examples: [
    {
      ...ADA,
      // Social Security printed this number in a pamphlet, and has never issued it.
      ssn: '219099999',
      receivedOn: '2026-01-05',
      ssiAppliedOn: '2025-10-14',
      deniedOn: '2025-12-29',
      reason: 'N01',
      sdx: { recipientType: 'AI', livingArrangement: 'A', unearned: 142_000, resources: 'ZBZZZ' },
    },
  ],
  keyOf: ({ ssn }) => ssn,
  across: (rows) =>
    rows.flatMap(({ row, value }) => {
      const other = rows.find((each) => each.value.birthDate !== value.birthDate);
      return other
        ? { row, field: 'birthDate', message: `Row ${other.row} has the same SSN, and another birth date.` }
        : [];
    }),
  command: importReferrals,
  inputFor(rows, to) {
    const [{ ssn, lastName, firstName, birthDate }] = rows;
    const [memberId, other] = to.membersWithSsn(ssn);
    refuseIf(other !== undefined, {
      rule: 'CW-48',
      field: 'ssn',
      message: 'More than one member has this SSN. Merge or correct their records first.',
    });
    // The record's id is seen in the clear, so it is made of more than an SSN, which could be found from it by trying them all.
    return { memberId: memberId ?? v5([ssn, lastName, firstName, birthDate].join('|'), to.officeId), rows };
  },
});
