import { appealableNotices, appealKind, conferenceKind } from '@shared/features/appeals';
import { letterKind } from '@shared/features/letters';
import type { Moves } from '../features';

export const moves: Moves = {
  'patientPay.change': ({ dice, today }) => ({
    reason: 'IN',
    changed: today,
    reported: today,
    budget: { setting: 'NF', ssa: dice.between(16, 25) * 10_000 },
  }),
  'appeals.file': ({ records, today }) => ({
    letterId: appealableNotices(records)[0]?.id,
    appellant: 'member',
    filed: today,
  }),
  'appeals.correct': ({ any, dice, today }) => ({
    appealId: any(appealKind),
    appellant: dice.pick(['member', 'spouse']),
    filed: today,
  }),
  'appeals.continue': ({ any, today }) => ({ appealId: any(appealKind), ordered: today }),
  'appeals.decide': ({ any, dice, today }) => ({
    appealId: any(appealKind),
    result: dice.pick(['upheld', 'upheld', 'reversed', 'withdrawn']),
    day: today,
  }),
  'appeals.followUp': ({ any }) => ({ appealId: any(appealKind), comment: 'Claimed.' }),
  'appeals.void': ({ any }) => ({ appealId: any(appealKind), comment: 'Wrong member.' }),
  'appeals.saveConference': ({ any, dice, today }) => ({
    conferenceId: dice.oneIn(2) ? any(conferenceKind) : undefined,
    letterId: any(letterKind),
    requested: today,
    scheduled: dice.pick([today, null]),
  }),
};
