import { Day } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { fold } from '@shared/kernel/text';
import { z } from 'zod';
import { shortReference } from '../letters';

const Words = z.strictObject({ title: z.string(), template: z.string() });

/** AM-25: one version of a letter of the directory. It never changes once it is saved. */
export const FormLetterVersion = z.strictObject({
  id: Id,
  /** The same in all versions of one letter. */
  letterId: Id,
  /** One more than the versions that it follows. Two that were written apart can have the same. */
  number: z.int().min(1),
  /** The versions that its writer knew as the newest. */
  follows: z.array(Id),
  day: Day,
  workerId: Id,
  /** Headquarters wrote it for every office. */
  isStatewide: z.boolean(),
  /** What the directory calls it. */
  name: z.string(),
  folder: z.string(),
  texts: z.strictObject({ en: Words, es: Words.nullable() }),
});
export type FormLetterVersion = z.infer<typeof FormLetterVersion>;

export const formLetterKind = defineKind({
  name: 'form-letter',
  format: 1,
  shelf: 'reference',
  schema: FormLetterVersion,
  isToldWhole: true,
  describe: ({ name, number }) => `${name}, version ${number}`,
});

/** Its id is the letter's. It is kept apart from the versions, so that retiring and revising never clash. */
export const retirementKind = defineKind({
  name: 'form-letter-retirement',
  format: 1,
  shelf: 'reference',
  schema: z.strictObject({ id: Id, isRetired: z.boolean() }),
  isToldWhole: true,
  describe: ({ id }, records): string => findFormLetter(records, id)?.latest.name ?? 'A form letter',
});

export type FormLetter = {
  id: string;
  /** What a new mailing uses. */
  latest: FormLetterVersion;
  /** Oldest first. */
  versions: FormLetterVersion[];
  /** Versions that were written apart from the latest, and that nobody has compared with it yet. */
  rivals: FormLetterVersion[];
  isRetired: boolean;
};

/** AM-25: what people quote in place of the letter's key. */
export const formLetterReference = (letterId: string): string => `L-${shortReference(letterId)}`;

export function findFormLetter(records: RecordReader, id: string): FormLetter | undefined {
  const versions = records
    .all(formLetterKind)
    .filter(({ letterId }) => letterId === id)
    .sort((a, b) => a.number - b.number);
  const followed = new Set(versions.flatMap(({ follows }) => follows));
  const latest = versions.at(-1);
  if (!latest) return undefined;
  const rivals = versions.filter((each) => each !== latest && !followed.has(each.id));
  return { id, latest, versions, rivals, isRetired: records.find(retirementKind, id)?.isRetired ?? false };
}

/** AM-22: the directory, by folder and name. It includes the retired letters. */
export function formLettersOf(records: RecordReader): FormLetter[] {
  const placeOf = ({ latest }: FormLetter): string => fold(`${latest.folder}\n${latest.name}`);
  return [...new Set(records.all(formLetterKind).map(({ letterId }) => letterId))]
    .flatMap((id) => findFormLetter(records, id) ?? [])
    .sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1));
}

export const foldersOf = (records: RecordReader): string[] => [
  ...new Set(formLettersOf(records).map(({ latest }) => latest.folder)),
];
