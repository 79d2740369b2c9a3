import { dayInWords, latest, type Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { overlaps, periodInWords } from '@shared/kernel/period';
import { named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import {
  type Coverage,
  coveragesOf,
  findPeriodEnd,
  personKind,
  personName,
  personsOf,
  putAction,
  putCoverage,
} from '../cases';
import { type Application, applicationKind, type DatedApplication } from './application';
import { findCycle, findLastCycle, redeterminationAfter } from './cycle';
import { applicationRules } from './pack-rules';
import { putNote } from './register';
import { timeliness } from './standing';
import { blockingProofs, checkNoneMissing } from './verification';
import { CATALOGUE, dropUntold, type Words } from './words';

export type Grant = Pick<Coverage, 'personId' | 'group' | 'begin'> &
  Partial<Pick<Coverage, 'end' | 'sourceId' | 'redetermineIn'>>;

type Approval = Partial<Pick<Application, 'budgetId' | 'results' | 'months'>> & {
  /** It is empty where the application is settled without coverage, as by a diversion payment. */
  grants: Grant[];
  /** For a caller that tells the household in its own words. */
  isToldElsewhere?: boolean;
  /** More for the notice, after who is covered. */
  sentences?: Words[];
};

export const headOf = (records: RecordReader): string =>
  personsOf(records).find(({ relationship }) => relationship === 'self')?.id ?? '';

/** CW-15: Social Security has verified its own recipients. AN-46: a presumptive finding waits for no proof. */
export const needsProof = ({ source }: Application): boolean => source !== 'sdx' && source !== 'presumptive';

/** CW-8, CW-9 */
export function checkReady(
  application: DatedApplication,
  grants: readonly Pick<Grant, 'personId' | 'group'>[],
  records: RecordReader,
): void {
  const { program, applied, source, interview } = application;
  if (!needsProof(application)) return;
  checkNoneMissing(blockingProofs(application, grants, headOf(records), records), records);
  const { interviewFor } = applicationRules(program, applied);
  const group = grants.find((each) => interviewFor.includes(each.group))?.group;
  if (group)
    refuseIf(source === 'in-person' && !interview, {
      rule: 'CW-8',
      message: `${getGroup(group).label} needs an interview. Record it first.`,
    });
}

/** CW-16 */
function cycleFor(
  application: DatedApplication,
  records: RecordReader,
  { standards }: Context,
): Month | null {
  const { program, source, applied } = application;
  const kept =
    findCycle(program, records) ?? (source === 'reopening' ? findLastCycle(program, records) : null);
  return kept ?? redeterminationAfter(program, applied, standards);
}

function putGrant(
  grant: Grant,
  { id, program, source, applied }: DatedApplication,
  more: Pick<Coverage, 'budgetId' | 'redetermineIn'>,
  draft: Draft,
  context: Context,
): Coverage {
  const { personId, group } = grant;
  const end = grant.end ?? findPeriodEnd(group, latest(grant.begin, applied), context.standards);
  const { name, isVoid } = named(draft, personKind, personId);
  refuseIf(isVoid, {
    rule: 'CW-5',
    message: `${name} was taken off the household. Correct who applies first.`,
  });
  refuseIf(!getProgram(program).groups.some((each) => each.id === group), {
    rule: 'CW-10',
    message: `${getGroup(group).label} is not a group of ${getProgram(program).label}.`,
  });
  // CW-5
  const begin = source === 'lump-sum' ? latest(grant.begin, applied) : grant.begin;
  refuseIf(end !== null && end < begin, {
    rule: 'CW-13',
    message: `Coverage for ${name} would end before it begins, on ${dayInWords(begin)}.`,
  });
  const twin = coveragesOf(draft).find(
    (each) => each.personId === personId && each.group === group && overlaps(each, { begin, end }),
  );
  if (twin)
    draft.warn({ rule: 'CW-13', message: `${name} is in this group already, ${periodInWords(twin)}.` });
  const redetermineIn = end === null ? more.redetermineIn : null;
  return putCoverage(
    { ...more, redetermineIn, sourceId: id, ...grant, id: context.newId(), program, begin, end },
    draft,
    context,
  );
}

/** Approves with the coverage that the caller has worked out, once the proofs and the interview allow it. */
export function putApproval(
  application: DatedApplication,
  { grants, budgetId = null, results = [], months = [], isToldElsewhere, sentences = [] }: Approval,
  draft: Draft,
  context: Context,
): Coverage[] {
  const { id, program, applied, source } = application;
  const { today } = context;
  checkReady(application, grants, draft);
  const redetermineIn = cycleFor(application, draft, context);
  const coverages = grants.map((each) =>
    putGrant(each, application, { budgetId, redetermineIn }, draft, context),
  );
  const found = [...results];
  for (const { personId, group } of grants)
    if (!found.some((each) => each.personId === personId && each.group === group))
      found.push({ personId, group, result: 'eligible' });
  draft.put(applicationKind, {
    ...application,
    status: 'approved',
    decided: today,
    budgetId,
    results: found,
    months,
  });
  dropUntold(id, ['request', 'delay'], draft);
  const about = `${getProgram(program).label} approved.`;
  const covered = coverages.map(
    (each) => ` ${personName(draft, each.personId)}: ${getGroup(each.group).label}, ${periodInWords(each)}.`,
  );
  const left = application.personIds
    .filter((personId) => results.some((each) => each.personId === personId))
    .filter((personId) => !grants.some((each) => each.personId === personId))
    .map((personId) => ` ${personName(draft, personId)} is not eligible.`);
  putNote(about + [...covered, ...left].join('') + timeliness(application, today), id, draft, context);
  if (isToldElsewhere) return coverages;
  const cause: Words =
    source === 'sdx' ? { key: 'opened' } : { key: 'approved', blanks: { applied: { day: applied } } };
  putAction(
    {
      program,
      what: 'approval',
      about,
      sourceId: id,
      catalogue: CATALOGUE,
      coverageIds: coverages.map((each) => each.id),
      // AN-10: presumptive coverage waits for the notice of the regular application.
      needsNoLetter: application.hasPregnancyApplication === true,
      headline: null,
      sentences: [...sentences, cause],
      basis: applicationRules(program, today).basis,
    },
    draft,
    context,
  );
  return coverages;
}
