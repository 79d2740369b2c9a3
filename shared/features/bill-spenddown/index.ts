import { medicalBillKind } from './bill';
import { approveSpenddown, denySpenddown } from './decide';
import { correctMedicalBill, enterBills, voidMedicalBill } from './enter-bills';
import { changeSpenddownAmount, startSpenddown, voidSpenddown } from './open';
import { renewPeriod } from './renewal';
import { decideRepayment, repaymentKind, voidRepayment } from './repayment';
import { billsUsedReport, repaymentsReport, spenddownCasesReport } from './reports';
import { moveStartLater, reviewSpenddown } from './review';
import { billSpenddownKind } from './spenddown';
import { billSpenddownTasks } from './tasks';

export * from './bill';
export * from './decide';
export * from './enter-bills';
export * from './ledger';
export * from './open';
export * from './renewal';
export * from './repayment';
export * from './review';
export { findAdverseAction, needsReview } from './settle';
export * from './spenddown';
export { BILLS_TAB } from './tasks';
export { wasToldMet } from './tell';

export const billSpenddownFeature = {
  module: 'spenddown' as const,
  kinds: [billSpenddownKind, medicalBillKind, repaymentKind],
  commands: [
    startSpenddown,
    changeSpenddownAmount,
    voidSpenddown,
    enterBills,
    correctMedicalBill,
    voidMedicalBill,
    approveSpenddown,
    denySpenddown,
    reviewSpenddown,
    moveStartLater,
    renewPeriod,
    decideRepayment,
    voidRepayment,
  ],
  tasks: billSpenddownTasks,
  reports: [spenddownCasesReport, billsUsedReport, repaymentsReport],
};
