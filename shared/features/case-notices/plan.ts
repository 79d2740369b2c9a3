import { getProgram, type PackId } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { actionsOf, type CaseAction, coverageKind } from '../cases';
import type { Cover } from '../letters';
import { findRow, type NoticeRules, noticeRulesOf } from '../notice-rules';
import { primaryActions, type Untellable } from './actions';
import type { PlannedAction, Row } from './planned-action';
import type { PlannedStatement } from './statements';

/** AN-20: what goes into one letter. It does not depend on the day. */
export type PlannedNotice = {
  /** Tells it from the case's other notices. */
  key: string;
  pack: PackId;
  noticeType: string;
  /** For the worker, in English. */
  title: string;
  about: string;
  decisions: CaseAction[];
  covers: Cover[];
  actions: PlannedAction[];
  statements: PlannedStatement[];
};

type Plan = {
  notices: PlannedNotice[];
  /** AN-13: decisions for which no notice is set up, so that the worker must write one. */
  unmapped: Untellable[];
};

function groupsOf<Each>(all: readonly Each[], keyOf: (each: Each) => unknown): [Each, ...Each[]][] {
  const groups = new Map<string, [Each, ...Each[]]>();
  for (const each of all) {
    const key = JSON.stringify(keyOf(each));
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values()];
}

const distinct = <Each>(all: readonly Each[], keyOf: (each: Each) => unknown): Each[] =>
  groupsOf(all, keyOf).map(([first]) => first);

const rowsOf = (actions: readonly PlannedAction[]): Row[] =>
  distinct(
    actions.flatMap(({ rows }) => rows),
    ({ coverage }) => coverage.id,
  );

/** All that a paragraph can say of a row, but for the name. */
function gistOf({ coverage, facts, effective, formerBegin, formerGroup, toldOn }: Row): unknown[] {
  const { group, begin, end, redetermineIn } = coverage;
  return [
    group,
    begin,
    end,
    redetermineIn,
    effective,
    formerBegin,
    formerGroup,
    toldOn,
    facts?.applied,
    facts?.forwardedTo,
  ];
}

/** AN-19: people share an action whose paragraph would differ only in their names. */
const shared = (actions: readonly PlannedAction[]): PlannedAction[] =>
  groupsOf(actions, ({ code, paragraph, rows, words }) => [
    code,
    paragraph,
    rows.map(gistOf),
    words.flatMap(({ id, headline }) => (headline ? id : [])),
  ]).map((same) => ({
    ...same[0],
    rows: rowsOf(same),
    words: distinct(
      same.flatMap(({ words }) => words),
      ({ id }) => id,
    ),
  }));

/** AN-24, but for the sort sequence, by which the standard statements join in. */
function inOrder(actions: readonly PlannedAction[], records: RecordReader): PlannedAction[] {
  const certificationOf = (each: { sourceId: string | null; group: string }): string =>
    `${each.sourceId} ${each.group}`;
  const numbers = records.all(coverageKind).map(certificationOf);
  const numberOf = ({ rows: [row] }: PlannedAction): number =>
    row ? numbers.indexOf(certificationOf(row.coverage)) : -1;
  const dayOf = ({ rows: [row] }: PlannedAction): string => row?.effective ?? '';
  return actions.toSorted((a, b) => numberOf(a) - numberOf(b) || dayOf(a).localeCompare(dayOf(b)));
}

/** AN-14: each once. */
function statementsFor(actions: readonly PlannedAction[], rules: NoticeRules): PlannedStatement[] {
  return rules.typeMappings.flatMap(({ noticeType, action: code, paragraph }) => {
    const bringing = actions.filter(
      (action) =>
        action.noticeType === noticeType && findRow(rules, 'actionCodes', action.code)?.subs.includes(code),
    );
    const [first] = bringing;
    return first ? { code, paragraph, program: first.program, rows: rowsOf(bringing) } : [];
  });
}

/** AN-20. A case has one client, and each state has its own rights of appeal. */
const keyOf = ({ program, noticeType }: PlannedAction): string => `${getProgram(program).pack} ${noticeType}`;

/** AN-5: `decisions` are told together. One that is in no part of the plan needs no letter. */
export function planNotices(decisions: CaseAction[], records: RecordReader): Plan {
  if (decisions.length === 0) return { notices: [], unmapped: [] };
  const rules = noticeRulesOf(records);
  const { actions, unmapped } = primaryActions(decisions, records, rules);
  const notices = groupsOf(actions, keyOf).map((own): PlannedNotice => {
    const [{ program, noticeType }] = own;
    const toldOf = own.flatMap((action) => action.decisions);
    const told = actionsOf(records).flatMap(({ id }) => {
      const same = toldOf.filter((each) => each.id === id);
      // A closure that is a change for only some stays a closure.
      return same.find(({ what }) => what === 'closure') ?? same[0] ?? [];
    });
    return {
      key: keyOf(own[0]),
      pack: getProgram(program).pack,
      noticeType,
      title: findRow(rules, 'noticeTypes', noticeType)?.description ?? noticeType,
      about: [...new Set(told.map(({ about }) => about))].join(' '),
      decisions: told,
      covers: distinct(
        own.flatMap(({ covers }) => covers),
        (cover) => cover,
      ),
      actions: inOrder(shared(own), records),
      statements: statementsFor(own, rules),
    };
  });
  const failures = groupsOf(unmapped, ({ decision }) => decision.id).map((same) => ({
    decision: same[0].decision,
    why: [...new Set(same.map(({ why }) => why))].join(' '),
  }));
  return { notices, unmapped: failures };
}
