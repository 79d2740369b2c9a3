import { Day, dayInWords } from '@shared/kernel/calendar';
import { shortKeyOf } from '@shared/kernel/identifiers';
import { Id, type RecordReader } from '@shared/kernel/records';
import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import { requiredText, tidyLine } from '@shared/kernel/text';
import { z } from 'zod';
import { providerKind } from '../providers';
import { findAnswer } from './answers';
import { type Assessment, assessmentsOf, Form } from './assessment';
import { ITEMS, itemsOf, PARTY_FIELDS } from './items';

const LONGEST = 40;

const Keyed = z
  .string()
  .overwrite(tidyLine)
  .max(LONGEST, `Keep this to ${LONGEST} characters.`)
  .nullable()
  .optional();

/** Any short text is taken, since a wrong answer pends the assessment and must not lose it. */
export const KeyedAnswers = z.strictObject(Object.fromEntries(ITEMS.map(({ key }) => [key, Keyed])));
export type KeyedAnswers = z.infer<typeof KeyedAnswers>;

const Party = Id.nullable().default(null);

export const Header = z.strictObject({
  date: Day,
  source: requiredText('the source', 10).toUpperCase(),
  form: Form,
  providerId: Party,
  screenerId: Party,
  secondScreenerId: Party,
  levelTwoScreenerId: Party,
});
export type Header = z.infer<typeof Header>;

export const headerOf = (assessment: Assessment): Header => Header.strip().parse(assessment);

/** Only what the form asks, and nothing blank. */
export function answersFor(form: Form, keyed: KeyedAnswers): Assessment['answers'] {
  return Object.fromEntries(
    itemsOf(form).flatMap(({ key, list }) => {
      const value = keyed[key];
      return value ? [[key, list ? value.toUpperCase().slice(0, LONGEST) : value]] : [];
    }),
  );
}

/** No counter can be shared offline, so the number is the assessment's first date and a key from its id. */
export const controlNumberFor = (id: string, date: Day): string =>
  `${date.slice(2).replaceAll('-', '')}-${shortKeyOf(id)}`;

/** LOC-18: a person has one assessment for each date and source. */
export function findTwin(
  { id, date, source }: Pick<Assessment, 'id' | 'date' | 'source'>,
  records: RecordReader,
): Assessment | undefined {
  return assessmentsOf(records).find(
    (each) => each.id !== id && each.date === date && each.source === source,
  );
}

/** LOC-18: what, besides a twin, keeps an assessment from being filed at all, even as pended. */
export function objectionsTo(header: Header, birthDate: Day, records: RecordReader, today: Day): Finding[] {
  const { date, source } = header;
  const about = (field: string, message: string, rule = 'LOC-18'): Finding => ({ rule, field, message });
  return [
    date > today && about('date', 'The assessment date cannot be in the future.'),
    date < birthDate &&
      about('date', `The assessment date cannot come before the birth date, ${dayInWords(birthDate)}.`),
    !findAnswer(records, 'source', source, date)?.isOffered &&
      about('source', `The source "${source}" is not in use on this date.`),
    ...PARTY_FIELDS.map((party) => {
      const id = header[party];
      return (
        id !== null &&
        !records.find(providerKind, id) &&
        about(party, 'This provider is not on file.', INPUT_RULE)
      );
    }),
  ].filter((finding) => typeof finding === 'object');
}
