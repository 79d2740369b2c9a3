import { Day, formatMonth, lastDayOf, Month, monthOf } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { Amount, formatMoney } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { checkNotAhead } from '../applications';
import { actionKind, defineCaseCommand, isTold } from '../cases';
import { keyOf } from '../changes';
import { putComment } from '../members';
import { accountOf } from './account';
import { type Entry, entriesOf, entryKind, owedIn, putEntry, receivedFor } from './entry';
import { type Issuance, issuanceKind, issuancesOf } from './issuance';
import { putMonthlyBenefits } from './monthly';
import { coveragesIn, isOpen, PayingProgram, SomeAmount, shortName } from './program';
import { settle } from './settle';

const MOST_MONTHS = 60;

export const CORRECTIONS = {
  corrective: "An error, the agency's or the client's",
  retroactive: 'An agency error, found during an appeal',
} as const;

export const correctMonths = defineCaseCommand({
  name: 'cash.correctMonths',
  title: 'Past months corrected',
  permission: 'cash.write',
  input: z.strictObject({
    memberId: Id,
    program: PayingProgram,
    kind: keyOf(CORRECTIONS),
    dues: z
      .array(z.strictObject({ month: Month, due: Amount }))
      .min(1, 'Add a month.')
      .max(MOST_MONTHS, `Correct at most ${MOST_MONTHS} months at a time.`),
    detail: requiredText('what was wrong', 300),
  }),
  decide({ program, kind, dues, detail }, draft, context) {
    const { today, standards } = context;
    for (const [place, { month, due }] of dues.entries()) {
      const refuseMonth = (isWrong: boolean, message: string): void =>
        refuseIf(isWrong, { rule: 'CW-59', field: `dues.${place}.month`, message });
      refuseMonth(month > monthOf(today), 'This month has not begun. Change the benefit instead.');
      refuseMonth(dues.findIndex((each) => each.month === month) < place, 'This month is listed twice.');
      refuseMonth(
        !isOpen(draft, program, today) && !standards.isOn('closed_case_corrected', lastDayOf(month)),
        `The case is closed, and an error as old as ${formatMonth(month)} is no longer put right.`,
      );
      if (due > 0 && !coveragesIn(draft, program).some((each) => touchesMonth(each, month)))
        draft.warn({
          rule: 'CW-59',
          field: `dues.${place}.month`,
          message: `Nobody had ${shortName(program)} in ${formatMonth(month)}. Pay it only if they should have.`,
        });
    }
    putMonthlyBenefits(draft, context);
    const inOrder = dues.toSorted((a, b) => a.month.localeCompare(b.month));
    const why = { key: 'why.error', blanks: { detail } } as const;
    refuseIf(!settle({ program, kind, dues: inOrder, why }, draft, context), {
      rule: 'CW-59',
      message: 'Each of these months has received what was due.',
    });
  },
});

export const recordRepayment = defineCaseCommand({
  name: 'cash.recordRepayment',
  title: 'Repayment recorded',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, program: PayingProgram, day: Day, amount: SomeAmount }),
  decide({ memberId: _, ...repayment }, draft, context) {
    const owed = owedIn(draft, repayment.program);
    checkNotAhead(repayment.day, context.today, 'day');
    refuseIf(repayment.amount > owed, {
      rule: 'CW-59',
      field: 'amount',
      message: `The household owes ${owed > 0 ? `only ${formatMoney(owed)}` : 'nothing'}.`,
    });
    putEntry({ ...repayment, kind: 'repayment' }, draft, context);
  },
});

/** For whatever takes something out of the ledger, on which later lines may rest. */
export function checkLedger(program: string, draft: Draft): void {
  const refuseFor = (isWrong: boolean, what: string): void =>
    refuseIf(isWrong, { rule: INPUT_RULE, message: `${what} rests on this. Void that first.` });
  refuseFor(owedIn(draft, program) < 0, 'A repayment or an offset');
  refuseFor(accountOf(draft, program).isOverdrawn, 'Something that was taken from the EBT account');
  refuseFor(
    entriesOf(draft, program).some(({ month }) => month !== null && receivedFor(draft, program, month) < 0),
    'An overpayment claim',
  );
}

const NOT_AS_ISSUED = 'This payment has been returned, stopped, cancelled or replaced, so it was made.';

export function findWhyNotVoidable(line: Issuance | Entry): string | undefined {
  if (line.isVoid) return 'This line was voided already.';
  if (line.kind === 'initial' || line.kind === 'diversion' || line.kind === 'replacement')
    return 'This payment is part of a decision, and cannot be voided alone.';
  return 'status' in line && line.status !== 'issued' ? NOT_AS_ISSUED : undefined;
}

/** Lines that one notice tells of were entered together, and go together. */
export const voidLine = defineCaseCommand({
  name: 'cash.voidLine',
  title: 'Ledger line entered by mistake',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, id: Id, reason: requiredText('what the mistake was', 300) }),
  decide({ id, reason }, draft, context) {
    const line = draft.find(issuanceKind, id) ?? named(draft, entryKind, id);
    const why = findWhyNotVoidable(line);
    if (why) refuse({ rule: INPUT_RULE, message: why });
    const goes = (each: typeof line): boolean =>
      each.id === id || (each.actionId !== null && each.actionId === line.actionId);
    for (const each of issuancesOf(draft).filter(goes)) {
      refuseIf(each.status !== 'issued', { rule: INPUT_RULE, message: NOT_AS_ISSUED });
      draft.put(issuanceKind, { ...each, isVoid: true });
    }
    for (const each of entriesOf(draft).filter(goes)) draft.put(entryKind, { ...each, isVoid: true });
    checkLedger(line.program, draft);
    const action = line.actionId ? draft.find(actionKind, line.actionId) : undefined;
    if (action && isTold(action, draft))
      draft.warn({
        rule: INPUT_RULE,
        message:
          'A letter has told the household of this. Withdraw it, or tell them that it no longer holds.',
      });
    if (action) draft.put(actionKind, { ...action, isVoid: true });
    putComment(`Voided a line of the cash ledger: ${reason}`, draft, context, { linkedId: id });
  },
});
