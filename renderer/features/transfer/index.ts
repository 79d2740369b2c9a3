import { caseTransferKind, findOpenTransfer, needsAcceptance } from '@shared/features/transfer';
import type { Records } from '@shared/kernel/records';
import type { Screens } from '../../components/screens';
import { RequestForm, SendForm, WithdrawForm } from './case-forms';
import { TRANSFER } from './destination';
import { OfferPage } from './offer-page';
import { offerPath, offerRows } from './offers';
import { TransferForm } from './transfer-form';
import { TransferList } from './transfer-list';
import { TransferPrompt } from './transfer-prompt';
import { TransferTab } from './transfer-tab';
import { unassignedRows } from './unassigned';

const module = 'cases';
const isUnderWay = (records: Records): boolean => findOpenTransfer(records) !== undefined;

export const transferScreens: Partial<Screens> = {
  // Any office can be sent a case, if only to return it.
  pages: [{ path: offerPath(':subject'), Screen: OfferPage }],
  agenda: [unassignedRows, offerRows],
  memberPrompts: [TransferPrompt],
  caseLists: [{ path: 'transfers', label: 'Transfers', View: TransferList }],
  caseTabs: [
    {
      path: 'transfer',
      label: 'Transfer',
      View: TransferTab,
      isShown: (records) => records.all(caseTransferKind).length > 0,
    },
  ],
  memberForms: [
    {
      path: 'transfer',
      label: TRANSFER,
      permission: 'members.transfer',
      Form: TransferForm,
      isOffered: (records) => !needsAcceptance(records),
    },
    {
      module,
      path: 'transfer-case',
      label: TRANSFER,
      permission: 'cases.write',
      Form: RequestForm,
      isOffered: (records) => needsAcceptance(records) && !isUnderWay(records),
    },
    {
      module,
      path: 'send-case',
      label: 'Send the case',
      permission: 'members.transfer',
      Form: SendForm,
      fits: isUnderWay,
    },
    {
      module,
      path: 'withdraw-transfer',
      label: 'Withdraw the transfer',
      permission: 'cases.write',
      Form: WithdrawForm,
      fits: isUnderWay,
    },
  ],
};
