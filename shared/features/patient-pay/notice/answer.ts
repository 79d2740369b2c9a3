import { addDays, type Day, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { adjoins, includes, touchesMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { providerName } from '../../level-of-care';
import { monthsOf } from '../schedule/schedule';
import { type Segment, totalOf } from '../schedule/segment';
import { type News, onlyEnds } from './news';
import { pauseSentences } from './penalty';
import { setAsideSentence } from './set-aside';
import { blanksOf, type Words } from './words';

/** More amounts than this, before or after the one that leads, are left to the table. */
const AMOUNTS_IN_A_SENTENCE = 2;

type Timing = { today: Day; increase: Day | undefined };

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

function otherAmounts(
  when: 'before' | 'after',
  others: Segment[],
  records: RecordReader,
  say: Words,
): string[] {
  if (others.length === 0) return [];
  if (others.length > AMOUNTS_IN_A_SENTENCE)
    return [say(when === 'before' ? 'answer.others' : 'answer.after.others')];
  const amounts = others.map((segment) => {
    const months = isOneMonth(segment) ? 'answer.before.month' : 'answer.before.months';
    return say(segment.end === null ? 'answer.after.ongoing' : months, blanksOf(segment, records, say));
  });
  return [
    say(`answer.${when}`, {
      amounts: amounts.reduce((first, last) => say('answer.before.then', { first, last })),
    }),
  ];
}

/** An amount that the member knows, and that comes back when the new ones end. */
function resumed({ changed, active }: News): Segment[] {
  const last = changed.at(-1);
  const next = last && active.find((segment) => adjoins(last, segment));
  return next && next.providerId === last.providerId ? [next] : [];
}

/** The increase leads, if there is one, and otherwise the first amount that is not over. */
function findLead(amounts: Segment[], { today, increase }: Timing): Segment | undefined {
  return amounts.find(({ end }) => end === null || end >= (increase ?? today)) ?? amounts.at(-1);
}

function nextProvider({ end, providerId }: Segment, news: News, records: RecordReader, say: Words): string[] {
  const next = news.active.find((segment) => end && includes(segment, addDays(end, 1)));
  return next && next.providerId !== providerId ? [say('answer.next', blanksOf(next, records, say))] : [];
}

/** The headline, and then the sentences under it. */
function sentencesFor(
  providerId: string,
  news: News,
  timing: Timing,
  records: RecordReader,
  say: Words,
): string[] {
  const own = news.changed.filter((segment) => segment.providerId === providerId);
  const amounts = own.filter((segment) => news.restated.includes(segment) || !onlyEnds(news, segment));
  const lead = findLead(amounts, timing) ?? own.at(-1);
  if (!lead && news.setAside.length > 0) return [say('answer.unset')];
  if (!lead) return [say('answer.none', { period: say.list(news.dropped.map(say.period)) })];
  const blanks = blanksOf(lead, records, say);
  const next = nextProvider(amounts.at(-1) ?? lead, news, records, say);
  if (amounts.length === 0) {
    const isFinal = lead.ending !== null || next.length > 0;
    const key = lead.ending === 'death' ? 'answer.died' : isFinal ? 'answer.ends' : 'answer.months';
    return [say(key, blanks), say('answer.lastMonth', blanks), ...next];
  }
  return [
    say(lead.end === null ? 'answer.ongoing' : isOneMonth(lead) ? 'answer.month' : 'answer.months', blanks),
    ...comparison(lead, news, say),
    ...otherAmounts(
      'before',
      amounts.filter(({ begin }) => begin < lead.begin),
      records,
      say,
    ),
    ...otherAmounts(
      'after',
      [...amounts, ...resumed(news)].filter(
        (each) => each.providerId === providerId && each.begin > lead.begin,
      ),
      records,
      say,
    ),
    ...next,
  ];
}

/** PP-28: how much, to whom and from when. */
export function answerBlock(
  providerId: string,
  news: News,
  timing: Timing,
  records: RecordReader,
  say: Words,
): Block {
  const { increase } = timing;
  const [headline = '', ...sentences] = [
    ...pauseSentences(news, say),
    ...sentencesFor(providerId, news, timing, records, say),
  ];
  const notice = increase ? [say('answer.notice', { begin: say.day(increase) })] : [];
  const text = [...setAsideSentence(news.setAside, say), ...sentences, ...notice, say('answer.meaning')].join(
    ' ',
  );
  const isAdverse = increase || news.setAside.length > 0 || news.paused.length > 0;
  return { type: 'answer', tone: isAdverse ? 'caution' : 'plain', headline, text };
}

/** Whether the sentences may be too short for every amount. */
export const hasManyAmounts = (news: News): boolean =>
  news.changed.filter((each) => !onlyEnds(news, each)).length + resumed(news).length >
  AMOUNTS_IN_A_SENTENCE + 1;

/** Every changed amount, whichever provider it goes to, so that each of several letters tells the whole story. */
export function amountsBlocks(news: News, records: RecordReader, say: Words): Block[] {
  const rows = [...news.changed, ...resumed(news)].map(({ begin, end, providerId, amount }) => ({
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
