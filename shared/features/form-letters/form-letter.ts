import { Day } from '@shared/kernel/calendar';
import { defineKind, Id } from '@shared/kernel/records';
import { z } from 'zod';

/** AM-25: one version of a letter of the directory. It never changes once it is saved. */
export const FormLetterVersion = z.strictObject({
  id: Id,
  /** The same in all versions of one letter. */
  letterId: Id,
  number: z.int().min(1),
  day: Day,
  /** What the directory calls it. */
  name: z.string(),
  folder: z.string(),
  texts: z.strictObject({
    en: z.strictObject({ title: z.string(), template: z.string() }),
    es: z.strictObject({ title: z.string(), template: z.string() }).nullable(),
  }),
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
