import { Button, Text } from '@mantine/core';
import type { Endpoint } from '@shared/sync/endpoint';
import { type ReactElement, type ReactNode, useCallback, useState } from 'react';
import { useSession, useStanding } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLoaded } from '../../components/use-loaded';
import { type Trouble, troubleOf } from '../../sync';

type Props<Output, Given> = {
  endpoint: Endpoint<unknown, Output, Given>;
  input: NoInfer<Given>;
  children(answer: Output, askAgain: () => void): ReactNode;
};

function NoAnswer({ trouble, askAgain }: { trouble: Trouble; askAgain(): void }): ReactElement {
  const isOffline = trouble.kind === 'no-line';
  return (
    <Callout
      tone={isOffline ? 'plain' : 'problem'}
      action={
        <Button size="xs" variant="default" onClick={askAgain}>
          Try again
        </Button>
      }
    >
      {isOffline && 'This page needs the line, because it reads from every office. '}
      {trouble.message}
    </Callout>
  );
}

/** Shows headquarters' answer, or why there is none. */
export function Asked<Output, Given>({ endpoint, input, children }: Props<Output, Given>): ReactElement {
  const { client } = useSession();
  const [tries, setTries] = useState(0);
  // A new workstation is known to headquarters only after its first sync.
  const isKnown = useStanding().progress.lastSyncAt !== null;
  const question = JSON.stringify(input);
  const loaded = useLoaded(
    endpoint.path + question,
    // biome-ignore lint/correctness/useExhaustiveDependencies: the last two are reasons to ask again.
    useCallback(
      (): Promise<{ answer: Output } | { trouble: Trouble }> =>
        client.ask(endpoint, JSON.parse(question)).then(
          (answer) => ({ answer }),
          (error: unknown) => ({ trouble: troubleOf(error) }),
        ),
      [client, endpoint, question, tries, isKnown],
    ),
  );
  const askAgain = (): void => setTries((count) => count + 1);
  // An answer stays up if asking again fails, since it may hold a code that is shown only once.
  const [kept, setKept] = useState<{ question: string; answer: Output }>();
  if (loaded && 'answer' in loaded && loaded.answer !== kept?.answer)
    setKept({ question, answer: loaded.answer });
  if (!loaded)
    return (
      <Text c="dimmed" role="status">
        Asking headquarters…
      </Text>
    );
  return (
    <>
      {'trouble' in loaded && <NoAnswer trouble={loaded.trouble} askAgain={askAgain} />}
      {kept?.question === question && children(kept.answer, askAgain)}
    </>
  );
}
