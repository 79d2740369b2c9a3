import { addMonths, Day, dayInWords, earliest, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { onward, overlaps } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { type Finding, refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../members';
import {
  activeSegments,
  Budget,
  BudgetChoices,
  continuationKind,
  type Effects,
  Entry,
  findGoverning,
  overchargedIn,
} from '../patient-pay';
import { type Appeal, appealKind, getPending, isPending, overturns, Result } from './appeal';
import { checkDay, isAboutPatientPay, isAboutPenalty, placeOf } from './contested';
import { findDispute } from './dispute';
import { findContinuation, heldOffUnder } from './held-off';
import { endPenaltyAppeal } from './penalty';
import { putRight } from './put-right';
import { findLeftToDo } from './tasks';

const rule = 'POL-66';

const Decision = BudgetChoices.extend({
  memberId: Id,
  appealId: Id,
  result: Result,
  day: Day,
  /** These three are read only where patient pay is reversed or changed. `from` defaults to the appealed month. */
  budget: Budget.nullable().default(null),
  override: Amount.nullable().default(null),
  from: Day.nullable().default(null),
});

function applyRuling(entry: Entry, { notice }: Appeal, decision: z.infer<typeof Decision>): void {
  const { budget, comment, provisional, endHomeMaintenance, override } = decision;
  const dispute = findDispute(notice, entry.draft);
  if (!dispute) {
    entry.note(rule, 'The notice set no amount. Enter what the decision calls for with "Set patient pay".');
    return;
  }
  if (!budget) refuse({ rule, field: 'budget', message: 'Enter the budget that the decision calls for.' });
  refuseIf(!comment, { rule: 'PP-17', field: 'comment', message: 'Tell the member what was decided.' });
  const from = decision.from ? monthOf(decision.from) : dispute.from;
  refuseIf(
    from > dispute.from && !entry.schedule.some((piece) => overlaps(piece, onward(firstDayOf(from)))),
    {
      rule,
      field: 'from',
      message: 'There is no patient pay from this month on to put right.',
    },
  );
  putRight(entry, dispute, { budget, override, from, comment, provisional, endHomeMaintenance });
}

/** POL-42 and POL-68: whatever ends an appeal, the higher amount waits for its own 10 days' notice. */
function endContinuation(entry: Entry, appeal: Appeal): void {
  const continuation = findContinuation(appeal, entry.draft);
  if (!continuation) return;
  const last = addMonths(entry.firstMonthOfIncrease, -1);
  entry.draft.put(continuationKind, {
    ...continuation,
    through: earliest(last, continuation.through ?? last),
    isPending: false,
  });
}

const overpaidIn = (records: RecordReader): Cents => overchargedIn(records, activeSegments(records));

/** These speak of one budget's own amount, which is not what the member paid during the appeal. */
const RULES_OF_A_CHANGE = ['POL-39', 'POL-40', 'POL-41', 'POL-42'];

function saveEnding(entry: Entry, appeal: Appeal): Effects {
  const { draft, firstMonthOfIncrease: month } = entry;
  entry.holdIncreases();
  const others = entry.save().notes.filter((note) => !RULES_OF_A_CHANGE.includes(note.rule));
  const [was, now] = [entry.active, activeSegments(draft)].map((each) => findGoverning(each, month));
  const [overpaid, heldOff] = [overpaidIn(draft) - overpaidIn(draft.before), heldOffUnder(appeal, draft)];
  const notes: (Finding | false | undefined)[] = [
    was &&
      now &&
      now.amount > was.amount && {
        rule: 'POL-42',
        message: `The higher amount starts on ${dayInWords(firstDayOf(month))}, after the member's 10 days' notice.`,
      },
    overpaid > 0 && {
      rule: 'POL-41',
      message: `The member overpaid ${formatMoney(overpaid)}, which is repaid.`,
    },
    overpaid <= 0 && heldOff === 0 && { rule, message: 'Nothing is to be repaid, and nothing recovered.' },
    heldOff > 0 && {
      rule,
      message: `${formatMoney(heldOff)} was held off and may be recovered. It is not added to patient pay: a task will ask what is done about it.`,
    },
  ];
  return { notes: [...notes.flatMap((note) => note || []), ...others] };
}

const saying = (message: string): Effects => ({ notes: [{ rule: 'POL-61', message }] });

export const decideAppeal = defineMemberCommand({
  name: 'appeals.decide',
  title: 'Outcome of an appeal',
  permission: 'patientPay.write',
  input: Decision,
  decide(decision, draft, context): Effects {
    const { appealId, result, day } = decision;
    const pending = getPending(draft, appealId);
    const { notice, filed } = pending;
    checkDay(day, context.today, {
      rule: 'POL-61',
      field: 'day',
      since: filed,
      event: 'the appeal was filed',
    });
    const appeal = draft.put(appealKind, { ...pending, outcome: { result, day } });
    if (!overturns(result) && !appeal.continued) return saying('The notice stands, and nothing changes.');
    if (!isAboutPatientPay(notice)) {
      const notes = isAboutPenalty(notice) ? endPenaltyAppeal(appeal, result, draft, context).notes : [];
      const leftToDo = `After saving, carry out the decision under ${placeOf(notice).label}. A task will remind you.`;
      return { notes: [...(findLeftToDo(appeal, draft) ? saying(leftToDo).notes : []), ...notes] };
    }
    const entry = new Entry(draft, context);
    endContinuation(entry, appeal);
    if (overturns(result)) applyRuling(entry, appeal, decision);
    return saveEnding(entry, appeal);
  },
});

const WithComment = z.strictObject({ memberId: Id, appealId: Id, comment: Remarks });

function warnOfBudget({ outcome, notice }: Appeal, draft: Draft): void {
  if (!overturns(outcome?.result)) return;
  draft.warn({
    rule: 'POL-61',
    message: `What was entered for the decision stays. If that is wrong too, change it under ${placeOf(notice).label}.`,
  });
}

/** A lower amount that the member has heard of still ends only with notice. */
export const voidAppeal = defineMemberCommand({
  name: 'appeals.void',
  title: 'Appeal entered by mistake',
  permission: 'patientPay.write',
  input: WithComment,
  decide({ appealId, comment }, draft, context): Effects {
    const appeal = named(draft, appealKind, appealId);
    refuseIf(appeal.isVoid, { rule: 'POL-61', message: 'This appeal is already marked as a mistake.' });
    warnOfBudget(appeal, draft);
    draft.put(appealKind, { ...appeal, isVoid: true });
    putComment(comment, draft, context);
    if (isAboutPenalty(appeal.notice) && appeal.continued && isPending(appeal))
      return endPenaltyAppeal(appeal, 'mistake', draft, context);
    const continuation = findContinuation(appeal, draft);
    if (!continuation) return saying('The appeal stays in the list, marked as a mistake. No amount changes.');
    const entry = new Entry(draft, context);
    draft.put(continuationKind, { ...continuation, isVoid: true });
    return saveEnding(entry, appeal);
  },
});

/** Closes the task that an outcome left: an amount that may be recovered, or a decision to carry out elsewhere. */
export const followUpAppeal = defineMemberCommand({
  name: 'appeals.followUp',
  title: 'Appeal followed up',
  permission: 'patientPay.write',
  input: WithComment,
  decide({ appealId, comment }, draft, context): Effects {
    const appeal = named(draft, appealKind, appealId);
    refuseIf(!findLeftToDo(appeal, draft), { rule, message: 'Nothing is left to do for this appeal.' });
    refuseIf(!comment, { rule, field: 'comment', message: 'Say what was done, and when.' });
    draft.put(appealKind, {
      ...appeal,
      followedUp: { day: context.today, heldOff: heldOffUnder(appeal, draft) },
    });
    putComment(comment, draft, context);
    return saying('The task is closed, and what you wrote goes into the comments. No amount changes.');
  },
});
