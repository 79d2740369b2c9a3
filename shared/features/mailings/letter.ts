import type { Day } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { officeKind } from '@shared/kernel/office';
import { named, type RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import type { Block } from '@shared/letters/document';
import { sayFrom } from '@shared/letters/wording';
import { formLetterKind, writeFormLetter } from '../form-letters';
import {
  awaitsMailing,
  type Composed,
  type DueLetter,
  defineLetterType,
  type Heading,
  type LetterType,
  standingLetters,
} from '../letters';
import { providerName } from '../level-of-care';
import { findMember, formatFor, fullName, getMember } from '../members';
import { providerKind, shownNumber } from '../providers';
import { shippedTexts } from '../wording';
import { type Enclosure, enclosureKind, isTakenBack } from './enclosure';

export const MEMBER_MAILING = 'mailing';
export const PROVIDER_MAILING = 'provider-mailing';

const NO_TEXT =
  "This office does not have this letter's text. It may come with the next sync. If it does not, take the letter back.";

/** It refuses a letter that lacks a value. */
export function copyFor(
  { versionId, addressee, provider }: Enclosure,
  records: RecordReader,
  { officeId, today: day }: { officeId: string; today: Day },
): Composed['copies'][number] {
  const version = records.find(formLetterKind, versionId) ?? refuse({ rule: 'AM-18', message: NO_TEXT });
  const office = named(records, officeKind, officeId);
  if (provider) {
    const number = provider.showsId ? shownNumber(named(records, providerKind, provider.id)).value : null;
    const recipient = { ...addressee, kind: 'provider', number } as const;
    return { ...writeFormLetter(version, { recipient, office, day }), addressee };
  }
  const member = getMember(records);
  const [name, { language, isLargePrint }] = [fullName(member), formatFor(member)];
  const recipient = {
    ...addressee,
    kind: 'member',
    name,
    number: formatMemberNumber(member.number),
  } as const;
  const written = writeFormLetter(version, { recipient, office, day }, language);
  const say = sayFrom(shippedTexts('every-notice', day, written.language));
  const opening: Block[] =
    addressee.name === member.representative?.name && addressee.name !== name
      ? [{ type: 'paragraph', text: say('copy.representative', { member: name }) }]
      : [];
  return { ...written, isLargePrint, addressee, blocks: [...opening, ...written.blocks] };
}

function describe(
  { mailing, versionId, provider }: Enclosure,
  records: RecordReader,
): Omit<Composed, 'covers' | 'copies'> {
  return {
    form: 'Mailing',
    title: records.find(formLetterKind, versionId)?.texts.en.title ?? mailing.name,
    about: `${mailing.name}${provider?.site ? `, site ${provider.site}` : ''}.`,
    providerId: provider?.id ?? null,
    batch: mailing,
  };
}

/** AM-16: nothing goes to someone who has died since the run. */
export function unsentEnclosures(records: RecordReader): Enclosure[] {
  const enclosures = records.all(enclosureKind);
  if (enclosures.length === 0 || findMember(records)?.deathDate) return [];
  const issued = [MEMBER_MAILING, PROVIDER_MAILING].flatMap((type) => standingLetters(records, type));
  return enclosures.filter(
    ({ id }) => !isTakenBack(records, id) && !issued.some(({ dueKey }) => dueKey === id),
  );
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
    // One that was issued on another workstation while it was being taken back must not go out.
    holds: (letter, records) => !(isTakenBack(records, letter.dueKey) && awaitsMailing(records, letter)),
    due: (records) =>
      unsentEnclosures(records).map(
        (each): DueLetter => ({ ...describe(each, records), key: each.id, mailBy: null }),
      ),
    compose(key, records, context) {
      const enclosure = named(records, enclosureKind, key);
      const { id, letterId, versionId, provider } = enclosure;
      const covers = [{ id, letterId, versionId, site: provider?.site ?? null }];
      return [{ ...describe(enclosure, records), covers, copies: [copyFor(enclosure, records, context)] }];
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
