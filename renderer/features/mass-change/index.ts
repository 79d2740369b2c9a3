import { IconUsersGroup } from '@tabler/icons-react';
import { inModule, type Screens } from '../../components/screens';
import { massChangeAgenda } from './agenda';
import { MassChangePage } from './mass-change-page';
import { PATHS } from './paths';

export { HandOverButton } from './hand-over-button';
export { MassChangeButton } from './mass-change-page';
export { OfficesOutOfTouch } from './offices-out-of-touch';

/** An office needs it a few times a year, and reaches it from Reports and from Today. */
export const massChangeScreens: Partial<Screens> = inModule('long-term-care', {
  rail: [{ only: 'headquarters', path: PATHS.headquarters, label: 'Mass change', icon: IconUsersGroup }],
  pages: [
    { only: 'office', path: `${PATHS.office}/:tab?`, Screen: MassChangePage },
    { only: 'headquarters', path: `${PATHS.headquarters}/:tab?`, Screen: MassChangePage },
  ],
  agenda: [massChangeAgenda],
});
