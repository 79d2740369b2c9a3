import { staysOf } from '@shared/features/level-of-care';
import { getMember } from '@shared/features/members';
import { activeSegments, patientPayCard, payableStays } from '@shared/features/patient-pay';
import type { Day } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { formatMoney, sum } from '@shared/kernel/money';
import { onward, overlaps, type Period, uncovered, union } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { type Bar, type Fact, inModule, type MemberForm, type Screens } from '../../components/screens';
import { ExpensesForm, IncomeForm, RenewalForm, RetroactiveForm, SettingForm } from './change-forms';
import { DeathForm, DischargeForm } from './leaving-forms';
import { MoveForm } from './move-form';
import { PayTab } from './pay-tab';
import { SetForm } from './set-form';
import { FitForm, RecalculateForm, ReferralForm, RefundForm } from './upkeep-forms';
import { VoidForm, voidableSegments } from './void-form';

export { BillFields, NewBillFields } from './bill-fields';
export { BudgetFields, ChoicesMade } from './budget-fields';
export { budgetToStartFrom, budgetValues } from './budget-values';
export { PayForm } from './pay-form';
export { WorksheetTable } from './worksheet-table';

const goesOn = (periods: Period[], today: Day): boolean =>
  periods.some((period) => overlaps(period, onward(today)));
const isPaying = (records: Records, today: Day): boolean => goesOn(activeSegments(records), today);
const isInCare = (records: Records, today: Day): boolean =>
  goesOn(staysOf(records), today) && !getMember(records).deathDate;

const FORMS: Omit<MemberForm, 'permission'>[] = [
  {
    path: 'income',
    label: 'Income changed',
    Form: IncomeForm,
    isOffered: isPaying,
    resolves: ['PP-31', 'PP-22'],
  },
  {
    path: 'expenses',
    label: 'Expenses changed',
    Form: ExpensesForm,
    isOffered: isPaying,
    resolves: ['POL-19'],
  },
  { path: 'move', label: 'Moved to another provider', Form: MoveForm, isOffered: isInCare },
  { path: 'renewal', label: 'Renewal', Form: RenewalForm, isOffered: isPaying, resolves: ['PP-25'] },
  { path: 'discharge', label: 'Discharged', Form: DischargeForm, isOffered: isInCare },
  {
    module: undefined,
    path: 'death',
    label: 'Died',
    Form: DeathForm,
    isOffered: (records) => !getMember(records).deathDate,
  },
  {
    path: 'retroactive',
    label: 'Retroactive allowance',
    Form: RetroactiveForm,
    isOffered: (records) =>
      activeSegments(records).length > 0 && staysOf(records).some(({ end }) => end !== null),
  },
  {
    path: 'set-pay',
    label: 'Set patient pay',
    Form: SetForm,
    isOffered: (records) => staysOf(records).length > 0,
    resolves: ['PP-10'],
  },
  {
    path: 'void-pay',
    label: 'Entered by mistake',
    Form: VoidForm,
    isOffered: (records, today) => voidableSegments(records, today).length > 0,
  },
  { path: 'setting', label: 'Enter the new budget', Form: SettingForm, resolves: ['POL-48'] },
  { path: 'recalculate', label: 'Recalculate', Form: RecalculateForm, resolves: ['PP-6'] },
  { path: 'fit-pay', label: 'Review', Form: FitForm, resolves: ['LOC-16'] },
  { path: 'refund', label: 'Record the repayment', Form: RefundForm, resolves: ['POL-41'] },
  { path: 'referral', label: 'Record the referral', Form: ReferralForm, resolves: ['POL-45'] },
];

function payBars(records: Records): Bar[] {
  const segments = activeSegments(records);
  const gaps = union(payableStays(records)).flatMap((days) => uncovered(days, segments));
  return [
    ...segments.map(
      ({ begin, end, amount, terms }): Bar => ({
        begin,
        end,
        label: formatMoney(amount),
        tone: terms.worksheet.provisional ? 'pending' : 'normal',
      }),
    ),
    ...gaps.map((gap): Bar => ({ ...gap, label: 'Not set', tone: 'gap' })),
  ];
}

const thisMonth: Fact = {
  label: 'Patient pay this month',
  isFigure: true,
  show(summary) {
    const shares = digestOf(summary, patientPayCard) ?? [];
    return shares.length > 0 && formatMoney(sum(shares.map(({ amount }) => amount)));
  },
};

export const patientPayScreens: Partial<Screens> = inModule('long-term-care', {
  facts: [thisMonth],
  lanes: [{ label: 'Patient pay', bars: payBars }],
  memberTabs: [{ path: 'patient-pay', label: 'Patient pay', View: PayTab }],
  memberForms: FORMS.map((form) => ({ ...form, permission: 'patientPay.write' })),
});
