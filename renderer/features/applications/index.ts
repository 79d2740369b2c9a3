import {
  applicationsOf,
  extendable,
  findDelayNoticeDay,
  findForFood,
  findWhyFinal,
  isPending,
  isUndecided,
} from '@shared/features/applications';
import { getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { Bar, MemberForm, Screens } from '../../components/screens';
import { ApplicationsTab } from './applications-tab';
import { checklistForm } from './checklist-form';
import { ApproveForm, DenyForm } from './decision-forms';
import { FoodForm, ReopenForm, VoidForm, WithdrawForm } from './ending-forms';
import { ExtendForm } from './extend-form';
import { aboutApplication, TAB } from './frame';
import { TakeForm, UpdateForm } from './intake-forms';
import { PendingList } from './pending-list';
import { DelayNoticeForm, InterviewForm, MedicalReviewForm, ReviewForm } from './progress-forms';
import { QueueDelayNotices } from './queue-delay-notices';
import { AdvanceForm, findRedetermination, RedetermineForm } from './redetermination';

const module = 'cases';

const hasRedetermination: MemberForm['fits'] = (records, recordId) =>
  findRedetermination(records, recordId) !== undefined;

const FORMS: (Omit<MemberForm, 'permission'> & Partial<MemberForm>)[] = [
  {
    path: 'apply',
    label: 'Applied for benefits',
    Form: TakeForm,
    isOffered: (records) => !applicationsOf(records).some(isUndecided),
  },
  {
    path: 'update-application',
    label: 'Sign or correct',
    ...aboutApplication(UpdateForm, isUndecided, ({ status }) => status === 'draft'),
    resolves: ['CW-5'],
  },
  { path: 'checklist', label: 'Checklist', ...checklistForm, resolves: ['CW-9'] },
  { path: 'interview', label: 'Interview', ...aboutApplication(InterviewForm, isPending) },
  {
    path: 'medical-review',
    label: 'Medical review',
    ...aboutApplication(
      MedicalReviewForm,
      (each) =>
        isPending(each) && getProgram(each.program).groups.some(({ restsOn }) => restsOn === 'disability'),
    ),
  },
  {
    path: 'review-application',
    label: 'Why it is still pending',
    ...aboutApplication(
      ReviewForm,
      isPending,
      // With two pending, a task's button could not tell which is meant.
      (each, records) => isPending(each) && applicationsOf(records).filter(isPending).length === 1,
    ),
    resolves: ['CW-11'],
  },
  {
    path: 'delay-notice',
    label: 'Send the delay notice',
    ...aboutApplication(DelayNoticeForm, (each, records) => findDelayNoticeDay(each, records) !== undefined),
    resolves: ['CW-12'],
  },
  { path: 'approve-application', label: 'Approve', ...aboutApplication(ApproveForm, isPending) },
  { path: 'deny-application', label: 'Deny', ...aboutApplication(DenyForm, isPending) },
  { path: 'withdraw-application', label: 'Withdraw', ...aboutApplication(WithdrawForm, isUndecided) },
  { path: 'void-application', label: 'Entered by mistake', ...aboutApplication(VoidForm, isUndecided) },
  {
    path: 'reopen-application',
    label: 'Take the decision back',
    ...aboutApplication(ReopenForm, (each, records) => !findWhyFinal(each, records)),
  },
  {
    path: 'apply-for-food',
    label: 'Carry over to SNAP',
    ...aboutApplication(FoodForm, ({ id }, records) => findForFood(records)?.id === id),
    resolves: ['CW-10'],
  },
  {
    path: 'extend-presumptive',
    label: 'Extend it',
    Form: ExtendForm,
    fits: (records) => extendable(records).length > 0,
    resolves: ['AN-17'],
  },
  {
    path: 'redetermine',
    label: 'Redetermine',
    Form: RedetermineForm,
    fits: hasRedetermination,
    resolves: ['CW-16'],
  },
  {
    path: 'advance-redetermination',
    label: 'Bring forward',
    Form: AdvanceForm,
    fits: hasRedetermination,
    permission: 'cases.approve',
  },
];

const bars = (records: Records): Bar[] =>
  applicationsOf(records)
    .filter(isPending)
    .slice(0, 1)
    .map(({ applied }) => ({ begin: applied, end: null, label: 'Pending', tone: 'pending' }));

export const applicationsScreens: Partial<Screens> = {
  caseTabs: [{ path: TAB, label: 'Applications', View: ApplicationsTab }],
  caseLists: [{ path: TAB, label: 'Pending applications', View: PendingList }],
  memberForms: FORMS.map((form) => ({ module, permission: 'cases.write', ...form })),
  lanes: [{ module, label: 'Application', bars, isRare: true }],
  tools: [{ module, View: QueueDelayNotices }],
};
