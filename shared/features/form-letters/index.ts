import { formLetterKind } from './form-letter';

export * from './form-letter';

export const formLettersFeature = { kinds: [formLetterKind], commands: [] };
