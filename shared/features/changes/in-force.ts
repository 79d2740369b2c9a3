import type { Day } from '@shared/kernel/calendar';
import { getGroup, getProgram, PROGRAMS, type Program } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { type Coverage, coveragesOf, personName } from '../cases';

/** Coverage that has not ended before `day`, including what has yet to begin. */
export const coveragesFrom = (records: RecordReader, day: Day): Coverage[] =>
  coveragesOf(records).filter(({ end }) => (end ?? day) >= day);

export function programsFrom(records: RecordReader, day: Day): Program[] {
  const coverages = coveragesFrom(records, day);
  return PROGRAMS.filter(({ id }) => coverages.some(({ program }) => program === id));
}

export const isMedicaid = ({ program }: { program: string }): boolean =>
  getProgram(program).kind === 'medicaid';

export const coverageLabel = ({ personId, group }: Coverage, records: RecordReader): string =>
  `${personName(records, personId)}: ${getGroup(group).label}`;
