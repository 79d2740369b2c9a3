import type { Day } from '@shared/kernel/calendar';
import { GroupId, getProgram, ProgramId } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { listInWords, optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { type Coverage, personName } from '../cases';
import { isInpatient } from './change';
import { checkNotHeld, closable } from './closable';
import { CLOSURE_REASONS, type Closure, ClosureReason, reasonsFor } from './closure';
import { isMedicaid } from './in-force';
import { otherGroups } from './other-groups';
import { groupRules, Waiver, waiversOf } from './pack-rules';

export const Details = optionalText(400);

export const Closing = z.strictObject({
  program: ProgramId,
  /** Null for all of the program's. */
  coverageIds: z.array(Id).max(100).nullable().default(null),
  reason: ClosureReason,
  /** For the notice. */
  details: Details,
  basis: optionalText(200),
  waiver: Waiver.nullable().default(null),
  /** CW-40: by person, the groups that the worker has tested and found not to fit. */
  tested: z
    .array(z.strictObject({ personId: Id, groups: z.array(GroupId).max(100) }))
    .max(100)
    .default([]),
  /** CW-42: whether the record is enough for SNAP to carry on. */
  isEnoughForSnap: z.boolean().default(true),
});
export type Closing = z.infer<typeof Closing>;

export function chosen({ program, coverageIds }: Closing, records: RecordReader, today: Day): Coverage[] {
  const open = closable(records, today).filter((each) => each.program === program);
  refuseIf(open.length === 0, {
    rule: INPUT_RULE,
    field: 'program',
    message: `Nobody has ${getProgram(program).label} left to close.`,
  });
  const closing = open.filter(({ id }) => coverageIds?.includes(id) ?? true);
  refuseIf(closing.length === 0 || closing.length < new Set(coverageIds).size, {
    rule: INPUT_RULE,
    field: 'coverageIds',
    message: 'Choose whose coverage ends, from what is still open.',
  });
  return closing;
}

export function checkReason(
  { program, reason, details }: Closing,
  closing: Coverage[],
  records: RecordReader,
  today: Day,
): void {
  const refuseReason = (isWrong: boolean, rule: string, message: string): void =>
    refuseIf(isWrong, { rule, field: 'reason', message });
  refuseReason(
    !reasonsFor(getProgram(program)).includes(reason),
    INPUT_RULE,
    'This program is not closed for that reason.',
  );
  for (const coverage of closing) {
    const [name, { ignoresIncome }] = [
      personName(records, coverage.personId),
      groupRules(coverage.group, today),
    ];
    refuseReason(
      ignoresIncome && (reason === 'income' || reason === 'cola'),
      'CW-33',
      `A change of income does not end the coverage that ${name} has for pregnancy.`,
    );
    refuseReason(
      reason === 'age' && isMedicaid(coverage) && isInpatient(coverage.personId, records),
      'CW-34',
      `${name} is an inpatient, and stays covered until discharge. Record the discharge first.`,
    );
    refuseReason(
      reason === 'period-over' && coverage.end === null,
      'CW-41',
      `The coverage of ${name} has no set length.`,
    );
    if (!CLOSURE_REASONS[reason].endsAll) checkNotHeld(coverage, records, today);
  }
  refuseIf(reason === 'other' && !details, {
    rule: 'CW-38',
    field: 'details',
    message: 'The notice must give a specific reason. Write it here.',
  });
}

/** CW-39: the rule that allows the waiver. */
export function waiverBasis({ program, reason, waiver }: Closing, today: Day): string {
  if (!waiver) return '';
  const row = waiversOf(program, today).find(
    (each) => each.waiver === waiver && waiver === CLOSURE_REASONS[reason].waiver,
  );
  const message = `${getProgram(program).label} does not waive the wait for this. Close it with advance notice.`;
  return row?.basis ?? refuse({ rule: 'CW-39', field: 'waiver', message });
}

export function testedGroups(
  { reason, tested }: Closing,
  closing: Coverage[],
  records: RecordReader,
  day: Day,
): Closure['tested'] {
  if (CLOSURE_REASONS[reason].endsAll) return [];
  const groups = otherGroups(closing, records, day);
  const left = groups.filter(
    ({ personId, group, why }) =>
      !why && !tested.some((each) => each.personId === personId && each.groups.includes(group)),
  );
  const names = listInWords([...new Set(left.map(({ personId }) => personName(records, personId)))]);
  refuseIf(left.length > 0, {
    rule: 'CW-40',
    message: `Test ${names} for every other group before closing: ${left.length} to go. If one fits, move the coverage to it.`,
  });
  return groups;
}
