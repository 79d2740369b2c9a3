import { letterQueue, memberTasks } from '@shared/features';
import type { QueuedLetter } from '@shared/features/letters';
import { type MemberCard, memberCard } from '@shared/features/members';
import { type Day, dayInWords } from '@shared/kernel/calendar';
import { digestOf, type Summary } from '@shared/kernel/digest';
import type { Task } from '@shared/kernel/task';
import { fold } from '@shared/kernel/text';
import { byRank, defineGathering } from '../../components/gathering';
import { type AgendaRow, memberPath, type Screens } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { openTasks } from '../members';

export type Row = AgendaRow & {
  memberId?: string;
  /** Present until the day on which the task is raised. */
  from?: Day;
  /** Sorts by deadline, and then by name. */
  rank: string;
};

type Item = Pick<Task, 'group' | 'text' | 'due' | 'place' | 'from' | 'workerId'>;

const NO_DEADLINE = '9999-99-99';

const rankOf = (day: Day | null | undefined, name: string): string => `${day ?? NO_DEADLINE} ${fold(name)}`;

function rowOf(memberId: string, card: MemberCard, item: Item, index: number): Row {
  const { group, text, due, place, from, workerId } = item;
  return {
    // Two tasks of one member can read alike.
    id: `${memberId} ${from ? 'coming' : 'open'} ${index}`,
    memberId,
    group,
    name: card.name,
    to: memberPath(memberId, place),
    text,
    due,
    from,
    workerIds: workerId ? [card.workerId, workerId] : [card.workerId],
    rank: rankOf(due ?? from, card.name),
  };
}

function rowsOf(summary: Summary, items: readonly Item[]): Row[] {
  const card = digestOf(summary, memberCard);
  return card && !card.mergedInto
    ? items.map((item, index) => rowOf(summary.subject, card, item, index))
    : [];
}

function noticeText({ stage, about, date, number }: QueuedLetter, today: Day): string {
  if (stage === 'due') return `Mail the notice in time: ${about}`;
  return date && date < today
    ? `Letter ${number} had to go out on ${dayInWords(date)}. If it did, mark it as mailed. If not, withdraw it and print it again.`
    : `Letter ${number} is issued but not marked as mailed: ${about}`;
}

/** Letters with no deadline are left to the queue. */
const noticesOf = (summary: Summary, today: Day): Item[] =>
  (digestOf(summary, letterQueue) ?? [])
    .filter(({ mailBy }) => mailBy !== null)
    .map((letter) => ({
      group: 'Notices to mail',
      text: noticeText(letter, today),
      due: letter.mailBy,
      place: 'letters',
      workerId: letter.workerId,
    }));

const membersRows = defineGathering({
  restsOn: ['today'],
  picker:
    ({ today }) =>
    (summary) =>
      rowsOf(summary, [
        ...noticesOf(summary, today),
        ...openTasks(summary, today).map((task) => ({ ...task, from: undefined })),
      ]),
  order: byRank,
});

/** The tasks that a later day will raise, such as every renewal of the coming year. */
export const comingRows = defineGathering({
  restsOn: ['today'],
  picker:
    ({ today }) =>
    (summary) =>
      rowsOf(
        summary,
        (digestOf(summary, memberTasks) ?? []).filter(({ from = today }) => from > today),
      ),
  order: byRank,
});

export const waitingLetters = defineGathering({
  picker: () => (summary) =>
    (digestOf(summary, letterQueue) ?? []).map(() => ({ workerId: digestOf(summary, memberCard)?.workerId })),
});

const ranked = (row: AgendaRow): Row => ({ ...row, rank: rankOf(row.due, row.name) });

export const withRows = (agenda: readonly Row[], more: readonly AgendaRow[]): readonly Row[] =>
  more.length === 0 ? agenda : more.map(ranked).concat(agenda).sort(byRank);

/** Today and the rail's count share one agenda. */
const agendas = new WeakMap<Snapshot, readonly Row[]>();

/** Everything that needs doing now, by deadline. */
export function agendaOf(snapshot: Snapshot, store: Store, sources: Screens['agenda']): readonly Row[] {
  const agenda =
    agendas.get(snapshot) ??
    sources
      .flatMap((source) => source(snapshot, store))
      .map(ranked)
      .concat(membersRows(snapshot, store))
      .sort(byRank);
  agendas.set(snapshot, agenda);
  return agenda;
}
