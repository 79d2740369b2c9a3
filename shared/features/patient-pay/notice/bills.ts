import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { type Bill, billsOf, deductionsOf, unscheduledOf } from '../bills/bill';
import type { Segment } from '../schedule/segment';
import type { News } from './news';
import { runsOf, span } from './runs';
import type { Words } from './words';

const nameOf = ({ description, reported, allowed }: Bill, say: Words): string =>
  say('bills.name', {
    bill: description || say('bills.unnamed', { day: say.day(reported) }),
    amount: formatMoney(allowed),
  });

const takes = (segment: Segment | undefined, { id }: Bill): boolean =>
  segment?.bills.some((each) => each.id === id) ?? false;

/** Why bills begin or cease to come off. `before` is the amount that this one follows or replaces. */
export function billSentences(
  segment: Segment,
  before: Segment | undefined,
  news: News,
  records: RecordReader,
  say: Words,
): string[] {
  const gone = billsOf(records).filter((bill) => takes(before, bill) && !takes(segment, bill));
  const stopped = gone.filter(({ status }) => status !== 'allowed');
  const isDone =
    segment.bills.length === 0 &&
    gone.length > stopped.length &&
    gone.every((bill) => unscheduledOf(bill, news.active) === 0);
  const isLater = news.active.some(({ begin, bills }) => begin > segment.begin && bills.length > 0);
  return [
    ...(segment.bills.length > 0 && !before?.bills.length ? [say('why.bills')] : []),
    ...stopped.map((bill) => say('why.bills.stopped', { bill: nameOf(bill, say) })),
    ...(isDone && !isLater ? [say('why.bills.done')] : []),
  ];
}

/** POL-28: each bill that the new amounts take something of, from its first month to its last. */
export function billBlocks({ fresh, active }: News, records: RecordReader, say: Words): Block[] {
  const bills = billsOf(records).filter((bill) => fresh.some((segment) => takes(segment, bill)));
  if (bills.length === 0) return [];
  const rows = bills.flatMap((bill) =>
    runsOf(deductionsOf(bill, active), (a, b) => a.amount === b.amount).map((run, place) => {
      const { amount = 0, balance = 0 } = run.at(-1) ?? {};
      const months = span(
        run.map(({ month }) => month),
        say,
      );
      return {
        style: 'plain' as const,
        cells: [place === 0 ? nameOf(bill, say) : '', months, formatMoney(amount), formatMoney(balance)],
      };
    }),
  );
  const columns = [
    { heading: say('bills.bill'), align: 'text' as const },
    { heading: say('corrections.months'), align: 'text' as const },
    { heading: say('bills.each'), align: 'figure' as const },
    { heading: say('bills.left'), align: 'figure' as const },
  ];
  return [
    { type: 'heading', text: say('bills.heading') },
    { type: 'paragraph', text: say('bills.lead') },
    { type: 'table', columns, rows },
  ];
}
