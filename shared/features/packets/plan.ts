import type { Month } from '@shared/kernel/calendar';
import type { z } from 'zod';
import type { preparePacket } from './commands';
import type { Placed, Resident } from './resident';

export type Preparation = z.infer<typeof preparePacket.input>;

/** One input for each facility that has residents, and an empty one for each of `others` that has none left. */
export function preparationsFor(
  officeId: string,
  month: Month,
  placed: readonly Placed[],
  others: readonly string[] = [],
): Preparation[] {
  const lists = new Map<string, Resident[]>(others.map((providerId) => [providerId, []]));
  for (const { providerId, resident } of placed) {
    const residents = lists.get(providerId) ?? [];
    residents.push(resident);
    lists.set(providerId, residents);
  }
  return [...lists].map(([providerId, residents]) => ({ officeId, providerId, month, residents }));
}
