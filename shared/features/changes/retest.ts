import type { Day } from '@shared/kernel/calendar';
import { GroupId } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { namedCompleteBudget } from '../budgets';
import { type Coverage, defineCaseCommand } from '../cases';
import { putComment } from '../members';
import { type CaseChange, changeKind, changesOf, FINDINGS, keyOf, type Retest } from './change';
import { closable } from './closable';
import { Details } from './closing';
import { coverageLabel } from './in-force';
import { moveCoverage } from './move';

/** Coverage that awaits its test or, having failed it, its closure. */
export type Awaited = { coverage: Coverage; changes: CaseChange[]; from: Day; hasFailed: boolean };

const isOpen = ({ found }: Retest): boolean => !found || found.finding === 'ends';

/** CW-27: one test settles every change that has come due. It includes those that wait for a later day. */
export function awaitingTest(records: RecordReader, day: Day): Awaited[] {
  const open = changesOf(records).flatMap((change) =>
    change.retests.filter(isOpen).map((retest) => ({ change, ...retest })),
  );
  if (open.length === 0) return [];
  return closable(records, day).flatMap((coverage) => {
    const own = open.filter(({ coverageId }) => coverageId === coverage.id);
    const [from] = own.map((each) => each.from).sort();
    return from
      ? {
          coverage,
          from,
          changes: own.map(({ change }) => change),
          hasFailed: own.some(({ found }) => found),
        }
      : [];
  });
}

const Finding = z.strictObject({
  coverageId: Id,
  /** Null leaves this person for later. */
  finding: keyOf(FINDINGS).nullable().default(null),
  group: GroupId.nullable().default(null),
  details: Details,
});

export const retest = defineCaseCommand({
  name: 'changes.retest',
  title: 'Eligibility tested again',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    findings: z.array(Finding).max(100),
    budgetId: Id.nullable().default(null),
  }),
  decide({ findings, budgetId }, draft, context) {
    const { today } = context;
    refuseIf(
      findings.every(({ finding }) => !finding),
      { rule: INPUT_RULE, message: 'Give the finding for at least one person.' },
    );
    if (budgetId) namedCompleteBudget(draft, budgetId);
    for (const [place, { coverageId, finding, group: chosen, details }] of findings.entries()) {
      if (!finding) continue;
      const prefix = `findings.${place}.`;
      const { coverage, changes } =
        awaitingTest(draft, today).find((each) => each.coverage.id === coverageId && each.from <= today) ??
        refuse({
          rule: 'CW-27',
          field: `${prefix}finding`,
          message: 'This coverage no longer awaits a test.',
        });
      const group =
        finding === 'moves'
          ? (chosen ??
            refuse({ rule: INPUT_RULE, field: `${prefix}group`, message: 'Choose the group that fits.' }))
          : null;
      const found = { day: today, finding, group, budgetId };
      for (const change of changes) {
        const retests = change.retests.map((each) =>
          each.coverageId === coverageId && each.from <= today ? { ...each, found } : each,
        );
        draft.put(changeKind, { ...change, retests });
      }
      const text = `${coverageLabel(coverage, draft)}, tested again. ${FINDINGS[finding]}. ${details}`.trim();
      if (group) moveCoverage({ coverageId, group, from: null, details }, draft, context, prefix);
      else putComment(text, draft, context, { linkedId: changes[0]?.id, isAutomatic: true });
    }
    return awaitingTest(draft, today).filter(({ hasFailed }) => hasFailed).length;
  },
});
