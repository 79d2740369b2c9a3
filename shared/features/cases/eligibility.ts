import { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { intersect, overlaps, periodInWords, uncovered } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import {
  AidCategoryCode,
  aidCategoryLabel,
  coverageOf,
  defineMemberCommand,
  eligibilityKind,
  eligibilityOf,
  getMember,
} from '../members';

export const Span = z.strictObject({ aidCategory: AidCategoryCode, begin: Day, end: Day.nullable() });
export type Span = z.infer<typeof Span>;

/** What a case last gave this member. Its eligibility can be less, since no two periods share a day. */
export const Carried = z.strictObject({ id: Id, caseId: Id, spans: z.array(Span) });
export type Carried = z.infer<typeof Carried>;

export const carriedKind = defineKind({
  name: 'carried-coverage',
  format: 1,
  shelf: 'subject',
  schema: Carried,
  describe: () => 'Coverage from a case',
});

export const carriedFrom = (caseId: string, records: RecordReader): Span[] =>
  records.all(carriedKind).find((each) => each.caseId === caseId)?.spans ?? [];

type Given = Span & { caseId: string };

/** Where two cases cover the same day, full coverage counts, and then the case that gave any first. */
function givenByAll(records: RecordReader): Given[] {
  const { birthDate, deathDate } = getMember(records);
  const rankOf = ({ aidCategory }: Span): number => Number(coverageOf(aidCategory) === 'limited');
  const all = records
    .all(carriedKind)
    .flatMap(({ caseId, spans }) => spans.map((span) => ({ ...span, caseId })));
  const given: Given[] = [];
  for (const span of all.sort((a, b) => rankOf(a) - rankOf(b))) {
    const days = intersect(span, { begin: birthDate, end: deathDate });
    if (days) given.push(...uncovered(days, given).map((rest) => ({ ...span, ...rest })));
  }
  return given;
}

/** `caseId` is the id of the member whose case it is. Periods that were typed give way to these days. */
export function writeEligibility(caseId: string, given: Span[], draft: Draft, { newId }: Context): void {
  if (isEqual(carriedFrom(caseId, draft), given)) return;
  const id = draft.all(carriedKind).find((each) => each.caseId === caseId)?.id ?? newId();
  draft.put(carriedKind, { id, caseId, spans: given });
  const spans = givenByAll(draft);
  const kept = new Set<Span>();
  for (const period of eligibilityOf(draft)) {
    if (period.caseId) {
      const span = spans.find(
        (each) =>
          !kept.has(each) &&
          each.caseId === period.caseId &&
          each.aidCategory === period.aidCategory &&
          overlaps(each, period),
      );
      if (span) kept.add(span);
      draft.put(eligibilityKind, { ...period, ...(span ?? { isVoid: true }) });
    } else if (spans.some((span) => overlaps(span, period))) {
      const [first, ...others] = uncovered(period, spans);
      draft.put(eligibilityKind, { ...period, ...(first ?? { isVoid: true }) });
      for (const rest of others) draft.put(eligibilityKind, { ...period, ...rest, id: newId() });
      const was = `${aidCategoryLabel(period.aidCategory)}, ${periodInWords(period)}`;
      draft.warn({
        rule: 'CW-13',
        message: `For its days, this coverage takes the place of the eligibility on file: ${was}.`,
      });
    }
  }
  for (const span of spans.filter((each) => !kept.has(each)))
    draft.put(eligibilityKind, { ...span, id: newId(), benefitPlan: '', isVoid: false });
}

/** A command sees one member, so each of the household's others gets this after the case has changed. */
export const carryCoverage = defineMemberCommand({
  name: 'cases.carryCoverage',
  title: "Eligibility written from the household's case",
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    caseId: Id,
    spans: z
      .array(Span)
      .max(500)
      .refine(
        (spans) =>
          spans.every(
            (span, place) =>
              (span.end ?? span.begin) >= span.begin &&
              !spans.slice(0, place).some((each) => overlaps(each, span)),
          ),
        'These periods overlap, or end before they begin.',
      ),
  }),
  // Nobody typed it, and what still differs is found again.
  isDoneIn: () => true,
  decide: ({ caseId, spans }, draft, context) => writeEligibility(caseId, spans, draft, context),
});

/** For a member whose case has gone elsewhere. The periods stay as they are, and can be changed like typed ones. */
export const releaseCoverage = defineMemberCommand({
  name: 'cases.releaseCoverage',
  title: 'Eligibility parted from its case',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, caseId: Id }),
  decide({ memberId, caseId }, draft) {
    const carried =
      draft.all(carriedKind).find((each) => each.caseId === caseId && caseId !== memberId) ??
      refuse({ rule: 'CW-41', message: "This member has no eligibility from another member's case." });
    draft.put(carriedKind, { ...carried, spans: [] });
    for (const { caseId: from, ...period } of eligibilityOf(draft))
      if (from === caseId) draft.put(eligibilityKind, period);
  },
});
