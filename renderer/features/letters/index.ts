import { IconMail } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { otherSubjectsAgenda } from './agenda';
import { LettersPage, LettersPrompt, LettersTab, QueueCount } from './letter-screens';
import { PrintingSettings } from './printing-settings';

export { LetterDesk } from './letter-desk';
export type { LetterRow } from './letter-row';
export { LettersFallingDue, LettersOfSubject } from './letter-screens';
export { useQueue } from './use-queue';

export const lettersScreens: Partial<Screens> = {
  rail: [{ path: '/letters', label: 'Letters', icon: IconMail, Count: QueueCount }],
  pages: [{ path: '/letters', Screen: LettersPage }],
  settings: [{ path: 'printing', label: 'Printing', View: PrintingSettings }],
  agenda: [otherSubjectsAgenda],
  memberPrompts: [LettersPrompt],
  memberTabs: [{ path: 'letters', label: 'Letters', View: LettersTab }],
};
