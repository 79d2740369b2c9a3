import { addDays, type Day, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { includes, touchesMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { providerName } from '../../level-of-care';
import { monthsOf } from '../schedule/schedule';
import { type Segment, totalOf } from '../schedule/segment';
import { type News, onlyEnds } from './news';
import { setAsideSentence } from './set-aside';
import { blanksOf, type Words } from './words';

/** More earlier amounts than this are left to the table. */
const AMOUNTS_IN_A_SENTENCE = 2;

const isOneMonth = ({ begin, end }: Segment): boolean => end !== null && monthOf(end) === monthOf(begin);

/** Said only where it is true of every month of the segment. */
function comparison(lead: Segment, { told, setAside }: News, say: Words): string[] {
  // The reader would take "our last notice" for the one that is being set aside.
  if (setAside.length > 0) return [];
  const months = monthsOf([lead, ...told.segments]).filter((month) => touchesMonth(lead, month));
  const [was, ...others] = new Set(months.map((month) => told.findCharge(month)?.total));
  if (was === undefined || others.length > 0 || lead.amount !== totalOf(lead)) return [];
  if (lead.amount === was) return [say('answer.same')];
  const difference = formatMoney(Math.abs(lead.amount - was));
  return [say(lead.amount > was ? 'answer.rises' : 'answer.falls', { difference })];
}

function earlierAmounts(earlier: Segment[], records: RecordReader, say: Words): string[] {
  if (earlier.length === 0) return [];
  if (earlier.length > AMOUNTS_IN_A_SENTENCE) return [say('answer.others')];
  const amounts = earlier.map((segment) =>
    say(
      isOneMonth(segment) ? 'answer.before.month' : 'answer.before.months',
      blanksOf(segment, records, say),
    ),
  );
  return [
    say('answer.before', {
      amounts: amounts.reduce((first, last) => say('answer.before.then', { first, last })),
    }),
  ];
}

function nextProvider({ end, providerId }: Segment, news: News, records: RecordReader, say: Words): string[] {
  const next = news.active.find((segment) => end && includes(segment, addDays(end, 1)));
  return next && next.providerId !== providerId ? [say('answer.next', blanksOf(next, records, say))] : [];
}

/** The headline, and then the sentences under it. Where several amounts follow each other, the last one leads. */
function sentencesFor(providerId: string, news: News, records: RecordReader, say: Words): string[] {
  const own = news.changed.filter((segment) => segment.providerId === providerId);
  const amounts = own.filter((segment) => news.restated.includes(segment) || !onlyEnds(news, segment));
  const lead = amounts.at(-1) ?? own.at(-1);
  if (!lead && news.setAside.length > 0) return [say('answer.unset')];
  if (!lead) return [say('answer.none', { period: say.list(news.dropped.map(say.period)) })];
  const blanks = blanksOf(lead, records, say);
  const next = nextProvider(lead, news, records, say);
  if (amounts.length === 0) {
    const isFinal = lead.ending !== null || next.length > 0;
    const key = lead.ending === 'death' ? 'answer.died' : isFinal ? 'answer.ends' : 'answer.months';
    return [say(key, blanks), say('answer.lastMonth', blanks), ...next];
  }
  return [
    say(lead.end === null ? 'answer.ongoing' : isOneMonth(lead) ? 'answer.month' : 'answer.months', blanks),
    ...comparison(lead, news, say),
    ...earlierAmounts(amounts.slice(0, -1), records, say),
    ...next,
  ];
}

/** PP-28: how much, to whom and from when. */
export function answerBlock(
  providerId: string,
  news: News,
  increase: Day | undefined,
  records: RecordReader,
  say: Words,
): Block {
  const [headline = '', ...sentences] = sentencesFor(providerId, news, records, say);
  const notice = increase ? [say('answer.notice', { begin: say.day(increase) })] : [];
  const text = [...setAsideSentence(news.setAside, say), ...sentences, ...notice, say('answer.meaning')].join(
    ' ',
  );
  return { type: 'answer', tone: increase || news.setAside.length > 0 ? 'caution' : 'plain', headline, text };
}

/** Every changed amount, whichever provider it goes to, so that each of several letters tells the whole story. */
export function amountsBlocks(news: News, records: RecordReader, say: Words): Block[] {
  const rows = news.changed.map(({ begin, end, providerId, amount }) => ({
    style: 'plain' as const,
    cells: [
      say(end ? 'amounts.period' : 'amounts.from', {
        begin: say.tableDay(begin),
        end: say.tableDay(end ?? begin),
      }),
      providerName(records, providerId),
      formatMoney(amount),
    ],
  }));
  const columns = [
    { heading: say('amounts.dates'), align: 'text' as const },
    { heading: say('amounts.provider'), align: 'text' as const },
    { heading: say('amounts.now'), align: 'figure' as const },
  ];
  return [
    { type: 'heading', text: say('amounts.heading') },
    { type: 'table', columns, rows },
  ];
}
