import { z } from 'zod';

const READING = ['members.view', 'letters.print'] as const;
const CASEWORK = [
  ...READING,
  'members.write',
  'providers.write',
  'care.write',
  'assessments.write',
  'cases.write',
  'budgets.write',
  'cash.write',
  'patientPay.write',
  'letters.issue',
  'mailings.write',
] as const;
const SUPERVISING = [
  ...CASEWORK,
  'care.approve',
  'care.bulkChange',
  'cases.approve',
  'members.undoDeath',
  'members.merge',
  'members.transfer',
  'members.reassign',
  'assessments.delete',
  'caseload.import',
  'caseload.export',
  'reports.showSsn',
  'conflicts.review',
  'letters.recreate',
  'formLetters.write',
  'office.manage',
  'standards.add',
  'patientPay.massChange',
] as const;
const EVERYTHING = [...SUPERVISING, 'patientPay.adjustPast', 'statewide.manage'] as const;

export type Permission = (typeof EVERYTHING)[number];

export const Role = z.enum(['read-only', 'worker', 'supervisor', 'headquarters'], 'Choose a role.');
export type Role = z.infer<typeof Role>;

export const ROLES: Record<Role, { label: string; permissions: readonly Permission[] }> = {
  'read-only': { label: 'Read-only', permissions: READING },
  worker: { label: 'Worker', permissions: CASEWORK },
  supervisor: { label: 'Supervisor', permissions: SUPERVISING },
  headquarters: { label: 'Headquarters', permissions: EVERYTHING },
};

export function may({ role }: { role: Role }, permission: Permission): boolean {
  return ROLES[role].permissions.includes(permission);
}
