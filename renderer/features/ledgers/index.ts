import { activeSegments, billsOf, lumpSumsOf } from '@shared/features/patient-pay';
import type { Identified, Records } from '@shared/kernel/records';
import { inModule, type MemberForm, type Screens } from '../../components/screens';
import { AnswerForm, answerableBills, BillForm, CorrectForm, StopForm, stoppableBills } from './bill-forms';
import { LEDGERS } from './ledger-form';
import { LedgersTab } from './ledgers-tab';
import { FollowUpForm, LumpSumForm, lumpSumsToFollowUp, VoidLumpSumForm } from './lump-sum-forms';

const hasPatientPay = (records: Records): boolean => activeSegments(records).length > 0;

/** A form about one of some records, which is opened on one of them or asks which. */
const about = (candidates: (records: Records) => Identified[]): Pick<MemberForm, 'isOffered' | 'fits'> => ({
  isOffered: (records) => candidates(records).length > 0,
  fits: (records, recordId) => candidates(records).some(({ id }) => id === (recordId ?? id)),
});

const FORMS: Omit<MemberForm, 'permission'>[] = [
  { path: 'bill', label: 'Medical bill', Form: BillForm, isOffered: hasPatientPay },
  {
    path: 'bill-decision',
    label: 'Decision on a medical bill',
    Form: AnswerForm,
    resolves: ['POL-27'],
    ...about(answerableBills),
  },
  { path: 'correct-bill', label: 'Correct a medical bill', Form: CorrectForm, ...about(billsOf) },
  {
    path: 'stop-bill',
    label: 'Medical bill no longer owed, or a mistake',
    Form: StopForm,
    ...about(stoppableBills),
  },
  { path: 'lump-sum', label: 'Lump sum received', Form: LumpSumForm, isOffered: hasPatientPay },
  {
    path: 'follow-up-lump-sum',
    label: 'Lump sum followed up',
    Form: FollowUpForm,
    resolves: ['POL-46'],
    ...about(lumpSumsToFollowUp),
  },
  {
    path: 'void-lump-sum',
    label: 'Lump sum entered by mistake',
    Form: VoidLumpSumForm,
    ...about(lumpSumsOf),
  },
];

export const ledgersScreens: Partial<Screens> = inModule('long-term-care', {
  memberTabs: [{ path: LEDGERS, label: 'Ledgers', View: LedgersTab }],
  memberForms: FORMS.map((form) => ({ ...form, permission: 'patientPay.write' })),
});
