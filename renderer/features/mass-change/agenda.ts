import { memberTasks } from '@shared/features';
import { monthOf } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { workerKind } from '@shared/kernel/office';
import { may } from '@shared/kernel/roles';
import { defineGathering } from '../../components/gathering';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { PATHS } from './paths';

/** Fewer are as quickly recalculated one by one. */
const WORTH_A_RUN = 5;

const staleTasks = defineGathering({
  picker: () => (summary) => digestOf(summary, memberTasks)?.filter(({ rule }) => rule === 'PP-6') ?? [],
});

/** PP-6 */
export function massChangeAgenda(snapshot: Snapshot, store: Store): AgendaRow[] {
  const worker = snapshot.reference.find(workerKind, store.workerId);
  if (!worker || !may(worker, 'patientPay.massChange')) return [];
  const stale = staleTasks(snapshot, store);
  const [due] = [...new Set(stale.map((task) => task.due))].filter((day) => day !== null).sort();
  if (stale.length < WORTH_A_RUN || !due || !stale[0]) return [];
  return [
    {
      id: 'mass-change',
      group: stale[0].group,
      name: 'Mass change',
      to: `${PATHS.office}/run?month=${monthOf(due)}`,
      text: `${stale.length.toLocaleString('en-US')} members' amounts rest on figures that have changed. Recalculate them together.`,
      due,
    },
  ];
}
