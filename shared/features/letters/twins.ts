import type { RecordReader } from '@shared/kernel/records';
import { hasEvent, type Letter, letterKind } from './letter';

type Twins = readonly [Letter, Letter];

/** AN-35: two notices about a case are on one matter only if they overlap, under whichever key. */
function areOnOneMatter(a: Letter, b: Letter): boolean {
  if (a.type !== b.type) return false;
  if (!a.makeup) return a.dueKey === b.dueKey;
  const subjectsOf = ({ covers, corrects }: Letter): string[] => [
    ...covers.map(({ id, coverageId = '' }) => id + coverageId),
    ...corrects,
  ];
  return subjectsOf(a).some((id) => subjectsOf(b).includes(id));
}

/**
 * The pairs among these letters that are about one matter, and whose issuers each lacked the other's letter.
 * A pair is over once a letter has been issued in sight of both.
 */
export function twinsAmong(records: RecordReader, letters: readonly Letter[]): Twins[] {
  const knowledge = letters.map((letter) => ({ letter, knew: new Set(letter.follows) }));
  const areFollowed = (a: Letter, b: Letter): boolean =>
    knowledge.some(({ knew }) => knew.has(a.id) && knew.has(b.id));
  // What a letter followed is lost when it is copied under new ids, and then nothing can be told from it.
  const isTraceable = ({ follows }: Letter): boolean => follows.every((id) => records.find(letterKind, id));
  return knowledge.flatMap(({ letter: later, knew }, place) =>
    letters
      .slice(0, place)
      .filter(({ id, issueId }) => !knew.has(id) && issueId !== later.issueId)
      .filter((earlier) => areOnOneMatter(earlier, later))
      .filter((earlier) => !earlier.follows.includes(later.id) && !areFollowed(earlier, later))
      .map((earlier): Twins => [earlier, later])
      .filter((pair) => pair.every(isTraceable)),
  );
}

/** The twins of a letter, among these, that no worker has yet compared it with. */
export function uncheckedTwinsOf(records: RecordReader, letter: Letter, pairs: readonly Twins[]): Letter[] {
  return pairs
    .filter((pair) => pair.some(({ id }) => id === letter.id))
    .filter((pair) => !pair.every((each) => hasEvent(records, each, 'checked')))
    .flatMap((pair) => pair.filter(({ id }) => id !== letter.id));
}
