import { REFERRAL_TAB, referralKind, referralsOf } from '@shared/features/referrals';
import type { MemberForm, Screens } from '../../components/screens';
import { DisabilityForm, PacketForm, RegisterForm, RenewalForm, ReturnForm, SetAsideForm } from './forms';
import { ReferralList } from './referral-list';
import { ReferralTab } from './referral-tab';

const module = 'referrals';

const FORMS: Pick<MemberForm, 'path' | 'label' | 'Form'>[] = [
  { path: 'register-referral', label: 'Register', Form: RegisterForm },
  { path: 'set-referral-aside', label: 'Set aside', Form: SetAsideForm },
  { path: 'send-referral-packet', label: 'Make up the packet', Form: PacketForm },
  { path: 'referral-packet-back', label: 'It came back', Form: ReturnForm },
  { path: 'refer-for-disability', label: 'Record the referral', Form: DisabilityForm },
  { path: 'send-referral-renewal', label: 'Send it', Form: RenewalForm },
];

const fits: MemberForm['fits'] = (records, recordId = '') =>
  records.find(referralKind, recordId) !== undefined;

export const referralsScreens: Partial<Screens> = {
  caseLists: [{ module, path: 'referrals', label: 'Referrals', View: ReferralList }],
  caseTabs: [
    {
      module,
      path: REFERRAL_TAB,
      label: 'Referral',
      View: ReferralTab,
      isShown: (records) => referralsOf(records).length > 0,
    },
  ],
  memberForms: FORMS.map((form) => ({ ...form, module, permission: 'cases.write', fits })),
};
