import { findCard } from '@shared/features/members';
import { OFF_CASH, ssiCard } from '@shared/features/ssi';
import { digestOf } from '@shared/kernel/digest';
import { defineGathering } from '../../components/gathering';
import { type AgendaRow, casePath } from '../../components/screens';
import type { Snapshot, Store } from '../../store';

const cards = defineGathering({
  picker: () => (summary) => {
    const card = digestOf(summary, ssiCard);
    return card ? [{ ...card, caseId: summary.subject }] : [];
  },
});

/** CW-15: an adult who has SSI Medicaid in one case and cash in another. Within one case it is that member's task. */
export function offCashAgenda(snapshot: Snapshot, store: Store): AgendaRow[] {
  const all = cards(snapshot, store);
  const caseOf = new Map(
    all.flatMap(({ caseId, onSsi }) => onSsi.map(({ memberId }) => [memberId, caseId] as const)),
  );
  return all.flatMap(({ caseId, onCash }) =>
    onCash.flatMap(({ memberId, name }): AgendaRow[] => {
      const head =
        (caseOf.get(memberId) ?? caseId) === caseId ? undefined : findCard(caseId, snapshot.summaries);
      if (!head || head.mergedInto) return [];
      const to = casePath(caseId, 'changes');
      return [
        {
          id: caseId + memberId,
          group: OFF_CASH.group,
          name: head.name,
          to,
          text: OFF_CASH.text(name),
          due: null,
          workerIds: [head.workerId],
        },
      ];
    }),
  );
}
