import type { FormLetter, FormLetterVersion } from '@shared/features/form-letters';

export const FORM_LETTERS_PATH = '/mailings/letters';

export const formLetterPath = (letterId: string): string => `${FORM_LETTERS_PATH}/${letterId}`;

export const copyPath = ({ id }: FormLetterVersion): string => `${FORM_LETTERS_PATH}/new/${id}`;

/** It names the newest versions, so that a form taken up after a sync does not claim to follow one that it never saw. */
export const revisionPath = ({ id, latest, rivals }: FormLetter, start: FormLetterVersion): string =>
  `${formLetterPath(id)}/revise/${start.id}/${[latest, ...rivals].map((each) => each.id).join()}`;
