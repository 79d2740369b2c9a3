import { type Day, dayInWords, formatDay, formatMonth, lastDayOf } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { formatMoney } from '@shared/kernel/money';
import { named, type RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { plural } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import type { Say } from '@shared/letters/wording';
import isEqual from 'fast-deep-equal';
import { type DueLetter, defineLetterType, type Heading, standingLetters } from '../letters';
import { providerName } from '../level-of-care';
import { providerKind, shownNumber } from '../providers';
import { type TextKey, wordsOf } from '../wording';
import {
  findLatestList,
  findListOf,
  findPacketLetter,
  PACKET_LETTER,
  packetIdFor,
  packetPath,
  type ResidentList,
} from './packet';
import type { Resident } from './resident';

type Words = Say<TextKey<'resident-packet'>>;

const PACKET_FORM = 'AS-O-317';

/** The first return day after `sent`, so that a late packet never asks for a day that has passed. */
export const returnDayAfter = (sent: Day, standards: Standards): Day =>
  dueDate('packet_return_day', sent, standards);

/** The latest list, unless it was issued, or the same residents were from another workstation's list. */
export function findUnsentList(records: RecordReader): ResidentList | undefined {
  const [list, letter] = [findLatestList(records), findPacketLetter(records)];
  if (!list || list.residents.length === 0) return undefined;
  const isIssued = standingLetters(records, PACKET_LETTER).some((each) => findListOf(each, records) === list);
  const isSame = letter && isEqual(findListOf(letter, records)?.residents, list.residents);
  return isIssued || isSame ? undefined : list;
}

function findHeading(records: RecordReader): Heading | undefined {
  const list = findLatestList(records);
  return (
    list && {
      name: `${providerName(records, list.providerId)}, ${formatMonth(list.month)}`,
      path: packetPath(packetIdFor(list)),
    }
  );
}

function describe(list: ResidentList, records: RecordReader): Omit<DueLetter, 'key' | 'mailBy'> {
  const { month, residents, providerId, day } = list;
  return {
    form: PACKET_FORM,
    title: wordsOf(records, 'resident-packet', day)('title', { month: formatMonth(month) }),
    about: `${plural(residents.length, 'resident')} on ${dayInWords(lastDayOf(month))}.`,
    providerId,
  };
}

function rowOf(resident: Resident, say: Words): { name: string; detail: string[]; cells: string[] } {
  const { name, number, birthDate, aidCategory, hasMedicare, isPending, pay } = resident;
  return {
    name,
    detail: [formatMemberNumber(number), ...(isPending ? [say('pending')] : [])],
    cells: [
      formatDay(birthDate),
      aidCategory ?? '',
      hasMedicare ? say('medicare') : '',
      ...(pay
        ? [formatDay(pay.begin), pay.end ? formatDay(pay.end) : say('ongoing'), formatMoney(pay.amount)]
        : ['', '', say('noPay')]),
    ],
  };
}

function blocksOf(
  { month, residents }: ResidentList,
  returnBy: Day,
  replaces: Day | undefined,
  say: Words,
): Block[] {
  const values = {
    month: formatMonth(month),
    monthEnd: dayInWords(lastDayOf(month)),
    returnBy: dayInWords(returnBy),
    address: say('contact.address'),
    count: residents.length.toLocaleString('en-US'),
  };
  const about = [
    say('about', values),
    ...(replaces ? [say('replaces', { date: dayInWords(replaces) })] : []),
  ];
  return [
    { type: 'answer', tone: 'caution', headline: say('headline', values), text: say('delay') },
    { type: 'paragraph', text: about.join(' ') },
    {
      type: 'list',
      ordered: true,
      items: (['left', 'hospital', 'send', 'copy'] as const).map((step) => say(`step.${step}`, values)),
    },
    { type: 'heading', text: say('certify.heading') },
    { type: 'paragraph', text: say('certify.text') },
    { type: 'signature', labels: [say('sign.signature'), say('sign.name'), say('sign.date')] },
    {
      type: 'roster',
      caption: say('list.caption', values),
      heading: say('column.resident'),
      columns: (['born', 'aid', 'insurance', 'begin', 'end', 'amount'] as const).map((column) => ({
        heading: say(`column.${column}`),
        align: column === 'amount' ? 'figure' : 'text',
      })),
      blanks: [say('column.left'), say('column.destination')],
      rows: residents.map((resident) => rowOf(resident, say)),
    },
    { type: 'paragraph', lead: say('total', values), text: '' },
    { type: 'note', text: say('list.note', values) },
  ];
}

/** LOC-33 */
export const residentPacket = defineLetterType({
  name: PACKET_LETTER,
  nickname: 'month-end packet',
  subject: findHeading,
  hasDeadlines: false,
  isForProvider: true,
  holds: (letter, records) => findListOf(letter, records) !== undefined,
  due(records) {
    const list = findUnsentList(records);
    return list ? [{ ...describe(list, records), key: PACKET_LETTER, mailBy: null }] : [];
  },
  compose(_, records, { today, standards }) {
    const list = findUnsentList(records);
    if (!list) return [];
    const provider = named(records, providerKind, list.providerId);
    const say = wordsOf(records, 'resident-packet', today);
    const title = say('title', { month: formatMonth(list.month) });
    const returnBy = returnDayAfter(today, standards);
    const copy = {
      language: 'en' as const,
      title,
      addressee: { attention: say('attention'), name: provider.name, address: provider.address },
      particulars: [
        { label: 'Date', value: dayInWords(today) },
        shownNumber(provider),
        { label: 'Residents listed', value: list.residents.length.toLocaleString('en-US') },
      ],
      blocks: blocksOf(list, returnBy, findPacketLetter(records)?.date, say),
    };
    return [{ ...describe(list, records), title, covers: [{ id: list.id, returnBy }], copies: [copy] }];
  },
});
