import { type Day, formatMonth, type Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { balanceOf, type CorrectedMonth, correctedMonths } from '../schedule/ledger';
import { findGoverning, monthsOf } from '../schedule/schedule';
import type { News } from './news';
import type { Words } from './words';

const overpaid = (months: CorrectedMonth[]): Cents =>
  sum(months.map(({ charged, right }) => charged - right));

function span(months: Month[], say: Words): string {
  const [first = '', last = first] = [months[0], months.at(-1)].map((month) => month && formatMonth(month));
  return first === last ? first : say('corrections.span', { first, last });
}

function runsOf(months: CorrectedMonth[]): CorrectedMonth[][] {
  const runs: CorrectedMonth[][] = [];
  for (const each of months) {
    const last = runs.at(-1)?.at(-1);
    const goesOn =
      last?.charged === each.charged && last.right === each.right && monthAfter(last.month) === each.month;
    if (goesOn) runs.at(-1)?.push(each);
    else runs.push([each]);
  }
  return runs;
}

/** How the difference is made good, read from the amounts themselves so that the two cannot disagree. */
function remedy(difference: Cents, news: News, records: RecordReader, today: Day, say: Words): string[] {
  const [credit, underpayment] = (['credit', 'underpayment'] as const).map((what) => {
    const laid = monthsOf(news.active).flatMap((month) => {
      const amount = findGoverning(news.active, month)?.[what] ?? 0;
      const isOld = month <= monthOf(today) && amount === findGoverning(news.told.segments, month)?.[what];
      return amount > 0 && !isOld ? [{ month, amount }] : [];
    });
    const total = sum(laid.map(({ amount }) => amount));
    const months = span(
      laid.map(({ month }) => month),
      say,
    );
    return { total, text: say(`corrections.${what}`, { amount: formatMoney(total), months }) };
  });
  const total = Math.max(0, balanceOf(records, news.active));
  const owed = { total, text: say('corrections.owed', { amount: formatMoney(total) }) };
  const madeGood = (credit?.total ?? 0) + owed.total - (underpayment?.total ?? 0);
  return [
    ...[credit, underpayment, owed].flatMap((each) => (each?.total ? [each.text] : [])),
    ...(madeGood === difference ? [] : [say('corrections.differs')]),
  ];
}

/** PP-29: where a credit or an underpayment comes from. */
export function correctionBlocks(news: News, records: RecordReader, today: Day, say: Words): Block[] {
  const months = correctedMonths(records, news.active).filter(
    ({ entry, isReferred, charged, right }) => entry > news.told.entry && !isReferred && charged !== right,
  );
  if (months.length === 0) return [];
  const rows = runsOf(months).map((run) => {
    const figures = [run[0]?.charged ?? 0, run[0]?.right ?? 0, Math.abs(overpaid(run))];
    const name = span(
      run.map(({ month }) => month),
      say,
    );
    return { style: 'plain' as const, cells: [name, ...figures.map(formatMoney)] };
  });
  const difference = overpaid(months);
  const finding = say(difference >= 0 ? 'corrections.tooHigh' : 'corrections.tooLow', {
    amount: formatMoney(Math.abs(difference)),
  });
  const figureColumns = (['charged', 'right', 'difference'] as const).map((key) => ({
    heading: say(`corrections.${key}`),
    align: 'figure' as const,
  }));
  return [
    { type: 'heading', text: say('corrections.heading') },
    { type: 'paragraph', text: [finding, ...remedy(difference, news, records, today, say)].join(' ') },
    {
      type: 'table',
      columns: [{ heading: say('corrections.months'), align: 'text' }, ...figureColumns],
      rows,
    },
  ];
}
