import { adjoins, includes, overlaps, type Period, uncovered, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { getMember } from '../../members';
import { barredPeriods } from '../../penalty';
import { payableStays } from '../schedule/coverage';
import { activeSegments, type Segment } from '../schedule/segment';
import { Told } from '../schedule/told';
import { restatedOf, type SetAside, setAsideOf } from './set-aside';

/** PP-26: how a member's segments differ from what the last notice said. */
export type News = {
  told: Told;
  active: Segment[];
  /** Those that say something new. */
  fresh: Segment[];
  /** POL-56: the fresh ones that follow a penalty, from a day that the member has not been given. */
  resuming: Segment[];
  /** The periods that a penalty bars, where the last notice gave patient pay for any of their days. */
  paused: Period[];
  /** The superseded notices that this one corrects. */
  setAside: SetAside[];
  /** The segments that a correction gives in full, new or not. */
  restated: Segment[];
  /** The fresh and the restated, and the ones that the fresh cut short. */
  changed: Segment[];
  /** Notified days that have lost their coverage and their patient pay, where no segment's ending says so. */
  dropped: (Period & { providerId: string })[];
};

function droppedDays(told: Told, records: RecordReader): News['dropped'] {
  const active = activeSegments(records);
  return union(told.segments)
    .flatMap((days) => uncovered(days, active))
    .filter((gap) => !active.some((segment) => segment.ending && adjoins(segment, gap)))
    .flatMap((gap) => uncovered(gap, payableStays(records)))
    .flatMap((gap) => {
      const was = findToldFor(told, gap);
      return was ? [{ ...gap, providerId: was.providerId }] : [];
    });
}

export function newsOf(records: RecordReader): News {
  const told = new Told(records);
  // A death that was entered by mistake and taken back must never reach a letter.
  const isAlive = getMember(records).deathDate === null;
  const active = activeSegments(records).map((segment) =>
    isAlive && segment.ending === 'death' ? { ...segment, ending: null } : segment,
  );
  const barred = barredPeriods(records);
  const paused = barred.filter((days) => told.segments.some((segment) => overlaps(segment, days)));
  const resuming = active.filter(
    (segment) =>
      barred.some((days) => adjoins(days, segment)) &&
      !told.segments.some(({ begin }) => begin === segment.begin),
  );
  const fresh = active.filter((segment) => !told.knows(segment) || resuming.includes(segment));
  const isCutShort = (segment: Segment): boolean =>
    !told.segments.some(({ end }) => end === segment.end) && fresh.some((each) => adjoins(segment, each));
  const setAside = setAsideOf(told.toCorrect, active);
  const restated = restatedOf(setAside, active);
  const changed = active.filter(
    (segment) => fresh.includes(segment) || restated.includes(segment) || isCutShort(segment),
  );
  return {
    told,
    active,
    fresh,
    resuming,
    paused,
    setAside,
    restated,
    changed,
    dropped: droppedDays(told, records),
  };
}

/** The segment that the last notice gave for the day on which this period begins. */
export const findToldFor = (told: Told, { begin }: Period): Segment | undefined =>
  told.segments.find((segment) => includes(segment, begin));

/** Whether a segment only ends, with the terms and amount that the member already knows. */
export const onlyEnds = ({ told, resuming }: News, segment: Segment): boolean =>
  !resuming.includes(segment) && told.knows({ ...segment, ending: null });
