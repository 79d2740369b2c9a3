import type { Month } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { type Budget, earnedIncome, grossIncome, type Household } from './budget';
import { Figures } from './figures';
import { personalAllowance } from './personal-allowance';
import { spenddownOf } from './spenddown';
import type { Line, Worksheet } from './worksheet';

export type Basis = { month: Month; household: Household; standards: Standards; mayBeProvisional: boolean };

function incomeLines(budget: Budget): Line[] {
  const gross: Line = { key: 'gross', rule: 'PP-2', amount: grossIncome(budget) };
  return [
    { key: 'ssa', rule: 'PP-2', amount: budget.ssa },
    { key: 'otherUnearned', rule: 'PP-2', amount: budget.otherUnearned + budget.mnExemptIncome },
    { key: 'earned', rule: 'PP-2', amount: earnedIncome(budget) },
    budget.ssi > 0 ? { ...gross, how: { text: 'how.ssi', values: { ssi: formatMoney(budget.ssi) } } } : gross,
  ];
}

function homeLine({ setting, homeMaintenance }: Budget): Line {
  const line = { key: 'home', rule: 'POL-29' } as const;
  return setting === 'NF' || homeMaintenance === 0
    ? { ...line, amount: homeMaintenance }
    : { ...line, amount: 0, how: { text: 'how.facilityOnly', values: {} } };
}

/** POL-9: each allowance in turn takes the lesser of its entitlement and the income still left. */
function deductions(income: Cents, budget: Budget, figures: Figures): { lines: Line[]; left: Cents } {
  let left = income;
  const deduct = (line: Line): Line => {
    const amount = Math.min(line.amount, left);
    left -= amount;
    return { ...line, amount, entitled: line.amount };
  };
  const [personal, ...parts] = personalAllowance(budget, figures);
  const lines = [
    deduct(personal),
    ...parts,
    deduct({ key: 'spousal', rule: 'POL-17', amount: budget.spousalAllowance }),
    deduct({ key: 'family', rule: 'POL-20', amount: budget.familyAllowance }),
    deduct({ key: 'medical', rule: 'POL-23', amount: budget.nonCoveredMedical }),
    deduct(homeLine(budget)),
  ];
  return { lines, left };
}

/** One month's patient pay, with every step. It refuses where a standard or a needed fact is missing. */
export function calculate(
  budget: Budget,
  { month, household, standards, mayBeProvisional }: Basis,
): Worksheet {
  const figures = new Figures(standards, month, mayBeProvisional);
  const { medicallyNeedy, medicaidRate: rate } = budget;
  refuseIf(medicallyNeedy && rate === null, {
    rule: 'PP-3',
    field: 'budget.medicaidRate',
    message: 'A medically needy budget needs the Medicaid rate for the month.',
  });
  const gross = grossIncome(budget);
  const { liability, how } = medicallyNeedy ? spenddownOf(budget, household, figures) : { liability: 0 };
  const hasSpouse = household.hasSpouse || budget.spousalAllowance > 0;
  // POL-36; every other case is POL-37, which leaves the spenddown out of the sum.
  const isSetAside = medicallyNeedy && budget.setting === 'NF' && !hasSpouse && liability <= (rate ?? 0);
  const setAside = isSetAside ? Math.min(liability, gross) : 0;
  const { lines: allowances, left } = deductions(gross - setAside, budget, figures);

  const lines = incomeLines(budget);
  const leftLine: Line = { key: 'left', rule: 'POL-9', amount: left };
  if (isSetAside) {
    lines.push(
      { key: 'spenddown', rule: 'POL-34', amount: setAside, entitled: liability, ...(how && { how }) },
      { key: 'afterSpenddown', rule: 'POL-36', amount: gross - setAside },
      ...allowances,
      leftLine,
      { key: 'spenddownBack', rule: 'POL-36', amount: setAside },
      { key: 'contributable', rule: 'POL-36', amount: left + setAside },
    );
  } else if (medicallyNeedy) {
    const values = { liability: formatMoney(liability) };
    lines.push(...allowances, { ...leftLine, rule: 'POL-37', how: { text: 'how.spenddownAside', values } });
  } else lines.push(...allowances, leftLine);
  if (rate !== null) {
    const capped = rate < left + setAside && { how: { text: 'how.rate', values: {} } as const };
    lines.push({ key: 'rate', rule: 'POL-32', amount: rate, ...capped });
  }

  return {
    month,
    lines,
    spenddownLiability: liability,
    patientPay: Math.min(left + setAside, rate ?? Number.POSITIVE_INFINITY),
    standards: figures.used,
    provisional: figures.isProvisional,
  };
}
