import { formatMonth, shortDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Values } from '@shared/letters/wording';
import { type Composed, defineLetterType } from '../letters';
import { composeNotice, type NoticeWords, noticeWords } from '../notices';
import { explanationsOf, LINES } from '../patient-pay';
import { wordsOf } from '../wording';
import { isMonthly, resultInWords, type Spenddown } from './decision';
import { type News, newsOf, noticeGrounds } from './news';
import { type Run, runsOf } from './runs';
import { incurred } from './tally';

const CATALOGUE = 'spenddown-notice';
const FORM = 'Spenddown Notice';

type Words = NoticeWords<typeof CATALOGUE>;
type Row = Extract<Block, { type: 'table' }>['rows'][number];

function about({ said, decision }: News): string {
  const span = said.span === 'month' ? formatMonth(said.month) : `Stay from ${shortDay(said.begin)}`;
  return `${span}: ${decision ? resultInWords(decision.working) : 'Decision withdrawn'}.`;
}

function blanksOf({ said, decision }: News, say: Words): Values {
  const span = say(`span.${said.span}`, { month: say.month(said.month), period: say.period(said) });
  if (!decision) return { span };
  const { working } = decision;
  return {
    span,
    liability: formatMoney(working.liability),
    expenses: formatMoney(incurred(working)),
    shortfall: formatMoney(working.shortfall),
    day: say.day(working.metOn ?? said.end),
  };
}

function bodyBlocks(news: News, say: Words): Block[] {
  const { said, replaces } = news;
  const blanks = blanksOf(news, say);
  const sentences = [
    ...(replaces ? [say('replaces', { date: say.day(replaces.date) })] : []),
    say(said.result === 'met' ? `met.${said.span}` : said.result, blanks),
  ];
  const tone = said.result === 'met' ? 'plain' : 'caution';
  const answer: Block = {
    type: 'answer',
    tone,
    headline: say(`${said.result}.headline`, blanks),
    text: sentences.join(' '),
  };
  if (said.result === 'withdrawn') return [answer];
  const why = [say(`why.${said.span}`, blanks), say(`why.${said.result}`, blanks)].join(' ');
  return [answer, { type: 'heading', text: say('why.heading') }, { type: 'paragraph', text: why }];
}

function liabilityBlocks({ working }: Spenddown, say: Words, label: NoticeWords<'worksheet'>): Block[] {
  if (working.lines.length === 0) return [];
  const rows = working.lines
    .filter(({ key, amount }) => amount > 0 && key !== 'spenddown')
    .map(
      ({ key, amount }): Row => ({
        style: LINES[key] === 'subtotal' ? 'subtotal' : 'plain',
        cells: [label(key), formatMoney(amount)],
      }),
    );
  const gross = working.lines.find(({ key }) => key === 'gross')?.amount ?? 0;
  const kept = gross - working.liability;
  if (kept > 0) rows.push({ style: 'plain', cells: [say('liability.kept'), `− ${formatMoney(kept)}`] });
  const items = [
    ...working.lines.flatMap((line) => explanationsOf(line, label)),
    ...(working.provisional ? [say('provisional')] : []),
  ];
  return [
    { type: 'heading', text: say('liability.heading') },
    {
      type: 'table',
      columns: [
        { heading: say('liability.income'), align: 'text' },
        { heading: say('column.amount'), align: 'figure' },
      ],
      rows: [...rows, { style: 'total', cells: [say('liability.total'), formatMoney(working.liability)] }],
    },
    ...(items.length > 0 ? [{ type: 'list' as const, ordered: false, items }] : []),
  ];
}

function expenseRow({ day, end, kind, name, count, each, amount, total, isMeeting }: Run, say: Words): Row {
  const what =
    count > 1
      ? say('expense.days', { count: String(count), each: formatMoney(each) })
      : say(`expense.${kind}`);
  const when = count > 1 ? `${say.tableDay(day)} – ${say.tableDay(end)}` : say.tableDay(day);
  const cells = [when, name ? `${what}: ${name}` : what, formatMoney(amount), formatMoney(total)];
  return { style: isMeeting ? 'subtotal' : 'plain', cells };
}

/** POL-62: every expense, so that a relative can redo the sum and see whether a bill is missing. */
function expenseBlocks({ working }: Spenddown, say: Words): Block[] {
  const foot = (style: Row['style'], key: 'liability' | 'shortfall'): Row => ({
    style,
    cells: ['', say(`foot.${key}`), '', formatMoney(working[key])],
  });
  return [
    { type: 'heading', text: say('expenses.heading') },
    {
      type: 'table',
      columns: [
        { heading: say('column.date'), align: 'text' },
        { heading: say('column.expense'), align: 'text' },
        { heading: say('column.amount'), align: 'figure' },
        { heading: say('column.total'), align: 'figure' },
      ],
      rows: [
        ...runsOf(working).map((run) => expenseRow(run, say)),
        foot('subtotal', 'liability'),
        foot('total', 'shortfall'),
      ],
    },
  ];
}

function compose(news: News, records: RecordReader, context: Context): Composed {
  const { said, decision, replaces } = news;
  const say = noticeWords(records, CATALOGUE, context.today);
  const label = noticeWords(records, 'worksheet', context.today);
  const sum = decision ? [...liabilityBlocks(decision, say, label), ...expenseBlocks(decision, say)] : [];
  const goesOn = decision && isMonthly(decision.facts) && !decision.facts.isLast;
  return composeNotice(
    {
      catalogue: CATALOGUE,
      title: 'title',
      form: FORM,
      about: about(news),
      providerId: decision?.providerId ?? replaces?.providerId ?? null,
      covers: [said],
      body: bodyBlocks(news, say),
      advice: [
        ...(said.result === 'unmet' ? [say('know.bills'), say('know.unpaid')] : []),
        ...(goesOn ? [say('know.monthly')] : []),
      ],
      working: [...sum, { type: 'note', text: say(`law.${said.span}`) }],
      continuation: null,
    },
    records,
    context,
  );
}

/** POL-35 and POL-62: one letter for each month or stay that has news. */
export const spenddownNotice = defineLetterType({
  ...noticeGrounds,
  hasDeadlines: true,
  due(records) {
    const news = newsOf(records);
    const last = news.at(-1);
    if (!last) return [];
    const day = last.decision?.added.day ?? last.replaces?.date ?? last.said.end;
    return [
      {
        key: CATALOGUE,
        form: FORM,
        title: wordsOf(records, CATALOGUE, day)('title'),
        about: news.map(about).join(' '),
        providerId: last.decision?.providerId ?? last.replaces?.providerId ?? null,
        mailBy: null,
      },
    ];
  },
  compose: (_, records, context) => newsOf(records).map((news) => compose(news, records, context)),
});
