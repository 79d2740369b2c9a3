import { changePatientPay } from './actions/change';
import { changeProvider } from './actions/change-provider';
import { discharge, recordDeath } from './actions/leave-care';
import { allowRetroactively } from './actions/past-allowance';
import { penaltyCommands } from './actions/penalty';
import { setPatientPay } from './actions/set';
import { fitToCare, postponeIncrease, recalculate, settle } from './actions/upkeep';
import { voidPatientPay } from './actions/void';
import { patientPayCard } from './card';
import { patientPayInquiry } from './inquiry';
import { noticeOfObligation } from './notice/notice';
import { correctionKind, settlementKind } from './schedule/ledger';
import { segmentKind } from './schedule/segment';
import { patientPayTasks } from './tasks';

export { BudgetChoices, Determination } from './actions/determination';
export { type Effects, Entry } from './actions/entry';
export * from './actions/penalty';
export { rebudget } from './actions/rebudget';
export { canBeVoided, replacedBy } from './actions/void';
export * from './calculation/basis';
export * from './calculation/budget';
export { calculate } from './calculation/calculate';
export * from './calculation/facts';
export { Figures, MISSING_STANDARD } from './calculation/figures';
export * from './calculation/income';
export * from './calculation/line-text';
export * from './calculation/rate';
export * from './calculation/spenddown';
export * from './calculation/work-down';
export * from './calculation/worksheet';
export * from './inquiry';
export * from './schedule/circumstances';
export { householdOf, payableStays } from './schedule/coverage';
export { NOTICE, segmentsOf } from './schedule/covers';
export { firstMonthAfterEntry } from './schedule/increase-date';
export { awaitingReferral, balanceOf, correctedMonths } from './schedule/ledger';
export * from './schedule/lump-sum';
export * from './schedule/reasons';
export { findGoverning, monthsOf, monthTotal } from './schedule/schedule';
export * from './schedule/segment';
export { isSplitBetweenProviders } from './schedule/shares';
export { lacksStandard, staleRuns } from './schedule/stale';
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
    ...penaltyCommands,
  ],
  digests: [patientPayCard],
  inquiries: [patientPayInquiry],
  tasks: patientPayTasks,
  letters: [noticeOfObligation],
};
