import {
  amountOn,
  explanationsOf,
  type Line,
  type Worksheet,
  worksheetWords,
} from '@shared/features/patient-pay';
import { firstDayOf } from '@shared/kernel/calendar';
import { plainMoney } from '@shared/kernel/money';
import { Records } from '@shared/kernel/records';

export type BudgetId = string | number;
export type WorkedBudget = { id: BudgetId; worksheet: Worksheet };

type ResultLine = { key: string; label: string; amount: string; rule: string; notes: string[] };

/** Each amount of a result: its field in JSON, its heading in the table, and where the worksheet has it. */
export const AMOUNTS: { field: string; heading: string; of(worksheet: Worksheet): number }[] = [
  { field: 'grossIncome', heading: 'Gross', of: (sheet) => amountOn(sheet, 'gross') },
  { field: 'personalAllowance', heading: 'Personal', of: (sheet) => amountOn(sheet, 'personal') },
  { field: 'spousalAllowance', heading: 'Spouse', of: (sheet) => amountOn(sheet, 'spousal') },
  { field: 'familyAllowance', heading: 'Family', of: (sheet) => amountOn(sheet, 'family') },
  { field: 'nonCoveredMedical', heading: 'Medical', of: (sheet) => amountOn(sheet, 'medical') },
  { field: 'homeMaintenance', heading: 'Home', of: (sheet) => amountOn(sheet, 'home') },
  { field: 'spenddownLiability', heading: 'Spenddown', of: (sheet) => sheet.spenddownLiability },
  { field: 'patientPay', heading: 'Patient pay', of: (sheet) => sheet.patientPay },
];

function linesOf({ month, lines, patientPay }: Worksheet): ResultLine[] {
  const say = worksheetWords(Records.none, firstDayOf(month));
  const total: Line = { key: 'patientPay', rule: 'POL-32', amount: patientPay };
  return [...lines, total].map((line) => ({
    key: line.key,
    label: say(line.key),
    amount: plainMoney(line.amount),
    rule: line.rule,
    notes: explanationsOf(line, say),
  }));
}

export function resultOf({ id, worksheet }: WorkedBudget): Record<string, unknown> {
  return {
    id,
    ...Object.fromEntries(AMOUNTS.map(({ field, of }) => [field, plainMoney(of(worksheet))])),
    provisional: worksheet.provisional,
    worksheet: linesOf(worksheet),
  };
}
