import { type Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import type { RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { type Coverage, coveragesOf, putCoverage } from '../cases';
import { findClosureOf, holdKind } from './closure';
import { coverageLabel } from './in-force';
import { groupRules } from './pack-rules';

/** What can still be closed or moved. Coverage of a set length stays here until its end has been dealt with. */
export function closable(records: RecordReader, today: Day): Coverage[] {
  const all = coveragesOf(records);
  const awaitsClosure = ({ id, group, personId, program, begin }: Coverage): boolean =>
    groupRules(group, begin).lasts !== undefined &&
    !all.some(
      (each) =>
        each.id !== id && each.personId === personId && each.program === program && each.begin > begin,
    );
  return all.filter(
    (each) => !findClosureOf(each, records) && ((each.end ?? today) >= today || awaitsClosure(each)),
  );
}

export function checkNotHeld(coverage: Coverage, records: RecordReader, today: Day): void {
  for (const { coverageId, until, rule, why } of records.all(holdKind))
    refuseIf(coverageId === coverage.id && (until === null || today < until), {
      rule,
      message: `${coverageLabel(coverage, records)} cannot be closed or moved ${until ? `before ${dayInWords(until)}` : 'yet'}. ${why}`,
    });
}

/** Coverage that would not have begun by then never counts. */
export function endCoverage(
  coverage: Coverage,
  end: Day,
  closureReason: string,
  draft: Draft,
  context: Context,
): void {
  putCoverage(
    { ...coverage, closureReason, ...(coverage.begin > end ? { replacedBy: coverage.id } : { end }) },
    draft,
    context,
  );
}
