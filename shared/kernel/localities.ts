import virginia from '@assets/localities.json';
import california from '@assets/packs/ca/counties.json';
import louisiana from '@assets/packs/la/counties.json';
import westVirginia from '@assets/packs/wv/counties.json';
import { z } from 'zod';
import { type Day, dayInWords } from './calendar';
import { PackId } from './pack-id';
import { refuse } from './refusal';
import { fold } from './text';

/**
 * A county or independent city, by its federal code (ID-15): three digits in Virginia, and elsewhere five, with the
 * state's. Only Virginia's have a `group`, which picks their income limits, and a `region`.
 */
export type Locality = {
  code: string;
  name: string;
  state: PackId;
  group?: string;
  region?: string;
  retiredOn: Day | null;
};

const countiesOf = (state: PackId, names: Record<string, string>): Locality[] =>
  Object.entries(names).map(([code, name]) => ({ code, name, state, retiredOn: null }));

const ALL: readonly Locality[] = [
  ...virginia.localities.map((locality): Locality => ({ ...locality, state: 'VA' })),
  ...countiesOf('WV', westVirginia.counties),
  ...countiesOf('CA', california.counties),
  ...countiesOf('LA', louisiana.counties),
];

const byCode = new Map(ALL.map((locality) => [locality.code, locality]));

export const findLocality = (code: string): Locality | undefined => byCode.get(code);

export const stateOf = (code: string): PackId => findLocality(code)?.state ?? 'VA';

/** State by state, and by name within each. */
export const localitiesOn = (day: Day, states: readonly PackId[] = PackId.options): Locality[] =>
  states.flatMap((state) =>
    ALL.filter((each) => each.state === state && (each.retiredOn === null || day < each.retiredOn)).sort(
      (a, b) => a.name.localeCompare(b.name, 'en'),
    ),
  );

export function localityLabel(code: string): string {
  const { name = 'Unknown locality', state = 'VA' } = findLocality(code) ?? {};
  return `${name}${state === 'VA' ? '' : `, ${state}`} (${code})`;
}

/** As a file gives it: by its whole code or, within `state`, by its name or its last three digits. */
export function findWrittenLocality(written: string, state: PackId): Locality | undefined {
  const plain = (name: string): string => fold(name).replace(/ (county|parish)$/, '');
  const own = ALL.filter((each) => each.state === state);
  // A spreadsheet drops the zero of California's 06.
  const code = /^\d{4}$/.test(written) ? `0${written}` : written.replace(/^51(?=\d{3}$)/, '');
  if (written.length > 3 && byCode.has(code)) return byCode.get(code);
  return (
    own.find((each) => each.code.slice(-3) === written || fold(each.name) === fold(written)) ??
    // In Virginia a city can share a county's name.
    (state === 'VA' ? undefined : own.find(({ name }) => plain(name) === plain(written)))
  );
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
  error: 'No county or city has this code.',
  params: { rule: 'ID-16' },
});
