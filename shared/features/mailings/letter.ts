import type { Day } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { officeKind } from '@shared/kernel/office';
import { named, type RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { formLetterKind, writeFormLetter } from '../form-letters';
import {
  awaitsMailing,
  type Composed,
  type DueLetter,
  defineLetterType,
  type Heading,
  type Letter,
  type LetterType,
  standingLetters,
} from '../letters';
import { providerName } from '../level-of-care';
import {
  findMember,
  formatFor,
  fullName,
  getMember,
  type Member,
  type Recipient,
  recipientsOf,
} from '../members';
import { copyFor, noticeWords } from '../notices';
import { providerKind, shownNumber } from '../providers';
import { type Enclosure, enclosureKind, enclosuresOf, isTakenBack } from './enclosure';
import { findWhyIncomplete } from './piece';

const MEMBER_MAILING = 'mailing';
const PROVIDER_MAILING = 'provider-mailing';

const NO_TEXT =
  "This office does not have this letter's text. It may come with the next sync. If it does not, take the letter back.";

/** AM-16: where the member's mail goes today. A community spouse gets no copy. */
function recipientOf(member: Member, isForCase: boolean, day: Day): Recipient {
  const mailTo = isForCase && member.mailTo === 'E' ? 'C' : member.mailTo;
  const [recipient] = recipientsOf({ ...member, spouse: null, mailTo }, day);
  const message = findWhyIncomplete(recipient.addressee.address);
  return message ? refuse({ rule: 'AM-16', message }) : recipient;
}

/** It refuses a letter that lacks a value or an address. */
export function writeCopy(
  { versionId, isForCase, provider }: Enclosure,
  records: RecordReader,
  { officeId, today: day }: { officeId: string; today: Day },
): Composed['copies'][number] {
  const version = records.find(formLetterKind, versionId) ?? refuse({ rule: 'AM-18', message: NO_TEXT });
  const facts = { office: named(records, officeKind, officeId), day, records };
  if (provider) {
    const { id, showsId, addressee } = provider;
    const number = showsId ? shownNumber(named(records, providerKind, id)).value : null;
    const recipient = { ...addressee, kind: 'provider', number } as const;
    return { ...writeFormLetter(version, { ...facts, recipient }), addressee };
  }
  const member = getMember(records);
  const [reader, { language, isLargePrint }] = [recipientOf(member, isForCase, day), formatFor(member)];
  const recipient = {
    kind: 'member',
    name: fullName(member),
    address: reader.addressee.address,
    number: formatMemberNumber(member.number),
  } as const;
  const written = writeFormLetter(version, { ...facts, recipient }, language);
  const { addressee, opening } = copyFor(
    reader,
    member,
    noticeWords(records, 'every-notice', day, written.language),
  );
  return { ...written, isLargePrint, addressee, blocks: [...opening, ...written.blocks] };
}

function describe(
  { mailing, place, versionId, provider }: Enclosure,
  records: RecordReader,
): Omit<Composed, 'covers' | 'copies'> {
  return {
    form: 'Mailing',
    title: records.find(formLetterKind, versionId)?.texts.en.title ?? mailing.name,
    about: `${mailing.name}${provider?.site ? `, site ${provider.site}` : ''}.`,
    providerId: provider?.id ?? null,
    batch: { ...mailing, place },
  };
}

/** AM-16: nothing goes to someone who has died since the run. */
const isCalledOff = (records: RecordReader, key: string): boolean =>
  Boolean(findMember(records)?.deathDate) || isTakenBack(records, key);

export const mailingLetters = (records: RecordReader): Letter[] =>
  [MEMBER_MAILING, PROVIDER_MAILING].flatMap((type) => standingLetters(records, type));

/** By the key under which each is due. */
export function unsentEnclosures(records: RecordReader): Map<string, Enclosure> {
  const enclosures = enclosuresOf(records);
  if (enclosures.size === 0) return enclosures;
  const issued = new Set(mailingLetters(records).map(({ dueKey }) => dueKey));
  return new Map([...enclosures].filter(([key]) => !issued.has(key) && !isCalledOff(records, key)));
}

function defineMailingLetter(
  name: string,
  subject?: (records: RecordReader) => Heading | undefined,
): LetterType {
  return defineLetterType({
    name,
    subject,
    isForProvider: subject !== undefined,
    hasDeadlines: false,
    holds: (letter, records) => !(isCalledOff(records, letter.dueKey) && awaitsMailing(records, letter)),
    whyGroundless: 'Since it was issued, its member has died or it has been taken back.',
    due: (records) =>
      [...unsentEnclosures(records)].map(
        ([key, each]): DueLetter => ({ ...describe(each, records), key, mailBy: null }),
      ),
    compose(key, records, context) {
      const enclosure = enclosuresOf(records).get(key);
      if (!enclosure) return [];
      const { id, letterId, versionId, provider } = enclosure;
      const covers = [{ id, letterId, versionId, site: provider?.site ?? null }];
      return [{ ...describe(enclosure, records), covers, copies: [writeCopy(enclosure, records, context)] }];
    },
  });
}

export const memberMailing = defineMailingLetter(MEMBER_MAILING);

export const providerMailing = defineMailingLetter(PROVIDER_MAILING, (records) => {
  const provider = records.all(enclosureKind)[0]?.provider;
  return provider
    ? { name: providerName(records, provider.id), path: `/providers/${provider.id}` }
    : undefined;
});
