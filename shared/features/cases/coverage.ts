import { addMonths, Day, lastDayOf, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { COVERAGE_GROUPS, GroupId, getGroup, ProgramId } from '@shared/kernel/packs';
import { byBegin, formatPeriod, includes, uncovered, union } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { getMember } from '../members';
import { personName, personsOf } from './case';
import { type Span, writeEligibility } from './eligibility';

/** One person's days in one program and group. Programs and groups may overlap, as QMB does with full Medicaid. */
export const Coverage = z.strictObject({
  id: Id,
  personId: Id,
  program: ProgramId,
  group: GroupId,
  begin: Day,
  end: Day.nullable().default(null),
  /** What gave it, such as an application, a spenddown or a change. */
  sourceId: Id.nullable().default(null),
  /** The worksheet that the decision rests on. */
  budgetId: Id.nullable().default(null),
  /** CW-16 */
  redetermineIn: Month.nullable().default(null),
  closureReason: optionalText(200),
  /** CW-20: it stays in the history, and no longer counts. Its own id marks one that nothing replaced. */
  replacedBy: Id.nullable().default(null),
});
export type Coverage = z.infer<typeof Coverage>;

/** AN-7: the `closureReason` of coverage that should never have been given. */
export const OPENED_IN_ERROR = 'Opened in error';

export const coverageKind = defineKind({
  name: 'coverage',
  format: 1,
  shelf: 'subject',
  schema: Coverage,
  describe: (coverage, records) =>
    `${personName(records, coverage.personId)}: ${getGroup(coverage.group).label}, ${formatPeriod(coverage)}`,
});

/** In date order. */
export const coveragesOf = (records: RecordReader): Coverage[] =>
  records
    .all(coverageKind)
    .filter(({ replacedBy }) => !replacedBy)
    .sort(byBegin);

export const coveragesOn = (records: RecordReader, day: Day): Coverage[] =>
  coveragesOf(records).filter((each) => includes(each, day));

/** CW-21: medically needy coverage is given for one period at a time. Other coverage has no such end. */
export const findPeriodEnd = (group: string, from: Day, standards: Standards): Day | null =>
  getGroup(group).isMedicallyNeedy
    ? lastDayOf(addMonths(monthOf(from), standards.value('spenddown_months', from) - 1))
    : null;

/** The eligibility that the case gives one member. On each day it is that of the group that gives most. */
export function spansFor(memberId: string, records: RecordReader): Span[] {
  const ids = personsOf(records).flatMap((person) => (person.memberId === memberId ? person.id : []));
  const own = coveragesOf(records).filter(({ personId }) => ids.includes(personId));
  const spans: Span[] = [];
  for (const scope of ['full', 'limited']) {
    for (const { id, aidCategory } of COVERAGE_GROUPS.filter((group) => group.scope === scope)) {
      if (!aidCategory) continue;
      const days = union(own.filter(({ group }) => group === id)).flatMap((each) => uncovered(each, spans));
      spans.push(...days.map(({ begin, end }) => ({ aidCategory, begin, end })));
    }
  }
  return spans.sort(byBegin);
}

/** The only way to write coverage. The head's eligibility follows at once, and the others' by `carryCoverage`. */
export function putCoverage(coverage: z.input<typeof Coverage>, draft: Draft, context: Context): Coverage {
  const written = draft.put(coverageKind, Coverage.parse(coverage));
  const { id } = getMember(draft);
  writeEligibility(id, spansFor(id, draft), draft, context);
  return written;
}
