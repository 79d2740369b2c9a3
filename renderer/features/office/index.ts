import { IconScale, IconSettings } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { HiddenWorkAlert, hiddenWorkRows } from './hidden-work';
import { OfficeSettings } from './office-settings';
import { SecuritySettings } from './security-settings';
import { SettingsPage } from './settings-page';
import { ShortfallCount, shortfallRows } from './shortfall-warnings';
import { StandardsPage, StandardsSettings } from './standards-screens';
import { WorkerSettings } from './worker-settings';

export { EnterMissingFigure } from './enter-missing-figure';
export { useSettingsDetail } from './settings-page';
export { figureToInput, ValueField } from './standard-form';

export const standardsScreens: Partial<Screens> = {
  rail: [
    { path: '/standards', label: 'Standards', icon: IconScale, Count: ShortfallCount, only: 'headquarters' },
  ],
  pages: [{ path: '/standards/:tab?/*', Screen: StandardsPage, only: 'headquarters' }],
  agenda: [shortfallRows],
};

export const officeScreens: Partial<Screens> = {
  rail: [{ path: '/settings', label: 'Settings', icon: IconSettings }],
  pages: [
    { path: '/settings', Screen: SettingsPage },
    { path: '/settings/:tab/*', Screen: SettingsPage },
  ],
  memberAlerts: [HiddenWorkAlert],
  agenda: [hiddenWorkRows],
  settings: [
    { path: 'office', label: 'Office', View: OfficeSettings },
    { path: 'workers', label: 'Workers', View: WorkerSettings },
    { path: 'standards', label: 'Standards', View: StandardsSettings, only: 'office' },
    { path: 'passphrase', label: 'Passphrase', View: SecuritySettings },
  ],
};
