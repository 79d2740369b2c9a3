import { overlaps } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { z } from 'zod';
import { type Cover, type Grounds, type Letter, letterKind } from '../../letters';
import { Segment, segmentKind } from './segment';

export const NOTICE = 'notice-of-obligation';

/** What a notice told of one segment. It can be read when the segment is gone. */
const Said = Segment.pick({ id: true, begin: true, end: true, providerId: true, amount: true, ending: true });
export type Said = z.infer<typeof Said>;

export function coverOf({ id, begin, end, providerId, amount, ending }: Segment): Said {
  return { id, begin, end, providerId, amount, ending };
}

export const saidBy = ({ covers }: Letter): Said[] =>
  covers.flatMap((each) => Said.safeParse(each).data ?? []);

const FACTS = ['begin', 'end', 'providerId', 'amount', 'ending'] as const;

function findSegment(cover: Cover, { date }: Letter, records: RecordReader): Segment | undefined {
  const isAsTold = (segment: Segment): boolean => FACTS.every((fact) => segment[fact] === cover[fact]);
  const own = records.find(segmentKind, cover.id);
  if (own && isAsTold(own)) return own;
  // The same change may have been made by someone else. An amount that was already void is no ground for a notice.
  return records
    .all(segmentKind)
    .filter((segment) => isAsTold(segment) && (segment.voided?.day ?? date) >= date)
    .sort((a, b) => a.added.entry - b.added.entry)[0];
}

/** The segments on file that a notice told of. */
export const segmentsOf = (letter: Letter, records: RecordReader): Segment[] =>
  letter.covers.flatMap((cover) => findSegment(cover, letter, records) ?? []);

/** Whether a notice took away an amount that the one before it gave, and that was never in fact voided. */
function dropsLiveAmount({ buildsOn }: Letter, told: Segment[], records: RecordReader): boolean {
  const earlier = records.all(letterKind).find(({ issueId }) => issueId === buildsOn);
  if (!earlier) return false;
  return segmentsOf(earlier, records).some((was) => !was.voided && !told.some((each) => overlaps(each, was)));
}

export const noticeGrounds: Grounds = {
  name: NOTICE,
  holds(letter, records) {
    const told = segmentsOf(letter, records);
    return told.length === letter.covers.length && !dropsLiveAmount(letter, told, records);
  },
};
