import { monthOf } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { adjoins, outside, touchesMonth, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { barredPeriods } from '../../penalty';
import { entitlementOn, LINE_ORDER, LINES, type LineKey } from '../calculation/worksheet';
import type { Reason } from '../schedule/reasons';
import { type Segment, sheetOf, totalOf } from '../schedule/segment';
import { appealSentences } from './appeal';
import { billSentences } from './bills';
import { findToldFor, type News, onlyEnds } from './news';
import { paidAgainSentences, pauseSentences, resumingSentences } from './penalty';
import { setAsideBlocks } from './set-aside';
import { blanksOf, type Voice, type Words } from './words';

/** The lines that a change in the facts moves. */
const FACTS: LineKey[] = [
  ...LINE_ORDER.filter((key) => LINES[key] === 'income'),
  'spenddown',
  'personal',
  'spousal',
  'family',
  'medical',
  'home',
  'rate',
];

/** A move is told from the providers themselves, and "Other" by the worker's note. */
const hasSentence = (reason: Reason): reason is Exclude<Reason, 'PR' | 'OT' | 'VO' | 'RCD'> =>
  !['PR', 'OT', 'VO', 'RCD'].includes(reason);

/** A kind of income that has no line is none. */
const figureOf = (segment: Segment, key: LineKey): Cents | undefined =>
  entitlementOn(sheetOf(segment), key) ?? (LINES[key] === 'income' ? 0 : undefined);

/** POL-62: what changed, with the old and the new figure. */
function changedFigures(was: Segment, now: Segment, { say, label }: Voice): string[] {
  return FACTS.flatMap((key) => {
    const [before, after] = [figureOf(was, key), figureOf(now, key)];
    if (before === undefined || after === undefined || before === after) return [];
    if (key === 'lumpSum' && after > 0) return [say('why.lumpSum', { amount: formatMoney(after) })];
    return [say('why.figure', { label: label(key), before: formatMoney(before), after: formatMoney(after) })];
  });
}

/** Why an allowance that the earlier amount had has run out. */
function endedAllowances(was: Segment, now: Segment, { label }: Voice): string[] {
  const ended = sheetOf(now).lines.filter(
    ({ key, amount, entitled = amount }) =>
      ['medicare', 'premiums', 'home'].includes(key) && entitled < (figureOf(was, key) ?? 0),
  );
  return ended.flatMap(({ how = [] }) => how.map(({ text, values }) => label(text, values)));
}

function reasonsFor(segment: Segment, news: News, records: RecordReader, voice: Voice): string[] {
  const { say } = voice;
  const { reason, entry, override, comment, worksheet } = segment.terms;
  const earlier = news.fresh.findLast((each) => each.begin < segment.begin && !onlyEnds(news, each));
  const isNewDecision = entry > news.told.entry && earlier?.terms.entry !== entry;
  const told = findToldFor(news.told, segment);
  const was = earlier ?? told ?? news.active.findLast(({ begin }) => begin < segment.begin);
  // To a member who has heard of no other amount this one is the first, whatever was entered before it.
  const code = was ? reason : 'IA';
  const hasMoved = was !== undefined && code !== 'IA' && was.providerId !== segment.providerId;
  return [
    ...resumingSentences(segment, news, say),
    ...(hasMoved ? [say('reason.PR')] : []),
    ...(isNewDecision && hasSentence(code) ? [say(`reason.${code}`)] : []),
    ...billSentences(segment, earlier ?? told, news, records, say),
    ...(was && !(isNewDecision && code === 'IA')
      ? [...endedAllowances(was, segment, voice), ...changedFigures(was, segment, voice)]
      : []),
    ...appealSentences(segment, { earlier, told }, news, records, say),
    ...(isNewDecision && override !== null ? [say('why.override')] : []),
    ...(isNewDecision && comment ? [say('why.comment', { comment })] : []),
    ...(segment.held > 0 && !earlier?.held ? [say('why.held')] : []),
    ...(worksheet.provisional && !earlier?.terms.worksheet.provisional ? [say('why.provisional')] : []),
  ];
}

/** PP-23 */
function sharedMonths({ fresh, active }: News, records: RecordReader, say: Words): string[] {
  const edges = fresh.flatMap(({ begin, end }) => [monthOf(begin), monthOf(end ?? begin)]);
  return [...new Set(edges)].flatMap((month) => {
    const sharers = active.filter((segment) => touchesMonth(segment, month));
    if (!sharers[0] || sharers.length === 1 || totalOf(sharers[0]) === 0) return [];
    const byProvider = new Map(sharers.map((segment) => [segment.providerId, segment]));
    const shares = [...byProvider].map(([providerId, segment]) => {
      const amount = sum(sharers.map((each) => (each.providerId === providerId ? each.amount : 0)));
      return say('why.share.part', blanksOf({ ...segment, amount }, records, say));
    });
    const total = formatMoney(totalOf(sharers[0]));
    const blanks = { month: say.month(month), total, shares: say.list(shares) };
    return [say(shares.length > 1 ? 'why.share' : 'why.share.once', blanks)];
  });
}

function endingOf(segment: Segment, records: RecordReader, say: Words): string[] {
  const { end, ending } = segment;
  if (!end || !ending) return [];
  const isMidMonth = end !== wholeMonth(monthOf(end)).end;
  const isPenalty = ending === 'coverage' && barredPeriods(records).some((days) => adjoins(segment, days));
  const sentences = [
    say(isPenalty ? 'why.penalty' : `why.${ending}`, blanksOf(segment, records, say)),
    ...(isMidMonth ? [say('why.wholeMonth')] : []),
  ];
  return [sentences.join(' ')];
}

const paragraph = (text: string): Block => ({ type: 'paragraph', text });

export function whyBlocks(news: News, records: RecordReader, voice: Voice): Block[] {
  const { say } = voice;
  const reasons = news.fresh.flatMap((segment): Block[] => {
    const text = onlyEnds(news, segment) ? '' : reasonsFor(segment, news, records, voice).join(' ');
    const lead = say('why.lead', blanksOf(segment, records, say));
    return [
      ...(text ? [{ type: 'paragraph', lead, text } as const] : []),
      ...endingOf(segment, records, say).map(paragraph),
    ];
  });
  const others = [
    ...sharedMonths(news, records, say),
    ...paidAgainSentences(news, records, say),
    ...outside(news.dropped, news.paused).map((days) => say('why.dropped', { period: say.period(days) })),
  ];
  const corrections = setAsideBlocks(news.setAside, news.active, records, say);
  if (corrections.length + reasons.length + others.length === 0)
    others.push(...(news.paused.length > 0 ? pauseSentences(news, say) : [say('why.adjusted')]));
  return [
    { type: 'heading', text: say('why.heading') },
    ...corrections,
    ...reasons,
    ...others.map(paragraph),
  ];
}
