import {
  addDays,
  addMonths,
  Day,
  dayInWords,
  firstDayOf,
  formatDay,
  formatMonth,
  lastDayOf,
  Month,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { Clock, dueDate, startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { may } from '@shared/kernel/roles';
import { optionalText, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { checkNotAhead } from '../applications';
import { defineCaseCommand } from '../cases';
import { receivedFor } from './entry';
import { putIssuance } from './issuance';
import { putMonthlyBenefits } from './monthly';
import { checkNotBefore, FOOD, SomeAmount } from './program';
import { findNamed, LossRule, lossRulesOn } from './tables';
import { basisOf, type CashSentence, tell } from './tell';

const RULE = 'CW-61';
const BASIS = basisOf('replacement of SNAP benefits');

const Facts = z.strictObject({
  month: Month,
  amount: SomeAmount,
  occurred: Day,
  reported: Day,
  signed: Day.nullable().default(null),
});

export const FoodLoss = Facts.extend({
  id: Id,
  /** The table's row as it stood. */
  rule: LossRule,
  sign: Clock.nullable(),
  wait: Clock.nullable(),
  status: z.enum(['open', 'replaced', 'denied']),
});
export type FoodLoss = z.infer<typeof FoodLoss>;

export const foodLossKind = defineKind({
  name: 'snap-loss',
  format: 1,
  shelf: 'subject',
  schema: FoodLoss,
  describe: ({ rule, amount, occurred }) =>
    `SNAP loss of ${formatMoney(amount)} on ${formatDay(occurred)}: ${rule.name}`,
});

export const openLosses = (records: RecordReader): FoodLoss[] =>
  records.all(foodLossKind).filter(({ status }) => status === 'open');

/** Why it is not replaced, as far as that is known today. */
function findBar(loss: FoodLoss, draft: Draft, { today, standards }: Context): CashSentence | undefined {
  const { rule, month, occurred, reported, signed, sign } = loss;
  if (!rule.isReplaced) return { key: 'loss.kind' };
  const reportBy = rule.isReportedInMonth ? lastDayOf(month) : dueDate('snap_report', occurred, standards);
  if (reported > reportBy) return { key: 'loss.late', blanks: { day: { day: reportBy } } };
  const [most, months] = [
    standards.value('snap_replacements', reported),
    standards.value('snap_replacement_months', reported),
  ];
  const since = addMonths(monthOf(reported), 1 - months);
  const counted = draft
    .all(foodLossKind)
    .filter(
      (each) => each.status === 'replaced' && each.rule.pool === rule.pool && monthOf(each.reported) >= since,
    );
  if (rule.pool && counted.length >= most)
    return { key: 'loss.limit', blanks: { count: String(most), months: String(months) } };
  return sign && (signed ?? today) > sign.due
    ? { key: 'loss.unsigned', blanks: { day: { day: sign.due } } }
    : undefined;
}

/** What it still waits for, in words. */
function findHoldUp({ rule, sign, signed, wait }: FoodLoss, { today, worker }: Context): string | undefined {
  if (sign && !signed) return `The client has until ${dayInWords(sign.due)} to sign the statement.`;
  if (wait && today <= wait.due)
    return `It may still come. Decide on ${dayInWords(addDays(wait.due, 1))} or later.`;
  return rule.needsSupervisor && !may(worker, 'cases.approve')
    ? 'A supervisor decides this kind of loss.'
    : undefined;
}

function decideLoss(loss: FoodLoss, bar: CashSentence | undefined, draft: Draft, context: Context): FoodLoss {
  const { id: sourceId, month, amount, rule } = loss;
  const blanks = { amount: { money: amount }, month: { month }, day: { day: loss.reported } };
  const { id: actionId } = tell(
    {
      program: FOOD,
      what: bar ? 'denial' : 'approval',
      about: `Lost SNAP benefits of ${formatMoney(amount)} are ${bar ? 'not ' : ''}replaced.`,
      sourceId,
      headline: { key: bar ? 'loss.denied' : 'loss.replaced', blanks },
      sentences: [{ key: 'loss.reported', blanks }, ...(bar ? [bar] : [])],
      basis: BASIS,
    },
    draft,
    context,
  );
  const { reasonCode, name: note } = rule;
  if (!bar)
    putIssuance(
      { program: FOOD, kind: 'replacement', month, amount, reasonCode, note, actionId },
      draft,
      context,
    );
  return draft.put(foodLossKind, { ...loss, status: bar ? 'denied' : 'replaced' });
}

function checkSigned({ signed, reported }: Pick<FoodLoss, 'signed' | 'reported'>, today: Day): void {
  checkNotAhead(signed, today, 'signed');
  checkNotBefore(signed, reported, 'signed', 'the report');
}

/** It is decided at once where nothing is left to wait for. */
export const reportFoodLoss = defineCaseCommand({
  name: 'cash.reportFoodLoss',
  title: 'SNAP loss reported',
  permission: 'cash.write',
  input: Facts.extend({
    memberId: Id,
    loss: requiredText('the kind of loss', 80),
    hasDisasterBenefits: z.boolean().default(false),
  }),
  decide({ memberId: _, loss: name, hasDisasterBenefits, ...facts }, draft, context) {
    const { today, standards, newId } = context;
    const { month, amount, occurred, reported } = facts;
    checkNotAhead(reported, today, 'reported');
    checkNotBefore(occurred, firstDayOf(month), 'occurred', "the benefit's month");
    checkNotBefore(reported, occurred, 'reported', 'the loss');
    checkSigned(facts, today);
    const row =
      findNamed(lossRulesOn(draft, occurred), name) ??
      refuse({ rule: RULE, field: 'loss', message: 'The table has no such kind of loss for that day.' });
    putMonthlyBenefits(draft, context);
    const allotment = receivedFor(draft, FOOD, month);
    refuseIf(amount > allotment, {
      rule: RULE,
      field: 'amount',
      message: `At most one month's allotment is replaced, and that of ${formatMonth(month)} is ${formatMoney(allotment)}.`,
    });
    const rule = LossRule.strip().parse(row);
    const loss: FoodLoss = {
      ...facts,
      id: newId(),
      rule,
      sign: rule.needsStatement ? startClock('snap_sign', reported, standards) : null,
      wait: rule.waits ? startClock('snap_wait', reported, standards) : null,
      status: 'open',
    };
    const bar: CashSentence | undefined = hasDisasterBenefits
      ? { key: 'loss.disaster' }
      : findBar(loss, draft, context);
    const isWaiting = !bar && (rule.needsSupervisor || findHoldUp(loss, context));
    return isWaiting ? draft.put(foodLossKind, loss) : decideLoss(loss, bar, draft, context);
  },
});

export const decideFoodLoss = defineCaseCommand({
  name: 'cash.decideFoodLoss',
  title: 'SNAP loss decided',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, id: Id, signed: Facts.shape.signed, denial: optionalText(300) }),
  decide({ id, signed, denial }, draft, context) {
    const loss = { ...named(draft, foodLossKind, id), signed };
    refuseIf(loss.status !== 'open', { rule: RULE, message: 'This loss has been decided.' });
    checkSigned(loss, context.today);
    const bar = findBar(loss, draft, context);
    if (bar) return decideLoss(loss, bar, draft, context);
    // A denial, as when the benefits came after all, need not wait for the statement or the mail.
    const message = findHoldUp(denial ? { ...loss, sign: null, wait: null } : loss, context);
    if (message) refuse({ rule: RULE, message });
    return decideLoss(
      loss,
      denial ? { key: 'detail', blanks: { detail: denial } } : undefined,
      draft,
      context,
    );
  },
});
