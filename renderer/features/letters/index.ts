import { IconMail } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { otherSubjectsAgenda, unprintedAgenda } from './agenda';
import { LettersPage, LettersPrompt, LettersTab, QueueCount } from './letter-screens';
import { PrintingSettings } from './printing-settings';
import { RECREATE_PATH, RecreatePage } from './recreate-page';

export { LetterDesk } from './letter-desk';
export { LetterPreview } from './letter-preview';
export type { LetterRow } from './letter-row';
export { LettersFallingDue, LettersOfSubject } from './letter-screens';
export { useQueue } from './use-queue';

export const lettersScreens: Partial<Screens> = {
  rail: [{ path: '/letters', label: 'Letters', icon: IconMail, Count: QueueCount }],
  pages: [
    { path: '/letters', Screen: LettersPage },
    { path: RECREATE_PATH, Screen: RecreatePage },
  ],
  settings: [{ path: 'printing', label: 'Printing', View: PrintingSettings }],
  agenda: [otherSubjectsAgenda, unprintedAgenda],
  memberPrompts: [LettersPrompt],
  memberTabs: [{ path: 'letters', label: 'Letters', View: LettersTab }],
};
