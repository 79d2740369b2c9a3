import { Budget, calculate } from '@shared/features/patient-pay';
import { Month } from '@shared/kernel/calendar';
import { type Attempt, attempt, parseOrRefuse } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { Label, listOf } from '../input/fields';
import { budgetOf, FileBudget } from '../input/file-budget';
import { InputRefused } from '../input/input-refused';
import { itemName, readInput } from '../input/read-input';
import { supposing } from '../input/what-if';
import { printJson, printResults } from '../terminal';
import { resultOf, type WorkedBudget } from './result';
import { tableOf } from './table';

const MOST_BUDGETS = 10_000;

const MonthBudget = FileBudget.extend({
  id: z.union([Label, z.number()], 'Label the budget with text or a number.'),
  month: Month,
});
type MonthBudget = z.infer<typeof MonthBudget>;

function work(given: MonthBudget): Attempt<WorkedBudget> {
  return attempt(() => ({
    id: given.id,
    worksheet: calculate(parseOrRefuse(Budget, budgetOf(given)), {
      month: given.month,
      household: { locality: given.locality, hasSpouse: false },
      standards: supposing(Standards.shipped, given.standards),
      mayBeProvisional: true,
    }),
  }));
}

/** Prints nothing if any budget is refused, so that a script never takes part of the results for all. */
export async function runCalculate(file: string, { json }: { json?: boolean }): Promise<void> {
  const budgets = await readInput(file, listOf(MonthBudget, MOST_BUDGETS, 'budgets'), 'budget');
  const outcomes = budgets.map(work);
  const problems = outcomes.flatMap((outcome, index) =>
    (outcome.ok ? [] : outcome.refusals).map(
      ({ rule, message }) => `${itemName('budget', index, budgets[index]?.id)}: ${message} (${rule})`,
    ),
  );
  if (problems.length > 0) throw new InputRefused(file, problems);
  const worked = outcomes.filter((outcome) => outcome.ok);
  if (json) printJson(worked.map(resultOf));
  else printResults(tableOf(worked));
}
