import { IconUsersGroup } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { massChangeAgenda } from './agenda';
import { MassChangePage } from './mass-change-page';
import { PATHS } from './paths';

export { MassChangeButton } from './mass-change-page';

/** An office needs it a few times a year, and reaches it from Reports and from Today. */
export const massChangeScreens: Partial<Screens> = {
  rail: [{ only: 'headquarters', path: PATHS.headquarters, label: 'Mass change', icon: IconUsersGroup }],
  pages: [
    { only: 'office', path: `${PATHS.office}/:tab?`, Screen: MassChangePage },
    { only: 'headquarters', path: `${PATHS.headquarters}/:tab?`, Screen: MassChangePage },
  ],
  agenda: [massChangeAgenda],
};
