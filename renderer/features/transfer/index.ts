import type { Screens } from '../../components/screens';
import { TransferForm } from './transfer-form';
import { TransferPrompt } from './transfer-prompt';
import { unassignedRows } from './unassigned';

export const transferScreens: Partial<Screens> = {
  agenda: [unassignedRows],
  memberPrompts: [TransferPrompt],
  memberForms: [
    {
      path: 'transfer',
      label: 'Transfer to another office',
      permission: 'members.transfer',
      Form: TransferForm,
      isOffered: () => true,
    },
  ],
};
