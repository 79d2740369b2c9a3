import { dayInWords } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { TaskSource } from '@shared/kernel/task';
import { awaitsMailing, type Letter, letterKind, standingLetters } from './letter';
import { LETTER_RULE } from './letter-type';
import { type Cause, type Grounds, type Superseded, supersededLetters } from './superseded';
import { twinsAmong, uncheckedTwinsOf } from './twins';

/** What a worker must know before relying on a letter, in words that lists, tasks and the letter's page share. */
export type Flag = {
  kind: 'superseded' | 'twin';
  why: string;
  /** What to do about it, or what was done. */
  next: string;
  isOpen: boolean;
};

const CAUSES: Record<Cause, string> = {
  groundless: 'It reports a change that is not on file, most likely because of a sync conflict.',
  builtOn: 'It builds on a letter that is superseded.',
  contradicted: 'Another workstation issued a letter on the same matter, and the two disagree.',
  setAside: 'Its reader has been asked to set it aside.',
};

const mention = ({ number, date }: Letter): string => `${number} of ${dayInWords(date)}`;

function nextStep({ letter, correctedBy, isOpen }: Superseded, records: RecordReader): string {
  if (correctedBy) return `Letter ${mention(correctedBy)} corrects it.`;
  if (!isOpen) return 'Its reader has been told.';
  if (awaitsMailing(records, letter))
    return 'Do not mail it: withdraw it. If it has gone out, mark it as mailed.';
  return letter.hasDeadlines
    ? 'Send the corrected notice that is due.'
    : 'Tell its reader that it does not hold, and record that you did.';
}

function flagsOfType(records: RecordReader, grounds: Grounds): Map<string, Flag> {
  const flags = new Map<string, Flag>();
  for (const each of supersededLetters(records, grounds)) {
    const { letter, cause, isOpen } = each;
    const why = (cause === 'groundless' && grounds.whyGroundless) || CAUSES[cause];
    flags.set(letter.id, { kind: 'superseded', why, next: nextStep(each, records), isOpen });
  }
  const standing = standingLetters(records, grounds.name);
  // Dealing with a superseded letter deals with its twin too.
  const pairs = twinsAmong(records, standing).filter((pair) => !pair.some(({ id }) => flags.has(id)));
  for (const letter of standing) {
    const [twin] = uncheckedTwinsOf(records, letter, pairs);
    if (!twin) continue;
    flags.set(letter.id, {
      kind: 'twin',
      why: `A second letter on the same matter (letter ${mention(twin)}) was issued without sight of it, as on another workstation.`,
      next: 'Withdraw one that has not gone out, or mark them as checked.',
      isOpen: true,
    });
  }
  return flags;
}

/** By letter id. */
export const flagsOf = (records: RecordReader, types: readonly Grounds[]): Map<string, Flag> =>
  new Map(types.flatMap((type) => [...flagsOfType(records, type)]));

const TASKS = {
  superseded: { group: 'Superseded letters', state: 'is superseded' },
  twin: { group: 'Letters issued twice', state: 'was issued twice' },
};

/** One task for each superseded issue, and one for each matter that has twins. */
export function letterTasks(types: readonly Grounds[]): TaskSource {
  return (records) => {
    const tasks = [...flagsOf(records, types)]
      .filter(([, { isOpen }]) => isOpen)
      .map(([id, { kind, why, next }]) => {
        const letter = records.get(letterKind, id);
        const { group, state } = TASKS[kind];
        const text = `Letter ${mention(letter)} ${state}. ${why} ${next}`;
        const matter = kind === 'twin' ? letter.type + letter.dueKey : letter.issueId + next;
        return [matter, { group, text, rule: LETTER_RULE, due: letter.date, place: 'letters' }] as const;
      });
    return [...new Map(tasks).values()];
  };
}
