import { memberTasks } from '@shared/features';
import { monthOf } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { workerKind } from '@shared/kernel/office';
import { may } from '@shared/kernel/roles';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { PATHS } from './paths';

/** Fewer are as quickly recalculated one by one. */
const WORTH_A_RUN = 5;

/** PP-6 */
export function massChangeAgenda({ summaries, reference }: Snapshot, { workerId }: Store): AgendaRow[] {
  const worker = reference.find(workerKind, workerId);
  if (!worker || !may(worker, 'patientPay.massChange')) return [];
  const stale = [...summaries.values()].flatMap(
    (summary) => digestOf(summary, memberTasks)?.find(({ rule }) => rule === 'PP-6') ?? [],
  );
  const [due] = stale.flatMap((task) => task.due ?? []).sort();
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
