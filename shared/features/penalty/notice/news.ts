import { Day } from '@shared/kernel/calendar';
import { onward, outside, type Period, union } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { type Cover, type Grounds, type Letter, reviewLetters } from '../../letters';
import { penaltyKind } from '../penalty';
import { findAppealEnd, happeningsOf, type Standing, standingsOf } from '../standing';
import { findFirstToWarnOf } from '../warning';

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
function findCover({
  penalty,
  period,
  barred,
  suspensions,
  uncompensated,
  happenings,
}: Standing): Cover | undefined {
  const [hardship] = happeningsOf(happenings, 'hardship');
  if (penalty.isVoid || (!period && !hardship)) return undefined;
  return {
    id: penalty.id,
    period: written(period ? [period] : []),
    barred: written(barred),
    suspensions: written(suspensions),
    uncompensated,
    hardship: hardship?.requested ?? null,
  };
}

/** What one notice decided about a penalty, which is what an appeal of that notice contests. */
const Decided = z.object({
  id: Id,
  action: z.enum(['imposed', 'changed']),
  /** POL-66: the day on which payment stops, where the notice said that an early appeal keeps it going. */
  stop: Day.nullable(),
});
export type Decided = z.infer<typeof Decided>;

export const decidedBy = ({ type, covers }: Letter): Decided[] =>
  type === PENALTY_NOTICE ? covers.flatMap((cover) => Decided.safeParse(cover).data ?? []) : [];

/** How the member's penalties differ from what the last notice said. */
export type News = {
  standings: Standing[];
  /** Those that the next notice explains: all that have something to tell, where it corrects another. */
  changed: Standing[];
  wasTold(standing: Standing): boolean;
  /** What the last notice gave as the days of penalty, by penalty. */
  toldPeriods(standing: Standing): Period[];
  toldBarred: Period[];
  hasUntoldSuspension(standing: Standing): boolean;
  /** Whether the last notice said that payment goes on during an appeal. */
  wasSuspended(standing: Standing): boolean;
  /** The superseded notices that the member has yet to be told to set aside. */
  toCorrect: Letter[];
};

export function newsOf(records: RecordReader): News {
  const { told, toCorrect } = reviewLetters(records, penaltyGrounds);
  const covers = (told.at(-1)?.covers ?? []).map(({ action: _, stop: __, ...facts }): Cover => facts);
  const findTold = ({ penalty }: Standing): Cover | undefined => covers.find(({ id }) => id === penalty.id);
  const standings = standingsOf(records);
  const untoldSuspensions = (standing: Standing | undefined): Period[] =>
    standing?.suspensions.filter(
      (days) => !String(findTold(standing)?.suspensions).includes(written([days])),
    ) ?? [];
  // An order to keep paying undoes the warning, whether or not a notice has told of the order.
  const stillWarnedOf = ({ id, barred }: Cover): Period[] => {
    const suspensions = untoldSuspensions(standings.find(({ penalty }) => penalty.id === id));
    return outside(
      read(barred),
      suspensions.map(({ begin }) => onward(begin)),
    );
  };
  return {
    standings,
    changed: standings.filter(
      (each) => !isEqual(findCover(each), findTold(each)) || (toCorrect.length > 0 && findCover(each)),
    ),
    wasTold: (standing) => findTold(standing) !== undefined,
    toldPeriods: (standing) => read(findTold(standing)?.period),
    toldBarred: union(covers.flatMap(stillWarnedOf)),
    hasUntoldSuspension: (standing) => untoldSuspensions(standing).length > 0,
    wasSuspended: (standing) => String(findTold(standing)?.suspensions).includes('/null'),
    toCorrect,
  };
}

/** POL-66: a stop that an appeal has already held off cannot be held off again. */
export function findAppealableStop(standing: Standing, news: News): Day | undefined {
  const wasHeard =
    (news.wasSuspended(standing) || news.hasUntoldSuspension(standing)) &&
    findAppealEnd(standing) !== 'mistake';
  return wasHeard ? undefined : findFirstToWarnOf([standing], news.toldBarred);
}

export const coversOf = (news: News): Cover[] =>
  news.standings.flatMap((standing) => {
    const cover = findCover(standing);
    if (!cover || !news.changed.includes(standing)) return cover ?? [];
    const action = news.wasTold(standing) ? 'changed' : 'imposed';
    return { ...cover, action, stop: findAppealableStop(standing, news) ?? null };
  });
