import { getMember } from '@shared/features/members';
import { referralKind } from '@shared/features/referrals';
import type { Moves, Scene } from '../features';

const ofReferral = ({ any }: Scene) => ({ id: any(referralKind) });

/** One of two denials, so that two workstations often load the same row. */
function rowOf({ dice, records }: Scene) {
  const { lastName, firstName, birthDate, address } = getMember(records);
  const dates = {
    ssiAppliedOn: '2025-06-02',
    deniedOn: dice.pick(['2026-07-06', '2026-07-27']),
    receivedOn: '2026-08-03',
  };
  return { ...dates, lastName, firstName, birthDate, address, ssn: '219099999', reason: 'N01' };
}

export const moves: Moves = {
  'import.referral': (scene) => ({ rows: [rowOf(scene)] }),
  'referrals.register': (scene) => ({
    ...ofReferral(scene),
    residentFrom: null,
    restsOnDisability: scene.dice.oneIn(2),
  }),
  'referrals.setAside': (scene) => ({ ...ofReferral(scene), reason: 'Has applied.' }),
  'referrals.sendPacket': (scene) => ({
    ...ofReferral(scene),
    proofs: ['income'],
    addsRenewal: scene.dice.oneIn(2),
  }),
  'referrals.recordReturn': (scene) => ({ ...ofReferral(scene), day: scene.today }),
  'referrals.referDisability': (scene) => ({
    ...ofReferral(scene),
    day: scene.today,
    comment: 'Held by Social Security.',
  }),
};
