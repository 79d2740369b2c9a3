import { Worker } from '@shared/kernel/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { OfficeRow } from '@shared/sync/administration';

export function officeName(offices: readonly Pick<OfficeRow, 'id' | 'name'>[], id: string | null): string {
  if (id === HEADQUARTERS) return 'Headquarters';
  if (id === null) return 'A new office';
  return offices.find((office) => office.id === id)?.name ?? 'An office that has not synced yet';
}

export const officePath = (id: string): string => `/offices/all/${id}`;

export const trailPath = (officeId: string, subject?: string): string =>
  `/audit/offices?office=${officeId}${subject ? `&subject=${subject}` : ''}`;

/** Headquarters holds no member's screen, so there a row of a report opens the member's trail. */
export function trailsOf(
  members: readonly { subject: string; officeId: string }[],
): (memberId: string) => string {
  const offices = new Map(members.map(({ subject, officeId }) => [subject, officeId]));
  return (memberId) => trailPath(offices.get(memberId) ?? '', memberId);
}

export const workersIn = (records: { data: unknown }[]): Worker[] =>
  records
    .map(({ data }) => Worker.parse(data))
    .sort((a, b) => Number(b.active) - Number(a.active) || a.name.localeCompare(b.name, 'en'));
