import { ageOn, type Day } from '@shared/kernel/calendar';
import { type CoverageGroup, getGroup, getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { type Coverage, personKind } from '../cases';
import { findClosureOf } from './closure';
import { coveragesFrom, isMedicaid } from './in-force';
import { groupRules } from './pack-rules';

/** What in the record keeps a person from going on to `group` on `day`, if anything does. */
export function findBar(
  group: CoverageGroup,
  from: Coverage,
  records: RecordReader,
  day: Day,
): string | undefined {
  const { birthDate, dueMonth } = records.get(personKind, from.personId);
  const { underAge, fromAge, neverAfter } = groupRules(group.id, day);
  const age = ageOn(birthDate, day);
  if (group.isPresumptive) return 'Only a qualified provider can grant it.';
  if (getGroup(from.group).isPresumptive) return 'It needs a regular application.';
  if (neverAfter.includes(from.group)) return `It never follows ${getGroup(from.group).label}.`;
  if (underAge !== undefined && age >= underAge) return `It is for those under ${underAge}.`;
  if (fromAge !== undefined && age < fromAge) return `It is for those of ${fromAge} or over.`;
  return group.restsOn === 'pregnancy' && !dueMonth ? 'No pregnancy is on file.' : undefined;
}

export type GroupToTest = { personId: string; group: string; why: string };

/** CW-40: the other groups of each person who would be left without full Medicaid. `why` is what rules one out already. */
export function otherGroups(closing: readonly Coverage[], records: RecordReader, day: Day): GroupToTest[] {
  return [...new Set(closing.filter(isMedicaid).map(({ personId }) => personId))].flatMap((personId) => {
    const own = closing.filter((each) => each.personId === personId);
    const [first] = own;
    const kept = keptBeside(own, records, day);
    if (!first || kept.some(({ group }) => getGroup(group).scope === 'full')) return [];
    return getProgram(first.program)
      .groups.filter(({ id }) => ![...own, ...kept].some(({ group }) => group === id))
      .map((group) => ({
        personId,
        group: group.id,
        why: own.flatMap((from) => findBar(group, from, records, day) ?? [])[0] ?? '',
      }));
  });
}

/** CW-42: what the same people keep in the same program, such as QMB. */
export const keptBeside = (closing: readonly Coverage[], records: RecordReader, day: Day): Coverage[] =>
  coveragesFrom(records, day).filter(
    (each) =>
      !findClosureOf(each, records) &&
      !closing.some(({ id }) => id === each.id) &&
      closing.some(({ personId, program }) => personId === each.personId && program === each.program),
  );
