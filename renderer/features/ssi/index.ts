import { coveragesOf, findCase } from '@shared/features/cases';
import { groupRules } from '@shared/features/changes';
import { entriesOf, entryKind } from '@shared/features/ssi';
import type { Records } from '@shared/kernel/records';
import type { MemberForm, Screens } from '../../components/screens';
import { isOfKind } from '../changes';
import { offCashAgenda } from './agenda';
import { ContinuationForm, ListingForm, TAB, WorkEntryForm } from './forms';
import { SsiTab } from './ssi-tab';

const module = 'ssi';

const hasSsi = (records: Records): boolean =>
  coveragesOf(records).some(({ group, begin }) => groupRules(group, begin).isForSsi);

const FORMS: Omit<MemberForm, 'permission'>[] = [
  {
    path: 'ssi-status',
    label: "Social Security's status",
    Form: ListingForm,
    isOffered: (records) => findCase(records) !== undefined,
  },
  { path: 'work-sdx', label: 'Work it', Form: WorkEntryForm, fits: isOfKind(entryKind) },
  {
    path: 'ssi-continuation',
    label: 'Disability ended',
    Form: ContinuationForm,
    fits: hasSsi,
    resolves: ['CW-44'],
  },
];

export const ssiScreens: Partial<Screens> = {
  caseTabs: [
    {
      module,
      path: TAB,
      label: 'SSI',
      View: SsiTab,
      isShown: (records) => hasSsi(records) || entriesOf(records).length > 0,
    },
  ],
  memberForms: FORMS.map((form) => ({ ...form, module, permission: 'cases.write' })),
  agenda: [offCashAgenda],
};
