import { careOf } from '@shared/features/level-of-care';
import { DUAL_RULE, isWaiver, managedCareOf, priorAuthorizationsOf } from '@shared/features/managed-care';
import { getMember } from '@shared/features/members';
import type { Records } from '@shared/kernel/records';
import { among, type Bar, inModule, type MemberForm, type Screens } from '../../components/screens';
import {
  AddAuthorizationForm,
  CorrectAuthorizationForm,
  CorrectEnrollmentForm,
  EnrollForm,
  TAB,
  VoidAuthorizationForm,
  VoidEnrollmentForm,
} from './forms';
import { ManagedCareTab } from './managed-care-tab';

const [isPlan, isAuthorization] = [among(managedCareOf), among(priorAuthorizationsOf)];

const FORMS: Omit<MemberForm, 'permission'>[] = [
  {
    path: 'join-plan',
    label: 'Joined a managed care plan',
    Form: EnrollForm,
    isOffered: (records) => !getMember(records).deathDate,
  },
  { path: 'correct-plan', label: 'Correct', Form: CorrectEnrollmentForm, fits: isPlan },
  { path: 'void-plan', label: 'Void', Form: VoidEnrollmentForm, fits: isPlan },
  {
    path: 'add-authorization',
    label: 'Add a prior authorization',
    Form: AddAuthorizationForm,
    resolves: [DUAL_RULE],
  },
  { path: 'correct-authorization', label: 'Correct', Form: CorrectAuthorizationForm, fits: isAuthorization },
  { path: 'void-authorization', label: 'Void', Form: VoidAuthorizationForm, fits: isAuthorization },
];

const isShown = (records: Records): boolean =>
  managedCareOf(records).length + priorAuthorizationsOf(records).length > 0 ||
  careOf(records).some(({ code }) => isWaiver(code));

const bars = (records: Records): Bar[] =>
  managedCareOf(records).map(({ begin, end, name }) => ({ begin, end, label: name, tone: 'normal' }));

export const managedCareScreens: Partial<Screens> = inModule('long-term-care', {
  memberTabs: [{ path: TAB, label: 'Managed care', View: ManagedCareTab, isShown }],
  memberForms: FORMS.map((form) => ({ ...form, permission: 'care.write' })),
  lanes: [{ label: 'Managed care', bars, isRare: true }],
});
