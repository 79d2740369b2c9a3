import { penaltyKind } from '@shared/features/penalty';
import { addDays } from '@shared/kernel/calendar';
import { madeUpMemberNumber } from '@shared/sample';
import type { Moves } from '../features';

const spouse = { name: 'Bo Examplewood', number: madeUpMemberNumber(900) };

export const moves: Moves = {
  'penalty.recordTransfers': ({ dice, today }) => ({
    applied: '2026-08-01',
    transfers: [
      {
        day: addDays(today, -dice.between(0, 60)),
        kind: 'gift',
        what: 'Cash',
        value: dice.between(2, 6) * 1e6,
      },
    ],
  }),
  'penalty.returnAssets': ({ any, dice, today }) => ({
    penaltyId: any(penaltyKind),
    returned: today,
    amount: dice.between(1, 4) * 500_000,
  }),
  'penalty.grantHardship': ({ any, today }) => ({
    penaltyId: any(penaltyKind),
    requested: today,
    granted: today,
  }),
  'penalty.share': ({ any }) => ({ penaltyId: any(penaltyKind), spouse, begin: '2026-10-01', part: 'half' }),
  'penalty.takeOver': () => ({ spouse, begin: '2026-11-01', end: '2026-12-15', part: 'all' }),
  'penalty.void': ({ any, dice }) => ({
    penaltyId: any(penaltyKind),
    what: dice.pick(['penalty', 'lastEvent']),
    comment: 'Entered by mistake.',
  }),
  'penalty.refer': () => ({ comment: 'Sent.' }),
};
