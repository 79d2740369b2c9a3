import { Address } from '@shared/kernel/address';
import type { Day } from '@shared/kernel/calendar';
import { formatProviderNumber, MemberKey, ProviderNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { choiceCell } from '@shared/tables';
import { z } from 'zod';
import {
  answersFor,
  answersOn,
  type Fault,
  faultsOf,
  Header,
  itemsOf,
  KeyedAnswers,
  type ListName,
  objectionsTo,
  PARTY_FIELDS,
  type Party,
} from '../assessments';
import { findMember, Particulars } from '../members';
import { findProviderWith } from '../providers';
import { plainNumber, SubmissionKey } from './submission';

const Named = ProviderNumber.nullable().default(null);

export const IntakeRow = SubmissionKey.extend({
  ...Particulars.pick({
    lastName: true,
    firstName: true,
    middleName: true,
    suffix: true,
    birthDate: true,
    sex: true,
    ssn: true,
  }).shape,
  number: MemberKey.nullable().default(null),
  /** Needed only for a person who is not on file. */
  address: Address.nullable().default(null),
  ...Header.pick({ date: true, source: true, form: true }).shape,
  parties: z
    .strictObject({
      screenerId: Named,
      secondScreenerId: Named,
      levelTwoScreenerId: Named,
      providerId: Named,
    })
    .prefault({}),
  answers: KeyedAnswers.prefault({}),
});
export type IntakeRow = z.infer<typeof IntakeRow>;

/** By its code, however padded, or by its meaning. What is neither stays as it was sent, to be named as an error. */
function codeFor(text: string, list: ListName, day: Day, records: RecordReader): string {
  const answers = answersOn(records, list, day);
  if (answers.some(({ code }) => code === text)) return text;
  const fitting = answers.filter(({ code, label }) => choiceCell([code], { [code]: label })(text).ok);
  return (fitting.length === 1 && fitting[0]?.code) || text;
}

export type Entered = Header & { answers: Record<string, string> };

/** The row as a worker would have keyed it. */
export function enteredFrom(
  { date, source, form, parties, answers }: IntakeRow,
  records: RecordReader,
): Entered {
  const idOf = (party: Party): string | null => findProviderWith(parties[party] ?? '', records)?.id ?? null;
  const coded = itemsOf(form).map(({ key, list, range }) => {
    const text = answers[key];
    if (text && range) return [key, plainNumber(text)];
    return [key, text && list ? codeFor(text, list, date, records) : text];
  });
  return {
    date,
    source,
    form,
    screenerId: idOf('screenerId'),
    secondScreenerId: idOf('secondScreenerId'),
    levelTwoScreenerId: idOf('levelTwoScreenerId'),
    providerId: idOf('providerId'),
    answers: answersFor(form, Object.fromEntries(coded)),
  };
}

/** All that denies a submission. Each `item` is the path of its column. */
export function errorsOf(row: IntakeRow, entered: Entered, records: RecordReader, today: Day): Fault[] {
  const unknown = PARTY_FIELDS.filter((party) => row.parties[party] && !entered[party]);
  const isParty = (item: string): boolean => Object.hasOwn(row.parties, item);
  return [
    ...(row.sentOn > today
      ? [{ item: 'sentOn', message: 'The transmission date cannot be in the future.' }]
      : []),
    ...(row.address || findMember(records)
      ? []
      : [
          { item: 'address', message: 'This person is not on file, and cannot be added without an address.' },
        ]),
    ...objectionsTo(entered, row.birthDate, records, today).map(({ field = '', message }) => ({
      item: field,
      message,
    })),
    ...unknown.map((party) => ({
      item: `parties.${party}`,
      message: `No provider on file has the ID ${formatProviderNumber(row.parties[party] ?? '')}.`,
    })),
    ...faultsOf(entered, records, today)
      .filter(({ item }) => !unknown.some((party) => party === item))
      .map(({ item, message }) => ({ item: `${isParty(item) ? 'parties' : 'answers'}.${item}`, message })),
  ];
}
