import { eligibilityKind } from '@shared/features/members';
import { providerKind } from '@shared/features/providers';
import { spenddownKind } from '@shared/features/spenddown';
import type { Moves } from '../features';

const needy = { aidCategory: '018', privateRate: 34_000 };

export const moves: Moves = {
  // Two earlier stays, with no eligibility to cover them.
  'members.correctEligibility': ({ any }) => ({
    id: any(eligibilityKind),
    aidCategory: '020',
    begin: '2026-08-01',
  }),
  'care.admit': ({ any, dice }) => ({
    code: '1',
    providerId: any(providerKind),
    endReason: 'discharged',
    ...dice.pick([
      { begin: '2026-02-03', end: '2026-02-20' },
      { begin: '2026-05-01', end: '2026-06-30' },
    ]),
  }),
  'spenddown.decideMonth': ({ dice }) => ({
    ...needy,
    month: dice.pick(['2026-05', '2026-06']),
    budget: { setting: 'NF', otherUnearned: dice.pick([900_000, 1_200_000]), dailyRate: 26_000 },
  }),
  'spenddown.decideShortStay': ({ dice }) => ({
    ...needy,
    admitted: '2026-02-03',
    balance: dice.pick([150_000, 900_000]),
    periodEnd: '2026-03-31',
  }),
  'spenddown.takeBack': ({ any }) => ({ id: any(spenddownKind), comment: 'Wrong statement.' }),
};
