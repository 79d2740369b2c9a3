import { IconBuildingHospital } from '@tabler/icons-react';
import { inModule, type Screens } from '../../components/screens';
import { AddProviderPage, ConfirmProviderPage, PublishProviderPage } from './provider-form';
import { ProviderPage } from './provider-page';
import { ProvidersPage } from './providers-page';

export { ProviderField, providerChoices, providersByName } from './provider-field';
export { ConfirmProviderButton } from './provider-form';

export const providersScreens: Partial<Screens> = inModule('long-term-care', {
  rail: [{ path: '/providers', label: 'Providers', icon: IconBuildingHospital }],
  pages: [
    { path: '/providers', Screen: ProvidersPage },
    { path: '/providers/new', Screen: AddProviderPage, only: 'office' },
    { path: '/providers/new', Screen: PublishProviderPage, only: 'headquarters' },
    { path: '/providers/:providerId/confirm', Screen: ConfirmProviderPage, only: 'headquarters' },
    { path: '/providers/:providerId', Screen: ProviderPage },
  ],
});
