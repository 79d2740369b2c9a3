import type { Day } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { common, outside, overlaps, type Period, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Happening } from '../penalty';
import { happeningsOf, isLiftedOnAppeal, paidDaysOf, pendingDaysOf, type Standing } from '../standing';
import { otherCoverage } from '../start';
import { type Step, stepsOf, type Words } from '../steps';
import { countedTransfers } from '../valuation';
import type { News } from './news';

const inWords = (periods: readonly Period[], say: Words): string => say.list(periods.map(say.period));

/** The penalties that the notice is about, and any other that has yet to end. */
export const inViewOf = ({ standings, changed }: News, today: Day): Standing[] =>
  standings.filter((each) => each.period && (changed.includes(each) || each.period.end >= today));

const barredIn = (standings: Standing[]): Period[] => union(standings.flatMap(({ barred }) => barred));

function answerBlock(news: News, inView: Standing[], warnedOf: Day | undefined, say: Words): Block {
  const barred = barredIn(inView);
  const periods = inView.flatMap(({ period }) => period ?? []);
  const pending = inView.flatMap(pendingDaysOf);
  const freed = outside(news.toldBarred, [...barredIn(news.standings), ...pending]);
  const dates = say.list([...new Set(news.toCorrect.map(({ date }) => say.day(date)))]);
  const [headline = '', ...sentences] = [
    ...(barred.length > 0
      ? [say('answer.barred', { period: inWords(barred, say) }), say('answer.meaning')]
      : []),
    ...(pending.length > 0
      ? [say('answer.appeal'), say('answer.appeal.meaning', { period: inWords(pending, say) })]
      : []),
    ...(barred.length + pending.length === 0 && periods.length > 0
      ? [say('answer.paid', { period: inWords(union(periods), say) }), say('answer.paid.meaning')]
      : []),
    ...(periods.length === 0 ? [say('answer.none')] : []),
    ...(dates ? [say('answer.corrects', { dates })] : []),
    ...(freed.length > 0 ? [say('answer.freed', { period: inWords(freed, say) })] : []),
    ...(warnedOf ? [say('answer.warning', { day: say.day(warnedOf) })] : []),
  ];
  return {
    type: 'answer',
    tone: periods.length > 0 ? 'caution' : 'plain',
    headline,
    text: sentences.join(' '),
  };
}

function causeSentence({ penalty: { cause } }: Standing, say: Words): string {
  if (cause.type === 'spouse') return say('why.taken', { spouse: cause.spouse.name });
  const dates = say.list([...new Set(countedTransfers(cause).map(({ day }) => say.day(day)))]);
  return say('why.transfers', { dates, amount: formatMoney(cause.total) });
}

function eventSentences(what: Happening, say: Words): string[] {
  switch (what.type) {
    case 'return':
      return [say('why.returned', { day: say.day(what.returned), amount: formatMoney(what.amount) })];
    case 'share':
      return [say(`why.given.${what.part}`, { day: say.day(what.begin), spouse: what.spouse.name })];
    case 'hardship':
      return [
        say('why.hardship', { day: say.day(what.requested) }),
        ...(what.isRecoverable ? [say('why.recovery')] : []),
      ];
    case 'appealEnded':
      return [say(`why.appeal.${what.result}`)];
    case 'suspension':
    case 'warning':
    case 'payRemoved':
      return [];
  }
}

/** POL-55 and POL-66: why Medicaid pays for days of the penalty, and what may come of that. */
function paidSentences(standing: Standing, records: RecordReader, say: Words): string[] {
  const paid = paidDaysOf(standing, records);
  const causes = [
    ['why.paid', outside(paid, standing.suspensions)],
    ['why.paid.appeal', common(paid, standing.suspensions)],
  ] as const;
  return [
    ...causes.flatMap(([key, days]) => (days.length > 0 ? say(key, { period: inWords(days, say) }) : [])),
    ...(paid.length > 0 ? [say('why.referred')] : []),
    ...(pendingDaysOf(standing).length > 0 ? [say('why.appeal.pending')] : []),
  ];
}

