import { referForDisability } from './disability';
import { referralCards, referralsReport } from './listing';
import { recordPacketReturn, sendPacket } from './packet';
import { referralKind } from './referral';
import { referralsFile } from './referrals-file';
import { registerReferral, setReferralAside } from './register';
import { sendRenewalForm } from './renewal';
import { referralTasks } from './tasks';

export * from './disability';
export * from './listing';
export * from './packet';
export { importReferrals } from './receive';
export * from './referral';
export { isOldCase, isRenewalNear, owesRenewal } from './renewal';
export { claimsDisability, mayBeWorkingRecipient, sdxInWords } from './sdx';
export { referralsFile, registerReferral, sendRenewalForm, setReferralAside };

export const referralsFeature = {
  module: 'referrals' as const,
  kinds: [referralKind],
  commands: [
    registerReferral,
    setReferralAside,
    sendPacket,
    recordPacketReturn,
    referForDisability,
    sendRenewalForm,
  ],
  digests: [referralCards],
  tasks: referralTasks,
  reports: [referralsReport],
  imports: [referralsFile],
};
