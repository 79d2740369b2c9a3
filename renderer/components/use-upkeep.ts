import type { Command } from '@shared/kernel/command';
import type { Summary } from '@shared/kernel/digest';
import { useEffect, useRef } from 'react';
import type { Snapshot, Store } from '../store';
import { useIsPartial, useLineState, useMay, useSession, useSnapshot } from './session';
import { announceFailure } from './use-run';

/** A command that needs no worker to start it. `cause` is the case that calls for it, and `subject` whom it changes. */
export type Chore = { cause: string; subject: string; command: Command; input: object };
type Chores = (snapshot: Snapshot, store: Store) => readonly Chore[];

/** What has been tried for a case as it stands, so that a refusal is not tried over and over. */
const tried = new WeakMap<Summary, Set<string>>();

/** One that warns, or whose subject has a conflict, is left for a worker to look at. */
async function runChores(choresIn: Chores, store: Store): Promise<void> {
  const snapshot = store.snapshot();
  for (const { cause, subject, command, input } of choresIn(snapshot, store)) {
    const summary = snapshot.summaries.get(cause);
    if (!summary || snapshot.conflicts.some((conflict) => conflict.subject === subject)) continue;
    const [keys, key] = [tried.get(summary) ?? new Set<string>(), JSON.stringify(input)];
    if (keys.has(key)) continue;
    tried.set(summary, keys.add(key));
    const [trial] = await store.tryEach(command, [input]);
    if (trial?.ok && trial.warnings.length === 0) await store.run(command, input);
  }
}

/** Does the chores after each save, in the name of the worker who is signed in. */
export function useUpkeep(choresIn: Chores): void {
  const [{ store }, snapshot, mayWrite] = [useSession(), useSnapshot(), useMay('cases.write')];
  // Halfway through a sync, a case can be here without what its worker did next.
  const [{ isBusy }, isPartial] = [useLineState(), useIsPartial()];
  const running = useRef(Promise.resolve());
  useEffect(() => {
    if (!mayWrite || isBusy || isPartial || choresIn(snapshot, store).length === 0) return;
    running.current = running.current.then(() => runChores(choresIn, store)).catch(announceFailure);
  }, [choresIn, snapshot, store, mayWrite, isBusy, isPartial]);
}
