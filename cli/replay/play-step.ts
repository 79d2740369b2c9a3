import { admit } from '@shared/features/level-of-care';
import { applyMassChange, HOLDUPS } from '@shared/features/mass-change';
import {
  activeSegments,
  allowRetroactively,
  changePatientPay,
  changeProvider,
  discharge,
  recordDeath,
  reportBills,
  setPatientPay,
  voidPatientPay,
} from '@shared/features/patient-pay';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { budgetOf } from '../input/file-budget';
import type { Step } from './history';
import { newBillsOf } from './new-bills';
import type { Trial } from './trial';

type Players = { [Name in Step['do']]: (step: Step & { do: Name }, trial: Trial) => void };

/** Nobody is there to ask, so a missing standard is always gone ahead on (POL-4). */
const provisional = true;

const PLAYERS: Players = {
  admit({ code, provider, begin, careCategory }, trial) {
    const providerId = provider === null ? null : trial.providerId(provider, code);
    trial.run(admit, { memberId: trial.memberId, code, providerId, begin, careCategory });
  },
  set({ reason, begin, end, budget, provider, override, comment }, trial) {
    const providerId = provider === null ? null : trial.providerId(provider);
    const newBills = newBillsOf(budget.bills, trial.records);
    const terms = { reason, begin, end, providerId, override, comment, newBills, provisional };
    trial.run(setPatientPay, { ...terms, memberId: trial.memberId, budget: budgetOf(budget) }, budget);
  },
  change({ reason, changed, reported, budget }, trial) {
    const terms = {
      reason,
      changed,
      reported,
      newBills: newBillsOf(budget.bills, trial.records),
      provisional,
    };
    trial.run(changePatientPay, { ...terms, memberId: trial.memberId, budget: budgetOf(budget) }, budget);
  },
  changeProvider({ on, admitted, provider, code, formerCharges, budget }, trial) {
    const terms = {
      admitted,
      providerId: trial.providerId(provider, code),
      code,
      formerCharges,
      provisional,
    };
    trial.run(
      changeProvider,
      { ...terms, memberId: trial.memberId, budget: budget && budgetOf(budget) },
      budget,
    );
    const newBills = newBillsOf(budget?.bills ?? [], trial.records);
    if (newBills.length > 0)
      trial.run(reportBills, { memberId: trial.memberId, reported: on, newBills }, budget);
  },
  discharge({ date, servedThatDay, comment }, trial) {
    trial.run(discharge, { memberId: trial.memberId, date, servedThatDay, comment });
  },
  death({ date, comment }, trial) {
    trial.run(recordDeath, { memberId: trial.memberId, date, comment });
  },
  void({ begin }, trial) {
    const { id } =
      activeSegments(trial.records).find((segment) => segment.begin === begin) ??
      refuse({ rule: INPUT_RULE, message: `No active segment begins on ${begin}.` });
    trial.run(voidPatientPay, { memberId: trial.memberId, segmentIds: [id] });
  },
  retroactiveAllowance({ begin, budget }, trial) {
    refuseIf(newBillsOf(budget.bills, trial.records).length > 0, {
      rule: 'POL-28',
      message:
        'A new bill is not deducted from past months. Enter it with "change", or give "nonCoveredMedical".',
    });
    const terms = { begin, provisional };
    trial.run(allowRetroactively, { ...terms, memberId: trial.memberId, budget: budgetOf(budget) }, budget);
  },
  cola({ year, ssa }, trial) {
    const given = { memberId: trial.memberId, month: `${year}-01`, ssa, provisional };
    const [holdup] = trial.asSupervisor(() => trial.run(applyMassChange, given))?.holdups ?? [];
    if (holdup)
      trial.remark = {
        rule: 'PP-31',
        message: `Not changed: ${HOLDUPS[holdup.reason]}. ${holdup.detail}`.trim(),
      };
  },
};

/** Runs the app's command for a step. It throws `Refused`. */
export function playStep<Name extends Step['do']>(step: Step & { do: Name }, trial: Trial): void {
  const name: Name = step.do;
  trial.office.today = step.on;
  trial.remark = undefined;
  PLAYERS[name](step, trial);
}
