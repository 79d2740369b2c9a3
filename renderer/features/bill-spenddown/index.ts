import {
  applicationsForSpenddown,
  BILLS_TAB,
  billSpenddownKind,
  billSpenddownsOf,
  mayOweRepayment,
  medicalBillKind,
  medicalBillsOf,
  repaymentKind,
  repaymentsOf,
  voidMedicalBill,
  voidRepayment,
  voidSpenddown,
} from '@shared/features/bill-spenddown';
import { coveragesOf } from '@shared/features/cases';
import { getGroup } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import { among, type MemberForm, type Screens } from '../../components/screens';
import { CorrectBillForm, EnterBillsForm } from './bill-forms';
import { BillsTab } from './bills-tab';
import { ApproveForm, DenyForm, MoveStartForm, ReviewForm, voidFormOf } from './decision-forms';
import { AmountForm, budgetsWithExcess, RenewForm, StartForm } from './period-forms';
import { RepaymentForm } from './repayments';

const module = 'spenddown';

const [fits, isBill] = [among(billSpenddownsOf), among(medicalBillsOf)];

/** From an application's own buttons it names that application, and from the tab none. */
const canStart: MemberForm['fits'] = (records, recordId) =>
  applicationsForSpenddown(records).some(({ id }) => !recordId || id === recordId);

const FORMS: (Omit<MemberForm, 'permission'> & Partial<MemberForm>)[] = [
  {
    path: 'start-bill-spenddown',
    label: 'Spend down with bills',
    Form: StartForm,
    fits: canStart,
    isForApplication: true,
  },
  { path: 'enter-medical-bills', label: 'Enter medical bills', Form: EnterBillsForm },
  { path: 'correct-medical-bill', label: 'Correct', Form: CorrectBillForm, fits: isBill },
  {
    path: 'void-medical-bill',
    label: 'Void',
    Form: voidFormOf(voidMedicalBill, medicalBillKind),
    fits: isBill,
  },
  { path: 'change-bill-spenddown', label: 'Change the amount', Form: AmountForm, fits },
  { path: 'approve-bill-spenddown', label: 'Approve', Form: ApproveForm, fits },
  { path: 'deny-bill-spenddown', label: 'Deny', Form: DenyForm, fits },
  { path: 'review-bill-spenddown', label: 'Review', Form: ReviewForm, fits },
  { path: 'move-bill-spenddown', label: 'Carry it out', Form: MoveStartForm, fits },
  {
    path: 'void-bill-spenddown',
    label: 'Entered by mistake',
    Form: voidFormOf(voidSpenddown, billSpenddownKind),
    fits,
  },
  { path: 'renew-needy-period', label: 'Renew the period', Form: RenewForm },
  {
    path: 'repay-medical-costs',
    label: 'Repay medical costs',
    permission: 'cases.approve',
    Form: RepaymentForm,
    isOffered: mayOweRepayment,
  },
  {
    path: 'void-medical-repayment',
    label: 'Void',
    permission: 'cases.approve',
    Form: voidFormOf(voidRepayment, repaymentKind),
    fits: among(repaymentsOf),
  },
];

const isShown = (records: Records): boolean =>
  billSpenddownsOf(records).length + repaymentsOf(records).length + budgetsWithExcess(records).length > 0 ||
  coveragesOf(records).some(({ group }) => getGroup(group).isMedicallyNeedy);

export const billSpenddownScreens: Partial<Screens> = {
  caseTabs: [{ module, path: BILLS_TAB, label: 'Medical bills', View: BillsTab, isShown }],
  memberForms: FORMS.map((form) => ({ module, permission: 'cases.write', ...form })),
};
