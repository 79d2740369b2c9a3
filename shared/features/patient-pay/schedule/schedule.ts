import { addDays, type Day, type Month, monthAfter, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { adjoins, byBegin, contains, includes, type Period, touchesMonth } from '@shared/kernel/period';
import isEqual from 'fast-deep-equal';
import { rateOn } from '../calculation/worksheet';
import { afterBills, billRoomOf, decidedAmount, type Piece, type Priced, totalOf } from './segment';

/** Pieces in date order that never overlap. Every function here keeps that so (PP-7). */
export type Schedule<Each extends Piece = Piece> = readonly Each[];

export function cutAt<Each extends Piece>(schedule: Schedule<Each>, day: Day): Each[] {
  return schedule.flatMap((piece) =>
    piece.begin < day && includes(piece, day)
      ? [
          { ...piece, end: addDays(day, -1), charges: null, ending: null },
          { ...piece, begin: day },
        ]
      : [piece],
  );
}

export function cutAround<Each extends Piece>(schedule: Schedule<Each>, { begin, end }: Period): Each[] {
  const cut = cutAt(schedule, begin);
  return end ? cutAt(cut, addDays(end, 1)) : cut;
}

export const within = (schedule: Schedule, period: Period): Piece[] =>
  cutAround(schedule, period).filter((piece) => contains(period, piece));

export const without = (schedule: Schedule, period: Period): Piece[] =>
  cutAround(schedule, period).filter((piece) => !contains(period, piece));

/** Lays pieces over whatever they cover. */
export function overlay(schedule: Schedule, pieces: Schedule): Piece[] {
  return [...pieces.reduce<Schedule>(without, schedule), ...pieces].sort(byBegin);
}

function billsThatFit({ bills, terms }: Piece): Piece['bills'] {
  let room = bills.length > 0 ? billRoomOf(terms) : 0;
  return bills.flatMap(({ id, amount: wanted }) => {
    const amount = Math.min(wanted, room);
    room -= amount;
    return amount > 0 ? [{ id, amount }] : [];
  });
}

/** Keeps adjustments from taking an amount below zero, or above the Medicaid rate. */
function inBounds(piece: Piece): Piece {
  const decided = decidedAmount(piece.terms);
  const held = Math.min(piece.held, decided);
  const room = rateOn(piece.terms.worksheet) - (decided - held);
  const bounded = {
    ...piece,
    held,
    bills: billsThatFit(piece),
    underpayment: Math.max(0, Math.min(piece.underpayment, room)),
  };
  const appealed = Math.min(piece.appealed, afterBills(bounded));
  return {
    ...bounded,
    appealed,
    credit: Math.min(piece.credit, totalOf({ ...bounded, appealed, credit: 0 })),
  };
}

/** Changes the days of `period`, and no others. */
export function edit(schedule: Schedule, period: Period, change: (piece: Piece) => Partial<Piece>): Piece[] {
  return cutAround(schedule, period).map((piece) =>
    contains(period, piece) ? inBounds({ ...piece, ...change(piece) }) : piece,
  );
}

/** Joins neighbours that differ in nothing but their dates. */
export function joined<Each extends Piece>(schedule: Schedule<Each>): Each[] {
  const pieces: Each[] = [];
  for (const piece of schedule) {
    const last = pieces.at(-1);
    const { begin, end, charges, ending } = piece;
    if (last && adjoins(last, piece) && isEqual({ ...last, begin, end, charges, ending }, piece)) {
      pieces[pieces.length - 1] = { ...piece, begin: last.begin };
    } else pieces.push(piece);
  }
  return pieces;
}

/** The first piece of a month decides its total. Any others only share it. */
export const findGoverning = <Each extends Piece>(schedule: Schedule<Each>, month: Month): Each | undefined =>
  schedule.find((piece) => touchesMonth(piece, month));

/** PP-1: undefined, which is not zero, for a month with no segment. */
export function monthTotal(schedule: Schedule<Priced>, month: Month): Cents | undefined {
  const touching = schedule.filter((piece) => touchesMonth(piece, month));
  return touching.length > 0 ? sum(touching.map(({ amount }) => amount)) : undefined;
}

/** Every month in which any of these periods begins, runs or ends, up to the first that is like all later ones. */
export function monthsOf(periods: readonly Period[]): Month[] {
  const edges = periods.flatMap(({ begin, end }) => [begin, end ?? begin]).sort();
  const [first, last] = [edges[0], edges.at(-1)];
  return first && last ? monthsFrom(monthOf(first), monthAfter(last)) : [];
}
