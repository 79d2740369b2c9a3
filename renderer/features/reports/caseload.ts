import { careCard } from '@shared/features/level-of-care';
import { patientPayCard } from '@shared/features/patient-pay';
import { digestOf } from '@shared/kernel/digest';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import type { Listed } from '../members';

/** `amount` is undefined, which is not zero, where no patient pay is set with this provider. */
export type Resident = Listed & { amount: Cents | undefined };

/** This month's members of each provider: those in its care, and those who pay it. */
export function residentsByProvider(members: readonly Listed[]): Map<string, Resident[]> {
  const byProvider = new Map<string, Resident[]>();
  for (const member of members) {
    const shares = digestOf(member.summary, patientPayCard) ?? [];
    const care = digestOf(member.summary, careCard) ?? [];
    for (const providerId of new Set([...care, ...shares].flatMap((each) => each.providerId ?? []))) {
      const amounts = shares.filter((share) => share.providerId === providerId).map(({ amount }) => amount);
      const residents = byProvider.get(providerId) ?? [];
      residents.push({ ...member, amount: amounts.length > 0 ? sum(amounts) : undefined });
      byProvider.set(providerId, residents);
    }
  }
  return byProvider;
}

export function totalOf(residents: readonly Resident[]): string {
  const amounts = residents.flatMap(({ amount }) => amount ?? []);
  return amounts.length > 0 ? formatMoney(sum(amounts)) : 'None';
}
