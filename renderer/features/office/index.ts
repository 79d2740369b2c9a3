import { IconSettings } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { OfficeSettings } from './office-settings';
import { SecuritySettings } from './security-settings';
import { SettingsPage } from './settings-page';
import { StandardsSettings } from './standards-settings';
import { WorkerSettings } from './worker-settings';

export const officeScreens: Partial<Screens> = {
  rail: [{ path: '/settings', label: 'Settings', icon: IconSettings }],
  pages: [
    { path: '/settings', Screen: SettingsPage },
    { path: '/settings/:tab/*', Screen: SettingsPage },
  ],
  settings: [
    { path: 'office', label: 'Office', View: OfficeSettings },
    { path: 'workers', label: 'Workers', View: WorkerSettings },
    { path: 'standards', label: 'Standards', View: StandardsSettings },
    { path: 'passphrase', label: 'Passphrase', View: SecuritySettings },
  ],
};
