import { aidCategoryLabel, coverageOf, eligibilityOf, getMember } from '@shared/features/members';
import { gapsBetween } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { IconUsers } from '@tabler/icons-react';
import type { Bar, MemberForm, Screens } from '../../components/screens';
import { CommentForm, CommentsTab } from './comments-tab';
import { AddEligibilityForm, CorrectEligibilityForm, VoidEligibilityForm } from './eligibility-forms';
import { HistoryTab } from './history-tab';
import { AddMemberPage, EditMemberForm, UndoDeathForm } from './member-forms';
import { MemberPage } from './member-page';
import { MembersPage } from './members-page';
import { OverviewTab } from './overview-tab';
import { SearchPalette } from './search-palette';

export { DomesticViolenceWarning } from './comments-tab';
export { findDuplicates } from './duplicates';
export { EligibilityFields } from './eligibility-forms';
export { openTasks } from './member-tasks';
export { PARTICULAR_LABELS, particularsText } from './particulars-text';
export { useMembers } from './use-members';

function eligibilityBars(records: Records): Bar[] {
  const periods = eligibilityOf(records);
  return [
    ...periods.map(
      ({ begin, end, aidCategory }): Bar => ({
        begin,
        end,
        label: aidCategoryLabel(aidCategory),
        tone: coverageOf(aidCategory) === 'limited' ? 'pending' : 'normal',
      }),
    ),
    ...gapsBetween(periods).map((gap): Bar => ({ ...gap, label: 'Not eligible', tone: 'gap' })),
  ];
}

const permission = 'members.write';
const fits: MemberForm['fits'] = (records, recordId) =>
  eligibilityOf(records).some(({ id, caseId }) => id === recordId && !caseId);

export const membersScreens: Partial<Screens> = {
  rail: [{ path: '/members', label: 'Members', icon: IconUsers }],
  pages: [
    { path: '/members', Screen: MembersPage },
    { path: '/members/new', Screen: AddMemberPage },
    { path: '/members/:memberId/*', Screen: MemberPage },
  ],
  tools: [{ View: SearchPalette }],
  lanes: [{ label: 'Eligibility', bars: eligibilityBars }],
  memberTabs: [{ path: 'overview', label: 'Overview', View: OverviewTab }],
  memberForms: [
    { path: 'edit', label: 'Edit particulars', permission, Form: EditMemberForm, resolves: ['POL-63'] },
    {
      module: 'long-term-care',
      path: 'add-eligibility',
      label: 'Add eligibility',
      permission,
      Form: AddEligibilityForm,
      resolves: ['LOC-7', 'LOC-12'],
    },
    {
      module: 'long-term-care',
      path: 'correct-eligibility',
      label: 'Correct eligibility',
      permission,
      Form: CorrectEligibilityForm,
      fits,
    },
    {
      module: 'long-term-care',
      path: 'void-eligibility',
      label: 'Void eligibility',
      permission,
      Form: VoidEligibilityForm,
      fits,
    },
  ],
};

/** The parts of a member's screen that come after every other feature's. */
export const memberRecordScreens: Partial<Screens> = {
  memberTabs: [
    { path: 'comments', label: 'Comments', View: CommentsTab },
    { path: 'history', label: 'History', View: HistoryTab },
  ],
  memberForms: [
    { path: 'comment', label: 'Add a comment', permission, Form: CommentForm, isOffered: () => true },
    {
      path: 'undo-death',
      label: 'Death entered by mistake',
      permission: 'members.undoDeath',
      Form: UndoDeathForm,
      isOffered: (records) => getMember(records).deathDate !== null,
    },
  ],
};
