import { IconBuildings, IconChecklist, IconHistory, IconSearch } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { AuditPage } from './audit-page';
import { LookUpPage } from './look-up-page';
import { OfficePage } from './office-page';
import { OfficesPage } from './offices-page';
import { ReviewPage } from './review-page';

export { Asked } from './asked';
export { trailsOf } from './offices';

const only = 'headquarters';

/** These ask headquarters as they open, since no workstation holds every office's records. */
export const headquartersScreens: Partial<Screens> = {
  rail: [
    { only, path: '/offices', label: 'Offices', icon: IconBuildings },
    { only, module: 'long-term-care', path: '/review', label: 'To review', icon: IconChecklist },
    { only, module: 'long-term-care', path: '/look-up', label: 'Look-up', icon: IconSearch },
    { only, path: '/audit', label: 'Audit trail', icon: IconHistory },
  ],
  pages: [
    { only, path: '/offices/:tab?', Screen: OfficesPage },
    { only, path: '/offices/all/:officeId', Screen: OfficePage },
    { only, module: 'long-term-care', path: '/review/:tab?', Screen: ReviewPage },
    { only, module: 'long-term-care', path: '/look-up', Screen: LookUpPage },
    { only, path: '/audit/:tab?', Screen: AuditPage },
  ],
};
