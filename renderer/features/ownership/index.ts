import { inModule, type Screens } from '../../components/screens';
import { ownershipAgenda } from './agenda';
import { PATH, requestPath } from './paths';
import { RequestForm } from './request-form';
import { RequestPage } from './request-page';
import { RequestsPage } from './requests-page';

export const ownershipScreens: Partial<Screens> = inModule('long-term-care', {
  providerTools: [{ path: PATH, label: 'Changes of ownership' }],
  pages: [
    { path: PATH, Screen: RequestsPage },
    { path: `${PATH}/new`, Screen: RequestForm },
    { path: requestPath(':id'), Screen: RequestPage },
  ],
  agenda: [ownershipAgenda],
});
