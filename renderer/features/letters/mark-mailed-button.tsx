import { Button, type ButtonProps } from '@mantine/core';
import { markMailed } from '@shared/features/letters';
import { type ReactElement, useState } from 'react';
import { useToday } from '../../components/session';
import { useRun } from '../../components/use-run';

type Props = ButtonProps & {
  letters: { subject: string; letterId: string }[];
  autoFocus?: boolean;
  onDone?(): void;
};

/** Marks each of the letters as mailed today. */
export function MarkMailedButton({ letters, onDone, ...button }: Props): ReactElement {
  const [run, day] = [useRun(), useToday()];
  const [isMarking, setMarking] = useState(false);
  async function markAll(): Promise<void> {
    setMarking(true);
    for (const letter of letters) await run(markMailed, { ...letter, day });
    setMarking(false);
    onDone?.();
  }
  return <Button {...button} loading={isMarking} onClick={markAll} />;
}
