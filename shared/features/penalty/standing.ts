import { addDays, type Day, earliest, latest } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { common, onward, overlaps, type Period, uncovered, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { daysHandedOver, type Length, lastDayOfLength, lengthOf, type Span } from './length';
import {
  type AppealEnd,
  eventsOf,
  type Happening,
  inOrder,
  type Penalty,
  penaltyKind,
  type Share,
} from './penalty';
import { coveredCare } from './start';

/** A penalty as its events, and the penalties before it, leave it. */
export type Standing = {
  penalty: Penalty;
  happenings: Happening[];
  /** The value that has not been returned. */
  uncompensated: Cents;
  /** The days before any were shared or cancelled. */
  whole: Span | null;
  /** What went to the spouse, as the spouse's record must have it. */
  shares: Share[];
  /** Null where no day of penalty is left. */
  period: Span | null;
  /** POL-66: when appeals keep Medicaid paying. That of a pending appeal has no end. */
  suspensions: Period[];
  /** The days of `period` on which Medicaid does not pay for care. */
  barred: Period[];
};

export const happeningsOf = <Type extends Happening['type']>(
  happenings: readonly Happening[],
  type: Type,
): Extract<Happening, { type: Type }>[] =>
  happenings.filter((each): each is Extract<Happening, { type: Type }> => each.type === type);

const spanOf = (begin: Day, end: Day): Span | null => (end < begin ? null : { begin, end });

const returnedBy = (happenings: readonly Happening[]): Cents =>
  sum(happeningsOf(happenings, 'return').map(({ amount }) => amount));

/** POL-57: the length at first, and after each event. */
function lengthsOf({ cause }: Penalty, happenings: readonly Happening[]): Length[] {
  if (cause.type === 'spouse') return [{ months: 0, days: daysHandedOver(cause, cause.part) }];
  return Array.from({ length: happenings.length + 1 }, (_, count) =>
    lengthOf(Math.max(0, cause.total - returnedBy(happenings.slice(0, count))), cause.rates),
  );
}

const suspensionsOf = (happenings: readonly Happening[]): Period[] =>
  happeningsOf(happenings, 'suspension').flatMap(({ appealId, begin }): Period | Period[] => {
    const ended = happeningsOf(happenings, 'appealEnded').find((each) => each.appealId === appealId);
    return ended ? (spanOf(begin, ended.paidThrough) ?? []) : onward(begin);
  });

function standingFrom(begin: Day, penalty: Penalty, happenings: Happening[]): Standing {
  const { cause, isVoid } = penalty;
  const none = addDays(begin, -1);
  // Thirty days outlast the month of February (POL-56), and a return must never lengthen a penalty.
  const [first = none, ...others] = lengthsOf(penalty, happenings).map((each) =>
    lastDayOfLength(begin, each),
  );
  let end = isVoid ? none : earliest(first, ...others);
  const whole = spanOf(begin, end);
  const shares = happeningsOf(happenings, 'share').map(({ spouse, part, begin: from }): Share => {
    const left = { begin: latest(from, begin), end };
    end = addDays(end, -daysHandedOver(left, part));
    return { spouse, part, ...left };
  });
  const cancelled = happeningsOf(happenings, 'hardship').map(({ requested }) => addDays(requested, -1));
  const period = spanOf(begin, earliest(end, ...cancelled));
  const paid = happeningsOf(happenings, 'warning').flatMap((warning) => warning.paid);
  const uncompensated = cause.type === 'spouse' ? 0 : Math.max(0, cause.total - returnedBy(happenings));
  const suspensions = suspensionsOf(happenings);
  const barred = period ? uncovered(period, [...paid, ...suspensions]) : [];
  return { penalty, happenings, uncompensated, whole, shares, period, suspensions, barred };
}

/** Every penalty on file, void or not, in the order entered. One that would overlap an earlier follows it (POL-55). */
export function standingsOf(records: RecordReader): Standing[] {
  const standings: Standing[] = [];
  for (const penalty of inOrder(records.all(penaltyKind))) {
    const happenings = eventsOf(records, penalty).map(({ what }) => what);
    const placed = (begin: Day): Standing => {
      const standing = standingFrom(begin, penalty, happenings);
      const { whole } = standing;
      const inTheWay = standings.find(({ period }) => period && whole && overlaps(period, whole))?.period;
      return inTheWay ? placed(addDays(inTheWay.end, 1)) : standing;
    };
    standings.push(placed(penalty.start?.day ?? penalty.day));
  }
  return standings;
}

export const findStanding = (records: RecordReader, id: string | undefined): Standing | undefined =>
  standingsOf(records).find(({ penalty }) => penalty.id === id);

/** POL-56: the days on which Medicaid does not pay for long-term care, in date order. */
export const barredPeriods = (records: RecordReader): Period[] =>
  union(standingsOf(records).flatMap(({ barred }) => barred));

/** POL-66: the days of a penalty that wait for the outcome of an appeal. */
export const pendingDaysOf = ({ period, suspensions }: Standing): Period[] =>
  common(
    period ? [period] : [],
    suspensions.filter(({ end }) => end === null),
  );

/** POL-55: the days of a penalty on which Medicaid paid for care all the same, less those still under appeal. */
export function paidDaysOf(standing: Standing, records: RecordReader): Period[] {
  const { period, barred } = standing;
  return period
    ? common(uncovered(period, [...barred, ...pendingDaysOf(standing)]), coveredCare(records))
    : [];
}

export const findAppealEnd = ({ happenings }: Standing): AppealEnd | undefined =>
  happeningsOf(happenings, 'appealEnded').at(-1)?.result;

/** Whether a penalty was taken back because of an appeal, and so not as a mistake. */
export const isLiftedOnAppeal = (standing: Standing): boolean =>
  standing.penalty.isVoid && ['reversed', 'changed'].includes(findAppealEnd(standing) ?? '');
