import type { Records } from '@shared/kernel/records';
import { useCallback, useEffect, useState } from 'react';
import { useSession, useSnapshot } from './session';

type Loaded<Value> = { key: string; value: Value } | { key: string; error: unknown };

/**
 * The latest result of `load`, which must be memoized. While it loads again the old value stays, unless `key`
 * has changed: one member's facts are never shown for another. A failure goes to the nearest error boundary.
 */
export function useLoaded<Value>(key: string, load: () => Promise<Value>): Value | undefined {
  const [loaded, setLoaded] = useState<Loaded<Value>>();
  useEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setLoaded({ key, value }),
      (error: unknown) => isWanted && setLoaded({ key, error }),
    );
    return () => {
      isWanted = false;
    };
  }, [key, load]);
  if (!loaded || loaded.key !== key) return undefined;
  if ('error' in loaded) throw loaded.error;
  return loaded.value;
}

/** As `useLoaded`, and loaded again after every save. */
export function useLive<Value>(key: string, load: () => Promise<Value>): Value | undefined {
  const snapshot = useSnapshot();
  return useLoaded(
    key,
    useCallback(() => snapshot && load(), [snapshot, load]),
  );
}

export function useRecords(subject: string): Records | undefined {
  const { store } = useSession();
  const { summaries, reference } = useSnapshot();
  // A subject's summary is replaced whenever its records are.
  const summary = summaries.get(subject);
  return useLoaded(
    subject,
    useCallback(
      async () => (summary ? store.load(subject) : reference),
      [store, subject, summary, reference],
    ),
  );
}
