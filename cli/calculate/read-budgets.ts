import { Setting } from '@shared/features/level-of-care';
import { Month } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import {
  amountCell,
  type CellParser,
  type Column,
  choiceCell,
  labelCell,
  localityCell,
  monthCell,
  numberCell,
  percentCell,
  problemInWords,
  quoted,
  readTable,
  type TableFormat,
  yesNoCell,
} from '@shared/tables';
import { z } from 'zod';
import { Label, listOf } from '../input/fields';
import { FileBudget } from '../input/file-budget';
import { InputRefused } from '../input/input-refused';
import { type InputFile, isJson, readFile } from '../input/read-file';
import { itemName, parseInput } from '../input/read-input';
import { printMessages } from '../terminal';

const MOST_BUDGETS = 100_000;

const MonthBudget = FileBudget.extend({
  id: z.union([Label, z.number()], 'Label the budget with text or a number.'),
  month: Month,
});
export type MonthBudget = z.infer<typeof MonthBudget>;

/** `place` names it in a message. */
export type PlacedBudget = { place: string; budget: MonthBudget };

/** The fields that one cell cannot hold. */
const NONE = { spouse: null, familyIncomes: [], childHomes: [], premiums: [], bills: [], standards: {} };

function optionalColumn<Value, Empty>(
  parse: CellParser<Value>,
  value: Empty,
): (heading: string, ...aliases: string[]) => Column<Value | Empty> {
  return (heading, ...aliases) => ({ heading, aliases, parse, whenEmpty: { value } });
}

const monthly = optionalColumn(amountCell, 0);
const typed = optionalColumn(amountCell, null);
const flag = optionalColumn(yesNoCell, false);

const BUDGET_TABLE: TableFormat<Omit<MonthBudget, keyof typeof NONE>> = {
  columns: {
    id: { heading: 'id', aliases: ['Budget'], parse: labelCell },
    month: { heading: 'month', parse: monthCell },
    setting: { heading: 'setting', parse: choiceCell(Setting.options) },
    locality: optionalColumn(localityCell, null)('locality'),
    ssa: monthly('ssa', 'Social Security'),
    ssi: monthly('ssi'),
    otherUnearned: monthly('otherUnearned', 'Other unearned income'),
    earned: monthly('earned', 'Earned income'),
    therapeuticWork: flag('therapeuticWork'),
    hoursPerWeek: optionalColumn(numberCell, 0)('hoursPerWeek'),
    guardianFee: typed('guardianFee'),
    guardianPercent: optionalColumn(percentCell, null)('guardianPercent'),
    spousalAllowance: monthly('spousalAllowance'),
    familyAllowance: monthly('familyAllowance'),
    nonCoveredMedical: monthly('nonCoveredMedical'),
    homeMaintenance: monthly('homeMaintenance'),
    keepsHome: flag('keepsHome'),
    medicallyNeedy: flag('medicallyNeedy'),
    spenddownLiability: typed('spenddownLiability'),
    medicaidRate: typed('medicaidRate'),
    mnExemptIncome: monthly('mnExemptIncome'),
  },
  otherColumns: 'refuse',
};

async function fromTable({ name, bytes }: InputFile): Promise<PlacedBudget[]> {
  const { rows, problems, notes } = await readTable(bytes, BUDGET_TABLE);
  if (problems.length > 0) throw new InputRefused(name, problems.map(problemInWords));
  if (rows.length > MOST_BUDGETS)
    throw new InputRefused(name, [`Keep to ${plural(MOST_BUDGETS, 'budget')}.`]);
  printMessages(notes.map((note) => `${name}: ${note}`));
  return rows.map(({ row, value }) => ({
    place: `Row ${row} (${quoted(value.id)})`,
    budget: { ...NONE, ...value },
  }));
}

export async function readBudgets(name: string): Promise<PlacedBudget[]> {
  const file = await readFile(name);
  if (!isJson(file)) return fromTable(file);
  const budgets = parseInput(file, listOf(MonthBudget, MOST_BUDGETS, 'budgets'), 'budget');
  return budgets.map((budget, index) => ({ place: itemName('budget', index, budget.id), budget }));
}
