import { officeLetters, statewideLetters } from './commands';
import { formLetterKind, retirementKind } from './form-letter';

export * from './commands';
export * from './form-letter';
export * from './specimens';
export * from './write';

export const formLettersFeature = {
  kinds: [formLetterKind, retirementKind],
  commands: [...Object.values(officeLetters), ...Object.values(statewideLetters)],
};
