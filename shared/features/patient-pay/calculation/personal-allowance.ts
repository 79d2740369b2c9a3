import { type Cents, divide, percentOf, sum } from '@shared/kernel/money';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { type Budget, earnedIncome } from './budget';
import type { Figures } from './figures';
import { because, type How, type Line } from './worksheet';

/** POL-11. The base is all income, even what patient pay does not count. */
function guardianFee(budget: Budget, base: Cents, figures: Figures): Line | undefined {
  const { guardianFee: charged, guardianPercent } = budget;
  refuseIf(Boolean(charged && guardianPercent), {
    rule: 'POL-11',
    field: 'budget.guardianPercent',
    message: "Give the guardian's fee in dollars or as a percentage, not both.",
  });
  const fee = charged || percentOf(base, guardianPercent ?? 0);
  if (fee === 0) return undefined;
  const cap = figures.get('guardian_fee_cap_percent');
  const line = { key: 'guardian', rule: 'POL-11', amount: Math.min(fee, percentOf(base, cap)) } as const;
  if (line.amount < fee) {
    return {
      ...line,
      how: [because('how.guardianCapped', { fee, percent: String(cap / 100), income: base })],
    };
  }
  if (!guardianPercent) return line;
  return {
    ...line,
    how: [because('how.guardianPercent', { percent: String(guardianPercent / 100), income: base })],
  };
}

const earningsLine = (rule: string, amount: Cents, how: How): Line => ({
  key: 'earnings',
  rule,
  amount,
  how: [how],
});

/** POL-12 */
function facilityEarnings(earned: Cents, budget: Budget, figures: Figures): Line {
  if (!budget.therapeuticWork) return earningsLine('POL-12', 0, because('how.notTherapeutic'));
  const base = figures.get('nf_special_earnings_base');
  const most = figures.get('nf_special_earnings_max');
  const kept = earned <= base ? earned : Math.min(most, base + divide(earned - base, 2));
  return earningsLine('POL-12', kept, because('how.facilityEarnings', { base, most }));
}

/** POL-14 */
function waiverEarnings(earned: Cents, budget: Budget, figures: Figures): Line {
  if (budget.setting === 'PACE') return earningsLine('POL-14', 0, because('how.paceEarnings'));
  const hours =
    budget.hoursPerWeek ??
    refuse({ rule: 'POL-14', field: 'budget.hoursPerWeek', message: 'Enter the hours worked in a week.' });
  const fewest = figures.get('cbc_earnings_low_hours');
  if (hours < fewest) return earningsLine('POL-14', 0, because('how.tooFewHours', { hours: String(fewest) }));
  const most = figures.get(
    hours >= figures.get('cbc_earnings_high_hours') ? 'ssi_300_percent' : 'ssi_200_percent',
  );
  const values = { hours: String(hours), most };
  return earningsLine('POL-14', Math.min(earned, most), because('how.waiverEarnings', values));
}

/** POL-10 and POL-13: the allowance, followed by its parts where it has several. */
export function personalAllowance(budget: Budget, allIncome: Cents, figures: Figures): [Line, ...Line[]] {
  if (budget.personalAllowance !== null)
    return [{ key: 'personal', rule: 'PP-3', amount: budget.personalAllowance }];
  const isFacility = budget.setting === 'NF';
  const rule = isFacility ? 'POL-10' : 'POL-13';
  const basic = figures.get(isFacility ? 'nf_personal_needs_allowance' : 'cbc_maintenance_allowance');
  const earned = earnedIncome(budget);
  const extras = [
    guardianFee(budget, allIncome, figures),
    earned > 0 ? (isFacility ? facilityEarnings : waiverEarnings)(earned, budget, figures) : undefined,
  ].filter((line) => line !== undefined);
  if (extras.length === 0) return [{ key: 'personal', rule, amount: basic }];

  const parts: Line[] = [{ key: 'basic', rule, amount: basic }, ...extras];
  const amount = sum(parts.map((part) => part.amount));
  const most = isFacility || amount === basic ? amount : figures.get('ssi_300_percent');
  if (amount <= most) return [{ key: 'personal', rule, amount }, ...parts];
  const values = { parts: amount, most };
  return [{ key: 'personal', rule, amount: most, how: [because('how.personalCapped', values)] }, ...parts];
}
