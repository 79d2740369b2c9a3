import { changeKind } from './change';
import { close } from './close';
import { closureKind, holdKind } from './closure';
import { correctStart } from './correct-start';
import { dropExpected, expectChange, expectedKind } from './expected';
import { correctTrigger, finishStep, voidChange } from './follow-up';
import { decideHearing, hearingKind, requestHearing } from './hearing';
import { addToBenefits } from './join';
import { moveGroup } from './move';
import { markOpenedInError } from './opened-in-error';
import { reportChange } from './report';
import { birthsDue, turning65 } from './reports';
import { askAboutBirth } from './requests';
import { retest } from './retest';
import { takeBack } from './take-back';
import { changeTasks } from './tasks';

export * from './change';
export { closable } from './closable';
export { close, closureDates } from './close';
export * from './closure';
export * from './correct-start';
export { correctable } from './correctable';
export * from './effects';
export { dropExpected, expectChange, expectedKind, expectedOf, ReportedType } from './expected';
export * from './follow-up';
export * from './hearing';
export * from './in-force';
export { addToBenefits, canJoin, joinable } from './join';
export * from './lump-sum';
export { givesLess, moveGroup } from './move';
export * from './opened-in-error';
export * from './other-groups';
export * from './pack-rules';
export * from './report';
export * from './reports';
export { askAboutBirth, asksFrom, expectingIn, findAskedOn, findBirthProgram } from './requests';
export * from './retest';
export { takeBack };

export const changesFeature = {
  module: 'cases' as const,
  kinds: [changeKind, expectedKind, closureKind, holdKind, hearingKind],
  commands: [
    reportChange,
    voidChange,
    expectChange,
    dropExpected,
    addToBenefits,
    askAboutBirth,
    finishStep,
    correctTrigger,
    retest,
    close,
    moveGroup,
    takeBack,
    requestHearing,
    decideHearing,
    correctStart,
    markOpenedInError,
  ],
  tasks: changeTasks,
  reports: [birthsDue, turning65],
};
