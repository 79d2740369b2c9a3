import { addDays, type Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { common, outside, periodsInWords } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Finding, refuseIf } from '@shared/kernel/refusal';
import { letterKind } from '../letters';
import { changePenalties, type Effects, notifiedDays } from '../patient-pay';
import {
  type AppealEnd,
  type Decided,
  decidedBy,
  eventsOf,
  findStanding,
  firstDayAfterWarning,
  type PenaltyEvent,
  paidDaysOf,
  penaltyEventKind,
  penaltyKind,
  penaltyNewsOf,
  pendingDaysOf,
  putEvent,
  type Standing,
} from '../penalty';
import type { Appeal } from './appeal';
import type { Contested } from './contested';

const rule = 'POL-66';

type AtStake = Decided & { standing: Standing };

/** The penalties that a notice imposed or changed, as they now stand. */
function penaltiesIn({ letterId }: Contested, records: RecordReader): AtStake[] {
  const letter = records.find(letterKind, letterId);
  return (letter ? decidedBy(letter) : []).flatMap((decided) => {
    const standing = findStanding(records, decided.id);
    return standing ? { ...decided, standing } : [];
  });
}

/** The day on which the notice said that payment stops, unless the member appeals early. */
export const findStop = (notice: Contested, records: RecordReader): Day | undefined =>
  penaltiesIn(notice, records)
    .flatMap(({ stop }) => stop ?? [])
    .sort()[0];

/** Whether nothing is left of the penalties that the notice was about. */
export function isLifted(notice: Contested, records: RecordReader): boolean {
  const penalties = penaltiesIn(notice, records);
  return penalties.length > 0 && penalties.every(({ standing }) => standing.penalty.isVoid);
}

const note = (message: string): Finding => ({ rule, message });

export function suspendPenalties({ id: appealId, notice }: Appeal, draft: Draft, context: Context): Effects {
  const stops = penaltiesIn(notice, draft).flatMap(({ stop, standing: { penalty, period } }) =>
    stop && period && stop <= period.end ? { penalty, begin: stop } : [],
  );
  refuseIf(stops.length === 0, { rule, message: 'The penalty in this notice no longer stops payment.' });
  const suspend = (): void => {
    for (const { penalty, begin } of stops)
      putEvent(penalty, { type: 'suspension', appealId, begin }, draft, context);
  };
  const { notes } = changePenalties(suspend, draft, context);
  const days = periodsInWords(penaltiesIn(notice, draft).flatMap(({ standing }) => pendingDaysOf(standing)));
  const pending = `Until the appeal ends, Medicaid pays for care ${days}. If the member loses, what it paid may be recovered.`;
  return { notes: [note(pending), ...notes] };
}

const findSuspension = (
  { id }: Appeal,
  { penalty }: Standing,
  records: RecordReader,
): PenaltyEvent | undefined =>
  eventsOf(records, penalty).find(({ what }) => what.type === 'suspension' && what.appealId === id);

/** From either notice: that of the penalty, or that of patient pay. */
const knowsOfPayment = (standing: Standing, records: RecordReader): boolean =>
  penaltyNewsOf(records).wasSuspended(standing) ||
  common(notifiedDays(records), pendingDaysOf(standing)).length > 0;

function putEnd(
  appeal: Appeal,
  result: AppealEnd,
  { standing, action }: AtStake,
  draft: Draft,
  context: Context,
): void {
  const { penalty } = standing;
  const suspension = findSuspension(appeal, standing, draft);
  if (result === 'mistake' && suspension && !knowsOfPayment(standing, draft)) {
    draft.put(penaltyEventKind, { ...suspension, isVoid: true });
    return;
  }
  if (!suspension && result !== 'reversed' && result !== 'changed') return;
  const paidThrough = addDays(firstDayAfterWarning(context.today, context.standards), -1);
  putEvent(penalty, { type: 'appealEnded', appealId: appeal.id, result, paidThrough }, draft, context);
  if (result === 'reversed' && action === 'imposed') draft.put(penaltyKind, { ...penalty, isVoid: true });
}

function notesOn({ standing }: AtStake, draft: Draft): Finding[] {
  const { penalty, suspensions } = standing;
  const was = findStanding(draft.before, penalty.id);
  if (!was || was.penalty.isVoid) return [];
  if (penalty.isVoid) return [note(`Penalty ${penalty.number} is lifted, and a notice tells the member so.`)];
  const paid = common(outside(paidDaysOf(standing, draft), paidDaysOf(was, draft)), suspensions);
  const referral = `The penalty's last day stays. Care ${periodsInWords(paid)} is paid because of the appeal: a task will ask for its referral.`;
  return paid.length > 0 ? [note(referral)] : [];
}

/** A reversal lifts a penalty that the notice imposed. Otherwise payment stops again, after its own warning (POL-60). */
export function endPenaltyAppeal(appeal: Appeal, result: AppealEnd, draft: Draft, context: Context): Effects {
  const end = (): void => {
    for (const each of penaltiesIn(appeal.notice, draft)) putEnd(appeal, result, each, draft, context);
  };
  const { notes } = changePenalties(end, draft, context);
  return { notes: [...penaltiesIn(appeal.notice, draft).flatMap((each) => notesOn(each, draft)), ...notes] };
}
