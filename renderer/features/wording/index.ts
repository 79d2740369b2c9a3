import { IconFileText } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { NEW_PARAGRAPH_PATH } from './letter-texts';
import { NewParagraphForm } from './wording-forms';
import { WordingPage } from './wording-page';

export { paragraphPath } from './letter-texts';

export const wordingScreens: Partial<Screens> = {
  rail: [{ path: '/wording', label: 'Wording', icon: IconFileText, only: 'headquarters' }],
  letterTools: [{ path: '/wording', label: 'Wording', module: 'cases' }],
  pages: [
    { path: NEW_PARAGRAPH_PATH, Screen: NewParagraphForm, only: 'headquarters', module: 'cases' },
    { path: '/wording/:catalogue?/:language?/:key?/:action?', Screen: WordingPage },
  ],
};
