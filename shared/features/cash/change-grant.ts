import {
  Day,
  earliest,
  formatMonth,
  latest,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { monthAfterCutoff } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { getProgram } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { checkNotAhead } from '../applications';
import { actionKind, adverseDates, defineCaseCommand, isTold } from '../cases';
import { keyOf } from '../changes';
import { putComment } from '../members';
import { receivedFor } from './entry';
import {
  allToTakeIn,
  Benefit,
  changesToTakeIn,
  findDueGrant,
  findGrant,
  type Grant,
  grantKind,
  grantsOf,
  putGrant,
  totalOf,
} from './grant';
import { putMonthlyBenefits } from './monthly';
import { checkOpen, PayingProgram, shortName } from './program';
import { type Due, settle } from './settle';
import { basisOf, type CashSentence, tell } from './tell';

export const GRANT_REASONS = {
  income: 'Income changed',
  left: 'Someone left the household',
  needs: 'Special needs changed',
  sanction: 'A sanction began or ended',
  levels: 'The payment levels changed',
  other: 'Another reason',
} as const;

type Change = {
  program: string;
  benefit: Benefit;
  occurred: Day;
  reasons: CashSentence[];
  takesIn: string[];
};

/** What is issued in each coming month, as far as anything is scheduled. */
function comingAmounts(program: string, draft: Draft, { today }: Context): Cents[] {
  const last = latest(monthAfter(today), ...grantsOf(draft, program).map(({ from }) => from));
  return monthsFrom(monthAfter(today), last)
    .flatMap((month) => findGrant(draft, program, month) ?? [])
    .map(totalOf);
}

/** A decrease that nobody has been told of gives way to the newer change. */
function dropUntold(program: string, draft: Draft): void {
  const untold = grantsOf(draft, program)
    .flatMap(({ actionId }) => (actionId ? (draft.find(actionKind, actionId) ?? []) : []))
    .filter((action) => !action.isVoid && !isTold(action, draft));
  for (const action of untold) draft.put(actionKind, { ...action, isVoid: true });
}

/** The new amount rests on every change so far, so it cannot reach back past the one before. */
function reachBack(wanted: Month, last: Grant, draft: Draft, { today }: Context): Month {
  const limit = earliest(last.dueFrom, monthAfter(today));
  if (wanted < limit)
    draft.warn({
      rule: 'CW-27',
      message: `The benefit was last set for ${formatMonth(limit)}, so this reaches no earlier month. Put those right with Correct past months.`,
    });
  return latest(wanted, limit);
}

/** CW-27, CW-29: schedules the new benefit with its notice, and gives what that makes due for the months issued. */
export function schedule(change: Change, last: Grant, draft: Draft, context: Context): Due[] {
  const { program, benefit, occurred, reasons, takesIn } = change;
  const { today, standards } = context;
  const [rules, total, coming] = [
    getProgram(program),
    totalOf(benefit),
    comingAmounts(program, draft, context),
  ];
  const adverse = coming.some((amount) => total < amount) ? adverseDates(rules, today, standards) : undefined;
  const from = adverse ? monthOf(adverse.effective) : monthAfterCutoff(today, rules.pack, standards);
  const timely = adverse ? monthOf(adverseDates(rules, occurred, standards).effective) : monthAfter(occurred);
  const dueFrom = reachBack(timely, last, draft, context);
  const dues = monthsFrom(dueFrom, monthOf(today)).flatMap((month) => {
    const [was, received] = [findDueGrant(draft, program, month), receivedFor(draft, program, month)];
    return was && received > 0 ? [{ month, due: Math.max(0, received + total - totalOf(was)) }] : [];
  });
  dropUntold(program, draft);
  const blanks = { amount: { money: total }, month: { month: from } };
  const action = tell(
    {
      program,
      what: 'change',
      about: `${shortName(program)} becomes ${formatMoney(total)} a month.`,
      headline: { key: adverse ? 'grant.down' : 'grant.up', blanks },
      sentences: [
        ...reasons,
        { key: 'grant.before', blanks: { amount: { money: coming[0] ?? totalOf(last) } } },
      ],
      basis: basisOf('acting on changes'),
      adverse: adverse ? { ...adverse, ends: [] } : null,
    },
    draft,
    context,
  );
  putGrant(
    { ...benefit, program, from, dueFrom, takesIn, actionId: adverse ? action.id : null },
    draft,
    context,
  );
  return dues;
}

export const getLastGrant = (program: string, draft: Draft): Grant =>
  grantsOf(draft, program).at(-1) ??
  refuse({
    rule: INPUT_RULE,
    message: `${shortName(program)} has no monthly benefit yet. Enter that first.`,
  });

export const changeGrant = defineCaseCommand({
  name: 'cash.changeGrant',
  title: 'Monthly benefit changed',
  permission: 'cash.write',
  input: Benefit.extend({
    memberId: Id,
    program: PayingProgram,
    occurred: Day,
    reason: keyOf(GRANT_REASONS, 'Choose a reason.'),
    detail: optionalText(300),
  }),
  decide({ program, amount, specialNeeds, occurred, reason, detail }, draft, context) {
    checkOpen(draft, program, context.today);
    checkNotAhead(occurred, context.today, 'occurred');
    const [benefit, last] = [{ amount, specialNeeds }, getLastGrant(program, draft)];
    const takesIn = changesToTakeIn(draft, program).map(({ id }) => id);
    if (totalOf(benefit) === totalOf(last)) {
      const stays = `The ${shortName(program)} benefit stays at ${formatMoney(totalOf(last))}.`;
      refuseIf(takesIn.length === 0, {
        rule: INPUT_RULE,
        field: 'amount',
        message: `${stays} Enter the new amount.`,
      });
      draft.put(grantKind, { ...last, ...benefit, takesIn: [...last.takesIn, ...takesIn] });
      return putComment(`${stays} ${detail}`.trim(), draft, context, { linkedId: last.id });
    }
    refuseIf(reason === 'other' && !detail, {
      rule: 'CW-38',
      field: 'detail',
      message: 'Tell the household why.',
    });
    putMonthlyBenefits(draft, context);
    const reasons: CashSentence[] = [
      { key: `grant.${reason}`, blanks: { day: { day: occurred } } },
      ...(detail ? [{ key: 'detail', blanks: { detail } } satisfies CashSentence] : []),
    ];
    const dues = schedule({ program, benefit, occurred, reasons, takesIn }, last, draft, context);
    settle({ program, kind: 'corrective', dues, why: { key: 'why.late' } }, draft, context);
  },
});

/** For coverage that was opened without an amount, as when an office brings its caseload in. */
export const setGrant = defineCaseCommand({
  name: 'cash.setGrant',
  title: 'Monthly benefit entered',
  permission: 'cash.write',
  input: Benefit.extend({ memberId: Id, program: PayingProgram }),
  decide({ memberId: _, ...grant }, draft, context) {
    checkOpen(draft, grant.program, context.today);
    refuseIf(grantsOf(draft, grant.program).length > 0, {
      rule: INPUT_RULE,
      message: 'This program has a monthly benefit. Change it instead.',
    });
    const from = monthOf(context.today);
    putGrant({ ...grant, from, dueFrom: from, takesIn: allToTakeIn(draft, grant.program) }, draft, context);
  },
});
