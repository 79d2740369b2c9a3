import { closureKind, hearingKind } from '@shared/features/changes';
import type { Moves } from '../features';
import { moves as changes } from './changes';

export const moves: Moves = {
  'ssi.recordListing': ({ today }) => ({ listed: today, code: 'C01', medicaidFrom: '2026-07' }),
  'changes.close': changes['changes.close'],
  'changes.requestHearing': ({ any, dice, today }) => ({
    closureId: any(closureKind),
    requested: today,
    declinesBenefits: dice.oneIn(3),
  }),
  'changes.decideHearing': ({ any, dice, today }) => ({
    hearingId: any(hearingKind),
    day: today,
    outcome: dice.pick(['upheld', 'reversed']),
  }),
};
