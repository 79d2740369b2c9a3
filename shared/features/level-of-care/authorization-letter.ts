import { dayInWords } from '@shared/kernel/calendar';
import { named, type RecordReader } from '@shared/kernel/records';
import {
  type Cover,
  type DueLetter,
  defineLetterType,
  hasEvent,
  type Letter,
  standingLetters,
} from '../letters';
import { getMember } from '../members';
import { copyToProvider } from '../notices';
import { providerKind } from '../providers';
import { type Form, findForm } from './authorization-forms';
import { authorizationBlocks, authorizationWords } from './authorization-text';
import { type Care, careKind, careOf } from './care';
import { importedCareKind } from './imported';

const NAME = 'billing-authorization';

/** LOC-25: a new letter falls due when any of these changes, and for nothing else. */
const FACTS = ['code', 'providerId', 'begin', 'careCategory', 'status'] as const;

export const coverOf = (care: Care): Cover => ({
  id: care.id,
  ...Object.fromEntries(FACTS.map((fact) => [fact, care[fact]])),
});

const isAsCovered = (cover: Cover | undefined, care: Care): boolean =>
  FACTS.every((fact) => cover?.[fact] === care[fact]);

const tellsOf = ({ covers: [cover] }: Letter, care: Care): boolean => isAsCovered(cover, care);

const isAsImported = (care: Care, records: RecordReader): boolean =>
  records
    .all(importedCareKind)
    .some(({ covers }) => covers.some((cover) => cover.id === care.id && isAsCovered(cover, care)));

/** The care that a letter is about or, where that was lost in a conflict, the same care as someone else entered it. */
const findCare = (letter: Letter, records: RecordReader): Care | undefined =>
  records.find(careKind, letter.covers[0]?.id ?? '') ??
  records.all(careKind).find((care) => tellsOf(letter, care));

/** The letters about one level of care that have not been withdrawn or taken back, oldest first. */
export const authorizationsOf = ({ id }: Care, records: RecordReader): Letter[] =>
  standingLetters(records, NAME).filter(
    (letter) => findCare(letter, records)?.id === id && !hasEvent(records, letter, 'retracted'),
  );

/** LOC-27: the letters whose level of care has been voided, corrected or approved since they were issued. */
export function outdatedAuthorizations(records: RecordReader): Letter[] {
  return records
    .all(careKind)
    .flatMap((care) => authorizationsOf(care, records).filter((letter) => !tellsOf(letter, care)));
}

function findDue(
  care: Care,
  records: RecordReader,
): (DueLetter & { form: Form; providerId: string }) | undefined {
  const form = findForm(care);
  const isHeld = form === 'AS-O-115' && care.status === 'pending';
  if (!form || !care.providerId || isHeld) return undefined;
  const last = authorizationsOf(care, records).at(-1);
  if (last ? tellsOf(last, care) : isAsImported(care, records)) return undefined;
  return {
    key: care.id,
    form,
    title: authorizationWords(records, care.begin)(`title.${form}`),
    about: `${care.status === 'pending' ? 'Pending' : 'Approved'}, admitted ${dayInWords(care.begin)}.`,
    providerId: care.providerId,
    mailBy: null,
  };
}

export const billingAuthorization = defineLetterType({
  name: NAME,
  nickname: 'billing letter',
  hasDeadlines: false,
  isForProvider: true,
  holds: (letter, records) => findCare(letter, records) !== undefined,
  due: (records) => careOf(records).flatMap((care) => findDue(care, records) ?? []),
  compose(key, records, { today }) {
    const care = records.get(careKind, key);
    const due = findDue(care, records);
    if (!due) return [];
    const { form, about, providerId } = due;
    const member = getMember(records);
    const provider = named(records, providerKind, providerId);
    const say = authorizationWords(records, today);
    const title = say(`title.${form}`);
    const blocks = authorizationBlocks(form, { care, member, provider }, say);
    const copy = copyToProvider(provider, member, today, { title, attention: say('attention'), blocks });
    return [
      {
        form,
        title,
        about,
        providerId,
        covers: [coverOf(care)],
        copies: [copy],
      },
    ];
  },
});
