import { type Assessment, assessmentKind, pendedAssessments } from '@shared/features/assessments';
import { getMember } from '@shared/features/members';
import { isProvisional } from '@shared/kernel/identifiers';
import { IconListCheck } from '@tabler/icons-react';
import { inModule, type MemberForm, type Screens } from '../../components/screens';
import { AnswersPage } from './answers-page';
import { AddAssessmentForm, CorrectAssessmentForm } from './assessment-form';
import { AssessmentsTab } from './assessments-tab';
import { MemberIdForm } from './member-id-form';
import { ActiveForm, DeleteForm, Printout, RestoreForm } from './step-forms';

const permission = 'assessments.write';

const fitsIf =
  (isFit: (assessment: Assessment) => boolean): NonNullable<MemberForm['fits']> =>
  (records, recordId) => {
    const assessment = records.find(assessmentKind, recordId ?? '');
    return assessment !== undefined && isFit(assessment);
  };
const fits = fitsIf(({ isDeleted }) => !isDeleted);

export const answersScreens: Partial<Screens> = inModule('long-term-care', {
  rail: [{ path: '/answers', label: 'Answer lists', icon: IconListCheck, only: 'headquarters' }],
  pages: [{ path: '/answers/:list?/:action?/:code?', Screen: AnswersPage, only: 'headquarters' }],
});

export const assessmentsScreens: Partial<Screens> = inModule('long-term-care', {
  memberTabs: [
    {
      path: 'assessments',
      label: 'Assessments',
      View: AssessmentsTab,
      isShown: (records) => records.all(assessmentKind).length > 0,
    },
  ],
  memberForms: [
    {
      path: 'assess',
      label: 'Add an assessment',
      permission,
      Form: AddAssessmentForm,
      isOffered: () => true,
      resolves: ['LOC-14', 'LOC-23'],
    },
    {
      path: 'correct-assessment',
      label: 'Correct the assessment',
      permission,
      Form: CorrectAssessmentForm,
      // A task names no record, and gets the first that is pended.
      fits: (records, recordId) =>
        recordId ? fits(records, recordId) : pendedAssessments(records).length > 0,
      resolves: ['LOC-20'],
    },
    { path: 'assessment-active', label: 'Active or inactive', permission, Form: ActiveForm, fits },
    { path: 'delete-assessment', label: 'Delete', permission: 'assessments.delete', Form: DeleteForm, fits },
    {
      path: 'restore-assessment',
      label: 'Restore',
      permission: 'assessments.delete',
      Form: RestoreForm,
      fits: fitsIf(({ isDeleted }) => isDeleted),
    },
    {
      path: 'assessment-printout',
      label: 'Printout',
      permission: 'members.view',
      Form: Printout,
      fits: fitsIf(() => true),
      isForReadOnly: true,
    },
    {
      module: undefined,
      path: 'member-id',
      label: 'Enter the member ID',
      permission: 'members.write',
      Form: MemberIdForm,
      fits: (records) => isProvisional(getMember(records).number),
      resolves: ['LOC-2'],
    },
  ],
});
