import { findCase, personsOf, untoldAdverse } from '@shared/features/cases';
import { IconFolders } from '@tabler/icons-react';
import { among, CASES_PATH, type MemberForm, type Screens } from '../../components/screens';
import { CaseList } from './case-list';
import { CaseTab } from './case-tab';
import { CasesPage } from './cases-page';
import { CarryCoverageForm, PostponeForm, ReleaseCoverageForm } from './coverage-forms';
import {
  AddPersonForm,
  CorrectPersonForm,
  DomesticViolenceForm,
  PayeeForm,
  VoidPersonForm,
} from './household-forms';
import { HomeLinks, MismatchAlerts } from './household-prompts';
import { HouseholdTab } from './household-tab';
import { KeepInStep } from './keep-in-step';
import { mismatchRows } from './mismatches';
import { WorkList } from './work-list';

export { PersonChooser, PersonsChooser } from './person-chooser';
export { PersonFields } from './person-fields';

const [module, permission] = ['cases', 'cases.write'] as const;

const ofCase = {
  module,
  permission,
  fits: (records) => findCase(records) !== undefined,
} satisfies Partial<MemberForm>;
const ofPerson = {
  ...ofCase,
  fits: among(personsOf),
} satisfies Partial<MemberForm>;

export const casesScreens: Partial<Screens> = {
  rail: [{ module, path: CASES_PATH, label: 'Cases', icon: IconFolders }],
  pages: [
    { module, path: CASES_PATH, Screen: CasesPage },
    { module, path: `${CASES_PATH}/:tab/*`, Screen: CasesPage },
  ],
  caseLists: [
    { path: 'all', label: 'All cases', View: CaseList },
    { path: 'deadlines', label: 'Deadlines', View: WorkList },
  ],
  tools: [{ module, View: KeepInStep }],
  agenda: [mismatchRows],
  memberAlerts: [MismatchAlerts],
  memberPrompts: [HomeLinks],
  memberForms: [
    { ...ofCase, path: 'add-person', label: 'Add a person', Form: AddPersonForm },
    { ...ofPerson, path: 'correct-person', label: 'Correct a person', Form: CorrectPersonForm },
    { ...ofPerson, path: 'void-person', label: 'Person entered by mistake', Form: VoidPersonForm },
    { ...ofCase, path: 'choose-payee', label: 'Choose the payee', Form: PayeeForm },
    { ...ofCase, path: 'domestic-violence', label: 'Domestic violence flag', Form: DomesticViolenceForm },
    {
      ...ofCase,
      path: 'postpone-action',
      label: 'Move the action',
      Form: PostponeForm,
      fits: (records) => untoldAdverse(records).length > 0,
      resolves: ['CW-37'],
    },
    // A member can bring such eligibility to an office that works no cases.
    { permission, path: 'carry-coverage', label: 'Write the eligibility', Form: CarryCoverageForm },
    { permission, path: 'release-coverage', label: 'Part it from the case', Form: ReleaseCoverageForm },
  ],
  memberTabs: [{ module, path: 'case', label: 'Case', View: CaseTab }],
  caseTabs: [{ path: 'household', label: 'Household', View: HouseholdTab }],
};
