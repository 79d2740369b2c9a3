import { addDays } from '@shared/kernel/calendar';
import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { type CaseAction, type Coverage, type CoverageEvent, personName } from '../cases';
import { givesLess } from '../changes';
import type { NoticeRules } from '../notice-rules';
import { actionsFor, heldBeside, partsOf } from './approvals';
import { isMapped, mapGeneral } from './mapping';
import type { PlannedAction, Row } from './planned-action';
import { isOfKind } from './traits';

/** AN-9 */
function follows(next: Coverage, closed: Coverage, records: RecordReader): boolean {
  const { personId, program, end, replacedBy } = closed;
  if (end === null || replacedBy || next.personId !== personId || next.program !== program) return false;
  if (isOfKind(closed, 'presumptive') && isOfKind(next, 'pregnancy')) return false;
  const [wasPlus, isPlus] = [closed, next].map((each) => heldBeside(each, records).length > 0);
  return (
    wasPlus === isPlus &&
    next.begin > closed.begin &&
    next.begin <= addDays(end, 1) &&
    (next.end === null || next.end > end)
  );
}

/** The closure, as it reads for only some of the people whom it named. */
function closingOnly(rows: Row[], decision: CaseAction, records: RecordReader): CaseAction {
  const { headline } = decision;
  const list = [...new Set(rows.map(({ coverage }) => personName(records, coverage.personId)))];
  return {
    ...decision,
    headline: headline && { ...headline, blanks: { ...headline.blanks, names: { list } } },
  };
}

/** A closure's reason and the worker's findings, without what it says of there being nothing left. */
const reasonsOf = (decision: CaseAction): CaseAction => ({
  ...decision,
  headline: null,
  sentences: decision.sentences.filter(({ key }) => key.startsWith('reason.') || key === 'details'),
});

/** The actions that tell of `event` in place of the closure of `was`. There are none if they are not mapped. */
function changeFrom(
  was: Coverage,
  closure: PlannedAction,
  event: CoverageEvent,
  records: RecordReader,
  rules: NoticeRules,
): PlannedAction[] {
  const { coverage } = event;
  const isLess = coverage.group !== was.group && givesLess(getGroup(coverage.group), getGroup(was.group));
  const closing = closure.decisions.map(
    (each): CaseAction => (isLess ? each : { ...each, what: 'change', adverse: null }),
  );
  const withClosure = (action: PlannedAction): PlannedAction => ({
    ...action,
    noticeType: closure.noticeType,
    decisions: [...closing, ...action.decisions],
    covers: [...closure.covers.map((each) => ({ ...each, followedBy: coverage.id })), ...action.covers],
  });
  // Nothing changes, but the application is owed its answer.
  if (coverage.group === was.group) {
    const approval = actionsFor(event, records, rules);
    return Array.isArray(approval) ? approval.map(withClosure) : [];
  }
  const change = mapGeneral('C03', coverage.program, [coverage], rules);
  if (!isMapped(change)) return [];
  const { row, words, ...parts } = partsOf(event, records);
  const effective = isLess && was.end ? addDays(was.end, 1) : coverage.begin;
  const rows = [{ ...row, effective, formerGroup: was.group }];
  const reasons = isLess ? closing.map(reasonsOf) : [];
  return [withClosure({ ...change, ...parts, rows, isMain: true, words: [...reasons, ...words] })];
}

/**
 * AN-9: where new coverage follows what a closure ends, the two are one change, which stays adverse if it gives
 * less. It gives what is left of the closure with those changes, and the events that they leave untold.
 */
export function joinToClosure(
  closure: PlannedAction,
  events: readonly CoverageEvent[],
  records: RecordReader,
  rules: NoticeRules,
): { actions: PlannedAction[]; events: readonly CoverageEvent[] } {
  const actions: PlannedAction[] = [];
  const rows: Row[] = [];
  let left = events;
  for (const row of closure.rows) {
    const event = left.find(
      (each) => each.meaning === 'created' && follows(each.coverage, row.coverage, records),
    );
    const change = event ? changeFrom(row.coverage, closure, event, records, rules) : [];
    if (change.length === 0) rows.push(row);
    else left = left.filter((each) => each !== event);
    actions.push(...change);
  }
  if (actions.length === 0) return { actions: [closure], events };
  if (rows.length > 0)
    actions.push({ ...closure, rows, words: closure.words.map((each) => closingOnly(rows, each, records)) });
  return { actions, events: left };
}
