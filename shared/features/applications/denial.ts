import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { officeKind } from '@shared/kernel/office';
import { getProgram, type Program, programsOf } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { coveragesOf, personName, putAction } from '../cases';
import {
  type Application,
  applicationKind,
  applicationsOf,
  type DatedApplication,
  DENIAL_REASONS,
  type DenialReason,
  type GroupResult,
  isUndecided,
} from './application';
import { groupsOpenTo } from './open-groups';
import { applicationRules } from './pack-rules';
import { putNote } from './register';
import { timeliness } from './standing';
import { missingProofs } from './verification';
import { askingFor, CATALOGUE, dropUntold, inWorkersWords, type Words } from './words';

/** CW-10: the food program that this application also serves for, if the household neither has it nor has asked since. */
export function findFoodProgram(application: Application, records: RecordReader): Program | undefined {
  const { pack, kind } = getProgram(application.program);
  if (!application.applied || (kind !== 'medicaid' && kind !== 'cash')) return undefined;
  const food = records
    .all(officeKind)
    .flatMap(programsOf)
    .find((each) => each.pack === pack && each.kind === 'food');
  const isSeenTo =
    coveragesOf(records).some(({ program, end }) => program === food?.id && end === null) ||
    applicationsOf(records).some(
      (each) =>
        each.program === food?.id && (isUndecided(each) || (each.decided ?? '') >= application.entered),
    );
  return isSeenTo ? undefined : food;
}

export const closingWords = (application: Application, records: RecordReader): Words[] => [
  { key: 'again' },
  ...(findFoodProgram(application, records) ? [{ key: 'food' } satisfies Words] : []),
];

export const reasonsIn = (results: readonly GroupResult[]): DenialReason[] => [
  ...new Set(results.flatMap(({ result }) => (result === 'eligible' ? [] : result))),
];

/** CW-38: each reason once for each person. `isPartial` is for someone who is approved in another group. */
export function reasonWords(
  personId: string,
  results: readonly GroupResult[],
  isPartial: boolean,
  records: RecordReader,
): Words[] {
  const reasons = reasonsIn(results.filter((each) => each.personId === personId));
  return reasons.map((reason) => ({
    key: isPartial || reasons.length > 1 ? 'denied.groups' : 'denied.person',
    blanks: { name: personName(records, personId), reason: { word: `reason.${reason}` } },
  }));
}

type Denial = {
  /** The result of every group that `results` leaves out. */
  reason?: DenialReason;
  results?: GroupResult[];
  /** The worker's own words, such as the figures. The notice prints them. */
  detail?: string;
  /** The rule relied on, where it is not the pack's usual one. */
  basis?: string;
  budgetId?: string | null;
  /** For a caller that tells the household in its own words. */
  isToldElsewhere?: boolean;
};

/** CW-10: every applicant gets a result for every group, or the denial is refused. */
export function putDenial(
  application: DatedApplication,
  { reason, results: given = [], detail = '', basis, budgetId = null, isToldElsewhere }: Denial,
  draft: Draft,
  context: Context,
): Application {
  const { id, program, applied, personIds } = application;
  const [{ label }, groups] = [getProgram(program), groupsOpenTo(application)];
  const results = personIds.flatMap((personId) =>
    groups.flatMap(({ id: group }): GroupResult[] => {
      const result =
        given.find((each) => each.personId === personId && each.group === group)?.result ?? reason;
      return result && result !== 'eligible' ? [{ personId, group, result }] : [];
    }),
  );
  refuseIf(results.length < personIds.length * groups.length, {
    rule: 'CW-10',
    message: `${label} cannot be denied until every coverage group has been ruled out for everyone who applied.`,
  });
  const reasons = reasonsIn(results);
  const why = listInWords(reasons.map((each) => DENIAL_REASONS[each]));
  const denied = draft.put(applicationKind, {
    ...application,
    status: 'denied',
    decided: context.today,
    reason: why,
    results,
    budgetId,
  });
  dropUntold(id, ['request', 'delay'], draft);
  const about = `${label} denied: ${why}.`;
  putNote(about + (detail && ` ${detail}`) + timeliness(application, context.today), id, draft, context);
  if (isToldElsewhere) return denied;
  const considered: Words[] = groups.length > 1 ? [{ key: 'denied.considered' }] : [];
  putAction(
    {
      program,
      what: 'denial',
      about,
      sourceId: id,
      catalogue: CATALOGUE,
      headline: { key: 'denied' },
      sentences: [
        { key: 'denied.text', blanks: { applied: { day: applied } } },
        ...inWorkersWords(detail),
        ...considered,
        ...closingWords(denied, draft),
      ],
      items: [
        ...personIds.flatMap((personId) => reasonWords(personId, results, false, draft)),
        ...(reasons.includes('proof') ? missingProofs(id, draft).map((each) => askingFor(each, draft)) : []),
      ],
      basis: basis || applicationRules(program, context.today).basis,
    },
    draft,
    context,
  );
  return denied;
}
