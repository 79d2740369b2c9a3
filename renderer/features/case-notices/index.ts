import { actionKind, actionsOf } from '@shared/features/cases';
import { inModule, type MemberForm, type Screens } from '../../components/screens';
import { MoveHeldActions } from './move-held-actions';
import { ByHandForm, EditForm, HoldForm, idsIn, TAB } from './notice-forms';
import { NoticeList } from './notice-list';
import { NoticeSteps } from './notice-steps';
import { NoticesTab } from './notices-tab';

const ofNotice = {
  permission: 'letters.issue',
  fits: (records, recordId) => idsIn(recordId).every((id) => records.find(actionKind, id)),
} satisfies Partial<MemberForm>;

export const caseNoticesScreens: Partial<Screens> = inModule('cases', {
  caseTabs: [
    { path: TAB, label: 'Notices', View: NoticesTab, isShown: (records) => actionsOf(records).length > 0 },
  ],
  caseLists: [{ path: TAB, label: 'Notices', View: NoticeList }],
  dueLetterSteps: [NoticeSteps],
  tools: [{ View: MoveHeldActions }],
  memberForms: [
    { ...ofNotice, path: 'edit-notice', label: 'Edit…', Form: EditForm },
    { ...ofNotice, path: 'hold-notice', label: 'Hold…', Form: HoldForm },
    { ...ofNotice, path: 'notice-by-hand', label: 'Written by hand…', Form: ByHandForm },
  ],
});
