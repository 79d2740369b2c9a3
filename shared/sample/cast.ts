import type { Day } from '@shared/kernel/calendar';
import { Standards } from '@shared/kernel/standards';
import * as absences from './absence-stories';
import * as appeals from './appeal-stories';
import * as applications from './application-stories';
import * as assessments from './assessment-stories';
import * as budgets from './budget-stories';
import type { Story } from './case-plan';
import * as cash from './cash-stories';
import * as changes from './change-stories';
import { inTurn } from './dice';
import * as expenses from './expense-stories';
import * as households from './household-stories';
import * as language from './language-stories';
import * as letters from './letter-stories';
import * as managedCare from './managed-care-stories';
import * as medicalBills from './medical-bill-stories';
import { noticeOnHold } from './notice-stories';
import * as penalties from './penalty-stories';
import * as presumptive from './presumptive-stories';
import * as reassigned from './reassign-stories';
import * as rosters from './roster-stories';
import * as settled from './settled-stories';
import * as spenddown from './spenddown-stories';
import * as tasks from './task-stories';

type Parts = [story: Story, count: number][];

/** One of each story first, then the second of each, and so on, so that a small county is varied too. */
function dealt(parts: Parts): Story[] {
  const rounds = Math.max(...parts.map(([, count]) => count));
  return Array.from({ length: rounds }, (_, round) =>
    parts.filter(([, count]) => count > round).map(([story]) => story),
  ).flat();
}

/** These have the same number of members whatever the size of the county. */
const FEATURED: Parts = [
  [letters.incomeJustRose, 3],
  [letters.newInFacility, 2],
  [tasks.awaitingBudget, 4],
  [tasks.renewalDue, 7],
  [tasks.applicationOpen, 1],
  [letters.newInAssistedLiving, 1],
  [letters.newInSpecializedCare, 1],
  [letters.newOnWaiver, 1],
  [letters.newInHospital, 1],
  [letters.newInHospice, 1],
  [letters.creditJustFound, 1],
  [letters.justRenewed, 1],
  [letters.justDied, 1],
  [tasks.limitedCoverage, 1],
  [tasks.readyToApprove, 1],
  [tasks.coverageEnding, 2],
  [tasks.careMovedAlone, 1],
  [tasks.diedWithCredit, 1],
  [settled.medicallyNeedy, 3],
  [managedCare.inPlanAndWaiver, 1],
  [settled.workingOnWaiver, 1],
  [settled.inPace, 1],
  [settled.overridden, 1],
  [settled.withSpouseAtHome, 2],
  [language.readsSpanish, 1],
  [language.readsLargePrint, 1],
  [expenses.oldBillRollingOn, 2],
  [expenses.billAwaitingApproval, 1],
  [expenses.billJustDenied, 1],
  [spenddown.spendingDownOnWaiver, 1],
  [penalties.servingPenalty, 1],
  [penalties.giftJustFound, 1],
  [appeals.appealPending, 1],
  [appeals.appealLost, 1],
  [absences.longInHospital, 1],
  [absences.justReinstated, 1],
  [rosters.cancellationComing, 1],
  [rosters.inEarlyIntervention, 2],
  [assessments.screenedWithoutId, 1],
  [assessments.assessedTwice, 1],
  [reassigned.handedOver, 1],
  [households.growingFamily, 1],
  [households.movingAway, 1],
  [medicalBills.gatheringBills, 1],
  [medicalBills.metSooner, 1],
  [medicalBills.justReferred, 1],
  [medicalBills.referredLongAfter, 1],
  [changes.babyJustBorn, 1],
  [changes.appealingSsi, 1],
  [changes.closedWithNotice, 1],
  [changes.movedAndSuspended, 1],
  [noticeOnHold, 1],
  [budgets.budgetRedone, 1],
  [budgets.budgetBegun, 1],
  [applications.approvedIntoCare, 1],
  [applications.awaitingProof, 1],
  [applications.awaitingMedicalReport, 1],
  [applications.deniedForResources, 1],
  [applications.dueForRedetermination, 1],
  [cash.onCashAndSnap, 1],
  [cash.depositJustFailed, 1],
  [cash.diverted, 1],
  [presumptive.presumptivelyEligible, 1],
];

const AT_HOME: Parts = [
  [settled.onWaiver, 19],
  [settled.workingOnWaiver, 5],
  [settled.inPace, 6],
  [settled.magiOnWaiver, 3],
];

/** Without the year's waiver allowance every such budget is a task (POL-4), which would bury the other work. */
const AT_HOME_WITHOUT_ALLOWANCE: Parts = [[settled.magiOnWaiver, 14]];

const OTHERS: Parts = [
  [settled.inFacility, 30],
  [settled.withSpouse, 6],
  [settled.withGuardian, 5],
  [settled.onSsi, 5],
  [settled.inWorkTherapy, 2],
  [settled.inSpecializedCare, 2],
  [settled.pensionRose, 6],
  [settled.creditedLate, 4],
  [settled.changedFacility, 4],
  [settled.choseHospice, 2],
  [settled.died, 7],
  [settled.wentHome, 5],
  [settled.cameBack, 2],
  [settled.lostCoverageOnce, 1],
  [settled.movedIntoFacility, 3],
  [settled.inAssistedLiving, 9],
  [settled.hospiceAtHome, 2],
];

/** The story of each member. */
export function castOf(members: number, today: Day): Story[] {
  const hasAllowance = Standards.shipped.find('cbc_maintenance_allowance', today) !== undefined;
  const featured = dealt(FEATURED);
  const others = dealt([...(hasAllowance ? AT_HOME : AT_HOME_WITHOUT_ALLOWANCE), ...OTHERS]);
  return Array.from(
    { length: members },
    (_, place) => featured[place] ?? inTurn(others, place - featured.length),
  );
}
