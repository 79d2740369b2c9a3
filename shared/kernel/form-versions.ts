import california from '@assets/packs/ca/forms.json';
import westVirginia from '@assets/packs/wv/forms.json';
import { z } from 'zod';
import { Day, dayInWords } from './calendar';
import type { PackId } from './pack-id';
import { defineKind, Id } from './records';
import { requiredText } from './text';

const LISTED = { ...westVirginia.forms, ...california.forms };

/** CW-66: what a form is for, which outlasts its names. */
export type FormPurpose = keyof typeof LISTED;
export const FormPurpose = z.enum(Object.keys(LISTED) as FormPurpose[], 'Choose a form.');

export const formTitle = (purpose: FormPurpose): string => LISTED[purpose].title;
export const packOfForm = (purpose: FormPurpose): PackId => (purpose in california.forms ? 'CA' : 'WV');

/** It holds until the next one of its purpose. */
export const FormVersion = z.strictObject({
  purpose: FormPurpose,
  effective: Day,
  /** Null retires the form. */
  name: requiredText("the form's name", 30).nullable(),
});
export type FormVersion = z.infer<typeof FormVersion>;

export const SHIPPED_FORMS: readonly FormVersion[] = FormPurpose.options.flatMap((purpose) =>
  LISTED[purpose].versions.map((version) => FormVersion.parse({ ...version, purpose })),
);

/** Numbered in one series with the statewide standards, so that a command's edition covers it. */
export const formVersionKind = defineKind({
  name: 'form-version',
  format: 1,
  shelf: 'reference',
  schema: z.strictObject({ id: Id, number: z.int().min(1), version: FormVersion }),
  describe: ({ version }) => `Form "${formTitle(version.purpose)}" from ${dayInWords(version.effective)}`,
});
