import { type Chore, useUpkeep } from '../../components/use-upkeep';
import type { Snapshot, Store } from '../../store';
import { mismatchesIn, subjectOf } from './mismatches';

const choresIn = (snapshot: Snapshot, store: Store): Chore[] =>
  mismatchesIn(snapshot, store).flatMap((each) =>
    'command' in each ? { ...each, cause: each.caseId, subject: subjectOf(each) } : [],
  );

/** Shows nothing. After each save it carries the case's coverage to its members, and their names back to the case. */
export function KeepInStep(): null {
  useUpkeep(choresIn);
  return null;
}
