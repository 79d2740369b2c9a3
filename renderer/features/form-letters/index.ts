import type { Screens } from '../../components/screens';
import { DirectoryPage } from './directory-page';
import { NewLetterPage, RevisionPage } from './form-letter-form';
import { FormLetterPage } from './form-letter-page';
import { FORM_LETTERS_PATH } from './paths';

export { FORM_LETTERS_PATH, formLetterPath } from './paths';

export const formLettersScreens: Partial<Screens> = {
  letterTools: [{ path: FORM_LETTERS_PATH, label: 'Form letters' }],
  pages: [
    { path: FORM_LETTERS_PATH, Screen: DirectoryPage },
    { path: `${FORM_LETTERS_PATH}/new/:sourceId?`, Screen: NewLetterPage },
    { path: `${FORM_LETTERS_PATH}/:letterId`, Screen: FormLetterPage },
    { path: `${FORM_LETTERS_PATH}/:letterId/revise/:startId/:follows`, Screen: RevisionPage },
  ],
};
