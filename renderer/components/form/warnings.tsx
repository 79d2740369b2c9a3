import { Checkbox } from '@mantine/core';
import type { Finding } from '@shared/kernel/refusal';
import { type ReactElement, useState } from 'react';
import { FindingText } from '../findings';
import { Callout } from '../tone';
import { useFormState } from './form-state';

type Confirmation = { findings: Finding[]; isUnconfirmed: boolean; confirm(isRight: boolean): void };

/** A tick holds only for the words that it was given to. */
export function useWarnings(findings: Finding[]): Confirmation {
  const [confirmed, setConfirmed] = useState('');
  const words = findings.map(({ message }) => message).join();
  return {
    findings,
    isUnconfirmed: words !== '' && confirmed !== words,
    confirm: (isRight) => setConfirmed(isRight ? words : ''),
  };
}

export function Warnings({ findings, isUnconfirmed, confirm }: Confirmation): ReactElement | null {
  const { wasSubmitted } = useFormState();
  if (findings.length === 0) return null;
  return (
    <div data-needs-attention>
      <Callout tone="caution">
        {findings.map((warning) => (
          <div key={warning.message + warning.field}>
            <FindingText finding={warning} />
          </div>
        ))}
        <Checkbox
          mt={6}
          label="I have checked, and it is right"
          checked={!isUnconfirmed}
          error={wasSubmitted && isUnconfirmed && 'Tick this to save, or correct the form.'}
          onChange={({ currentTarget }) => confirm(currentTarget.checked)}
        />
      </Callout>
    </div>
  );
}
