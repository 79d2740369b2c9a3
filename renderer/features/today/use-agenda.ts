import type { Day } from '@shared/kernel/calendar';
import { memberPath } from '../../components/screens';
import { useSession, useToday } from '../../components/session';
import { useQueue } from '../letters';
import { openTasks, useMembers } from '../members';

export type AgendaItem = {
  id: string;
  group: string;
  text: string;
  due: Day | null;
  memberName: string;
  to: string;
  isMine: boolean;
};

const NO_DEADLINE = '9999';

/** Everything that needs doing for a member, by deadline. Letters with no deadline are left to the queue. */
export function useAgenda(): AgendaItem[] {
  const { workerId } = useSession().store;
  const [members, queue, today] = [useMembers().all(), useQueue(), useToday()];
  const mine = new Set(members.filter(({ card }) => card.workerId === workerId).map(({ id }) => id));
  const tasks = members.flatMap(({ id, card, summary }) =>
    openTasks(summary, today).map(({ group, text, due, place }) => ({
      id: id + text,
      group,
      text,
      due,
      memberName: card.name,
      to: memberPath(id, place),
      isMine: mine.has(id),
    })),
  );
  const notices = queue
    .filter(({ mailBy }) => mailBy !== null)
    .map(({ memberId, memberName, key, stage, about, mailBy }) => ({
      id: memberId + key,
      group: 'Notices to mail',
      text:
        stage === 'due'
          ? `Mail the notice in time for its increase: ${about}`
          : `A notice is issued but not marked as mailed: ${about}`,
      due: mailBy,
      memberName,
      to: memberPath(memberId, 'letters'),
      isMine: mine.has(memberId),
    }));
  return [...notices, ...tasks].sort((a, b) => (a.due ?? NO_DEADLINE).localeCompare(b.due ?? NO_DEADLINE));
}
