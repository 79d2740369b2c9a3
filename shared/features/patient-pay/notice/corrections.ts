import { type Day, type Month, monthOf } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { balanceOf, type CorrectedMonth, correctedMonths, settlementKind } from '../schedule/ledger';
import { findGoverning, monthsOf } from '../schedule/schedule';
import type { News } from './news';
import { runsOf, span } from './runs';
import type { Words } from './words';

const overpaid = (months: CorrectedMonth[]): Cents =>
  sum(months.map(({ charged, right }) => charged - right));

/** One way in which a difference is made good. `amount` is in the member's favour. */
type Remedy = { amount: Cents; text: string };

/** Read from the amounts themselves, so that the sentence and the table cannot disagree. */
function throughMonths(
  what: 'credit' | 'underpayment',
  { active, told }: News,
  today: Day,
  say: Words,
): Remedy {
  const amountIn = (month: Month): Cents => findGoverning(active, month)?.[what] ?? 0;
  const isOld = (month: Month): boolean =>
    month <= monthOf(today) && amountIn(month) === findGoverning(told.segments, month)?.[what];
  const months = monthsOf(active).filter((month) => amountIn(month) > 0 && !isOld(month));
  const total = sum(months.map(amountIn));
  const text = say(`corrections.${what}`, { amount: formatMoney(total), months: span(months, say) });
  return { amount: what === 'credit' ? total : -total, text };
}

function remedies(
  months: CorrectedMonth[],
  news: News,
  records: RecordReader,
  today: Day,
  say: Words,
): string[] {
  const firstEntry = Math.min(...months.map(({ entry }) => entry));
  const refunds = records
    .all(settlementKind)
    .filter(({ what, entry }) => what === 'refund' && entry > firstEntry);
  const apart = (key: 'refunded' | 'owed', amount: Cents): Remedy => ({
    amount,
    text: say(`corrections.${key}`, { amount: formatMoney(amount) }),
  });
  const used = [
    throughMonths('credit', news, today, say),
    throughMonths('underpayment', news, today, say),
    apart('refunded', sum(refunds.map(({ amount }) => amount))),
    apart('owed', Math.max(0, balanceOf(records, news.active))),
  ].filter(({ amount }) => amount !== 0);
  const addsUp = sum(used.map(({ amount }) => amount)) === overpaid(months);
  return [...used.map(({ text }) => text), ...(addsUp ? [] : [say('corrections.differs')])];
}

/** PP-29: where a credit or an underpayment comes from. */
export function correctionBlocks(news: News, records: RecordReader, today: Day, say: Words): Block[] {
  const months = correctedMonths(records, news.active).filter(
    ({ entry, isReferred, charged, right }) => entry > news.told.entry && !isReferred && charged !== right,
  );
  if (months.length === 0) return [];
  const rows = runsOf(months, (a, b) => a.charged === b.charged && a.right === b.right).map((run) => {
    const figures = [run[0]?.charged ?? 0, run[0]?.right ?? 0, Math.abs(overpaid(run))];
    const name = span(
      run.map(({ month }) => month),
      say,
    );
    return { style: 'plain' as const, cells: [name, ...figures.map(formatMoney)] };
  });
  const difference = overpaid(months);
  const hasBills = months.some(({ month }) => findGoverning(news.active, month)?.bills.length);
  const tooHigh = hasBills ? 'corrections.beforeBills' : 'corrections.tooHigh';
  const finding = say(difference >= 0 ? tooHigh : 'corrections.tooLow', {
    amount: formatMoney(Math.abs(difference)),
  });
  const figureColumns = (['charged', 'right', 'difference'] as const).map((key) => ({
    heading: say(`corrections.${key}`),
    align: 'figure' as const,
  }));
  return [
    { type: 'heading', text: say('corrections.heading') },
    { type: 'paragraph', text: [finding, ...remedies(months, news, records, today, say)].join(' ') },
    {
      type: 'table',
      columns: [{ heading: say('corrections.months'), align: 'text' }, ...figureColumns],
      rows,
    },
  ];
}
