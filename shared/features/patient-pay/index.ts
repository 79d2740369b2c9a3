import { changePatientPay } from './actions/change';
import { changeProvider } from './actions/change-provider';
import { discharge, recordDeath } from './actions/leave-care';
import { followUpLumpSum, receiveLumpSum, voidLumpSum } from './actions/lump-sum';
import { allowRetroactively } from './actions/past-allowance';
import { penaltyCommands } from './actions/penalty';
import { setPatientPay } from './actions/set';
import { fitToCare, postponeIncrease, recalculate, settle } from './actions/upkeep';
import { voidPatientPay } from './actions/void';
import { billKind } from './bills/bill';
import { answerBill, correctBill, reportBills, stopBill } from './bills/commands';
import { patientPayCard } from './card';
import { patientPayInquiry } from './inquiry';
import { noticeOfObligation } from './notice/notice';
import { continuationKind } from './schedule/continuation';
import { correctionKind, settlementKind } from './schedule/ledger';
import { lumpSumKind } from './schedule/lump-sum';
import { segmentKind } from './schedule/segment';
import { patientPayTasks } from './tasks';

export { BudgetChoices, Determination } from './actions/determination';
export { entryWindow } from './actions/edits';
export { type Effects, Entry } from './actions/entry';
export * from './actions/lump-sum';
export { postponeLumpSums } from './actions/lump-sum-month';
export * from './actions/penalty';
export { rebudget, timingFrom } from './actions/rebudget';
export { canBeVoided, replacedBy } from './actions/void';
export * from './bills/bill';
export * from './bills/bill-kinds';
export * from './bills/commands';
export * from './bills/record-bills';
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
export { importPatientPay } from './history/import-history';
export * from './history/pay-row';
export * from './inquiry';
export * from './schedule/circumstances';
export { Continuation, continuationKind } from './schedule/continuation';
export { householdOf, payableStays } from './schedule/coverage';
export { NOTICE, segmentsOf } from './schedule/covers';
export { firstMonthAfterEntry } from './schedule/increase-date';
export * from './schedule/ledger';
export * from './schedule/lump-sum';
export * from './schedule/reasons';
export { findGoverning, monthsOf, monthTotal, within, without } from './schedule/schedule';
export * from './schedule/segment';
export { isSplitBetweenProviders } from './schedule/shares';
export { firstMonthInReach, hasBillsFrom, lacksStandard, movesAmount } from './schedule/stale';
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
  module: 'long-term-care' as const,
  kinds: [segmentKind, correctionKind, settlementKind, billKind, lumpSumKind, continuationKind],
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
    reportBills,
    answerBill,
    correctBill,
    stopBill,
    receiveLumpSum,
    voidLumpSum,
    followUpLumpSum,
    ...penaltyCommands,
  ],
  digests: [patientPayCard],
  inquiries: [patientPayInquiry],
  tasks: patientPayTasks,
  letters: [noticeOfObligation],
};
