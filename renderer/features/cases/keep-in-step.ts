import type { Summary } from '@shared/kernel/digest';
import { useEffect, useRef } from 'react';
import { useIsPartial, useLineState, useMay, useSession, useSnapshot } from '../../components/session';
import { announceFailure } from '../../components/use-run';
import type { Snapshot, Store } from '../../store';
import { mismatchesIn, subjectOf } from './mismatches';

/** What has been tried for a case as it stands, so that a refusal is not tried over and over. */
const tried = new WeakMap<Summary, Set<string>>();

/** One that warns, or whose member has a conflict, is left for a worker to look at. */
async function putRight(snapshot: Snapshot, store: Store): Promise<void> {
  for (const mismatch of mismatchesIn(snapshot, store)) {
    const summary = snapshot.summaries.get(mismatch.caseId);
    const isHeld = snapshot.conflicts.some(({ subject }) => subject === subjectOf(mismatch));
    if (!summary || isHeld || !('command' in mismatch)) continue;
    const { command, input } = mismatch;
    const [keys, key] = [tried.get(summary) ?? new Set<string>(), JSON.stringify(input)];
    if (keys.has(key)) continue;
    tried.set(summary, keys.add(key));
    const [trial] = await store.tryEach(command, [input]);
    if (trial?.ok && trial.warnings.length === 0) await store.run(command, input);
  }
}

/** Shows nothing. After each save it carries the case's coverage to its members, and their names back to the case. */
export function KeepInStep(): null {
  const [{ store }, snapshot, mayWrite] = [useSession(), useSnapshot(), useMay('cases.write')];
  // Halfway through a sync, a case can be here without what its worker did next.
  const [{ isBusy }, isPartial] = [useLineState(), useIsPartial()];
  const running = useRef(Promise.resolve());
  useEffect(() => {
    if (!mayWrite || isBusy || isPartial || mismatchesIn(snapshot, store).length === 0) return;
    running.current = running.current.then(() => putRight(store.snapshot(), store)).catch(announceFailure);
  }, [snapshot, store, mayWrite, isBusy, isPartial]);
  return null;
}
