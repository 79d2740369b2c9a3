import editions from '@assets/wording/notice-of-obligation.json';
import type { Day, Month } from '@shared/kernel/calendar';
import { includes, onward } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Say, wordingOn } from '@shared/letters/wording';
import { monthsOf } from '../schedule/schedule';
import { activeSegments, type Segment } from '../schedule/segment';
import { findCharge, Told } from '../schedule/told';

export type Words = Say<keyof (typeof editions)[number]['texts']>;
export const noticeWords = (day: Day): Words => wordingOn(editions, day);

/** PP-26: how a member's segments differ from what the last notice said. */
export type News = {
  told: Told;
  active: Segment[];
  /** Those that say something new. While there is none, no notice is due. */
  fresh: Segment[];
  /** Those, and the ones that they cut short. */
  changed: Segment[];
};

export function newsOf(records: RecordReader): News {
  const told = new Told(records);
  const active = activeSegments(records);
  const fresh = active.filter((segment) => !told.knows(segment));
  const isAsTold = (segment: Segment): boolean =>
    told.segments.some(({ begin, end }) => begin === segment.begin && end === segment.end);
  return { told, active, fresh, changed: active.filter((each) => fresh.includes(each) || !isAsTold(each)) };
}

/** The first month that would cost more than the member was told, were the notice mailed on `day`. */
export function findFirstRaise({ told, active }: News, day: Day): Month | undefined {
  return monthsOf([...active, ...told.segments, onward(day)]).find((month) =>
    told.isRaised(month, findCharge(active, month), day),
  );
}

/** The segment that the last notice gave for the day on which this one begins. */
export const findToldFor = ({ told }: News, { begin }: Segment): Segment | undefined =>
  told.segments.find((segment) => includes(segment, begin));

/** Whether a segment only ends, with the terms and amount that the member already knows. */
export function onlyEnds(news: News, segment: Segment): boolean {
  return news.told.knows({ ...segment, ending: null });
}
