import { Button, type ButtonProps } from '@mantine/core';
import { markMailed } from '@shared/features/letters';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { useSession, useToday } from '../../components/session';
import { announceProblem } from '../../components/use-run';
import type { LetterRow } from './letter-row';
import { saveEach } from './make-ready';

const LETTERS_PER_WRITE = 100;

type Props = ButtonProps & { rows: readonly LetterRow[]; autoFocus?: boolean; onDone?(): void };

/** Marks each of the letters as mailed today. */
export function MarkMailedButton({ rows, onDone, ...button }: Props): ReactElement {
  const [{ store }, day] = [useSession(), useToday()];
  const [isMarking, setMarking] = useState(false);
  async function markAll(): Promise<void> {
    setMarking(true);
    const problems: string[] = [];
    const requests = rows.map((row) => ({ row, input: { letterId: row.key, day } }));
    for (let done = 0; done < requests.length; done += LETTERS_PER_WRITE) {
      const part = requests.slice(done, done + LETTERS_PER_WRITE);
      await saveEach(store, markMailed, part, ({ name }, why) => problems.push(`${name}: ${why}`));
    }
    if (problems.length > 0)
      announceProblem(`${plural(problems.length, 'letter')} could not be marked as mailed. ${problems[0]}`);
    setMarking(false);
    onDone?.();
  }
  return <Button {...button} loading={isMarking} onClick={markAll} />;
}
