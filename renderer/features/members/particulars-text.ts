import { MAIL_TO, type Particulars, SEXES } from '@shared/features/members';
import { type Address, addressLines } from '@shared/kernel/address';
import { formatDay } from '@shared/kernel/calendar';
import { formatMbi, formatMemberNumber, formatPhone, maskSsn } from '@shared/kernel/identifiers';
import { localityLabel } from '@shared/kernel/localities';
import { formatMoney } from '@shared/kernel/money';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';

export const PARTICULAR_LABELS: Record<keyof Particulars, string> = {
  number: 'Member ID',
  formerNumbers: 'Former IDs',
  firstName: 'First name',
  middleName: 'Middle name',
  lastName: 'Last name',
  suffix: 'Suffix',
  birthDate: 'Born',
  sex: 'Sex',
  ssn: 'SSN',
  caseNumber: 'Case ID',
  medicareNumber: 'Medicare',
  oldMedicareNumber: 'Old Medicare',
  benefitOnFile: 'Social Security',
  dualEntitlement: 'Dual entitlement',
  locality: 'County or city',
  residenceLocality: 'Lives in',
  workerId: 'Worker',
  language: 'Language',
  needsLargePrint: 'Large print',
  address: 'Address',
  phone: 'Phone',
  caseAddress: 'Case address',
  representative: 'Representative',
  spouse: 'Community spouse',
  mailTo: 'Mail goes to',
};

const lines = (...parts: (string | Address | null)[]): string =>
  parts.flatMap((part) => (part && typeof part === 'object' ? addressLines(part) : part || [])).join('\n');

export function caseWorkerLabel(records: Records, workerId: string): string {
  const worker = records.find(workerKind, workerId);
  if (!worker) return 'Not known here';
  return worker.active ? worker.name : `${worker.name} (inactive)`;
}

/** Each particular as a worker reads it. One that is not on file is empty. */
export function particularsText(member: Particulars, records: Records): Record<keyof Particulars, string> {
  const { firstName, middleName, lastName, suffix, language, representative, spouse } = member;
  const benefit = member.benefitOnFile;
  return {
    number: formatMemberNumber(member.number),
    formerNumbers: member.formerNumbers.map(formatMemberNumber).join(', '),
    firstName,
    middleName,
    lastName,
    suffix,
    birthDate: formatDay(member.birthDate),
    sex: SEXES[member.sex],
    ssn: lines(member.ssn && maskSsn(member.ssn)),
    caseNumber: lines(member.caseNumber && formatMemberNumber(member.caseNumber)),
    medicareNumber: lines(member.medicareNumber && formatMbi(member.medicareNumber)),
    oldMedicareNumber: lines(member.oldMedicareNumber && maskSsn(member.oldMedicareNumber)),
    benefitOnFile: benefit
      ? lines(`${formatMoney(benefit.amount)}, reported ${formatDay(benefit.date)}`, benefit.status)
      : '',
    dualEntitlement: member.dualEntitlement ? 'Yes' : '',
    locality: localityLabel(member.locality),
    residenceLocality: lines(member.residenceLocality && localityLabel(member.residenceLocality)),
    workerId: caseWorkerLabel(records, member.workerId),
    language,
    needsLargePrint: member.needsLargePrint ? 'Yes' : '',
    address: lines(member.address),
    phone: lines(member.phone && formatPhone(member.phone)),
    caseAddress: lines(member.caseAddress),
    representative: representative
      ? lines(
          `${representative.name}, from ${formatDay(representative.effective)}`,
          representative.address,
          representative.phone && formatPhone(representative.phone),
        )
      : '',
    spouse: spouse ? lines(spouse.name, spouse.address) : '',
    mailTo: MAIL_TO[member.mailTo],
  };
}
