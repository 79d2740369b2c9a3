import { MAILINGS_PATH, sentOf } from '@shared/features/mailings';
import { IconMailbox } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { ChangeMailingPage, CopyMailingPage, NewMailingPage } from './mailing-form';
import { MailingPage } from './mailing-page';
import { MailingsPage } from './mailings-page';
import { LatestMailing, LetterMailings, MemberMailings, ProviderMailings } from './sent';

export const mailingsScreens: Partial<Screens> = {
  rail: [{ path: MAILINGS_PATH, label: 'Mailings', icon: IconMailbox }],
  pages: [
    { path: MAILINGS_PATH, Screen: MailingsPage },
    { path: `${MAILINGS_PATH}/new`, Screen: NewMailingPage },
    { path: `${MAILINGS_PATH}/:mailingId`, Screen: MailingPage },
    { path: `${MAILINGS_PATH}/:mailingId/change`, Screen: ChangeMailingPage },
    { path: `${MAILINGS_PATH}/:mailingId/copy`, Screen: CopyMailingPage },
  ],
  providerPanels: [ProviderMailings],
  formLetterPanels: [LetterMailings],
  formLetterMailings: [LatestMailing],
};

/** Apart, so that its tab follows that of letters. */
export const memberMailingsScreens: Partial<Screens> = {
  memberTabs: [
    {
      path: 'mailings',
      label: 'Mailings',
      View: MemberMailings,
      isShown: (records) => sentOf(records).length > 0,
    },
  ],
};
