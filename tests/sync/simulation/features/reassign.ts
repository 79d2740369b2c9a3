import { workerKind } from '@shared/kernel/office';
import type { Moves } from '../features';

export const moves: Moves = {
  'members.reassign': ({ any }) => ({ workerId: any(workerKind) }),
};
