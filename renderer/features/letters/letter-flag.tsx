import { Button } from '@mantine/core';
import { type Flag, type Letter, markTwinsChecked, retractLetter } from '@shared/features/letters';
import type { ReactElement } from 'react';
import { useMay } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { FLAG_LABELS, type LetterRow, toneOf } from './letter-row';

type Props = { row: LetterRow; letter: Letter; flag: Flag };

/** Why a letter is superseded or has a twin, with the step that settles it where no other letter does. */
export function LetterFlag({ row, letter, flag }: Props): ReactElement {
  const [run, mayIssue] = [useRun(), useMay('letters.issue')];
  const step =
    flag.kind === 'twin'
      ? { label: 'Mark as checked', command: markTwinsChecked }
      : row.stage === 'mailed' &&
        !letter.hasDeadlines && { label: 'I have told them', command: retractLetter };
  const action = mayIssue && flag.isOpen && step && (
    <Button
      size="xs"
      variant="default"
      onClick={() => run(step.command, { subject: row.subject, letterId: letter.id })}
    >
      {step.label}
    </Button>
  );
  return (
    <Callout tone={toneOf(flag)} action={action}>
      <b>{FLAG_LABELS[flag.kind]}.</b> {flag.why} {flag.next}
    </Callout>
  );
}
