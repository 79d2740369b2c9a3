import { IconFileImport } from '@tabler/icons-react';
import { FILES_PATH, type Screens } from '../../components/screens';
import { FilesPage, StatewideImportPage } from './pages';

const STATEWIDE_PATH = '/import';

/** An office needs it mostly once, and reaches it from Reports and from its empty lists. */
export const importsScreens: Partial<Screens> = {
  rail: [{ only: 'headquarters', path: STATEWIDE_PATH, label: 'Import', icon: IconFileImport }],
  pages: [
    { only: 'office', path: `${FILES_PATH}/:tab?`, Screen: FilesPage },
    { only: 'headquarters', path: STATEWIDE_PATH, Screen: StatewideImportPage },
  ],
};
