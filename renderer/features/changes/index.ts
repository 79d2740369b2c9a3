import { coverageKind, coveragesOf, findCase } from '@shared/features/cases';
import {
  changeKind,
  changesOf,
  closureKind,
  correctable,
  expectedKind,
  expectingIn,
  openHearings,
  programsFrom,
} from '@shared/features/changes';
import type { Identified, RecordKind, Records } from '@shared/kernel/records';
import { among, type MemberForm, type Screens } from '../../components/screens';
import { ChangesTab } from './changes-tab';
import { CloseForm, MoveForm, TakeBackForm } from './closure-forms';
import { CorrectStartForm, OpenedInErrorForm } from './correction-forms';
import { AskAboutBirthForm, findStep, StepForm, TriggerForm, VoidChangeForm } from './follow-up-forms';
import { TAB } from './frame';
import { DecideHearingForm, RequestHearingForm } from './hearing-forms';
import { AddToBenefitsForm, ExpectForm, ReportForm } from './report-form';
import { RetestForm } from './retest-form';

export { Frame } from './frame';
export { RowButtons } from './to-do';

export const isOfKind =
  <Data extends Identified>(kind: RecordKind<Data>): MemberForm['fits'] =>
  (records, recordId = '') =>
    records.find(kind, recordId) !== undefined;

const hasCase = (records: Records): boolean => findCase(records) !== undefined;
const isCorrectable = (records: Records): boolean => correctable(records).length > 0;
const isStep: MemberForm['fits'] = (records, key) => findStep(records, key) !== undefined;

const FORMS: Omit<MemberForm, 'permission'>[] = [
  {
    path: 'report-change',
    label: 'A change in the case',
    Form: ReportForm,
    fits: hasCase,
    isOffered: (records, today) => programsFrom(records, today).length > 0,
  },
  { path: 'expect-change', label: 'Expect a change', Form: ExpectForm, fits: hasCase },
  { path: 'expected-happened', label: 'It happened', Form: ReportForm, fits: isOfKind(expectedKind) },
  { path: 'void-change', label: 'Void', Form: VoidChangeForm, fits: isOfKind(changeKind) },
  {
    path: 'add-to-benefits',
    label: 'Add to the benefits',
    Form: AddToBenefitsForm,
    fits: isOfKind(changeKind),
  },
  { path: 'follow-up', label: 'Follow up', Form: StepForm, fits: isStep },
  { path: 'correct-trigger', label: 'Correct the day', Form: TriggerForm, fits: isStep },
  {
    path: 'ask-about-birth',
    label: 'Ask the family',
    Form: AskAboutBirthForm,
    fits: among(expectingIn),
  },
  { path: 'retest', label: 'Test again', Form: RetestForm, fits: hasCase },
  {
    path: 'close-coverage',
    label: 'Close coverage',
    Form: CloseForm,
    fits: hasCase,
    resolves: ['CW-15', 'CW-40'],
  },
  { path: 'move-group', label: 'Move to another group', Form: MoveForm, fits: isOfKind(coverageKind) },
  { path: 'correct-start', label: 'Correct a start date', Form: CorrectStartForm, fits: isCorrectable },
  { path: 'opened-in-error', label: 'Opened in error', Form: OpenedInErrorForm, fits: isCorrectable },
  {
    path: 'request-hearing',
    label: 'Hearing asked for',
    Form: RequestHearingForm,
    fits: isOfKind(closureKind),
  },
  {
    path: 'decide-hearing',
    label: 'Record the outcome',
    Form: DecideHearingForm,
    fits: (records) => openHearings(records).length > 0,
  },
  { path: 'take-back', label: 'Take back', Form: TakeBackForm, fits: isOfKind(closureKind) },
];

export const changesScreens: Partial<Screens> = {
  caseTabs: [
    {
      path: TAB,
      label: 'Changes',
      View: ChangesTab,
      isShown: (records) => coveragesOf(records).length + changesOf(records).length > 0,
    },
  ],
  memberForms: FORMS.map((form) => ({ ...form, module: 'cases', permission: 'cases.write' })),
};
