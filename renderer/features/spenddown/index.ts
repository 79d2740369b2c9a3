import { openMonths, openShortStays, spenddownKind } from '@shared/features/spenddown';
import { monthOf } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import { inModule, type MemberForm, type Screens } from '../../components/screens';
import { MonthForm } from './month-form';
import { SpenddownTab } from './spenddown-tab';
import { StayForm } from './stay-form';
import { TakeBackForm } from './take-back-form';

const stands = (records: Records, id: string | undefined): boolean =>
  records.find(spenddownKind, id ?? '')?.voided === null;
const isNewOrStands = (records: Records, id: string | undefined): boolean => !id || stands(records, id);

const FORMS: Omit<MemberForm, 'permission'>[] = [
  {
    path: 'spenddown',
    label: 'Decide a spenddown',
    Form: MonthForm,
    isOffered: (records, today) =>
      openMonths(records, { month: monthOf(today), standards: Standards.current(records) }).length > 0,
    fits: isNewOrStands,
    resolves: ['POL-35'],
  },
  {
    path: 'short-stay',
    label: 'Decide a short stay',
    Form: StayForm,
    isOffered: (records, today) => openShortStays(records, today, Standards.current(records)).length > 0,
    fits: isNewOrStands,
  },
  { path: 'take-back-spenddown', label: 'Take it back', Form: TakeBackForm, fits: stands },
];

const TAB = {
  path: 'spenddown',
  label: 'Spenddown',
  View: SpenddownTab,
  isShown: (records: Records): boolean => records.all(spenddownKind).length > 0,
};

export const spenddownScreens: Partial<Screens> = inModule('long-term-care', {
  memberTabs: [TAB],
  memberForms: FORMS.map((form) => ({ ...form, permission: 'patientPay.write' })),
});
