import { LETTER_TYPES } from '@shared/features';
import type { Flag, Heading, Letter, LetterStatus, LetterType, QueuedLetter } from '@shared/features/letters';
import { mailingCard } from '@shared/features/mailings';
import { type Day, formatDay } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import type { Tone } from '../../components/tone';
import type { Snapshot } from '../../store';

/** A letter at any stage, as a list shows it. */
export type LetterRow = Omit<QueuedLetter, 'stage'> &
  Heading & {
    subject: string;
    stage: 'due' | LetterStatus;
  };

export const rowId = ({ subject, type, key }: LetterRow): string => `${subject}/${type}/${key}`;

/** Whether two rows can be one letter, before and after its issue. */
export const isSameMatter = (a: LetterRow, b: LetterRow): boolean =>
  a.subject === b.subject && a.type === b.type && a.providerId === b.providerId;

/** The same for a letter before and after its issue. */
export const matterOf = ({ subject, type, dueKey, key }: LetterRow): string =>
  `${subject}/${type}/${dueKey ?? key}`;

export function typeOf({ type }: LetterRow): LetterType {
  const found = LETTER_TYPES.find(({ name }) => name === type);
  if (!found) throw new Error(`No letter type ${type}`);
  return found;
}

export type FiledLetter = { subject: string; letter: Letter };

export const isLate = ({ mailBy }: LetterRow, today: Day): boolean => mailBy !== null && mailBy < today;

export const isSuperseded = ({ flag }: LetterRow): boolean => flag?.kind === 'superseded';

/** What lists call its type. */
export const formOf = (row: LetterRow): string => [row.form, typeOf(row).nickname].join(' ').trim();

export const isInDoubt = ({ output }: LetterRow): boolean => output?.isInDoubt === true;

/** AN-29: a notice from an earlier day that was never printed. */
export const needsNewDate = (row: LetterRow, today: Day): boolean =>
  row.stage === 'issued' && isLate(row, today) && !isSuperseded(row) && !isInDoubt(row);

/** AM-18: such a letter is still here if taking back was interrupted, or another workstation queued it meanwhile. */
export function isCancelled({ batch, stage }: LetterRow, { summaries }: Snapshot): boolean {
  const summary = batch && stage !== 'mailed' && stage !== 'withdrawn' && summaries.get(batch.id);
  return summary ? digestOf(summary, mailingCard)?.stage === 'cancelled' : false;
}

/** Whether a batch takes it. A twin waits until a worker has compared the two. */
export const isToPrint = (row: LetterRow, snapshot: Snapshot): boolean =>
  (row.stage === 'due' || row.stage === 'issued') &&
  !(row.problem || row.flag || isInDoubt(row) || awaitsSettling(row, snapshot) || isCancelled(row, snapshot));

export const isToMail = (row: LetterRow, today: Day): boolean =>
  row.stage === 'printed' && !isLate(row, today) && !isSuperseded(row) && !isInDoubt(row);

/** As they lie in the printer's tray. Those that have been in no job follow, in the order given. */
export const inPrintOrder = (rows: readonly LetterRow[]): LetterRow[] =>
  rows.toSorted(({ output: a }, { output: b }) => {
    if (!a || !b) return Number(!a) - Number(!b);
    return a.id === b.id ? a.place - b.place : a.id < b.id ? -1 : 1;
  });

export const FLAG_LABELS: Record<Flag['kind'], string> = { superseded: 'Superseded', twin: 'Issued twice' };

export const toneOf = ({ kind, isOpen }: Flag): Tone =>
  !isOpen ? 'plain' : kind === 'twin' ? 'caution' : 'problem';

export function standingOf(row: LetterRow, today: Day): { tone: Tone; text: string } {
  const { stage, mailBy, date } = row;
  if (stage === 'mailed') return { tone: 'good', text: 'Mailed' };
  if (stage === 'withdrawn') return { tone: 'plain', text: 'Withdrawn' };
  if (stage === 'due') {
    if (row.problem?.kind === 'held') return { tone: 'caution', text: 'Held' };
    if (row.problem) return { tone: 'problem', text: 'Cannot be written' };
    if (!mailBy) return { tone: 'plain', text: 'To print' };
    if (isLate(row, today)) return { tone: 'problem', text: 'Too late for its date' };
    return { tone: 'caution', text: mailBy === today ? 'Mail today' : `Mail by ${formatDay(mailBy)}` };
  }
  if (isSuperseded(row)) return { tone: 'caution', text: 'Do not mail' };
  if (isInDoubt(row)) return { tone: 'problem', text: 'Did it come out?' };
  if (needsNewDate(row, today)) return { tone: 'caution', text: 'To print, with a new date' };
  if (isLate(row, today)) return { tone: 'problem', text: `Not mailed on ${formatDay(date ?? today)}` };
  return { tone: 'caution', text: stage === 'issued' ? 'Issued, not printed' : 'Printed, to mail' };
}

/** Settling its subject's conflict may change what a due letter should say. */
export const awaitsSettling = ({ stage, subject }: LetterRow, { conflicts }: Snapshot): boolean =>
  stage === 'due' && conflicts.some((conflict) => conflict.subject === subject);
