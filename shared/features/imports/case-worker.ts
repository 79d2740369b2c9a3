import type { Remark } from '@shared/imports';
import type { Context } from '@shared/kernel/command';
import { workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { may } from '@shared/kernel/roles';
import { fold } from '@shared/kernel/text';

/** "Sample, Sam" is Sam Sample. */
const wordsOf = (name: string): string =>
  fold(name)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .sort()
    .join(' ');

/** The worker of this name. Failing that it is whoever imports or, for headquarters, one of the office's supervisors. */
export function caseWorkerFor(
  name: string,
  records: RecordReader,
  { worker }: Context,
): { workerId: string; remarks: Remark[] } {
  const active = records.all(workerKind).filter(({ active }) => active);
  const [match, other] = name ? active.filter((each) => wordsOf(each.name) === wordsOf(name)) : [];
  if (match && !other) return { workerId: match.id, remarks: [] };
  const standIn =
    active.find(({ id }) => id === worker.id) ?? active.find((each) => may(each, 'office.manage')) ?? worker;
  const message = `${other ? 'More than one' : 'No'} active worker has this name. Add the office's workers before importing, or reassign the case afterwards.`;
  return { workerId: standIn.id, remarks: name ? [{ field: 'worker', message, stored: standIn.name }] : [] };
}
