import { candidateDigest, candidatesInquiry } from './candidate';
import {
  cancelMailing,
  finishQueuing,
  keepPart,
  markMailingPrinted,
  runMailing,
  saveMailing,
} from './commands';
import { enclosureKind, takenBackKind } from './enclosure';
import { memberMailing, providerMailing } from './letter';
import { encloseLetter, takeBackLetter } from './letter-commands';
import { mailingCard, mailingEventKind, mailingKind, partKind, runKind } from './mailing';
import { sentDigest, sentInquiry } from './sent';

export * from './candidate';
export * from './commands';
export * from './criteria';
export * from './enclosure';
export * from './faults';
export * from './letter';
export * from './letter-commands';
export * from './listing';
export * from './mailing';
export * from './piece';
export * from './request';
export * from './run';
export * from './select';
export * from './sent';

export const mailingsFeature = {
  kinds: [mailingKind, partKind, runKind, mailingEventKind, enclosureKind, takenBackKind],
  commands: [
    saveMailing,
    keepPart,
    runMailing,
    finishQueuing,
    markMailingPrinted,
    cancelMailing,
    encloseLetter,
    takeBackLetter,
  ],
  digests: [mailingCard, candidateDigest, sentDigest],
  inquiries: [candidatesInquiry, sentInquiry],
  letters: [memberMailing, providerMailing],
};
