import { dayInWords, firstDayOf, formatMonth, latest, shortDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { type Composed, defineLetterType } from '../../letters';
import { getMember } from '../../members';
import { composeNotice, firstMonthAfterNotice, lastDayToMail, type Notice, noticeWords } from '../../notices';
import { type TextKey, wordsOf } from '../../wording';
import { postponeIncrease } from '../actions/upkeep';
import { householdOf } from '../schedule/coverage';
import { coverOf, NOTICE, noticeGrounds } from '../schedule/covers';
import { findFirstRaise, findLateRaise } from '../schedule/raise';
import { activeSegments, type Segment } from '../schedule/segment';
import { amountsBlocks, answerBlock, hasManyAmounts } from './answer';
import { billBlocks } from './bills';
import { correctionBlocks } from './corrections';
import { type News, newsOf, onlyEnds } from './news';
import { whyBlocks } from './reasons';
import { sumBlocks } from './sum';

const CATALOGUE = 'notice-of-obligation';
const FORM = 'Notice of Obligation';
const SIDE_BY_SIDE = 3;

type Part = { providerId: string; segments: Segment[] };

/** Whose notice it is when it gives no amount. */
const findFormerProvider = ({ dropped, setAside }: News): string | undefined =>
  (dropped[0] ?? setAside.at(-1)?.letter)?.providerId ?? undefined;

const titleOf = ({ setAside }: News): TextKey<typeof CATALOGUE> =>
  setAside.length > 0 ? 'title.corrected' : 'title';

/** PP-26: one notice for each provider, and a further one for every three segments more. */
function partsOf(news: News): Part[] {
  const { changed } = news;
  const former = findFormerProvider(news);
  if (changed.length === 0) return former ? [{ providerId: former, segments: [] }] : [];
  return [...new Set(changed.map(({ providerId }) => providerId))].flatMap((providerId) => {
    const all = changed.filter((segment) => segment.providerId === providerId);
    // An amount that is only cut short is no reason for a second letter.
    const isNews = (segment: Segment): boolean =>
      news.fresh.includes(segment) || news.restated.includes(segment);
    const own = all.length > SIDE_BY_SIDE && all.some(isNews) ? all.filter(isNews) : all;
    return Array.from({ length: Math.ceil(own.length / SIDE_BY_SIDE) }, (_, part) => ({
      providerId,
      segments: own.slice(part * SIDE_BY_SIDE, (part + 1) * SIDE_BY_SIDE),
    }));
  });
}

function gist(segments: Segment[], news: News): string {
  const last = segments.findLast((segment) => news.restated.includes(segment) || !onlyEnds(news, segment));
  const pause = news.paused.length > 0 ? 'Stops for a penalty. ' : '';
  if (last) return `${pause}${formatMoney(last.amount)} from ${shortDay(last.begin)}.`;
  const end = segments.at(-1)?.end;
  return end ? `Ends on ${shortDay(end)}.` : 'Patient pay is withdrawn.';
}

function about(segments: Segment[], news: News): string {
  const numbers = [...new Set(news.told.toCorrect.map(({ number }) => String(number)))];
  if (numbers.length === 0) return gist(segments, news);
  return `Corrects ${numbers.length > 1 ? 'letters' : 'letter'} ${listInWords(numbers)}. ${gist(segments, news)}`;
}

function checkStillTimely({ active, told }: News, memberId: string, { today, standards }: Context): void {
  const late = findLateRaise(active, told, today, standards);
  if (!late) return;
  const firstDay = dayInWords(firstDayOf(firstMonthAfterNotice(today, standards)));
  refuse({
    rule: 'POL-42',
    message: `The increase for ${formatMonth(late)} no longer has 10 days' notice. It can now start on ${firstDay}.`,
    offer: { label: 'Postpone the increase', command: postponeIncrease.name, input: { memberId } },
  });
}

function compose(news: News, records: RecordReader, context: Context): Composed[] {
  const { today } = context;
  const say = noticeWords(records, CATALOGUE, today);
  const voice = { say, label: noticeWords(records, 'worksheet', today) };
  const raised = findFirstRaise(news.active, news.told, today);
  const increase = raised && firstDayOf(raised);
  const parts = partsOf(news);
  const isOneOfSeveral = parts.length > 1;

  return parts.map(({ providerId, segments }, place) => {
    const part = say('part', { part: String(place + 1), parts: String(parts.length) });
    const notice: Notice<typeof CATALOGUE> = {
      catalogue: CATALOGUE,
      form: FORM,
      title: titleOf(news),
      about: about(segments, news),
      providerId,
      covers: activeSegments(records).map(coverOf),
      body: [
        answerBlock(providerId, news, { today, increase }, records, say),
        ...whyBlocks(news, records, voice),
        ...(isOneOfSeveral || news.restated.length > 0 || hasManyAmounts(news)
          ? amountsBlocks(news, records, say)
          : []),
        ...(isOneOfSeveral ? [{ type: 'note', text: part } as const] : []),
        ...billBlocks(news, records, say),
        ...correctionBlocks(news, records, today, say),
      ],
      advice: [say('know.notice'), say('know.rate'), say('know.report'), say('know.managedCare')],
      working: sumBlocks(segments, householdOf(records), voice),
      continuation: { effective: increase ?? today, lead: 'appeal.continue.lead', text: 'appeal.continue' },
    };
    return composeNotice(notice, records, context);
  });
}

export const noticeOfObligation = defineLetterType({
  ...noticeGrounds,
  hasDeadlines: true,
  due(records, standards) {
    const news = newsOf(records);
    const providerId = (news.fresh.at(-1) ?? news.restated.at(-1))?.providerId ?? findFormerProvider(news);
    const [first, ...others] = [
      ...[...news.active, ...news.told.segments].map(({ added, voided }) => (voided ?? added).day),
      ...news.setAside.map(({ letter }) => letter.date),
    ];
    if (!providerId || !first) return [];
    const entered = latest(first, ...others);
    const raised = findFirstRaise(news.active, news.told, entered);
    return [
      {
        key: NOTICE,
        form: FORM,
        title: wordsOf(records, CATALOGUE, entered)(titleOf(news)),
        about: about(news.changed, news),
        providerId,
        mailBy: raised ? lastDayToMail(raised, standards) : null,
      },
    ];
  },
  compose(_, records, context) {
    const news = newsOf(records);
    checkStillTimely(news, getMember(records).id, context);
    return compose(news, records, context);
  },
});
