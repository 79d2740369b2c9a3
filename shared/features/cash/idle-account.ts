import { addDays, Day, dayInWords, latest } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { dueDate } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney, sum } from '@shared/kernel/money';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { checkNotAhead } from '../applications';
import { actionKind, defineCaseCommand, isTold, noticeGrounds } from '../cases';
import { keyOf } from '../changes';
import { standingLetters } from '../letters';
import { putComment } from '../members';
import { type Aging, accountOf, agingOf } from './account';
import { entriesOf, owedIn, putEntry } from './entry';
import { putMonthlyBenefits } from './monthly';
import { PayingProgram, SomeAmount, shortName } from './program';
import { basisOf, type CashSentence, tell } from './tell';

const RULE = 'CW-58';
const BASIS = basisOf('expungement of EBT benefits');

export const IDLE_STEPS = {
  report: 'Report it to fraud management',
  warn: 'Write to the household',
  apply: 'Apply the money to the claim',
  expunge: 'Expunge the money',
} as const;
type IdleStep = { step: keyof typeof IDLE_STEPS; from: Day; idleSince: Day };

/** What an account's idleness calls for, and from when, unless the card is used. */
export function idleSteps(records: RecordReader, program: string, standards: Standards): IdleStep[] {
  const account = accountOf(records, program);
  const [oldest] = agingOf(account, standards);
  if (!oldest) return [];
  const { reported, warned } = account;
  const letter = standingLetters(records, noticeGrounds.name).find(({ covers }) =>
    covers.some(({ id }) => id === warned?.actionId),
  );
  const waited = letter && addDays(dueDate('adv_notice', letter.date, standards), 1);
  const steps: [IdleStep['step'], Day | false | undefined][] = [
    ['report', !reported && oldest.reportOn],
    ['warn', !warned && oldest.warnOn],
    ['apply', owedIn(records, program) > 0 && waited && latest(waited, oldest.warnOn)],
    ['expunge', oldest.expungeOn],
  ];
  return steps.flatMap(([step, from]) => (from ? [{ step, from, idleSince: oldest.idleSince }] : []));
}

/** Countyline has no line to the card's vendor, so it knows only the use that a worker enters. */
export const recordUse = defineCaseCommand({
  name: 'cash.recordUse',
  title: 'Use of the EBT card recorded',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, program: PayingProgram, day: Day, amount: SomeAmount }),
  decide({ memberId: _, ...debit }, draft, context) {
    const { program, day } = debit;
    checkNotAhead(day, context.today, 'day');
    putMonthlyBenefits(draft, context);
    const later = entriesOf(draft, program).find((each) => each.issuanceId !== null && each.day > day);
    if (later)
      refuse({
        rule: RULE,
        field: 'day',
        message: `Money was taken from the account as idle on ${dayInWords(later.day)}. Void that first.`,
      });
    const before = accountOf(draft, program);
    putEntry({ ...debit, kind: 'debit' }, draft, context);
    const after = accountOf(draft, program);
    refuseIf(after.isOverdrawn, {
      rule: RULE,
      field: 'amount',
      message: `The account did not hold that much on ${dayInWords(day)}.`,
    });
    const warning = draft.find(actionKind, before.warned?.actionId ?? '');
    if (warning && !after.warned && !isTold(warning, draft))
      draft.put(actionKind, { ...warning, isVoid: true });
  },
});

function warn(program: string, oldest: Aging, draft: Draft, context: Context): void {
  const { today, standards } = context;
  refuseIf(today >= oldest.expungeOn, {
    rule: RULE,
    field: 'step',
    message: `It is too late to warn: the money was to be expunged on ${dayInWords(oldest.expungeOn)}.`,
  });
  const days = String(standards.value('adv_notice', today));
  const { id: actionId } = tell(
    {
      program,
      what: 'information',
      about: `The ${shortName(program)} EBT account is idle.`,
      headline: { key: 'idle.headline', blanks: { day: { day: oldest.expungeOn } } },
      sentences: [
        { key: 'idle.since', blanks: { day: { day: oldest.idleSince } } },
        { key: 'idle.claim', blanks: { days } },
      ],
      basis: BASIS,
    },
    draft,
    context,
  );
  putEntry({ program, kind: 'warned', day: today, actionId }, draft, context);
}

/** Takes from each payment what `takings` gives as its balance. */
function remove(
  kind: 'applied' | 'expunged',
  program: string,
  takings: Aging[],
  draft: Draft,
  context: Context,
): void {
  const total = sum(takings.map(({ balance }) => balance));
  const left = accountOf(draft, program).balance - total;
  const rest: CashSentence[] = left > 0 ? [{ key: 'idle.left', blanks: { amount: { money: left } } }] : [];
  const { id: actionId } = tell(
    {
      program,
      what: 'change',
      about: `${formatMoney(total)} of idle EBT benefits was ${kind === 'applied' ? 'applied to the claim' : kind}.`,
      headline: { key: `${kind}.headline`, blanks: { amount: { money: total } } },
      sentences: [{ key: `${kind}.why` }, ...rest],
      items: takings.map(({ issuance, balance }) => ({
        key: 'idle.month',
        blanks: { month: { month: issuance.month }, amount: { money: balance } },
      })),
      basis: BASIS,
    },
    draft,
    context,
  );
  for (const { issuance, balance: amount, expungeOn } of takings) {
    const day = kind === 'expunged' ? expungeOn : context.today;
    putEntry(
      { program, kind, day, amount, month: issuance.month, issuanceId: issuance.id, actionId },
      draft,
      context,
    );
  }
}

function toRepay(dormant: Aging[], owed: number): Aging[] {
  let left = owed;
  return dormant.flatMap((each) => {
    const balance = Math.min(left, each.balance);
    left -= balance;
    return balance > 0 ? [{ ...each, balance }] : [];
  });
}

export const actOnIdleAccount = defineCaseCommand({
  name: 'cash.actOnIdleAccount',
  title: 'Idle EBT account dealt with',
  permission: 'cash.write',
  input: z.strictObject({
    memberId: Id,
    program: PayingProgram,
    step: keyOf(IDLE_STEPS, 'Choose a step.'),
    comment: optionalText(300),
  }),
  decide({ program, step, comment }, draft, context) {
    const { today, standards } = context;
    const account = accountOf(draft, program);
    const aging = agingOf(account, standards);
    const [oldest] = aging;
    const wanted = idleSteps(draft, program, standards).find((each) => each.step === step);
    if (!oldest || !wanted)
      refuse({ rule: RULE, field: 'step', message: 'This account does not call for that.' });
    refuseIf(today < wanted.from, {
      rule: RULE,
      field: 'step',
      message: `This must wait until ${dayInWords(wanted.from)}.`,
    });
    if (step === 'report') putEntry({ program, kind: 'reported', day: today }, draft, context);
    if (step === 'warn') warn(program, oldest, draft, context);
    if (step === 'apply') {
      const dormant = aging.filter(({ warnOn }) => warnOn <= today);
      remove('applied', program, toRepay(dormant, owedIn(draft, program)), draft, context);
    }
    if (step === 'expunge') {
      if (!account.warned) draft.warn({ rule: RULE, message: 'The household was never warned of this.' });
      remove(
        'expunged',
        program,
        aging.filter(({ expungeOn }) => expungeOn <= today),
        draft,
        context,
      );
    }
    // CW-25: acting on an alert leaves a comment.
    const about = `The ${shortName(program)} EBT account has been idle since ${dayInWords(wanted.idleSince)}.`;
    putComment(`${about} Done: ${IDLE_STEPS[step].toLowerCase()}. ${comment}`.trim(), draft, context);
  },
});
