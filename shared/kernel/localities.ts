import table from '@assets/localities.json';
import { z } from 'zod';
import { type Day, dayInWords } from './calendar';
import { refuse } from './refusal';

/** A county or independent city, by its federal code (ID-15). `group` picks its income limits. */
export type Locality = { code: string; name: string; group: string; region: string; retiredOn: Day | null };

const byCode = new Map<string, Locality>(table.localities.map((locality) => [locality.code, locality]));

export const findLocality = (code: string): Locality | undefined => byCode.get(code);

export function localitiesOn(day: Day): Locality[] {
  return table.localities
    .filter((locality) => locality.retiredOn === null || day < locality.retiredOn)
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function localityLabel(code: string): string {
  return `${findLocality(code)?.name ?? 'Unknown locality'} (${code})`;
}

/** ID-15: a locality that has ended stays on older records, and is refused on new ones. */
export function checkStillExists(code: string, today: Day, field: string): void {
  const retiredOn = findLocality(code)?.retiredOn;
  if (retiredOn && retiredOn <= today) {
    refuse({ rule: 'ID-15', field, message: `This locality ended on ${dayInWords(retiredOn)}.` });
  }
}

/** ID-16 */
export const LocalityCode = z.string('Choose a locality.').refine((code) => byCode.has(code), {
  error: 'No Virginia county or city has this three-digit code.',
  params: { rule: 'ID-16' },
});
