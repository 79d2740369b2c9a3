import { formatMoney, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { continuationKind } from '../schedule/continuation';
import { heldOffIn } from '../schedule/ledger';
import { monthsOf } from '../schedule/schedule';
import type { Segment } from '../schedule/segment';
import type { News } from './news';
import type { Words } from './words';

/** What the appeal that ended last held off, and has proved to be due. */
function recoverable({ active }: News, records: RecordReader): string | undefined {
  const ended = records.all(continuationKind).filter(({ isVoid, isPending }) => !isVoid && !isPending);
  const from = ended.toSorted((a, b) => (a.through ?? '').localeCompare(b.through ?? '')).at(-1)
    ?.earlier[0]?.from;
  const months = monthsOf(active).filter((month) => from && month >= from);
  const amount = sum(months.map((month) => heldOffIn(month, records, active)));
  return amount > 0 ? formatMoney(amount) : undefined;
}

/** POL-66. `earlier` comes before the segment on this notice, and `told` is what the last notice said for it. */
export function appealSentences(
  segment: Segment,
  { earlier, told }: Record<'earlier' | 'told', Segment | undefined>,
  news: News,
  records: RecordReader,
  say: Words,
): string[] {
  const isPending = records.all(continuationKind).some((each) => each.isPending && !each.isVoid);
  if (segment.appealed > 0) {
    if (earlier?.appealed) return [];
    return [say(isPending ? 'why.appeal' : 'why.appeal.ending', { amount: formatMoney(segment.appealed) })];
  }
  const was = earlier ?? told;
  if (isPending || !was?.appealed) return [];
  const amount = recoverable(news, records);
  return [
    ...(segment.amount > was.amount ? [say('why.appeal.over')] : []),
    ...(amount ? [say('why.appeal.owed', { amount })] : []),
  ];
}
