import { Budget, calculate, deductBills } from '@shared/features/patient-pay';
import { type Attempt, attempt, parseOrRefuse } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import { budgetOf } from '../input/file-budget';
import { InputRefused } from '../input/input-refused';
import { supposing } from '../input/what-if';
import { printJsonList, printResults } from '../terminal';
import { type MonthBudget, readBudgets } from './read-budgets';
import { resultOf, type WorkedBudget } from './result';
import { tableOf } from './table';

function work(given: MonthBudget): Attempt<WorkedBudget> {
  return attempt(() => {
    const worksheet = calculate(parseOrRefuse(Budget, budgetOf(given)), {
      month: given.month,
      household: { locality: given.locality, hasSpouse: false },
      standards: supposing(Standards.shipped, given.standards),
      mayBeProvisional: true,
    });
    return { id: given.id, worksheet: deductBills(worksheet, given.bills) };
  });
}

/** Prints nothing if any budget is refused, so that a script never takes part of the results for all. */
export async function runCalculate(file: string, { json }: { json?: boolean }): Promise<void> {
  const budgets = await readBudgets(file);
  const outcomes = budgets.map(({ budget }) => work(budget));
  const problems = outcomes.flatMap((outcome, index) =>
    (outcome.ok ? [] : outcome.refusals).map(
      ({ rule, message }) => `${budgets[index]?.place}: ${message} (${rule})`,
    ),
  );
  if (problems.length > 0) throw new InputRefused(file, problems);
  const worked = outcomes.filter((outcome) => outcome.ok);
  if (json) printJsonList(worked, resultOf);
  else printResults(tableOf(worked));
}
