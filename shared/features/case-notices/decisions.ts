import type { Day } from '@shared/kernel/calendar';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { type CaseAction, untoldActions } from '../cases';

/** A command names the decisions that the worker saw, since a notice may have gained others when it syncs. */
export const Decisions = z.strictObject({
  memberId: Id,
  actionIds: z.array(Id).min(1, 'Choose at least one decision.').max(100),
});

export function checkUntold(actionIds: string[], records: RecordReader): CaseAction[] {
  const decisions = untoldActions(records).filter(({ id }) => actionIds.includes(id));
  refuseIf(decisions.length < new Set(actionIds).size, {
    rule: 'AN-21',
    message: 'This is no longer waiting to be told. Its notice was issued, or the decision was taken back.',
  });
  return decisions;
}

export const coverageIdsOf = ({ coverageIds, adverse }: CaseAction): string[] => [
  ...new Set([...coverageIds, ...(adverse?.ends ?? [])]),
];

export const shareCoverage = (a: CaseAction, b: CaseAction): boolean =>
  coverageIdsOf(a).some((id) => coverageIdsOf(b).includes(id));

/** AN-27: it refuses, ends or lessens something. */
export const isAdverse = ({ adverse, what }: CaseAction): boolean =>
  adverse !== null || what === 'denial' || what === 'closure';

/** CW-37: the last day on which a notice of them all can be mailed. */
export const mailByOf = (decisions: CaseAction[]): Day | null =>
  decisions.flatMap(({ adverse }) => adverse?.mailBy ?? []).sort()[0] ?? null;