/** POL-60 and POL-62: the transfers, what has happened since, and the first and last days, old and new. */
function reasonFor(standing: Standing, news: News, say: Words): string {
  const { penalty, happenings, period } = standing;
  const told = inWords(news.toldPeriods(standing), say);
  if (isLiftedOnAppeal(standing)) return say('why.lifted');
  if (penalty.isVoid) return told ? say('why.void', { period: told }) : say('why.void.undated');
  const hasMoved = told !== '' && told !== inWords(period ? [period] : [], say);
  return [
    causeSentence(standing, say),
    ...happenings.flatMap((what) => eventSentences(what, say)),
    period ? say('why.days', { begin: say.day(period.begin), end: say.day(period.end) }) : say('why.noDays'),
    ...(hasMoved ? [say('why.was', { period: told })] : []),
  ].join(' ');
}

/** POL-60: whether other coverage goes on, and from when. */
function coverageSentences(barred: Period[], records: RecordReader, say: Words): string[] {
  const coverage = otherCoverage(records).filter((days) => barred.some((each) => overlaps(each, days)));
  const without = outside(barred, coverage);
  return [
    ...(coverage.length > 0 ? [say('coverage.kept', { period: inWords(coverage, say) })] : []),
    ...(without.length > 0 ? [say('coverage.none', { period: inWords(without, say) })] : []),
  ];
}

export function bodyBlocks(
  news: News,
  inView: Standing[],
  warnedOf: Day | undefined,
  records: RecordReader,
  say: Words,
): Block[] {
  const paragraph = (text: string): Block => ({ type: 'paragraph', text });
  const reasons = news.changed
    .flatMap((standing) => [reasonFor(standing, news, say), paidSentences(standing, records, say).join(' ')])
    .filter(Boolean);
  const coverage = coverageSentences(barredIn(inView), records, say).join(' ');
  return [
    answerBlock(news, inView, warnedOf, say),
    { type: 'heading', text: say('why.heading') },
    ...[...(news.toCorrect.length > 0 ? [say('why.corrects')] : []), ...reasons].map(paragraph),
    ...(coverage ? [{ type: 'paragraph', lead: say('coverage.lead'), text: coverage } as const] : []),
  ];
}

export function adviceFor(inView: Standing[], today: Day, say: Words): string[] {
  const canClaim = inView.some(
    ({ period, happenings }) =>
      period && period.end >= today && happeningsOf(happenings, 'hardship').length === 0,
  );
  return [
    ...(inView.length > 0 ? [say('know.return')] : []),
    ...(canClaim ? [say('know.hardship')] : []),
    say(barredIn(inView).length > 0 ? 'know.patientPay' : 'know.patientPay.only'),
  ];
}

/** The sections of the manual behind each rule. */
const SECTIONS: Record<string, string[]> = {
  'POL-50': ['M1450.200'],
  'POL-51': ['M1450.300', 'M1450.400'],
  'POL-52': ['M1450.400'],
  'POL-53': ['M1450.610'],
  'POL-57': ['M1450.640'],
  'POL-59': ['M1450.820'],
};
/** The length, the dates and sharing, and the notice itself. */
const ALWAYS_CITED = ['M1450.630', 'M1450.810'];

function tableOf(steps: Step[], say: Words): Block {
  return {
    type: 'table',
    columns: [
      { heading: say('sum.step'), align: 'text' },
      { heading: say('sum.figure'), align: 'figure' },
    ],
    rows: steps.flatMap(({ label, how, figure, style }) => [
      { style, cells: [label, figure] },
      ...(how ? [{ style: 'detail' as const, cells: [how, ''] }] : []),
    ]),
  };
}

/** POL-62: the working, and the rules that it applies. */
export function workingBlocks({ changed }: News, say: Words): Block[] {
  const sums = changed.filter(({ penalty }) => !penalty.isVoid).map((standing) => stepsOf(standing, say));
  const cited = [...sums.flat().flatMap(({ rule }) => SECTIONS[rule] ?? []), ...ALWAYS_CITED];
  return [
    ...(sums.length > 0 ? [{ type: 'heading', text: say('sum.heading') } as const] : []),
    ...sums.map((steps) => tableOf(steps, say)),
    { type: 'note', text: say('law', { sections: say.list([...new Set(cited)].sort()) }) },
  ];
}
