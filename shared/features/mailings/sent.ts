import { KeptAddress } from '@shared/kernel/address';
import { Day } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { defineInquiry } from '@shared/kernel/inquiry';
import { workerKind } from '@shared/kernel/office';
import { Id, type RecordReader } from '@shared/kernel/records';
import { Addressee } from '@shared/letters/document';
import { z } from 'zod';
import { formLetterKind } from '../form-letters';
import { eventsOf, type Letter, statusOf } from '../letters';
import { findMember, listName } from '../members';
import { providerKind, shownNumber } from '../providers';
import { DueKey, dueKeyOf, type Enclosure, enclosuresOf } from './enclosure';
import { mailingLetters, unsentEnclosures } from './letter';

export const SENT_STAGES = {
  due: 'To print',
  issued: 'Issued, not printed',
  printed: 'Printed, to mail',
  mailed: 'Mailed',
  withdrawn: 'Taken back',
} as const;

/** AM-26: what became of one recipient's letter. */
export const Sent = z.strictObject({
  key: DueKey.describe("Tells it from the recipient's other letters."),
  mailingId: Id.describe("The mailing's key."),
  mailingName: z.string().describe("The mailing's name."),
  letterId: Id.describe("The letter's key in the directory."),
  version: z.int().nullable().describe("The letter's version."),
  providerId: Id.nullable().describe('Null for a member.'),
  site: z.int().nullable().describe("Which of a provider's sites."),
  name: z.string().describe("The member's or the provider's."),
  number: z.string().describe("The member's or the provider's ID."),
  addressee: Addressee.extend({ address: KeptAddress })
    .nullable()
    .describe("Null until a member's letter is issued."),
  stage: z
    .enum(Object.keys(SENT_STAGES) as (keyof typeof SENT_STAGES)[])
    .describe('How far the letter has come.'),
  printedOn: Day.nullable().describe('The first time. A reprint does not change it.'),
  printedBy: z.string().nullable().describe('Who first printed it.'),
});
export type Sent = z.infer<typeof Sent>;

type Whom = Pick<Sent, 'providerId' | 'name' | 'number'>;

function whomOf(providerId: string | null, records: RecordReader): Whom {
  const [member, provider] = [findMember(records), records.find(providerKind, providerId ?? '')];
  if (member) return { providerId, name: listName(member), number: formatMemberNumber(member.number) };
  return { providerId, name: provider?.name ?? '', number: provider ? shownNumber(provider).value : '' };
}

const versionOf = (id: string, records: RecordReader): number | null =>
  records.find(formLetterKind, id)?.number ?? null;

function ofLetter(letter: Letter, records: RecordReader): Sent[] {
  const { dueKey, batch, covers, copies, providerId } = letter;
  const [[cover], [copy]] = [covers, copies];
  if (!batch || !cover || !copy) return [];
  const out = eventsOf(records, letter).find(({ what }) => ['printed', 'saved', 'mailed'].includes(what));
  return [
    {
      ...whomOf(providerId, records),
      key: dueKey,
      mailingId: batch.id,
      mailingName: batch.name,
      letterId: String(cover.letterId),
      version: versionOf(String(cover.versionId), records),
      site: typeof cover.site === 'number' ? cover.site : null,
      addressee: copy.addressee,
      stage: statusOf(records, letter),
      printedOn: out?.day ?? null,
      printedBy: (out && records.find(workerKind, out.workerId)?.name) ?? null,
    },
  ];
}

function ofEnclosure(enclosure: Enclosure, isDue: boolean, records: RecordReader): Sent {
  const { mailing, letterId, versionId, provider } = enclosure;
  return {
    ...whomOf(provider?.id ?? null, records),
    key: dueKeyOf(enclosure),
    mailingId: mailing.id,
    mailingName: mailing.name,
    letterId,
    version: versionOf(versionId, records),
    site: provider?.site ?? null,
    addressee: provider?.addressee ?? null,
    stage: isDue ? 'due' : 'withdrawn',
    printedOn: null,
    printedBy: null,
  };
}

/** Of one member or provider, with one row for a letter that two workstations each issued. A merged record's letters have gone to the record that was kept. */
export function sentOf(records: RecordReader): Sent[] {
  if (findMember(records)?.mergedInto) return [];
  const issued = mailingLetters(records)
    .flatMap((letter) => ofLetter(letter, records))
    .sort((a, b) => Number(isOnItsWay(a)) - Number(isOnItsWay(b)));
  const unsent = unsentEnclosures(records);
  const enclosed = [...enclosuresOf(records)].map(([key, each]) =>
    ofEnclosure(each, unsent.has(key), records),
  );
  return [...new Map([...enclosed, ...issued].map((sent) => [sent.key, sent])).values()];
}

export const isOnItsWay = ({ stage }: Pick<Sent, 'stage'>): boolean =>
  stage !== 'mailed' && stage !== 'withdrawn';

/** Those that are yet to be printed come first, and those that never will be come last. */
const dayOf = (sent: Sent): string => sent.printedOn ?? (isOnItsWay(sent) ? '9' : '0');

export const byNewest = (a: Sent, b: Sent): number =>
  dayOf(b).localeCompare(dayOf(a)) || (a.name < b.name ? -1 : 1);

/** It grows with every mailing, so it holds only what tells whose records to open. */
export type SentMark = Pick<Sent, 'mailingId' | 'letterId' | 'stage'>;

export const sentDigest = defineDigest<SentMark[]>({
  name: 'mailings-sent',
  compute(records) {
    const marks = sentOf(records).map(({ mailingId, letterId, stage }) => ({ mailingId, letterId, stage }));
    return marks.length > 0 ? marks : undefined;
  },
});

/** Whether it is of this mailing, or of this letter of the directory. */
export const isOf = (id: string, { mailingId, letterId }: SentMark): boolean =>
  mailingId === id || letterId === id;

export const sentInquiry = defineInquiry({
  name: 'mailing-recipients',
  title: 'Recipients of a mailing or a form letter',
  isForSystems: false,
  comesInParts: true,
  input: z.strictObject({ id: Id.describe("The mailing's key, or the letter's key in the directory.") }),
  row: Sent,
  keysOf: (records) => sentOf(records).flatMap(({ mailingId, letterId }) => [mailingId, letterId]),
  keyFor: ({ id }) => id,
  answer: ({ id }, records) => sentOf(records).filter((sent) => isOf(id, sent)),
});
