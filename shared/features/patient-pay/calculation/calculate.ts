import { refuseIf } from '@shared/kernel/refusal';
import { ANY_MONTH, type Basis } from './basis';
import { type Budget, hasCommunitySpouse } from './budget';
import type { ShortStay } from './facts';
import { familyAllowance } from './family-allowance';
import { Figures } from './figures';
import { homeMaintenance } from './home-maintenance';
import { countIncome } from './income';
import { medicalCosts } from './medical-costs';
import { personalAllowance } from './personal-allowance';
import { findRate } from './rate';
import { spenddownOf } from './spenddown';
import { spousalAllowance } from './spousal-allowance';
import { workDown } from './work-down';
import { because, inOrder, type Line, type LineKey, type Worksheet } from './worksheet';

export type { Basis };

type Entered = { lines: Line[]; liability: number };

/** A line that `workDown` fills in. */
const blank = (key: LineKey, rule: string): Line => ({ key, rule, amount: 0 });

/** POL-38 */
function shortStayLines({ days, privateRate, balance }: ShortStay): Line[] {
  const how = [because('how.stayCare', { days: String(days), rate: privateRate })];
  return [
    { key: 'stayCare', rule: 'POL-38', amount: days * privateRate, how },
    { key: 'stayBalance', rule: 'POL-38', amount: balance },
  ];
}

function linesFromIncome(
  budget: Budget,
  { household, circumstances = ANY_MONTH }: Basis,
  figures: Figures,
): Entered {
  const { medicallyNeedy, setting } = budget;
  const { lumpSum, daysOfCare } = circumstances;
  const rate =
    findRate(budget, daysOfCare, figures) ??
    (lumpSum?.rate ? findRate(lumpSum.rate, daysOfCare, figures) : undefined);
  refuseIf(medicallyNeedy && !rate, {
    rule: 'PP-3',
    field: 'budget.medicaidRate',
    message: 'A medically needy budget needs the Medicaid rate for the month.',
  });
  refuseIf(lumpSum !== null && !rate, {
    rule: 'POL-46',
    field: 'budget.medicaidRate',
    message:
      'A lump sum counts in one of these months. Enter the Medicaid rate, which is the most that it can cost.',
  });
  const income = countIncome(budget, lumpSum?.amount ?? 0, figures);
  const spenddown = medicallyNeedy ? spenddownOf(budget, household, figures, income) : undefined;
  const hasSpouse = hasCommunitySpouse(budget, household);
  const lines = [
    ...income.lines,
    ...personalAllowance(budget, income.all, figures),
    spousalAllowance(budget, figures),
    familyAllowance(budget, hasSpouse, figures),
    ...medicalCosts(budget, circumstances),
    homeMaintenance(budget, household, circumstances, figures),
    ...(rate ? [{ key: 'rate', rule: 'POL-32', ...rate } as const] : []),
  ];
  if (!spenddown) return { lines: [...lines, blank('left', 'POL-9')], liability: 0 };
  const { liability, how } = spenddown;
  if (setting === 'NF' && !hasSpouse && liability <= (rate?.amount ?? 0)) {
    const setAside = (['afterSpenddown', 'spenddownBack', 'contributable'] as const).map((key) =>
      blank(key, 'POL-36'),
    );
    lines.push(
      { key: 'spenddown', rule: 'POL-34', amount: liability, how },
      blank('left', 'POL-9'),
      ...setAside,
    );
  } else
    lines.push({ ...blank('left', 'POL-37'), how: [...how, because('how.spenddownAside', { liability })] });
  return { lines, liability };
}

/** One month's patient pay before bills, with every step. It refuses where a standard or a needed fact is missing. */
export function calculate(budget: Budget, basis: Basis): Worksheet {
  const { month, standards, mayBeProvisional } = basis;
  const figures = new Figures(standards, month, mayBeProvisional);
  const { lines, liability } = budget.shortStay
    ? { lines: shortStayLines(budget.shortStay), liability: budget.spenddownLiability ?? 0 }
    : linesFromIncome(budget, basis, figures);
  return {
    month,
    ...workDown(inOrder(lines)),
    spenddownLiability: liability,
    standards: figures.used,
    provisional: figures.isProvisional,
  };
}
