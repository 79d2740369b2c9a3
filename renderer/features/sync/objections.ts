import { dayInWords } from '@shared/kernel/calendar';
import type { Conflict } from '@shared/sync/conflicts';
import type { Objection } from '@shared/sync/feed';

const WHY: Record<Objection['cause'], (who: string, day: string) => string> = {
  clash: (who) =>
    `Another change to this record reached headquarters first, and the one by ${who} no longer fits.`,
  held: (who) => `${who} made this change on top of an earlier one that was set aside, so it had to wait.`,
  worker: (who) =>
    `When this reached headquarters, ${who} was inactive or had a role that does not allow it.`,
  workstation: () => 'This was made on a workstation that headquarters has revoked.',
  date: (_, day) => `This is dated ${day}, which cannot be right. The workstation's clock was wrong.`,
  moved: (who) => `${who} made this change in the member's former office, before hearing of the transfer.`,
  settled: (who) => `${who} redid a change that someone else had already redone or withdrawn.`,
  repeat: (who) => `Someone else had already done what ${who} did here.`,
  unreadable: () =>
    'Headquarters could not make sense of this change. If that happens again, tell headquarters.',
};

export const whySetAside = ({ entry, objection }: Conflict): string =>
  [WHY[objection.cause](entry.workerName, dayInWords(entry.day)), ...objection.notes].join(' ');
