import { type AgendaRow, memberPath } from '../../components/screens';
import { useSession, useSnapshot } from '../../components/session';
import type { Snapshot } from '../../store';
import { useQueue } from '../letters';
import { openTasks, useMembers } from '../members';

const NO_DEADLINE = '9999';

/** Today and the rail's count share one agenda. */
const agendas = new WeakMap<Snapshot, readonly AgendaRow[]>();

/** Everything that needs doing, by deadline. Letters with no deadline are left to the queue. */
export function useAgenda(): readonly AgendaRow[] {
  const [{ screens, store }, snapshot] = [useSession(), useSnapshot()];
  const [members, queue] = [useMembers(), useQueue()];
  const known = agendas.get(snapshot);
  if (known) return known;

  const tasks = members.all().flatMap(({ id, card, summary }) =>
    openTasks(summary, snapshot.today).map(({ group, text, due, place }) => ({
      id: id + text,
      group,
      text,
      due,
      name: card.name,
      to: memberPath(id, place),
      workerIds: [card.workerId],
    })),
  );
  const notices = queue
    .filter(({ mailBy }) => mailBy !== null)
    .map(({ memberId, memberName, key, stage, about, mailBy }) => ({
      id: memberId + key,
      group: 'Notices to mail',
      text:
        stage === 'due'
          ? `Mail the notice in time: ${about}`
          : `A notice is issued but not marked as mailed: ${about}`,
      due: mailBy,
      name: memberName,
      to: memberPath(memberId, 'letters'),
      workerIds: [members.get(memberId).card.workerId],
    }));
  const added = screens.agenda.flatMap((rowsOf) => rowsOf(snapshot, store));
  const agenda = [...added, ...notices, ...tasks].sort((a, b) =>
    (a.due ?? NO_DEADLINE).localeCompare(b.due ?? NO_DEADLINE),
  );
  agendas.set(snapshot, agenda);
  return agenda;
}
