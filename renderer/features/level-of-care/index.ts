import { careOf } from '@shared/features/level-of-care';
import { getMember } from '@shared/features/members';
import type { MemberForm, Screens } from '../../components/screens';
import { AdmitForm, ApproveCareForm, CorrectCareForm, findPending, VoidCareForm } from './care-forms';
import { AdmissionPrompt, careBars, careFacts } from './care-summary';
import { CareTab } from './care-tab';

export { LevelFields } from './care-fields';

const permission = 'care.write';
const fits: MemberForm['fits'] = (records, recordId) => careOf(records).some(({ id }) => id === recordId);

export const levelOfCareScreens: Partial<Screens> = {
  facts: careFacts,
  lanes: [{ label: 'Level of care', bars: careBars }],
  memberPrompts: [AdmissionPrompt],
  memberTabs: [{ path: 'level-of-care', label: 'Level of care', View: CareTab }],
  memberForms: [
    {
      path: 'admit',
      label: 'Admitted',
      permission,
      Form: AdmitForm,
      isOffered: (records) => !getMember(records).deathDate,
    },
    { path: 'correct-care', label: 'Correct', permission, Form: CorrectCareForm, fits },
    { path: 'void-care', label: 'Void', permission, Form: VoidCareForm, fits },
    {
      path: 'approve-care',
      label: 'Approve',
      permission: 'care.approve',
      Form: ApproveCareForm,
      fits: (records, recordId) => findPending(records, recordId) !== undefined,
      resolves: ['LOC-11'],
    },
  ],
};
