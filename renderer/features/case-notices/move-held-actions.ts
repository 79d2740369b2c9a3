import { heldAdverse } from '@shared/features/case-notices';
import { postponeAction } from '@shared/features/cases';
import { digestOf } from '@shared/kernel/digest';
import { defineGathering } from '../../components/gathering';
import { type Chore, useUpkeep } from '../../components/use-upkeep';

const overdue = defineGathering({
  restsOn: ['today'],
  picker:
    ({ today }) =>
    (summary): Chore[] =>
      (digestOf(summary, heldAdverse) ?? [])
        .filter(({ mailBy }) => mailBy < today)
        .map(({ actionId }) => ({
          cause: summary.subject,
          subject: summary.subject,
          command: postponeAction,
          input: { memberId: summary.subject, actionId },
        })),
});

/** CW-37: shows nothing. An adverse action that is held past its last day for mailing moves to a later month. */
export function MoveHeldActions(): null {
  useUpkeep(overdue);
  return null;
}
