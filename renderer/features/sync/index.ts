import { IconArrowsExchange } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { ConflictCount, ConflictPrompt, conflictRows } from './conflict-list';
import { ConflictPage } from './conflict-page';
import { FirstSync, SyncPage } from './sync-page';
import { SyncStatus } from './sync-status';

export const syncScreens: Partial<Screens> = {
  rail: [{ path: '/sync', label: 'Sync', icon: IconArrowsExchange, Count: ConflictCount }],
  pages: [
    { path: '/sync/:tab?', Screen: SyncPage },
    { path: '/sync/conflicts/:subject', Screen: ConflictPage },
  ],
  tools: [{ View: SyncStatus }],
  agenda: [conflictRows],
  memberAlerts: [ConflictPrompt],
  firstSync: [FirstSync],
};
