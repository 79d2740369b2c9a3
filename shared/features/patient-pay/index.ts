import { changePatientPay } from './actions/change';
import { changeProvider } from './actions/change-provider';
import { discharge, recordDeath } from './actions/leave-care';
import { allowRetroactively } from './actions/past-allowance';
import { setPatientPay } from './actions/set';
import { fitToCare, postponeIncrease, recalculate, settle } from './actions/upkeep';
import { voidPatientPay } from './actions/void';
import { patientPayCard } from './card';
import { patientPayInquiry } from './inquiry';
import { noticeOfObligation } from './notice/notice';
import { correctionKind, settlementKind } from './schedule/ledger';
import { segmentKind } from './schedule/segment';
import { patientPayTasks } from './tasks';

export type { Effects } from './actions/entry';
export { canBeVoided, replacedBy } from './actions/void';
export * from './calculation/budget';
export * from './calculation/calculate';
export * from './calculation/line-text';
export * from './calculation/worksheet';
export * from './inquiry';
export { householdOf, payableStays } from './schedule/coverage';
export { awaitingReferral, balanceOf, correctedMonths } from './schedule/ledger';
export * from './schedule/reasons';
export { findGoverning, monthsOf, monthTotal } from './schedule/schedule';
export { activeSegments, linesOf, pieceOf, reasonOf, type Segment, segmentKind } from './schedule/segment';
export { isSplitBetweenProviders } from './schedule/shares';
export { Told } from './schedule/told';
export {
  allowRetroactively,
  changePatientPay,
  changeProvider,
  discharge,
  fitToCare,
  noticeOfObligation,
  patientPayCard,
  postponeIncrease,
  recalculate,
  recordDeath,
  setPatientPay,
  settle,
  voidPatientPay,
};

export const patientPayFeature = {
  kinds: [segmentKind, correctionKind, settlementKind],
  commands: [
    setPatientPay,
    changePatientPay,
    changeProvider,
    discharge,
    recordDeath,
    voidPatientPay,
    allowRetroactively,
    recalculate,
    fitToCare,
    postponeIncrease,
    settle,
  ],
  digests: [patientPayCard],
  inquiries: [patientPayInquiry],
  tasks: patientPayTasks,
  letters: [noticeOfObligation],
};
