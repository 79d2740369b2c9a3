import type { Draft } from '@shared/kernel/draft';
import { type CoverageGroup, GroupId, getGroup } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { personName } from '../cases';
import { type DatedApplication, DenialReason, type GroupResult } from './application';
import { reasonsIn } from './denial';
import { groupsOpenTo } from './open-groups';
import { missingProofs } from './verification';

/** What the worker found for one applicant. A group without a result has not been ruled out. */
export const Considered = z.strictObject({
  personId: Id,
  groups: z
    .array(z.strictObject({ group: GroupId, result: DenialReason.nullable().default(null) }))
    .max(100)
    .default([]),
});
export type Considered = z.infer<typeof Considered>;

const rankOf = ({ scope, isMedicallyNeedy }: CoverageGroup): number =>
  scope === 'limited' ? 2 : Number(isMedicallyNeedy);

/** CW-10: the groups that give more, or sooner, than the one chosen. With none chosen, that is all of them. */
export const groupsToRuleOut = (application: DatedApplication, chosen: string | null): CoverageGroup[] =>
  groupsOpenTo(application).filter(
    (each) => !chosen || (!each.isSpecial && rankOf(each) < rankOf(getGroup(chosen))),
  );

/** CW-10: the result in each group that has to be ruled out, for everyone who applied. */
export function resultsOf(
  people: readonly (Considered & { group?: string | null })[],
  application: DatedApplication,
  draft: Draft,
): GroupResult[] {
  const { personIds } = application;
  refuseIf(
    people.length !== personIds.length ||
      personIds.some((id) => !people.some((each) => each.personId === id)),
    {
      rule: INPUT_RULE,
      message: 'Give one result for each person who applied. If that has changed, start the form over.',
    },
  );
  return people.flatMap(({ personId, groups, group: chosen = null }, place) =>
    groupsToRuleOut(application, chosen).map(({ id: group, label }) => ({
      personId,
      group,
      result:
        groups.find((each) => each.group === group)?.result ??
        refuse({
          rule: 'CW-10',
          field: `people.${place}.groups`,
          message: `${personName(draft, personId)} must be considered for "${label}"${chosen ? ', which gives more' : ''}. Say what rules it out.`,
        }),
    })),
  );
}

/** A reason must have something behind it. */
export function checkGrounds(
  results: readonly GroupResult[],
  detail: string,
  { id, interview }: DatedApplication,
  draft: Draft,
  today: string,
): void {
  const reasons = reasonsIn(results);
  refuseIf(reasons.includes('other') && !detail, {
    rule: 'CW-38',
    field: 'detail',
    message: 'The notice must give the specific reason. Write it here.',
  });
  const hasLapsed = missingProofs(id, draft).some(
    ({ status, due }) => status === 'not-provided' || (due ?? today) < today,
  );
  refuseIf(reasons.includes('proof') && !hasLapsed, {
    rule: 'CW-9',
    message:
      'Want of proof is a reason only once proof was asked for, and its day has passed or it was refused.',
  });
  refuseIf(reasons.includes('interview') && interview !== null, {
    rule: 'CW-8',
    message: 'The interview is on file, so the want of one is no reason.',
  });
  if (results.some(({ group, result }) => result === 'income' && getGroup(group).isMedicallyNeedy))
    draft.warn({
      rule: 'CW-17',
      message: 'Income alone does not rule out a medically needy group: medical bills may meet a spenddown.',
    });
}
