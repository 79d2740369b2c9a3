import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { Cover, Letter } from '../letters';
import { actionKind, type CaseAction } from './action';
import { type Coverage, coverageKind, OPENED_IN_ERROR } from './coverage';

/** AN-4: all that is untold about the opening of one coverage, however many decisions it took. */
export type CoverageEvent = {
  /** As it is now. */
  coverage: Coverage;
  /** AN-6 */
  meaning: 'created' | 'start-modified' | 'revoked';
  /** Oldest first. */
  decisions: CaseAction[];
  /** The start that the household knows of. Null for coverage that is new to them. */
  formerBegin: Day | null;
  /** The date of the last letter that told of it. */
  toldOn: Day | null;
};

/** Such a decision is told through its coverage, and so follows what becomes of that. */
export const makesEvents = ({ what, coverageIds, formerBegin }: CaseAction): boolean =>
  coverageIds.length > 0 && (what === 'approval' || formerBegin !== null);

/** One decision can be told on several notices, so a letter names the coverage that it told of. */
export const coversOfEvent = ({ coverage, decisions }: CoverageEvent): Cover[] =>
  decisions.map(({ id, what, adverse }) => ({
    id,
    what,
    effective: adverse?.effective ?? null,
    coverageId: coverage.id,
    begin: coverage.begin,
    end: coverage.end,
  }));

function findEvent(coverage: Coverage, all: CaseAction[], told: Letter[]): CoverageEvent | undefined {
  const naming = all.filter(({ coverageIds }) => coverageIds.includes(coverage.id));
  if (naming.some(({ what, isVoid }) => what === 'approval' && isVoid)) return undefined;
  const findDay = (decision: CaseAction): Day | undefined =>
    told.find(({ covers }) =>
      covers.some((each) => each.id === decision.id && each.coverageId === coverage.id),
    )?.date ??
    decision.toldByHand ??
    undefined;
  const decisions = naming.filter((each) => !each.isVoid && !each.needsNoLetter && !findDay(each));
  const [first] = decisions;
  if (!first) return undefined;
  const { formerBegin } = first;
  const event = { coverage, decisions, formerBegin, toldOn: naming.map(findDay).findLast(Boolean) ?? null };
  if (formerBegin === null) return coverage.replacedBy ? undefined : { ...event, meaning: 'created' };
  // An advance notice that was put off leaves the coverage some days.
  const isInError = coverage.replacedBy !== null && coverage.closureReason === OPENED_IN_ERROR;
  if (isInError || decisions.some(({ adverse }) => adverse)) return { ...event, meaning: 'revoked' };
  // Coverage that was closed or moved before its first day has no start left to correct.
  if (coverage.replacedBy || coverage.begin === formerBegin) return undefined;
  return { ...event, meaning: 'start-modified' };
}

/** AN-3: events are not stored. `told` are the letters that stand. */
export function eventsAfter(told: Letter[], records: RecordReader): CoverageEvent[] {
  const all = records.all(actionKind).filter(makesEvents);
  return [...new Set(all.flatMap(({ coverageIds }) => coverageIds))].flatMap((id) => {
    const coverage = records.find(coverageKind, id);
    return (coverage && findEvent(coverage, all, told)) ?? [];
  });
}
