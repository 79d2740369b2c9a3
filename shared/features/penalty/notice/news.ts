import { type Period, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { type Cover, type Grounds, type Letter, reviewLetters } from '../../letters';
import { penaltyKind } from '../penalty';
import { happeningsOf, type Standing, standingsOf } from '../standing';

export const PENALTY_NOTICE = 'penalty-notice';

export const penaltyGrounds: Grounds = {
  name: PENALTY_NOTICE,
  holds: ({ covers }, records) => covers.every(({ id }) => records.find(penaltyKind, id)),
};

/** A cover holds only plain values, so periods are written "2026-09-01/2026-09-21 2027-…". */
const written = (periods: readonly Period[]): string =>
  periods.map(({ begin, end }) => `${begin}/${end}`).join(' ');

const read = (text: unknown): Period[] =>
  [...String(text).matchAll(/([\d-]{10})\/([\d-]{10})/g)].map(([, begin = '', end = '']) => ({ begin, end }));

/** Undefined for a penalty of which there is nothing to tell. A notice is due when any of this changes. */
export function findCover({
  penalty,
  period,
  barred,
  uncompensated,
  happenings,
}: Standing): Cover | undefined {
  const [hardship] = happeningsOf(happenings, 'hardship');
  if (penalty.isVoid || (!period && !hardship)) return undefined;
  return {
    id: penalty.id,
    period: written(period ? [period] : []),
    barred: written(barred),
    uncompensated,
    hardship: hardship?.requested ?? null,
  };
}

/** How the member's penalties differ from what the last notice said. */
export type News = {
  standings: Standing[];
  /** Those that the next notice explains: all that have something to tell, where it corrects another. */
  changed: Standing[];
  /** What the last notice gave as the days of penalty, by penalty. */
  toldPeriods(standing: Standing): Period[];
  toldBarred: Period[];
  /** The superseded notices that the member has yet to be told to set aside. */
  toCorrect: Letter[];
};

export function newsOf(records: RecordReader): News {
  const { told, toCorrect } = reviewLetters(records, penaltyGrounds);
  const covers = told.at(-1)?.covers ?? [];
  const findTold = ({ penalty }: Standing): Cover | undefined => covers.find(({ id }) => id === penalty.id);
  const standings = standingsOf(records);
  return {
    standings,
    changed: standings.filter(
      (each) => !isEqual(findCover(each), findTold(each)) || (toCorrect.length > 0 && findCover(each)),
    ),
    toldPeriods: (standing) => read(findTold(standing)?.period),
    toldBarred: union(covers.flatMap(({ barred }) => read(barred))),
    toCorrect,
  };
}
