import { keepLetterFiles, markMailed, markTwinsChecked, retractLetter, withdrawLetter } from './commands';
import { letterEventKind, letterFilesKind, letterKind } from './letter';
import { beginOutput, recordOutput, spoilOutput } from './output';

export { keepLetterFiles, markMailed, markTwinsChecked, retractLetter, withdrawLetter } from './commands';
export * from './flags';
export * from './letter';
export * from './letter-type';
export * from './output';
export * from './queue';
export * from './reissue';
export * from './subject';
export * from './superseded';

export const lettersFeature = {
  kinds: [letterKind, letterEventKind, letterFilesKind],
  commands: [
    keepLetterFiles,
    beginOutput,
    recordOutput,
    spoilOutput,
    markMailed,
    withdrawLetter,
    markTwinsChecked,
    retractLetter,
  ],
};
