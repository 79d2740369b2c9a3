import { Button, Text } from '@mantine/core';
import { INPUT_RULE } from '@shared/kernel/refusal';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { ChoiceField, PlainForm } from '../../components/form';
import { isInDoubt, type LetterRow } from './letter-row';

export const LAST_LETTER = 'Which was the last letter that came out?';

type Props = {
  /** In the order of printing. */
  rows: readonly LetterRow[];
  onAnswer(count: number): Promise<void>;
  onClose(): void;
};

/** AN-37: after a jam, and for a job whose fate is not known. There is no default, since a guess loses letters. */
export function LastLetterForm({ rows, onAnswer, onClose }: Props): ReactElement {
  const isDoubt = rows.some(isInDoubt);
  const isFile = rows.every(({ output }) => output?.how === 'saved');
  const choices = [
    { value: '0', label: 'None came out' },
    ...(isDoubt ? [{ value: 'all', label: 'They all came out' }] : []),
    ...rows.map(({ name, form, number }, place) => ({
      value: String(place + 1),
      label: `${name}: ${form}, letter ${number} (${place + 1} of ${rows.length})`,
    })),
  ];
  const missing = { rule: INPUT_RULE, field: 'last', message: 'Choose a letter, or that none came out.' };
  return (
    <PlainForm
      label="Last letter"
      submitLabel={isDoubt ? 'Save' : 'Print the rest again'}
      check={({ last }) => (last ? [] : [missing])}
      onSubmit={({ last }) => onAnswer(last === 'all' ? rows.length : Number(last))}
      otherActions={
        <Button variant="default" onClick={onClose}>
          Not now
        </Button>
      }
    >
      <Text size="sm">
        {plural(rows.length, 'letter')}, from <b>{rows[0]?.name}</b> to <b>{rows.at(-1)?.name}</b>.{' '}
        {isDoubt && isFile
          ? 'Look for their file where you save PDFs. If it is there and opens, they all came out.'
          : 'Wait until the printer has stopped. A letter counts only if every page of every copy is good: shred any others.'}{' '}
        The letters after the one that you choose go out again.
      </Text>
      <ChoiceField name="last" label="The last good letter" choices={choices} />
    </PlainForm>
  );
}
