import { IconArrowsExchange } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { SyncPage } from './sync-page';
import { SyncStatus } from './sync-status';

export const syncScreens: Partial<Screens> = {
  rail: [{ path: '/sync', label: 'Sync', icon: IconArrowsExchange }],
  pages: [{ path: '/sync', Screen: SyncPage }],
  tools: [{ View: SyncStatus }],
};
