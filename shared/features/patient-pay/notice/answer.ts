import { dayInWords, formatDay, formatMonth, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { providerName } from '../../level-of-care';
import type { Segment } from '../schedule/segment';
import { findToldFor, type News, onlyEnds, type Words } from './news';

function valuesOf(
  { begin, end, amount, providerId }: Segment,
  records: RecordReader,
): Record<string, string> {
  return {
    begin: dayInWords(begin),
    end: dayInWords(end ?? begin),
    month: formatMonth(monthOf(end ?? begin)),
    amount: formatMoney(amount),
    provider: providerName(records, providerId),
  };
}

function comparison(lead: Segment, news: News, hasRaise: boolean, say: Words): string[] {
  const was = news.told.findCharge(monthOf(lead.begin)) && findToldFor(news, lead)?.amount;
  const difference = formatMoney(Math.abs(lead.amount - (was ?? 0)));
  if (was !== undefined && lead.amount > was && hasRaise) return [say('answer.rises', { difference })];
  const notice = hasRaise ? [say('answer.someRise')] : [];
  if (was === undefined || lead.amount > was) return notice;
  return [lead.amount === was ? say('answer.same') : say('answer.falls', { difference }), ...notice];
}

/** PP-28: how much, to whom and from when. Where several amounts follow each other, it leads with the lasting one. */
export function answerBlock(
  ofProvider: Segment[],
  news: News,
  hasRaise: boolean,
  records: RecordReader,
  say: Words,
): Block[] {
  const fresh = ofProvider.filter((segment) => !onlyEnds(news, segment));
  const lead = fresh.at(-1) ?? ofProvider.at(-1);
  if (!lead) return [];
  const values = valuesOf(lead, records);
  if (fresh.length === 0) {
    const text = `${say('answer.lastMonth', values)} ${say('answer.meaning')}`;
    return [{ type: 'answer', tone: 'plain', headline: say('answer.ends', values), text }];
  }
  const span = lead.end === null ? 'ongoing' : monthOf(lead.end) === monthOf(lead.begin) ? 'month' : 'months';
  const text = [
    say('answer.meaning'),
    ...comparison(lead, news, hasRaise, say),
    ...(fresh.some(({ amount }) => amount !== lead.amount) ? [say('answer.others')] : []),
  ].join(' ');
  return [
    { type: 'answer', tone: hasRaise ? 'caution' : 'plain', headline: say(`answer.${span}`, values), text },
  ];
}

/** Every changed amount, whichever provider it goes to, so that each notice tells the whole story. */
export function amountsBlocks(news: News, records: RecordReader, say: Words): Block[] {
  if (news.changed.length < 2) return [];
  const hasBefore = news.changed.some((segment) => findToldFor(news, segment));
  const rows = news.changed.map((segment) => {
    const was = findToldFor(news, segment);
    const { begin, end, providerId, amount } = segment;
    return {
      style: segment === news.changed.at(-1) && end === null ? ('subtotal' as const) : ('plain' as const),
      cells: [
        end ? `${formatDay(begin)} to ${formatDay(end)}` : say('sum.from', { begin: formatDay(begin) }),
        providerName(records, providerId),
        ...(hasBefore ? [was ? formatMoney(was.amount) : ''] : []),
        formatMoney(amount),
      ],
    };
  });
  const figures = hasBefore ? [say('amounts.before'), say('amounts.now')] : [say('amounts.now')];
  const columns = [
    ...[say('amounts.dates'), say('amounts.provider')].map((heading) => ({
      heading,
      align: 'text' as const,
    })),
    ...figures.map((heading) => ({ heading, align: 'figure' as const })),
  ];
  return [
    { type: 'heading', text: say('amounts.heading') },
    { type: 'table', columns, rows },
  ];
}
