import { inModule, type Screens } from '../../components/screens';
import { PartnerSettings } from './partner-settings';

export { PartnerField } from './partner-field';

export const qualifiedProvidersScreens: Partial<Screens> = inModule('presumptive', {
  settings: [{ path: 'partners', label: 'Partners', View: PartnerSettings }],
});
