import { addMonths, dayInWords, monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { Command, Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { adjoins, common, outside, type Period, periodsInWords, wholeMonth } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineMemberCommand } from '../../members';
import {
  barredPeriods,
  coveredCare,
  findFirstToWarnOf,
  firstDayAfterWarning,
  HardshipInput,
  happeningsOf,
  POSTPONE_PENALTY,
  penaltyNewsOf,
  putEvent,
  putHardship,
  putReturn,
  putShare,
  putTakenOver,
  putTransfers,
  putVoid,
  putWarnings,
  ReturnInput,
  ShareInput,
  standingsOf,
  TakeOverInput,
  TransfersInput,
  VoidInput,
} from '../../penalty';
import { payableStays } from '../schedule/coverage';
import { fittedToCare } from '../schedule/fit';
import { joined, overlay, type Schedule, within, without } from '../schedule/schedule';
import { activeSegments, decidedAmount, type Piece, pieceOf, segmentKind } from '../schedule/segment';
import { Told } from '../schedule/told';
import { type Effects, Entry } from './entry';

/** The days for which the member has been told of patient pay, and so that Medicaid pays the rest. */
export const notifiedDays = (records: RecordReader): Period[] =>
  common(new Told(records).segments, activeSegments(records));

/** POL-42: the part of a piece that has been notified, and that it is too late to raise. */
function tooLateToRaise(piece: Piece, { told, firstMonthOfIncrease }: Entry): Piece[] {
  const months = monthsFrom(monthOf(piece.begin), addMonths(firstMonthOfIncrease, -1));
  return joined(
    months.flatMap((month) => (told.findCeiling(month) ? within([piece], wholeMonth(month)) : [])),
  );
}

/**
 * The patient pay that penalties took away, unless the budget has changed since, when it would be a guess. It is
 * none where the budget has only risen, and the month cannot rise with it.
 */
function removedPay(action: Entry): Schedule {
  const { draft, active } = action;
  const entries = standingsOf(draft).flatMap(({ happenings }) => happeningsOf(happenings, 'payRemoved'));
  return entries
    .toSorted((a, b) => a.entry - b.entry)
    .reduce<Schedule>((schedule, { entry }) => {
      const removed = draft.all(segmentKind).filter(({ voided }) => voided?.entry === entry);
      const newer = active.filter(
        ({ terms }) => terms.entry > entry && !removed.some((was) => isEqual(was.terms.budget, terms.budget)),
      );
      if (newer.length === 0) return overlay(schedule, removed.map(pieceOf));
      const stillRight = removed
        .filter((was) => newer.every(({ terms }) => decidedAmount(terms) >= decidedAmount(was.terms)))
        .flatMap((was) => tooLateToRaise(pieceOf(was), action));
      return overlay(removed.reduce<Schedule>(without, schedule), stillRight);
    }, []);
}

function restorePay(freed: Period[], entry: Entry): void {
  const { draft } = entry;
  const removed = removedPay(entry);
  const pieces = outside(freed, entry.schedule).flatMap((days) => within(removed, days));
  const restored = fittedToCare(pieces, draft);
  entry.schedule = overlay(entry.schedule, restored);
  const back = common(restored, freed);
  if (back.length > 0) entry.note('POL-56', `The earlier patient pay applies again ${periodsInWords(back)}.`);
  const unset = outside(common(freed, payableStays(draft)), entry.schedule);
  if (unset.length > 0) {
    entry.note(
      'PP-10',
      `Medicaid now pays for care ${periodsInWords(unset)}. Set patient pay for those days next.`,
    );
  }
}

function removePay(entry: Entry): void {
  const { draft, context, number } = entry;
  for (const { penalty, barred } of standingsOf(draft)) {
    const removed = common(entry.schedule, barred);
    if (removed.length > 0) {
      entry.schedule = barred.reduce<Schedule>(without, entry.schedule);
      putEvent(penalty, { type: 'payRemoved', entry: number }, draft, context);
      entry.note(
        'POL-56',
        `Medicaid does not pay for care ${periodsInWords(removed)}, so there is no patient pay.`,
      );
    }
  }
  const barred = barredPeriods(draft);
  const isCutShort = (piece: Piece): boolean => barred.some((days) => adjoins(piece, days));
  entry.schedule = entry.schedule.map((piece) =>
    isCutShort(piece) ? { ...piece, ending: piece.ending ?? 'coverage' } : piece,
  );
}

/** POL-56: brings patient pay into line with the barred days, which were `before` when the command began. */
function followBarredDays(before: Period[], draft: Draft, context: Context): Effects {
  const entry = new Entry(draft, context);
  const stop = findFirstToWarnOf(standingsOf(draft), penaltyNewsOf(draft).toldBarred);
  if (stop)
    entry.note('POL-60', `Payment for care stops on ${dayInWords(stop)}, once the member has been warned.`);
  restorePay(outside(before, barredPeriods(draft)), entry);
  removePay(entry);
  entry.holdIncreases();
  return entry.save();
}

/** A change to the member's penalties, then the warning that it calls for, then patient pay. */
export function changePenalties(
  change: () => void,
  draft: Draft,
  context: Context,
  paid: Period[] = notifiedDays(draft),
): Effects {
  const before = barredPeriods(draft);
  change();
  putWarnings([...before, ...penaltyNewsOf(draft).toldBarred], paid, draft, context);
  return followBarredDays(before, draft, context);
}

type Change<Input> = (input: Input, draft: Draft, context: Context, paid: Period[]) => void;

function definePenaltyCommand<Input extends { memberId: string; isPaidAlready?: boolean }, Given>(
  command: Pick<Command<Input, Effects, Given>, 'name' | 'title' | 'input'>,
  change: Change<Input>,
): Command<Input, Effects, Given> {
  return defineMemberCommand({
    ...command,
    permission: 'patientPay.write',
    decide(input, draft, context) {
      const paid = input.isPaidAlready ? coveredCare(draft) : notifiedDays(draft);
      return changePenalties(() => change(input, draft, context, paid), draft, context, paid);
    },
  });
}

export const recordTransfers = definePenaltyCommand(
  { name: 'penalty.recordTransfers', title: 'Asset transfers recorded', input: TransfersInput },
  putTransfers,
);

export const returnAssets = definePenaltyCommand(
  { name: 'penalty.returnAssets', title: 'Assets returned', input: ReturnInput },
  putReturn,
);

export const grantHardship = definePenaltyCommand(
  { name: 'penalty.grantHardship', title: 'Hardship granted', input: HardshipInput },
  putHardship,
);

export const sharePenalty = definePenaltyCommand(
  { name: 'penalty.share', title: 'Penalty shared with the spouse', input: ShareInput },
  putShare,
);

export const takeOverPenalty = definePenaltyCommand(
  { name: 'penalty.takeOver', title: 'Penalty taken over from the spouse', input: TakeOverInput },
  putTakenOver,
);

export const voidPenalty = definePenaltyCommand(
  { name: 'penalty.void', title: 'Penalty entry taken back', input: VoidInput },
  putVoid,
);

/** POL-60: a notice that goes out later than planned moves the day on which payment stops. */
export const postponePenalty = definePenaltyCommand(
  { name: POSTPONE_PENALTY, title: 'Stop of payment postponed', input: z.strictObject({ memberId: Id }) },
  (_, draft, context) => {
    const { toldBarred, standings } = penaltyNewsOf(draft);
    const stop = findFirstToWarnOf(standings, toldBarred);
    refuseIf(!stop || stop >= firstDayAfterWarning(context.today, context.standards), {
      rule: 'POL-60',
      message: 'No penalty has lost its days of warning.',
    });
    putWarnings(toldBarred, [], draft, context);
  },
);

export const penaltyCommands: Command[] = [
  recordTransfers,
  returnAssets,
  grantHardship,
  sharePenalty,
  takeOverPenalty,
  voidPenalty,
  postponePenalty,
];
