import {
  appealableNotices,
  appealKind,
  canContinue,
  conferenceKind,
  findLeftToDo,
  isPending,
} from '@shared/features/appeals';
import type { Records } from '@shared/kernel/records';
import { inModule, type MemberForm, type Screens } from '../../components/screens';
import { aboutAppeal } from './appeal-form';
import { AppealsTab, PendingAppeals } from './appeals-tab';
import {
  CorrectForm,
  FileForm,
  findConference,
  RequestConferenceForm,
  ScheduleConferenceForm,
} from './filing-forms';
import { OutcomeForm } from './outcome-form';
import { ContinueForm, FollowUpForm, VoidForm } from './step-forms';

const hasNotice = (records: Records): boolean => appealableNotices(records).length > 0;

const hasAppealed = (records: Records): boolean =>
  records.all(appealKind).length + records.all(conferenceKind).length > 0;

const FORMS: Omit<MemberForm, 'permission'>[] = [
  { path: 'appeal', label: 'Appealed', Form: FileForm, isOffered: hasNotice },
  { path: 'correct-appeal', label: 'Correct', ...aboutAppeal(CorrectForm, isPending) },
  {
    path: 'continue-amount',
    label: 'Continue during the appeal',
    ...aboutAppeal(ContinueForm, canContinue),
  },
  {
    path: 'appeal-outcome',
    label: 'Record the outcome',
    resolves: ['POL-62'],
    ...aboutAppeal(OutcomeForm, isPending),
  },
  {
    path: 'follow-up-appeal',
    label: 'Record what was done',
    resolves: ['POL-61', 'POL-66'],
    ...aboutAppeal(FollowUpForm, (appeal, records) => findLeftToDo(appeal, records) !== undefined),
  },
  { path: 'void-appeal', label: 'Entered by mistake', ...aboutAppeal(VoidForm, ({ isVoid }) => !isVoid) },
  { path: 'conference', label: 'Asked for a conference', Form: RequestConferenceForm, isOffered: hasNotice },
  {
    path: 'schedule-conference',
    label: 'Schedule the conference',
    Form: ScheduleConferenceForm,
    fits: (records, recordId) => findConference(records, recordId) !== undefined,
    resolves: ['POL-67'],
  },
];

export const appealsScreens: Partial<Screens> = inModule('long-term-care', {
  memberTabs: [{ path: 'appeals', label: 'Appeals', View: AppealsTab, isShown: hasAppealed }],
  memberAlerts: [PendingAppeals],
  memberForms: FORMS.map((form) => ({ ...form, permission: 'patientPay.write' })),
});
