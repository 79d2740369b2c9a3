import { dayInWords, firstDayOf, formatMonth, latest, shortDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMemberNumber, formatPhone } from '@shared/kernel/identifiers';
import { formatMoney } from '@shared/kernel/money';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import type { Block } from '@shared/letters/document';
import { type Composed, defineLetterType } from '../../letters';
import { fullName, getMember, type Member, type Recipient, recipientsOf } from '../../members';
import { providerKind, shownNumber } from '../../providers';
import { postponeIncrease } from '../actions/upkeep';
import { worksheetWords } from '../calculation/worksheet';
import { householdOf } from '../schedule/coverage';
import { firstMonthAfterNotice, lastDayToMail } from '../schedule/increase-date';
import { findFirstRaise, findLateRaise } from '../schedule/raise';
import type { Segment } from '../schedule/segment';
import { NOTICE } from '../schedule/told';
import { amountsBlocks, answerBlock } from './answer';
import { correctionBlocks } from './corrections';
import { type News, newsOf, onlyEnds } from './news';
import { whyBlocks } from './reasons';
import { adviceBlocks, appealBlocks, appealDeadline } from './rights';
import { sumBlocks } from './sum';
import { noticeWords, type Words } from './words';

const FORM = 'Notice of Obligation';
const SIDE_BY_SIDE = 3;

type Part = { providerId: string; segments: Segment[] };

/** PP-26: one notice for each provider, and a further one for every three segments more. */
function partsOf({ changed, dropped }: News): Part[] {
  if (changed.length === 0)
    return dropped.slice(0, 1).map(({ providerId }) => ({ providerId, segments: [] }));
  return [...new Set(changed.map(({ providerId }) => providerId))].flatMap((providerId) => {
    const own = changed.filter((segment) => segment.providerId === providerId);
    return Array.from({ length: Math.ceil(own.length / SIDE_BY_SIDE) }, (_, part) => ({
      providerId,
      segments: own.slice(part * SIDE_BY_SIDE, (part + 1) * SIDE_BY_SIDE),
    }));
  });
}

function about(segments: Segment[], news: News): string {
  const last = segments.findLast((segment) => !onlyEnds(news, segment));
  if (last) return `${formatMoney(last.amount)} from ${shortDay(last.begin)}.`;
  const end = segments.at(-1)?.end;
  return end ? `Ends on ${shortDay(end)}.` : 'Patient pay is withdrawn.';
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

/** Tells a reader who is not the member why the letter came to them. */
function openingBlocks(role: Recipient['role'], member: Member, say: Words): Block[] {
  const blanks = { member: fullName(member) };
  const hasDied = member.deathDate !== null;
  const sentences = [
    ...(hasDied ? [say('copy.died', blanks)] : []),
    ...(role !== 'member' ? [say(`copy.${role}`, blanks)] : hasDied ? [say('copy.family', blanks)] : []),
  ];
  return sentences.length > 0 ? [{ type: 'paragraph', text: sentences.join(' ') }] : [];
}

function compose(news: News, records: RecordReader, { today, standards, officeId }: Context): Composed[] {
  const say = noticeWords(records, today);
  const voice = { say, label: worksheetWords(records, today) };
  const member = getMember(records);
  const worker = records.get(workerKind, member.workerId);
  const phone = formatPhone(worker.phone ?? records.get(officeKind, officeId).phone);
  const raised = findFirstRaise(news.active, news.told, today);
  const increase = raised && firstDayOf(raised);
  const parts = partsOf(news);
  const isOneOfSeveral = parts.length > 1;

  return parts.map(({ providerId, segments }, place) => {
    const part = say('part', { part: String(place + 1), parts: String(parts.length) });
    const body: Block[] = [
      answerBlock(providerId, news, increase, records, say),
      ...whyBlocks(news, records, voice),
      ...(isOneOfSeveral
        ? [...amountsBlocks(news, records, say), { type: 'note', text: part } as const]
        : []),
      ...correctionBlocks(news, records, today, say),
      // The sum seldom fits under the address, so the advice fills the first page.
      ...adviceBlocks(appealDeadline(today, standards), worker.name, phone, say),
      ...sumBlocks(segments, householdOf(records), voice),
      ...appealBlocks(today, increase, standards, say),
    ];
    const number = shownNumber(records.get(providerKind, providerId));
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
      providerId,
      covers: news.active.map(({ id }) => id),
      copies: recipientsOf(member, today).map(({ role, addressee }) => ({
        addressee,
        particulars,
        blocks: [...openingBlocks(role, member, say), ...body],
      })),
    };
  });
}

export const noticeOfObligation = defineLetterType({
  name: NOTICE,
  hasDeadlines: true,
  due(records, standards) {
    const news = newsOf(records);
    const providerId = (news.fresh.at(-1) ?? news.dropped[0])?.providerId;
    const [first, ...others] = [...news.active, ...news.told.segments].map(
      ({ added, voided }) => (voided ?? added).day,
    );
    if (!providerId || !first) return [];
    const entered = latest(first, ...others);
    const raised = findFirstRaise(news.active, news.told, entered);
    return [
      {
        key: NOTICE,
        form: FORM,
        title: noticeWords(records, entered)('title'),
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
