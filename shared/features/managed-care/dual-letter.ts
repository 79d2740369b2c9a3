import { formatDay } from '@shared/kernel/calendar';
import { formatPhone } from '@shared/kernel/identifiers';
import { officeKind } from '@shared/kernel/office';
import { includes, type Period, periodInWords } from '@shared/kernel/period';
import { named, type RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Say, Values } from '@shared/letters/wording';
import {
  awaitsMailing,
  type Cover,
  type DueLetter,
  defineLetterType,
  hasEvent,
  type Letter,
  standingLetters,
} from '../letters';
import { careKind, levelLabel } from '../level-of-care';
import { fullName, getMember } from '../members';
import { copyToProvider } from '../notices';
import { providerKind } from '../providers';
import { type TextKey, wordsOf } from '../wording';
import { enrollmentKind } from './enrollment';
import { type Overlap, overlapsOf, type Recipient, recipientsOf } from './overlap';

const NAME = 'dual-enrollment';

type Owed = Recipient & { key: string; overlap: Overlap };

const coverOf = ({ enrollment, code, begin, end, care }: Overlap): Cover => ({
  id: enrollment.id,
  careId: care[0]?.id ?? null,
  plan: enrollment.name,
  code,
  begin,
  end,
});

/**
 * An overlap is still the one that was told if its dates were only corrected, or if the same days were entered
 * again, as after a merge or a conflict.
 */
function tellsOf({ covers: [cover] }: Letter, overlap: Overlap): boolean {
  const { enrollment, code, care } = overlap;
  if (cover?.plan !== enrollment.name || cover.code !== code) return false;
  const hasSameRecords = cover.id === enrollment.id && care.some(({ id }) => id === cover.careId);
  return hasSameRecords || includes(overlap, String(cover.begin));
}

/** The letter that told a provider of an overlap, unless it was withdrawn or taken back. */
export const findTelling = (
  overlap: Overlap,
  providerId: string,
  records: RecordReader,
): Letter | undefined =>
  standingLetters(records, NAME).findLast(
    (letter) =>
      letter.providerId === providerId && tellsOf(letter, overlap) && !hasEvent(records, letter, 'retracted'),
  );

/** LOC-32: once for each overlap and distinct provider. */
function owedIn(records: RecordReader): Owed[] {
  return overlapsOf(records).flatMap((overlap) =>
    recipientsOf(overlap, records)
      .filter(({ providerId }) => !findTelling(overlap, providerId, records))
      .map((recipient) => ({
        ...recipient,
        overlap,
        key: `${recipient.providerId}/${overlap.code}/${overlap.begin}`,
      })),
  );
}

function dueOf({ key, providerId, overlap }: Owed, records: RecordReader): DueLetter {
  return {
    key,
    form: 'AS-O-148',
    title: wordsOf(records, NAME, overlap.begin)('title'),
    about: `With ${overlap.enrollment.name} and in a waiver ${periodInWords(overlap)}.`,
    providerId,
    mailBy: null,
  };
}

function blocksOf({ overlap, role }: Owed, given: Values, say: Say<TextKey<typeof NAME>>): Block[] {
  const { enrollment, code, waiver } = overlap;
  const values = { ...given, plan: enrollment.name, waiver: levelLabel(code), dates: periodInWords(overlap) };
  const cells = (what: string, { begin, end }: Period): string[] => [
    what,
    formatDay(begin),
    end ? formatDay(end) : say('ongoing'),
  ];
  return [
    { type: 'answer', tone: 'plain', headline: say('headline'), text: say('headline.text', values) },
    {
      type: 'table',
      columns: (['what', 'begin', 'end'] as const).map((each) => ({
        heading: say(`column.${each}`),
        align: 'text',
      })),
      rows: [
        { style: 'plain', cells: cells(say('row.plan', values), enrollment) },
        { style: 'plain', cells: cells(say('row.waiver', values), waiver) },
        { style: 'total', cells: cells(say('row.both'), overlap) },
      ],
    },
    { type: 'paragraph', lead: say('why.lead'), text: say(`why.${role}`) },
    { type: 'paragraph', lead: say('meaning.lead'), text: say('meaning.text') },
    { type: 'paragraph', text: say('help', values) },
  ];
}

function holds(letter: Letter, records: RecordReader): boolean {
  const [cover] = letter.covers;
  const isOnFile =
    records.find(enrollmentKind, cover?.id ?? '') && records.find(careKind, String(cover?.careId));
  return isOnFile !== undefined || overlapsOf(records).some((overlap) => tellsOf(letter, overlap));
}

/** Those that have not gone out, and would no longer be written as they are. A superseded one has its own task. */
export function outdatedDualLetters(records: RecordReader): Letter[] {
  const isCurrent = (letter: Letter): boolean =>
    overlapsOf(records).some(
      (overlap) =>
        tellsOf(letter, overlap) &&
        letter.covers.every(({ begin, end }) => begin === overlap.begin && end === overlap.end) &&
        recipientsOf(overlap, records).some(({ providerId }) => providerId === letter.providerId),
    );
  return standingLetters(records, NAME).filter(
    (letter) => awaitsMailing(records, letter) && holds(letter, records) && !isCurrent(letter),
  );
}

export const dualEnrollmentLetter = defineLetterType({
  name: NAME,
  nickname: 'managed care letter',
  hasDeadlines: false,
  isForProvider: true,
  holds,
  due: (records) => owedIn(records).map((owed) => dueOf(owed, records)),
  compose(key, records, { today, officeId }) {
    const owed = owedIn(records).find((each) => each.key === key);
    if (!owed) return [];
    const { form, about, providerId } = dueOf(owed, records);
    const [member, provider] = [getMember(records), named(records, providerKind, owed.providerId)];
    const say = wordsOf(records, NAME, today);
    const title = say('title');
    const phone = formatPhone(records.get(officeKind, officeId).phone);
    const blocks = blocksOf(owed, { member: fullName(member), phone }, say);
    const copy = copyToProvider(provider, member, today, { title, attention: say('attention'), blocks });
    return [{ form, title, about, providerId, covers: [coverOf(owed.overlap)], copies: [copy] }];
  },
});
