import { Button, Progress } from '@mantine/core';
import { type ReactElement, useEffect, useState } from 'react';
import { Callout } from '../components/tone';
import { explainFailure, type Store, type Workstation } from '../store';
import { Doorway } from './doorway';
import { enterSample } from './places';

type Props = { workstation: Workstation; onOpen(store: Store, isSample: true): void; onBack(): void };

export function OpeningSample({ workstation, onOpen, onBack }: Props): ReactElement {
  const [share, setShare] = useState(0);
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const cancel = new AbortController();
    enterSample(workstation, async (done) => {
      setShare(done);
      // Lets the window draw, and hear Cancel.
      await new Promise((resolve) => setTimeout(resolve));
      cancel.signal.throwIfAborted();
    }).then(
      (store) => cancel.signal.aborted || onOpen(store, true),
      (error: unknown) => setFailure(explainFailure(error)),
    );
    return () => cancel.abort();
  }, [workstation, onOpen]);
  return (
    <Doorway
      title="Opening the sample county"
      lead={share < 1 ? 'Making up its members…' : 'Encrypting their records…'}
    >
      {failure ? (
        <Callout tone="problem">{failure}</Callout>
      ) : (
        <Progress value={share * 70} aria-label="Progress" animated={share === 1} />
      )}
      <div>
        <Button variant="default" onClick={onBack}>
          Cancel
        </Button>
      </div>
    </Doorway>
  );
}
