import type { Screens } from '../../components/screens';
import { DistinctForm, UndoMergeForm } from './correcting-forms';
import { duplicateRows } from './flags';
import { MergeForm } from './merge-form';
import { MergePrompts } from './merge-prompts';
import { withOther } from './with-other';

const permission = 'members.merge';

export const mergeScreens: Partial<Screens> = {
  agenda: [duplicateRows],
  memberPrompts: [MergePrompts],
  memberForms: [
    { path: 'merge', label: 'Merge', permission, Form: withOther(MergeForm), isForReadOnly: true },
    { path: 'undo-merge', label: 'Undo the merge', permission, Form: UndoMergeForm, isForReadOnly: true },
    {
      path: 'different-people',
      label: 'These are different people',
      permission: 'members.write',
      Form: withOther(DistinctForm),
    },
  ],
};
