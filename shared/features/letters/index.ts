import {
  keepLetterFiles,
  markMailed,
  markTwinsChecked,
  recordOutput,
  retractLetter,
  withdrawLetter,
} from './commands';
import { letterEventKind, letterFilesKind, letterKind } from './letter';

export * from './commands';
export * from './flags';
export * from './letter';
export * from './letter-type';
export * from './queue';
export * from './subject';
export * from './superseded';

export const lettersFeature = {
  kinds: [letterKind, letterEventKind, letterFilesKind],
  commands: [keepLetterFiles, recordOutput, markMailed, withdrawLetter, markTwinsChecked, retractLetter],
};
