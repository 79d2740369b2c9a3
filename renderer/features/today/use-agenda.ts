import { useCallback, useEffect, useMemo, useState } from 'react';
import { useSearchParams } from 'react-router';
import { useGathered } from '../../components/gathering';
import { useSession, useSnapshot, useWorker } from '../../components/session';
import { useLoaded } from '../../components/use-loaded';
import type { Store } from '../../store';
import { agendaOf, comingRows, type Row, withRows } from './agenda';
import { type Choice, choiceIn, firstChoiceOf, queryOf, type Rows } from './choice';

/** Until the lock, so that the next worker starts afresh. */
const lastChoices = new WeakMap<Store, Choice>();

/** The choice is in the address, for links and the back button. The rail's plain link brings back the last one. */
export function useChoice(): [Choice, (changes: Partial<Choice>) => void] {
  const [{ store }, me] = [useSession(), useWorker()];
  const [query, setQuery] = useSearchParams();
  // The address follows a moment later, and a second choice made meanwhile must not undo the first.
  const [choice, setChoice] = useState(() =>
    query.has('when') ? choiceIn(query) : (lastChoices.get(store) ?? firstChoiceOf(me)),
  );
  useEffect(() => void lastChoices.set(store, choice), [store, choice]);
  function choose(changes: Partial<Choice>): void {
    const next = { ...choice, ...changes };
    setChoice(next);
    setQuery(queryOf(next), { replace: true });
  }
  return [choice, choose];
}

const NONE: readonly Row[] = [];

export function useAgenda(): readonly Row[] {
  const { store, screens } = useSession();
  const snapshot = useSnapshot();
  const agenda = agendaOf(snapshot, store, screens.agenda);
  const load = useCallback(async () => {
    const rows = (await Promise.all(screens.loadedAgenda.map((source) => source(snapshot, store)))).flat();
    return rows.length > 0 ? rows : NONE;
  }, [screens, snapshot, store]);
  const loaded = useLoaded('agenda', load) ?? NONE;
  return useMemo(() => withRows(agenda, loaded), [agenda, loaded]);
}

export function useRows(): Rows {
  const [open, coming] = [useAgenda(), useGathered(comingRows)];
  return useMemo(() => ({ open, coming }), [open, coming]);
}
