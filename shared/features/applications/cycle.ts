import { type Day, type Month, monthOf } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { type Coverage, coveragesOf } from '../cases';

/** CW-16: the month of the redetermination that follows `day`, in a program that has any. */
export function redeterminationAfter(programId: string, day: Day, standards: Standards): Month | null {
  const { redetermine } = getProgram(programId);
  return redetermine && monthOf(dueDate(redetermine, day, standards));
}

/** The coverage that has no end, and so has to be redetermined. */
export const renewable = (program: string, records: RecordReader): Coverage[] =>
  coveragesOf(records).filter((each) => each.program === program && each.end === null && each.redetermineIn);

/** CW-16: the month in which the case is next redetermined. Whoever joins it or changes group keeps to that. */
export const findCycle = (program: string, records: RecordReader): Month | undefined =>
  renewable(program, records)
    .flatMap(({ redetermineIn }) => redetermineIn ?? [])
    .sort()[0];

/** CW-16: the cycle that a case returns to when it is reopened without a new form. */
export const findLastCycle = (program: string, records: RecordReader): Month | undefined =>
  coveragesOf(records)
    .flatMap((each) => (each.program === program && each.redetermineIn) || [])
    .sort()
    .at(-1);
