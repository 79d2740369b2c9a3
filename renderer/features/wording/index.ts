import { IconFileText } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { WordingPage } from './wording-page';

export const wordingScreens: Partial<Screens> = {
  rail: [{ path: '/wording', label: 'Wording', icon: IconFileText, only: 'headquarters' }],
  pages: [
    { path: '/wording/:catalogue?/:language?/:key?/:action?', Screen: WordingPage, only: 'headquarters' },
  ],
};
