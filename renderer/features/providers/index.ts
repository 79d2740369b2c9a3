import { IconBuildingHospital } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { AddProviderPage, ProviderPage } from './provider-form';
import { ProvidersPage } from './providers-page';

export { ProviderField, providersByName } from './provider-field';

export const providersScreens: Partial<Screens> = {
  rail: [{ path: '/providers', label: 'Providers', icon: IconBuildingHospital }],
  pages: [
    { path: '/providers', Screen: ProvidersPage },
    { path: '/providers/new', Screen: AddProviderPage },
    { path: '/providers/:providerId', Screen: ProviderPage },
  ],
};
