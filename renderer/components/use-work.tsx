import { type ReactElement, useState } from 'react';
import { explainFailure } from '../store';
import { Callout, type Tone } from './tone';

export type Told = { tone: Tone; text: string } | undefined;

export type Work = {
  isBusy: boolean;
  /** How the last piece of work ended. */
  outcome: ReactElement;
  start(work: () => Promise<Told>): void;
};

/** For a step that takes a moment, and whose result should stay on the page. */
export function useWork(): Work {
  const [state, setState] = useState<{ isBusy: boolean; told?: Told }>({ isBusy: false });
  const { isBusy, told } = state;
  return {
    isBusy,
    // Out of the flow while it is empty, so that it leaves no gap. It must stay, to be announced.
    outcome: (
      <div aria-live="polite" style={told ? undefined : { position: 'absolute' }}>
        {told && <Callout tone={told.tone}>{told.text}</Callout>}
      </div>
    ),
    start(work) {
      setState({ isBusy: true });
      void work()
        .catch((error: unknown): Told => ({ tone: 'problem', text: explainFailure(error) }))
        .then((result) => setState({ isBusy: false, told: result }));
    },
  };
}
