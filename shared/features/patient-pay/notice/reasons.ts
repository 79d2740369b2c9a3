import { dayInWords, formatMonth, monthAfter, monthOf } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import { providerName } from '../../level-of-care';
import { fullName, getMember } from '../../members';
import { findLine, type LineKey, type WorksheetWords } from '../calculation/worksheet';
import { type CorrectedMonth, correctedMonths } from '../schedule/ledger';
import type { Segment } from '../schedule/segment';
import { findToldFor, type News, onlyEnds, type Words } from './news';

export type Voice = { say: Words; label: WorksheetWords };

const FACTS: LineKey[] = [
  'ssa',
  'otherUnearned',
  'earned',
  'spenddown',
  'personal',
  'spousal',
  'family',
  'medical',
  'home',
  'rate',
];

function figureOf({ terms }: Segment, key: LineKey): Cents | undefined {
  const line = findLine(terms.worksheet.lines, key);
  return line?.entitled ?? line?.amount;
}

/** POL-62: what changed, with the old and the new figure. */
function changedFigures(was: Segment, now: Segment, { say, label }: Voice): string[] {
  return FACTS.flatMap((key) => {
    const [before, after] = [figureOf(was, key), figureOf(now, key)];
    if (before === undefined || after === undefined || before === after) return [];
    return [say('why.figure', { label: label(key), before: formatMoney(before), after: formatMoney(after) })];
  });
}

function sentencesFor(segment: Segment, news: News, voice: Voice): string[] {
  const { say } = voice;
  const { terms } = segment;
  const earlier = news.changed.filter((each) => each.begin < segment.begin && !onlyEnds(news, each)).at(-1);
  const isSameDecision = earlier?.terms.entry === terms.entry && earlier.providerId === segment.providerId;
  const was = earlier ?? findToldFor(news, segment);
  const figures = was ? changedFigures(was, segment, voice) : [];
  const shared = [monthOf(segment.begin), monthOf(segment.end ?? segment.begin)].find((month) =>
    news.active.some((each) => each.providerId !== segment.providerId && touchesMonth(each, month)),
  );
  const isNewDecision = !isSameDecision && terms.entry > news.told.entry;
  return [
    ...(isNewDecision ? [say(`reason.${terms.reason === 'VO' ? 'OT' : terms.reason}`)] : []),
    ...figures,
    ...(isNewDecision && terms.override !== null ? [say('why.override')] : []),
    ...(isNewDecision && terms.comment ? [terms.comment] : []),
    ...(segment.held > 0 ? [say('why.held')] : []),
    ...(shared ? [say('why.share', { month: formatMonth(shared) })] : []),
    ...(terms.worksheet.provisional && !earlier?.terms.worksheet.provisional ? [say('why.provisional')] : []),
  ];
}

export function whyBlocks(news: News, records: RecordReader, voice: Voice): Block[] {
  const { say } = voice;
  const said = new Set<string>();
  const paragraphs = news.fresh.flatMap((segment): Block[] => {
    const sentences = onlyEnds(news, segment) ? [] : sentencesFor(segment, news, voice);
    const text = sentences.filter((sentence) => !said.has(sentence)).join(' ');
    for (const sentence of sentences) said.add(sentence);
    const values = {
      begin: dayInWords(segment.begin),
      end: dayInWords(segment.end ?? segment.begin),
      provider: providerName(records, segment.providerId),
      member: fullName(getMember(records)),
    };
    return [
      ...(text ? [{ type: 'paragraph', lead: say('why.lead', values), text } as const] : []),
      ...(segment.ending ? [{ type: 'paragraph', text: say(`why.${segment.ending}`, values) } as const] : []),
    ];
  });
  return paragraphs.length > 0 ? [{ type: 'heading', text: say('why.heading') }, ...paragraphs] : [];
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

/** PP-29: where a credit or an underpayment comes from. */
export function correctionBlocks(news: News, records: RecordReader, say: Words): Block[] {
  const months = correctedMonths(records, news.active).filter(
    ({ entry, isReferred, charged, right }) => entry > news.told.entry && !isReferred && charged !== right,
  );
  if (months.length === 0) return [];
  const overpaid = (run: CorrectedMonth[]): Cents => sum(run.map(({ charged, right }) => charged - right));
  const rows = runsOf(months).map((run) => {
    const names = [...new Set([run[0], run.at(-1)].map((each) => formatMonth(each?.month ?? '')))];
    const figures = [run[0]?.charged ?? 0, run[0]?.right ?? 0, Math.abs(overpaid(run))];
    return { style: 'plain' as const, cells: [names.join(' to '), ...figures.map(formatMoney)] };
  });
  const amount = formatMoney(Math.abs(overpaid(months)));
  const figureHeadings = (['charged', 'right', 'difference'] as const).map((key) =>
    say(`corrections.${key}`),
  );
  return [
    { type: 'heading', text: say('corrections.heading') },
    {
      type: 'paragraph',
      text: say(overpaid(months) >= 0 ? 'corrections.credit' : 'corrections.underpayment', { amount }),
    },
    {
      type: 'table',
      columns: [
        { heading: say('corrections.months'), align: 'text' },
        ...figureHeadings.map((heading) => ({ heading, align: 'figure' as const })),
      ],
      rows,
    },
  ];
}
