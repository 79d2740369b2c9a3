import { formatMonth, type Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { listInWords } from '@shared/kernel/text';
import { owedIn, putEntry, receivedFor } from './entry';
import { putIssuance } from './issuance';
import { basisOf, type CashSentence, tell } from './tell';

export type Due = { month: Month; due: Cents };
type Difference = Due & { received: Cents; amount: Cents };

type Settlement = {
  program: string;
  kind: 'corrective' | 'retroactive';
  dues: readonly Due[];
  /** Tells the household why. */
  why: CashSentence;
};

const itemOf = ({ month, due, received }: Difference): CashSentence => ({
  key: 'settle.month',
  blanks: { month: { month }, due: { money: due }, received: { money: received } },
});

const totalOf = (months: Difference[]): Cents => sum(months.map(({ amount }) => amount));

const aboutOf = (what: string, months: Difference[]): string =>
  `${what} of ${formatMoney(totalOf(months))} for ${listInWords(months.map(({ month }) => formatMonth(month)))}.`;

function claim(months: Difference[], { program, why }: Settlement, draft: Draft, context: Context): void {
  const { id: actionId } = tell(
    {
      program,
      what: 'correction',
      about: aboutOf('Overpayment', months),
      headline: { key: 'claim.headline', blanks: { amount: { money: totalOf(months) } } },
      sentences: [why, { key: 'claim.repay' }],
      items: months.map(itemOf),
      basis: basisOf('repayment of benefits'),
    },
    draft,
    context,
  );
  for (const { month, amount } of months)
    putEntry({ program, kind: 'claim', day: context.today, month, amount, actionId }, draft, context);
}

function restore(
  months: Difference[],
  { program, kind, why }: Settlement,
  draft: Draft,
  context: Context,
): void {
  const [total, owed] = [totalOf(months), owedIn(draft, program)];
  const kept = Math.min(total, owed);
  const blanks = { kept: { money: kept }, amount: { money: total - kept }, owed: { money: owed - kept } };
  const { id: actionId } = tell(
    {
      program,
      what: 'correction',
      about: aboutOf('Underpayment', months),
      headline: { key: 'restore.headline', blanks: { amount: { money: total } } },
      sentences: [why, { key: kept > 0 ? 'restore.offset' : 'restore.paid', blanks }],
      items: months.map(itemOf),
      basis: basisOf('corrective and retroactive payments'),
    },
    draft,
    context,
  );
  for (const { month, amount } of months) {
    const offset = Math.min(amount, owedIn(draft, program));
    putIssuance({ program, kind, month, amount: amount - offset, offset, actionId }, draft, context);
  }
}

/**
 * CW-59: brings each month to what was due, and tells the household. Claims come first, so that a payment is offset
 * by all that is owed. Gives whether any month differed.
 */
export function settle(settlement: Settlement, draft: Draft, context: Context): boolean {
  const months = settlement.dues.map(({ month, due }): Difference => {
    const received = receivedFor(draft, settlement.program, month);
    return { month, due, received, amount: Math.abs(due - received) };
  });
  const over = months.filter(({ due, received }) => due < received);
  const under = months.filter(({ due, received }) => due > received);
  if (over.length > 0) claim(over, settlement, draft, context);
  if (under.length > 0) restore(under, settlement, draft, context);
  return over.length + under.length > 0;
}
