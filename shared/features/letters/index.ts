import { keepLetterFiles, markMailed, recordOutput, withdrawLetter } from './commands';
import { letterEventKind, letterFilesKind, letterKind } from './letter';

export * from './commands';
export * from './letter';
export * from './letter-type';
export * from './queue';

export const lettersFeature = {
  kinds: [letterKind, letterEventKind, letterFilesKind],
  commands: [keepLetterFiles, recordOutput, markMailed, withdrawLetter],
};
