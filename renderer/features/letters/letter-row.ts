import { LETTER_TYPES } from '@shared/features';
import type { Flag, Heading, Letter, LetterStatus, LetterType, QueuedLetter } from '@shared/features/letters';
import { type Day, formatDay } from '@shared/kernel/calendar';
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

export function typeOf({ type }: LetterRow): LetterType {
  const found = LETTER_TYPES.find(({ name }) => name === type);
  if (!found) throw new Error(`No letter type ${type}`);
  return found;
}

export type FiledLetter = { subject: string; letter: Letter };

export const isLate = ({ mailBy }: LetterRow, today: Day): boolean => mailBy !== null && mailBy < today;

export const isSuperseded = ({ flag }: LetterRow): boolean => flag?.kind === 'superseded';

export const FLAG_LABELS: Record<Flag['kind'], string> = { superseded: 'Superseded', twin: 'Issued twice' };

export const toneOf = ({ kind, isOpen }: Flag): Tone =>
  !isOpen ? 'plain' : kind === 'twin' ? 'caution' : 'problem';

export function standingOf(row: LetterRow, today: Day): { tone: Tone; text: string } {
  const { stage, mailBy, date } = row;
  if (stage === 'mailed') return { tone: 'good', text: 'Mailed' };
  if (stage === 'withdrawn') return { tone: 'plain', text: 'Withdrawn' };
  if (stage === 'due') {
    if (!mailBy) return { tone: 'plain', text: 'To print' };
    if (isLate(row, today)) return { tone: 'problem', text: 'Too late for its date' };
    return { tone: 'caution', text: mailBy === today ? 'Mail today' : `Mail by ${formatDay(mailBy)}` };
  }
  if (isSuperseded(row)) return { tone: 'caution', text: 'Do not mail' };
  if (isLate(row, today)) return { tone: 'problem', text: `Not mailed on ${formatDay(date ?? today)}` };
  return { tone: 'caution', text: stage === 'issued' ? 'Issued, not printed' : 'Printed, to mail' };
}

/** Settling its subject's conflict may change what a due letter should say. */
export const awaitsSettling = ({ stage, subject }: LetterRow, { conflicts }: Snapshot): boolean =>
  stage === 'due' && conflicts.some((conflict) => conflict.subject === subject);
