import { addDays, Day, formatDay, latest } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { ASSESSMENT_STATUSES, assessmentKind, assessmentsOf } from '../assessments';
import {
  Care,
  CareTerms,
  careKind,
  checkProvider,
  checkTerms,
  providerName,
  termsOf,
} from '../level-of-care';
import { defineMemberCommand } from '../members';
import { isSamePlace, isSameSale, matchesOf, Order } from './order';

/** LOC-37: a level of care as the change left it. A void one was to begin on or after the day. */
const Line = CareTerms.pick({
  begin: true,
  end: true,
  endReason: true,
  careCategory: true,
  changeSource: true,
}).extend({
  action: z.enum(['CLS', 'NEW']),
  status: Care.shape.status,
});

/** What one request did to one member. Later corrections leave it as it is. */
export const OwnershipChange = Order.extend({
  id: Id,
  day: Day,
  lines: z.array(Line),
  assessment: z.strictObject({ source: z.string(), date: Day, status: z.string() }).nullable(),
});
export type OwnershipChange = z.infer<typeof OwnershipChange>;

export const ownershipChangeKind = defineKind({
  name: 'ownership-change',
  format: 1,
  shelf: 'subject',
  schema: OwnershipChange,
  describe: ({ from, to, date }, records) =>
    `${providerName(records, to.providerId)} took over from ${providerName(records, from.providerId)} on ${formatDay(date)}`,
});

/** An order is known by its values, since an office and headquarters may each have a request for it. */
export const changesBy = (order: Order, records: RecordReader): OwnershipChange[] =>
  records
    .all(ownershipChangeKind)
    .filter((change) => isSameSale(change, order) && change.code === order.code);

function replace(care: Care, { to, date }: Order, id: string, draft: Draft): OwnershipChange['lines'] {
  const { status, pendCategory } = care;
  const terms: CareTerms = { ...termsOf(care), ...to, begin: latest(care.begin, date), changeSource: '88' };
  checkTerms(terms, draft);
  checkProvider(terms, draft);
  const closed = draft.put(
    careKind,
    care.begin < date
      ? { ...care, end: addDays(date, -1), endReason: 'provider-change' }
      : { ...care, status: 'void' },
  );
  const opened = draft.put(careKind, { ...terms, id, status, pendCategory });
  return [Line.strip().parse({ ...closed, action: 'CLS' }), Line.strip().parse({ ...opened, action: 'NEW' })];
}

function moveAssessment(order: Order, draft: Draft): OwnershipChange['assessment'] {
  const { from, to } = order;
  // The order for a second level of care would otherwise take the assessment before the latest.
  const isMoved = draft
    .all(ownershipChangeKind)
    .some((change) => change.assessment && isSameSale(change, order));
  if (isMoved || from.providerId === to.providerId) return null;
  const last = assessmentsOf(draft).findLast(({ providerId }) => providerId === from.providerId);
  if (!last) return null;
  draft.put(assessmentKind, { ...last, providerId: to.providerId });
  return { source: last.source, date: last.date, status: ASSESSMENT_STATUSES[last.status] };
}

/** LOC-34 and LOC-35, for one member. With no match it changes nothing, so it can be sent again. */
export const changeOwnership = defineMemberCommand({
  name: 'ownership.apply',
  title: 'Provider changed hands',
  permission: 'care.bulkChange',
  input: Order.extend({ memberId: Id }),
  isDoneIn: (order, records) =>
    changesBy(order, records).length > 0 && matchesOf(order, records).length === 0,
  decide({ memberId: _, ...order }, draft, { today, newId }) {
    refuseIf(isSamePlace(order.from, order.to), {
      rule: 'LOC-36',
      message: 'The old and the new provider are the same.',
    });
    const lines = matchesOf(order, draft).flatMap((care) => replace(care, order, newId(), draft));
    if (lines.length === 0) return null;
    const assessment = moveAssessment(order, draft);
    return draft.put(ownershipChangeKind, { ...order, id: newId(), day: today, lines, assessment });
  },
});
