import { addToGrant } from './add-to-grant';
import { approveBenefit, payDiversion } from './approval';
import { cardKind, changeCard } from './card';
import { changeGrant, setGrant } from './change-grant';
import { contractKind, recordContract } from './contract';
import { correctMonths, recordRepayment, voidLine } from './corrections';
import { depositKind, endDeposit, enrollInDeposit } from './deposit';
import { entryKind } from './entry';
import { decideFoodLoss, foodLossKind, reportFoodLoss } from './food-loss';
import { grantKind } from './grant';
import { actOnIdleAccount, recordUse } from './idle-account';
import { issuanceKind } from './issuance';
import { setStanding, standingKind } from './limits';
import {
  cancelDeposit,
  findOriginal,
  reissue,
  replaceDeposit,
  reportLostCheck,
  returnDeposit,
  stopCheck,
} from './mishaps';
import { benefitsDue, recordBenefits } from './monthly';
import { protectivePayeeKind } from './payee';
import { appointPayee, endPayee, reviewPayee } from './payee-commands';
import { cashCases, issuanceRegister } from './reports';
import { workOutShare } from './share';
import { payChildSupport, paySupport, refuseSupport } from './support';
import { lossRuleKind, publishLossRule, publishSupportLimit, supportLimitKind } from './tables';
import { cashTasks } from './tasks';

export * from './account';
export * from './approval';
export * from './card';
export { changeGrant, GRANT_REASONS, setGrant } from './change-grant';
export * from './contract';
export * from './corrections';
export * from './deposit';
export * from './entry';
export * from './food-loss';
export * from './grant';
export * from './idle-account';
export * from './issuance';
export * from './limits';
export * from './mishaps';
export * from './monthly';
export * from './payee';
export * from './payee-commands';
export * from './program';
export * from './share';
export * from './support';
export * from './tables';
export { CASH_TAB } from './tasks';
export { addToGrant };

export const cashFeature = {
  module: 'cash' as const,
  kinds: [
    contractKind,
    grantKind,
    issuanceKind,
    entryKind,
    standingKind,
    depositKind,
    cardKind,
    protectivePayeeKind,
    foodLossKind,
    lossRuleKind,
    supportLimitKind,
  ],
  commands: [
    recordContract,
    approveBenefit,
    payDiversion,
    setGrant,
    changeGrant,
    addToGrant,
    recordBenefits,
    correctMonths,
    recordRepayment,
    voidLine,
    setStanding,
    enrollInDeposit,
    endDeposit,
    returnDeposit,
    replaceDeposit,
    cancelDeposit,
    reissue,
    reportLostCheck,
    stopCheck,
    findOriginal,
    changeCard,
    recordUse,
    actOnIdleAccount,
    reportFoodLoss,
    decideFoodLoss,
    appointPayee,
    reviewPayee,
    endPayee,
    workOutShare,
    paySupport,
    refuseSupport,
    payChildSupport,
    publishLossRule,
    publishSupportLimit,
  ],
  digests: [benefitsDue],
  tasks: cashTasks,
  reports: [issuanceRegister, cashCases],
};
