import { otherSubject } from '@shared/features';
import { type Day, dayInWords, earliest } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { officeKind } from '@shared/kernel/office';
import { packsOf } from '@shared/kernel/packs';
import { Standards } from '@shared/kernel/standards';
import { plural } from '@shared/kernel/text';
import { addWorkingDays } from '@shared/kernel/working-days';
import { defineGathering } from '../../components/gathering';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { isSuperseded } from './letter-row';
import { queuedRows } from './use-queue';

/** Superseded and twin letters that are not about a member, and so are among no member's tasks. */
export const otherSubjectsAgenda = defineGathering<AgendaRow>({
  picker: () => (summary) => {
    const found = digestOf(summary, otherSubject);
    if (!found) return [];
    const { name, path: to, tasks } = found;
    return tasks.map(({ group, text, due }) => ({ id: summary.subject + text, group, name, to, text, due }));
  },
});

/** AN-37: letters that were issued, and are still not printed on the next working day. One row for each worker. */
export function unprintedAgenda(snapshot: Snapshot, store: Store): AgendaRow[] {
  const { reference, today } = snapshot;
  const waiting = queuedRows(snapshot, store).filter((row) => row.stage === 'issued' && !isSuperseded(row));
  if (waiting.length === 0) return [];
  const [pack = null] = packsOf(reference.get(officeKind, store.officeId));
  const standards = Standards.current(reference);
  const daysByWorker = new Map<string | undefined, Day[]>();
  const dueFrom = new Map<Day, Day>();
  for (const { date, workerId } of waiting) {
    if (!date) continue;
    const due = dueFrom.get(date) ?? addWorkingDays(date, 1, pack, standards);
    dueFrom.set(date, due);
    if (due > today) continue;
    const days = daysByWorker.get(workerId) ?? [];
    days.push(date);
    daysByWorker.set(workerId, days);
  }
  return [...daysByWorker].map(([workerId, days]) => {
    const first = days.reduce((a, b) => earliest(a, b));
    return {
      id: `unprinted/${workerId}`,
      group: 'Letters not printed',
      name: 'Letters',
      to: '/letters',
      text: `${plural(days.length, 'letter has', 'letters have')} been issued and not printed, since ${dayInWords(first)}.`,
      due: dueFrom.get(first) ?? null,
      workerIds: workerId ? [workerId] : undefined,
    };
  });
}
