import { getMember } from '@shared/features/members';
import {
  findPartUnserved,
  findStanding,
  penaltyKind,
  type Standing,
  standingsOf,
} from '@shared/features/penalty';
import { outside } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { type Bar, inModule, type MemberForm, type Screens } from '../../components/screens';
import { HardshipForm, ReferPenaltyForm, ReturnForm, VoidPenaltyForm } from './amend-forms';
import { canBeCutShort, canBeReturned, PenaltyTab } from './penalty-tab';
import { SharePrompts, shareRows } from './share-prompts';
import { ShareForm, TakeOverForm, UnservedForm } from './spouse-forms';
import { TransfersForm } from './transfers-form';

const when =
  (holds: (standing: Standing) => boolean): MemberForm['fits'] =>
  (records, recordId) => {
    const standing = findStanding(records, recordId);
    return standing !== undefined && holds(standing);
  };

const FORMS: Omit<MemberForm, 'permission'>[] = [
  { path: 'transfer-assets', label: 'Assets transferred', Form: TransfersForm, isOffered: () => true },
  { path: 'return-assets', label: 'Assets returned', Form: ReturnForm, fits: when(canBeReturned) },
  { path: 'penalty-hardship', label: 'Hardship granted', Form: HardshipForm, fits: when(canBeCutShort) },
  { path: 'share-penalty', label: 'Share with the spouse', Form: ShareForm, fits: when(canBeCutShort) },
  {
    path: 'take-over-penalty',
    label: "Take over the spouse's penalty",
    Form: TakeOverForm,
    isOffered: (records) => getMember(records).spouse !== null,
  },
  {
    path: 'move-penalty',
    label: 'Move it to the spouse',
    Form: UnservedForm,
    fits: (records) => standingsOf(records).some((standing) => findPartUnserved(standing, records)),
    resolves: ['POL-58'],
  },
  {
    path: 'void-penalty',
    label: 'Take back a mistake',
    Form: VoidPenaltyForm,
    fits: when(({ penalty }) => !penalty.isVoid),
  },
  { path: 'refer-penalty', label: 'Record the referral', Form: ReferPenaltyForm, resolves: ['POL-55'] },
];

function penaltyBars(records: Records): Bar[] {
  return standingsOf(records).flatMap(({ period, barred }) => [
    ...outside(period ? [period] : [], barred).map(
      (days): Bar => ({ ...days, label: 'Still paid', tone: 'pending' }),
    ),
    ...barred.map((days): Bar => ({ ...days, label: 'Care not paid for', tone: 'gap' })),
  ]);
}

export const penaltyScreens: Partial<Screens> = inModule('long-term-care', {
  lanes: [{ label: 'Penalty', bars: penaltyBars, isRare: true }],
  memberTabs: [
    {
      path: 'penalty',
      label: 'Penalty',
      View: PenaltyTab,
      isShown: (records) => records.all(penaltyKind).length > 0,
    },
  ],
  memberPrompts: [SharePrompts],
  memberForms: FORMS.map((form) => ({ ...form, permission: 'patientPay.write' })),
  agenda: [shareRows],
});
