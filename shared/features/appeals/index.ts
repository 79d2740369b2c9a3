import { appealKind } from './appeal';
import { decideAppeal, followUpAppeal, voidAppeal } from './close';
import { conferenceKind, saveConference } from './conference';
import { continueEarlierAmount } from './continue';
import { correctAppeal, fileAppeal } from './file';
import { appealTasks } from './tasks';

export * from './appeal';
export * from './close';
export * from './conference';
export {
  appealableNotices,
  isAboutPatientPay,
  isAboutPenalty,
  keptBy,
  noticeInWords,
  placeOf,
} from './contested';
export * from './continue';
export { type Dispute, findDispute } from './dispute';
export * from './file';
export { heldOffUnder } from './held-off';
export { findLeftToDo } from './tasks';

export const appealsFeature = {
  module: 'long-term-care' as const,
  kinds: [appealKind, conferenceKind],
  commands: [
    fileAppeal,
    correctAppeal,
    continueEarlierAmount,
    decideAppeal,
    voidAppeal,
    followUpAppeal,
    saveConference,
  ],
  tasks: appealTasks,
};
