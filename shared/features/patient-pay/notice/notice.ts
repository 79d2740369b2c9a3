import { type Day, dayInWords, firstDayOf, formatMonth, latest, shortDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMemberNumber, formatPhone } from '@shared/kernel/identifiers';
import { formatMoney } from '@shared/kernel/money';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import type { Block } from '@shared/letters/document';
import { type Composed, defineLetterType } from '../../letters';
import { fullName, getMember, recipientsOf } from '../../members';
import { providerKind, shownNumber } from '../../providers';
import { postponeIncrease } from '../actions/upkeep';
import { worksheetWords } from '../calculation/worksheet';
import { firstMonthAfterNotice, lastDayToMail } from '../schedule/increase-date';
import type { Segment } from '../schedule/segment';
import { NOTICE } from '../schedule/told';
import { amountsBlocks, answerBlock } from './answer';
import { findFirstRaise, type News, newsOf, noticeWords, onlyEnds } from './news';
import { correctionBlocks, whyBlocks } from './reasons';
import { rightsBlocks } from './rights';
import { sumBlocks } from './sum';

const FORM = 'Notice of Obligation';
const SIDE_BY_SIDE = 3;

function about(segments: Segment[], news: News): string {
  const last = segments.findLast((segment) => !onlyEnds(news, segment));
  if (last) return `${formatMoney(last.amount)} from ${shortDay(last.begin)}.`;
  const end = segments.at(-1)?.end;
  return end ? `Ends on ${shortDay(end)}.` : '';
}

/** POL-42: the 10 days count from the day of mailing, not of entry. */
function checkStillTimely(news: News, memberId: string, { today, standards }: Context): void {
  const raised = findFirstRaise(news, today);
  const earliest = firstMonthAfterNotice(today, standards);
  if (!raised || raised >= earliest) return;
  refuse({
    rule: 'POL-42',
    message: `The increase for ${formatMonth(raised)} no longer has 10 days' notice. It can now start on ${dayInWords(firstDayOf(earliest))}.`,
    offer: { label: 'Postpone the increase', command: postponeIncrease.name, input: { memberId } },
  });
}

/** PP-26: one notice for each provider, and a further one for every three segments more. */
function partsOf(news: News): Segment[][] {
  return [...new Set(news.changed.map(({ providerId }) => providerId))].flatMap((providerId) => {
    const segments = news.changed.filter((segment) => segment.providerId === providerId);
    return Array.from({ length: Math.ceil(segments.length / SIDE_BY_SIDE) }, (_, part) =>
      segments.slice(part * SIDE_BY_SIDE, (part + 1) * SIDE_BY_SIDE),
    );
  });
}

function compose(news: News, records: RecordReader, { today, standards, officeId }: Context): Composed[] {
  const say = noticeWords(today);
  const voice = { say, label: worksheetWords(today) };
  const member = getMember(records);
  const worker = records.get(workerKind, member.workerId);
  const phone = formatPhone(worker.phone ?? records.get(officeKind, officeId).phone);
  const raised = findFirstRaise(news, today);
  const effective: Day = raised ? firstDayOf(raised) : today;
  const parts = partsOf(news);

  return parts.map((segments, place) => {
    const provider = records.get(providerKind, segments[0]?.providerId ?? '');
    const ofProvider = news.changed.filter(({ providerId }) => providerId === provider.id);
    const part = say('part', { part: String(place + 1), parts: String(parts.length) });
    const body: Block[] = [
      ...amountsBlocks(news, records, say),
      ...whyBlocks(news, records, voice),
      ...correctionBlocks(news, records, say),
      ...sumBlocks(segments, voice),
      ...(parts.length > 1 ? [{ type: 'note', text: part } as const] : []),
      ...rightsBlocks({ date: today, effective, worker: worker.name, phone, standards }, say),
    ];
    const number = shownNumber(provider);
    const particulars = [
      { label: 'Date', value: dayInWords(today) },
      { label: 'Member', value: fullName(member) },
      { label: 'Member ID', value: formatMemberNumber(member.number) },
      { label: `Provider ${number.label.replace('Provider ', '')}`, value: number.value },
      { label: 'Worker', value: worker.name },
    ];
    return {
      form: FORM,
      title: say('title'),
      about: about(segments, news),
      providerId: provider.id,
      covers: news.active.map(({ id }) => id),
      copies: recipientsOf(member, today).map(({ role, addressee }) => ({
        addressee,
        particulars,
        blocks: [
          ...(role === 'member'
            ? []
            : [{ type: 'paragraph', text: say(`copy.${role}`, { member: fullName(member) }) } as const]),
          ...answerBlock(ofProvider, news, raised !== undefined, records, say),
          ...body,
        ],
      })),
    };
  });
}

export const noticeOfObligation = defineLetterType({
  name: NOTICE,
  hasDeadlines: true,
  due(records, standards) {
    const news = newsOf(records);
    const last = news.fresh.at(-1);
    if (!last) return [];
    const entered = latest(last.added.day, ...news.fresh.map(({ added }) => added.day));
    const raised = findFirstRaise(news, entered);
    return [
      {
        key: NOTICE,
        form: FORM,
        title: noticeWords(entered)('title'),
        about: about(news.changed, news),
        providerId: last.providerId,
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
