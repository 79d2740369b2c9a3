import { firstDayOf, formatMonth, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type Cents, divide, formatMoney } from '@shared/kernel/money';
import { onward, overlaps, wholeMonth } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { addEligibility, defineMemberCommand, eligibilityOf, getMember } from '../members';
import {
  type Budget,
  basisOf,
  countIncome,
  Figures,
  findRate,
  NewBills,
  PREMIUM_KINDS,
  RATE_FIELDS,
  spenddownOf,
} from '../patient-pay';
import { addBills, billExpenses, noteUndated, openToBills } from './bills';
import { careCharges } from './care-charges';
import { onDate } from './carry-forward';
import { careCoverageOf } from './coverage';
import type { Working } from './decision';
import { MonthFacts } from './facts';
import { checkDecidable, type Decided, recordVerdict } from './record';
import { serviceExpenses } from './services';
import { type Expense, tally } from './tally';
import { addUnpaidCare, UnpaidCare } from './unpaid-care';

/** POL-24: a premium that covers several months counts by its monthly share, as it does for patient pay. */
function premiumExpenses({ month, budget, premiumDates }: MonthFacts): Expense[] {
  const first = firstDayOf(month);
  const premiums = budget.premiums.map(({ kind, amount, months }, place): Expense => {
    const { label, when } = PREMIUM_KINDS[kind];
    refuseIf(when === 'never', {
      rule: 'POL-24',
      field: `budget.premiums.${place}.kind`,
      message: `${label}: this does not count as a medical expense. Take it off the list.`,
    });
    const day = onDate(month, premiumDates[place] ?? 1);
    return { day, kind: 'premium', name: '', amount: divide(amount, months), billId: null };
  });
  return [
    ...premiums,
    { day: first, kind: 'bill', name: '', amount: budget.nonCoveredMedical, billId: null },
  ];
}

/** POL-35: such a member is covered from month to month, with nothing to decide afterwards. */
function refuseMetInAdvance(
  { month, aidCategory }: MonthFacts,
  liability: Cents,
  rate: Cents,
  draft: Draft,
): never {
  const begin = firstDayOf(month);
  const isOpen = !careCoverageOf(draft).some((period) => overlaps(period, onward(begin)));
  const input = { memberId: getMember(draft).id, aidCategory, begin };
  const offer = {
    label: `Add eligibility from ${formatMonth(month)} on`,
    command: addEligibility.name,
    input,
  };
  return refuse({
    rule: 'POL-35',
    message: `The liability of ${formatMoney(liability)} is within the Medicaid rate of ${formatMoney(rate)}, so it is met in advance and coverage is ongoing. With the eligibility on file, use "Set patient pay".`,
    ...(isOpen && eligibilityOf(draft).every((period) => period.begin < begin) && { offer }),
  });
}

/** POL-33 */
function doubtIncome(gross: Cents, { month }: MonthFacts, draft: Draft, { standards }: Context): void {
  const limit = standards.find('ssi_300_percent', firstDayOf(month))?.value;
  if (limit === undefined || gross > limit) return;
  draft.warn({
    rule: 'POL-33',
    message: `Gross income of ${formatMoney(gross)} is not above 300% of the SSI rate, ${formatMoney(limit)}, so the member may be covered with no spenddown.`,
  });
}

function workOutMonth(
  facts: MonthFacts,
  draft: Draft,
  context: Context,
): { budget: Budget; working: Working } {
  const { month } = facts;
  const { charges, hours } = careCharges(facts, draft);
  const budget = {
    ...facts.budget,
    hoursOfCare: facts.budget.hoursOfCare ?? hours,
    medicallyNeedy: true,
    isClosedMonth: true,
    shortStay: null,
  };
  const { household, circumstances } = basisOf(draft, budget, month, context.standards);
  const figures = new Figures(context.standards, month, facts.provisional);
  const rate =
    findRate(budget, circumstances?.daysOfCare ?? null, figures) ??
    refuse({
      rule: 'POL-31',
      field: `budget.${RATE_FIELDS[budget.setting]}`,
      message: 'Enter the Medicaid rate.',
    });
  const income = countIncome(budget, circumstances?.lumpSum?.amount ?? 0, figures);
  refuseIf(income.gross === 0, { rule: 'POL-34', field: 'budget.ssa', message: "Enter the month's income." });
  const { liability, how } = spenddownOf(budget, household, figures, income);
  if (budget.setting !== 'CBC' && liability <= rate.amount)
    refuseMetInAdvance(facts, liability, rate.amount, draft);
  doubtIncome(income.gross, facts, draft, context);
  const expenses = [
    ...premiumExpenses(facts),
    ...billExpenses(month, draft),
    ...serviceExpenses(facts.services, wholeMonth(month)),
    ...charges,
  ];
  const working: Working = {
    ...tally(liability, firstDayOf(month), expenses),
    lines: [...income.lines, { key: 'spenddown', rule: 'POL-34', amount: liability, how }],
    standards: figures.used,
    provisional: figures.isProvisional,
  };
  return { budget, working };
}

/** POL-35 */
export const decideMonth = defineMemberCommand({
  name: 'spenddown.decideMonth',
  title: 'Spenddown decided',
  permission: 'patientPay.write',
  input: MonthFacts.extend({ memberId: Id, newBills: NewBills, unpaidCare: UnpaidCare }),
  decide({ memberId: _, newBills, unpaidCare, ...facts }, draft, context): Decided {
    const { month, provisional, endHomeMaintenance, providerId } = facts;
    const days = { begin: firstDayOf(month), end: lastDayOf(month) };
    refuseIf(month >= monthOf(context.today), {
      rule: 'POL-35',
      field: 'month',
      message: `${formatMonth(month)} can be decided once it has ended.`,
    });
    checkDecidable(month, days, 'month', draft, context);
    const careBills = addUnpaidCare(unpaidCare, month, draft, context);
    const billed = addBills(newBills, month, draft, context);
    const { budget, working } = workOutMonth(facts, draft, context);
    const charges = [{ days, budget, provisional, endHomeMaintenance, providerId }];
    const covered = working.metOn === null ? null : { days, charges };
    if (covered) openToBills(month, working, draft);
    const { decision, notes } = recordVerdict(
      { ...days, month, facts, working, careBills, covered },
      draft,
      context,
    );
    return { decision, notes: [...billed.notes, ...noteUndated(month, draft), ...notes] };
  },
});
