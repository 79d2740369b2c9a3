import { careOf, findUnreviewed, hospitalStaysOf, longTermCareOf } from '@shared/features/level-of-care';
import { eligibilityOf, findCancelled, getMember } from '@shared/features/members';
import type { Records } from '@shared/kernel/records';
import { among, inModule, type Screens } from '../../components/screens';
import { AdmitForm, ApproveCareForm, CorrectCareForm, findPending, VoidCareForm } from './care-forms';
import { AdmissionPrompt, careBars, careFacts } from './care-summary';
import { CareTab } from './care-tab';
import {
  CorrectHospitalStayForm,
  EndHospitalStayForm,
  findOpenStay,
  HospitalStayForm,
  VoidHospitalStayForm,
} from './hospital-forms';
import { hospitalBars } from './hospital-panel';
import { CancelEligibilityForm, ReinstateForm, ReviewReinstatementForm } from './reinstatement-forms';

export { LevelFields } from './care-fields';

const permission = 'care.write';
const fits = among(careOf);
const fitsStay = among(hospitalStaysOf);
const isInHospital = (records: Records): boolean => findOpenStay(records) !== undefined;
const isCancelled = (records: Records): boolean => findCancelled(records) !== undefined;

export const levelOfCareScreens: Partial<Screens> = inModule('long-term-care', {
  facts: careFacts,
  lanes: [
    { label: 'Level of care', bars: careBars },
    { label: 'Hospital', bars: hospitalBars, isRare: true },
  ],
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
});

/** Rarer events, which stand after the daily ones in a member's menu. */
export const absenceScreens: Partial<Screens> = inModule('long-term-care', {
  memberForms: [
    {
      path: 'hospital',
      label: 'Went into hospital',
      permission,
      Form: HospitalStayForm,
      isOffered: (records) =>
        longTermCareOf(records).length > 0 && !isInHospital(records) && !getMember(records).deathDate,
    },
    {
      path: 'back-from-hospital',
      label: 'Back from hospital',
      permission,
      Form: EndHospitalStayForm,
      isOffered: isInHospital,
      fits: isInHospital,
    },
    {
      path: 'correct-hospital-stay',
      label: 'Correct',
      permission,
      Form: CorrectHospitalStayForm,
      fits: fitsStay,
    },
    { path: 'void-hospital-stay', label: 'Void', permission, Form: VoidHospitalStayForm, fits: fitsStay },
    {
      path: 'cancel-eligibility',
      label: 'Eligibility cancelled',
      permission: 'members.write',
      Form: CancelEligibilityForm,
      isOffered: (records) => eligibilityOf(records).length > 0 && !isCancelled(records),
    },
    {
      path: 'review-reinstatement',
      label: 'Review',
      permission,
      Form: ReviewReinstatementForm,
      fits: (records) => findUnreviewed(records) !== undefined,
      resolves: ['LOC-13'],
    },
    {
      path: 'reinstate',
      label: 'Eligibility reinstated',
      permission,
      Form: ReinstateForm,
      isOffered: isCancelled,
      fits: isCancelled,
      resolves: ['LOC-13'],
    },
  ],
});
