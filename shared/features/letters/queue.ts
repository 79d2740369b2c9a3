import type { Day } from '@shared/kernel/calendar';
import { type Digest, defineDigest } from '@shared/kernel/digest';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import type { LetterFormat } from '../members';
import { type Flag, flagsOf } from './flags';
import { formatOf, lettersOf, statusOf } from './letter';
import type { DueLetter, LetterType } from './letter-type';
import { findOutput, type Output } from './output';

/** A letter on its way out: due, or issued and not yet mailed. An issued letter's key is its id. */
export type QueuedLetter = DueLetter & {
  type: string;
  stage: 'due' | 'issued' | 'printed';
  date: Day | null;
  number: number | null;
  flag: Flag | null;
  format: LetterFormat;
  /** These three are for an issued letter. */
  dueKey?: string;
  envelopes?: number;
  output?: Output;
};

export function queueOf(
  records: RecordReader,
  types: readonly LetterType[],
  standards: Standards,
): QueuedLetter[] {
  const due = types.flatMap(({ name: type, due, format }) =>
    due(records, standards).map(
      (letter): QueuedLetter => ({
        ...letter,
        type,
        stage: 'due',
        date: null,
        number: null,
        flag: null,
        format: letter.format ?? format(records),
      }),
    ),
  );
  const flags = flagsOf(records, types);
  const unmailed = lettersOf(records).flatMap((letter): QueuedLetter[] => {
    const stage = statusOf(records, letter);
    if (stage === 'mailed' || stage === 'withdrawn') return [];
    const { id: key, type, form, title, about, providerId, date, number, hasDeadlines } = letter;
    const flag = flags.get(key) ?? null;
    return [
      {
        key,
        type,
        form,
        title,
        about,
        providerId,
        stage,
        date,
        number,
        flag,
        format: formatOf(letter),
        ...(letter.makeup && { workerId: letter.makeup.sender.id }),
        batch: letter.batch,
        dueKey: letter.dueKey,
        envelopes: letter.copies.length,
        output: findOutput(records, letter),
        mailBy: hasDeadlines ? date : null,
      },
    ];
  });
  return [...due, ...unmailed];
}

export function queueDigest(types: readonly LetterType[]): Digest<QueuedLetter[]> {
  return defineDigest({
    name: 'letters',
    compute: (records, { standards }) => queueOf(records, types, standards),
  });
}
