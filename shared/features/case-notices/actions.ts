import { addDays } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import {
  type CaseAction,
  type CoverageEvent,
  coverageKind,
  coverOf,
  coversOfEvent,
  makesEvents,
  untoldEvents,
} from '../cases';
import type { NoticeRules } from '../notice-rules';
import { actionsFor, heldBeside } from './approvals';
import { joinToClosure } from './closures';
import { isMapped, mapGeneral, type Unmapped } from './mapping';
import { codeOf, type PlannedAction, rowOf } from './planned-action';
import { isOfKind } from './traits';

export type Untellable = Unmapped & { decision: CaseAction };

function inOwnWords(
  decision: CaseAction,
  records: RecordReader,
  rules: NoticeRules,
): PlannedAction | Unmapped {
  const { program, what, coverageIds, day } = decision;
  const coverages = coverageIds.flatMap((id) => records.find(coverageKind, id) ?? []);
  const mapped = mapGeneral(codeOf(decision, records), program, coverages, rules);
  if (!isMapped(mapped)) return mapped;
  const rows = coverages.map((each) => {
    const after = each.end && what === 'closure' ? addDays(each.end, 1) : undefined;
    return rowOf(each, records, {
      effective: decision.adverse?.effective ?? after ?? (what === 'change' ? each.begin : day),
    });
  });
  return {
    ...mapped,
    program,
    rows,
    isMain: true,
    decisions: [decision],
    covers: [coverOf(decision)],
    words: [decision],
  };
}

/** AN-23 */
const findPregnancy = (
  { coverage, meaning }: CoverageEvent,
  events: readonly CoverageEvent[],
): CoverageEvent | undefined =>
  meaning === 'created' && isOfKind(coverage, 'presumptive')
    ? events.find(
        (each) =>
          each.meaning === 'created' &&
          each.coverage.personId === coverage.personId &&
          isOfKind(each.coverage, 'pregnancy'),
      )
    : undefined;

function tellEvents(
  events: readonly CoverageEvent[],
  records: RecordReader,
  rules: NoticeRules,
): { actions: PlannedAction[]; unmapped: Untellable[] } {
  const results = new Map(
    events
      .filter((event) => !findPregnancy(event, events))
      .map((event) => [event, actionsFor(event, records, rules)]),
  );
  const actions: PlannedAction[] = [];
  const unmapped: Untellable[] = [];
  for (const event of events) {
    const { coverage, meaning, decisions } = event;
    const pregnancy = findPregnancy(event, events);
    // AN-22
    const beside = meaning === 'created' ? heldBeside(coverage, records) : [];
    const host = events.find(
      (each) => each.meaning === 'created' && beside.some(({ id }) => id === each.coverage.id),
    );
    const own = results.get(pregnancy ?? event) ?? [];
    const hosts = (host && results.get(host)) ?? [];
    const [failure] = [own, hosts].flatMap((each) => (Array.isArray(each) ? [] : each));
    if (failure) unmapped.push(...decisions.map((decision) => ({ ...failure, decision })));
    if (!Array.isArray(own) || !Array.isArray(hosts)) continue;
    const linked = pregnancy && { decisions, covers: coversOfEvent(event), words: [] };
    actions.push(
      ...own.map((each) => ({ ...each, ...linked, noticeType: hosts[0]?.noticeType ?? each.noticeType })),
    );
  }
  return { actions, unmapped };
}

/** AN-5, AN-9, AN-13: the primary actions of decisions that are told together, one for each coverage. */
export function primaryActions(
  decisions: readonly CaseAction[],
  records: RecordReader,
  rules: NoticeRules,
): { actions: PlannedAction[]; unmapped: Untellable[] } {
  const ids = new Set(decisions.map(({ id }) => id));
  // An event is told whole, and goes with the first of its decisions.
  let events: readonly CoverageEvent[] = decisions.some(makesEvents)
    ? untoldEvents(records).filter(({ decisions: [first] }) => first && ids.has(first.id))
    : [];
  const actions: PlannedAction[] = [];
  const unmapped: Untellable[] = [];
  for (const decision of decisions.filter((each) => !makesEvents(each))) {
    const action = inOwnWords(decision, records, rules);
    if ('why' in action) unmapped.push({ ...action, decision });
    else if (decision.what !== 'closure') actions.push(action);
    else {
      const joined = joinToClosure(action, events, records, rules);
      actions.push(...joined.actions);
      events = joined.events;
    }
  }
  const rest = tellEvents(events, records, rules);
  return { actions: [...actions, ...rest.actions], unmapped: [...unmapped, ...rest.unmapped] };
}
