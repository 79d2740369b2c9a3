import { monthOf } from '@shared/kernel/calendar';
import type { Summary } from '@shared/kernel/digest';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { Standards } from '@shared/kernel/standards';
import { catalog } from '..';
import { admit } from '../level-of-care';
import { addMember } from '../members';
import { type CareGiven, type MemberGiven, particulars, type TrialCase } from '../office.fixture';
import type { Resident } from '.';

/** Another member of the trial's office, in the manor from March 10, 2016 but for `care`. */
export function another(
  trial: TrialCase,
  lastName: string,
  care: Partial<CareGiven> = {},
  member: Partial<MemberGiven> = {},
): string {
  const eligibility = { aidCategory: '020', begin: '2016-01-01' };
  const given = { ...particulars(trial.office), lastName, eligibility, ...member };
  trial.office.must(addMember, given);
  trial.office.must(admit, { ...trial.terms(care), memberId: given.memberId });
  return given.memberId;
}

export function summariesIn(office: MemoryOffice): Summary[] {
  const outlook = { month: monthOf(office.today), standards: Standards.shipped };
  return [...new Set(office.log.map(({ subject }) => subject))].map((subject) => {
    const digests = catalog.digests.map(({ name, compute }) => [
      name,
      compute(office.recordsOf(subject), outlook),
    ]);
    return { subject, stamp: '', digests: Object.fromEntries(digests) };
  });
}

export const resident = (name: string, changes: Partial<Resident> = {}): Resident => ({
  name,
  number: '250163451111',
  birthDate: '1936-05-04',
  aidCategory: '020',
  hasMedicare: true,
  site: '01',
  isPending: false,
  pay: { begin: '2016-01-01', end: null, amount: 116_000 },
  ...changes,
});
