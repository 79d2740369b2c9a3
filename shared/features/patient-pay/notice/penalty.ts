import { addDays, dateOf } from '@shared/kernel/calendar';
import { adjoins, common, onward, overlaps, uncovered } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { pendingDaysOf, standingsOf } from '../../penalty';
import type { Segment } from '../schedule/segment';
import type { News } from './news';
import type { Words } from './words';

/** POL-56. It leads the notice, since "no patient pay" alone would read as free care. */
export const pauseSentences = ({ paused }: News, say: Words): string[] =>
  paused.length > 0
    ? [say('answer.penalty', { period: say.list(paused.map(say.period)) }), say('answer.penalty.meaning')]
    : [];

export function resumingSentences(segment: Segment, { resuming }: News, say: Words): string[] {
  if (!resuming.includes(segment)) return [];
  return [
    say('why.penalty.over', { day: say.day(addDays(segment.begin, -1)) }),
    ...(dateOf(segment.begin) > 1 ? [say('why.wholeMonth')] : []),
  ];
}

/** For days that have patient pay again, after the last notice said that Medicaid's payment had ended. */
export function paidAgainSentences({ told, active }: News, records: RecordReader, say: Words): string[] {
  const lost = told.segments.flatMap((segment) =>
    segment.ending === 'coverage'
      ? uncovered(onward(segment.begin), told.segments).filter((gap) => adjoins(segment, gap))
      : [],
  );
  const appealed = standingsOf(records).flatMap(pendingDaysOf);
  return common(lost, active).map((days) =>
    say(appealed.some((each) => overlaps(each, days)) ? 'why.penalty.appealed' : 'why.paidAfterAll', {
      period: say.period(days),
    }),
  );
}
