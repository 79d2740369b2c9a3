import { formatMonth, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { byBegin, common, type Period, periodInWords, union } from '@shared/kernel/period';
import { attempt, type Finding, parseOrRefuse, Refused } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { getMember } from '../members';
import {
  activeSegments,
  type Budget,
  Determination,
  Entry,
  type Piece,
  payableStays,
  pieceOf,
  rebudget,
  setPatientPay,
  timingFrom,
  within,
  without,
} from '../patient-pay';

/** The covered days of one month, and what their patient pay is worked out from. */
export type Charge = {
  days: Period;
  budget: Budget;
  provisional: boolean;
  endHomeMaintenance: boolean;
  providerId: string | null;
};

/** POL-35: these days have no patient pay, which is not an amount of zero. */
export function dropPay(days: readonly Period[], draft: Draft, context: Context): Finding[] {
  if (common(days, activeSegments(draft)).length === 0) return [];
  const entry = new Entry(draft, context);
  entry.schedule = days.reduce(without, entry.schedule);
  entry.holdIncreases();
  return entry.save().notes;
}

/** The dates of patient pay are not the worker's to choose here, so a refusal neither points at them nor offers others. */
const undated = (refusal: Finding): Finding =>
  ['begin', 'end'].includes(refusal.field ?? '') ? { rule: refusal.rule, message: refusal.message } : refusal;

function setAnew(runs: Period[], { days: _, ...terms }: Charge, draft: Draft, context: Context): Finding[] {
  const given = { ...terms, memberId: getMember(draft).id, reason: 'IA', shareFirstMonth: true };
  const set = attempt(() => ({
    notes: runs.flatMap(
      (run) =>
        setPatientPay.decide(parseOrRefuse(setPatientPay.input, { ...given, ...run }), draft, context).notes,
    ),
  }));
  if (set.ok) return set.notes;
  throw new Refused(set.refusals.map(undated));
}

/** The last amount notified for these days, put back on them. Coverage may since have lapsed, or now begin sooner. */
function findNotified(runs: Period[], { told }: Entry): Piece[] | undefined {
  const notice = told.notices.find((segments) => common(runs, segments).length > 0) ?? [];
  const pieces = notice
    .flatMap((segment) => runs.flatMap((run) => within([pieceOf(segment)], run)))
    .map((piece, place) => (place === 0 ? { ...piece, begin: runs[0]?.begin ?? piece.begin } : piece));
  return isEqual(union(pieces), runs) ? pieces : undefined;
}

/** POL-41 and POL-43: a notified month is not raised or lowered, and what it overcharged is owed to the member. */
function correctNotified({ days, providerId: _, ...terms }: Charge, entry: Entry): Finding[] {
  const month = monthOf(days.begin);
  const determination = new Determination(entry, { ...terms, reason: 'AL', comment: '' });
  rebudget(entry, determination, timingFrom(entry, month, month));
  // The bills of a member who has died do reach back.
  if (entry.told.findCharge(month) && getMember(entry.draft).deathDate === null) {
    const message = `The patient pay for ${formatMonth(month)} has been notified, so it stays. A late bill comes off a later month.`;
    entry.note('POL-43', message);
  }
  return entry.save().notes;
}

/** Gives the covered days their patient pay, in place of any that they had. */
export function setPay(charge: Charge, draft: Draft, context: Context): Finding[] {
  const { days } = charge;
  const runs = common([days], payableStays(draft));
  if (runs.length === 0) {
    const message = `Medicaid pays for no long-term care ${periodInWords(days)}, so there is no patient pay.`;
    return [{ rule: 'PP-10', message }];
  }
  const entry = new Entry(draft, context);
  const notified = findNotified(runs, entry);
  if (!notified) {
    dropPay([days], draft, context);
    return setAnew(runs, charge, draft, context);
  }
  if (!isEqual(common([days], entry.active), runs))
    entry.schedule = [...without(entry.schedule, days), ...notified].sort(byBegin);
  return correctNotified(charge, entry);
}
